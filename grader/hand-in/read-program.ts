// The browser reads uploads with this too, so nothing that it imports may need Node.
import { splitScript } from "../../engine/sql/script.ts";
import type { FileFinding } from "../feedback/files/findings.ts";
import type { Program } from "../guest/protocol.ts";
import type { ProgramLanguage } from "../program-languages.ts";
import { asPython, type Code, codeOf } from "./notebooks/cell-code.ts";
import { isBlank, type Line, linesOf, type Notebook, type Place, textOf } from "./notebooks/cell.ts";
import { cellsOfScript, readDatabricks } from "./notebooks/saved-as-source.ts";
import { isNotebookName, languageOfName, otherKindOf } from "./file-kinds.ts";
import { looksLikeJupyter, readJupyter } from "./notebooks/jupyter.ts";
import { CODE_CHARACTERS, FILE_BYTES, tooLarge } from "./limits.ts";
import { sourceText } from "./source-text.ts";

export interface HandedFile {
  readonly filename: string;
  /** Text, or a file's bytes. */
  readonly source: string | Uint8Array;
}

export interface HandedProgram extends Program {
  /** Where the student sees a line of `source`. */
  locate(line: number): Place;
}

type CellEdit = (cell: readonly Line[]) => readonly Line[];

/** The plain program that a file holds, however it was saved, or why it holds none. `edit` sees a notebook's cells. */
export function readProgram(
  { filename, source }: HandedFile,
  edit: CellEdit = (cell) => cell,
): HandedProgram | FileFinding {
  const kind = otherKindOf(filename, source);
  if (kind) return { code: "not-a-program", params: { kind } };
  if (source.length > FILE_BYTES) return tooLarge(FILE_BYTES);
  const text = sourceText(source);
  if (text.trim() === "") return { code: "empty-file", params: {} };
  if (text.includes("\0")) return { code: "not-text", params: {} };

  if (isNotebookName(filename) || looksLikeJupyter(text)) {
    const notebook = readJupyter(text);
    return notebook ? programOfNotebook(notebook, edit) : { code: "broken-notebook", params: {} };
  }
  if (text.length > CODE_CHARACTERS) return tooLarge(CODE_CHARACTERS);
  const language = languageOfName(filename);
  const lines = linesOf(text);
  const exported = language === "typescript" ? undefined : readDatabricks(lines);
  if (exported) return programOfNotebook(exported, edit);
  if (language !== "python") return programOf(language, lines);
  const python = cellsOfScript(lines).flatMap((cell) => asPython(codeOf(cell, language, false)));
  return programOf(language, python);
}

/** The cells run from top to bottom, as one program. */
function programOfNotebook({ cells, language, databricks }: Notebook, edit: CellEdit): HandedProgram | FileFinding {
  if (textOf(cells.flat()).length > CODE_CHARACTERS) return tooLarge(CODE_CHARACTERS);
  const codes = cells.map((cell) => codeOf(dedented(cell), language, databricks)).filter(doesSomething);
  if (codes.length === 0) return { code: "empty-notebook", params: {} };
  if (codes.every((code) => code.language === "sql" && !code.variable)) {
    // On a line of its own, no comment can swallow the semicolon.
    const script = codes.flatMap(({ lines }) => [...lines, { ...lines[lines.length - 1], text: ";" }]);
    return programOf("sql", script);
  }
  // Any cell may import from `__future__`, but only the top of a program.
  const { future = [], others = [] } = Object.groupBy(codes.map(asPython).flatMap(edit), ({ text }) =>
    /^from __future__ import [\w, ]+$/.test(text) ? "future" : "others",
  );
  return programOf("python", [...future, ...others]);
}

function doesSomething({ language, lines }: Code): boolean {
  if (language === "sql") return splitScript(textOf(lines)).length > 0;
  return lines.some(({ text }) => /^\s*[^\s#]/.test(text));
}

/** IPython takes the indentation of a cell's first line off all its lines. */
function dedented(cell: readonly Line[]): readonly Line[] {
  const first = cell.find((line) => !isBlank(line) && !line.text.trimStart().startsWith("#"));
  const indent = /^[ \t]*/.exec(first?.text ?? "")?.[0] ?? "";
  return cell.map((line) => (line.text.startsWith(indent) ? { ...line, text: line.text.slice(indent.length) } : line));
}

function programOf(language: ProgramLanguage, lines: readonly Line[]): HandedProgram {
  const locate = (line: number) => lines[Math.min(line, lines.length) - 1]?.place ?? { line };
  return { language, source: textOf(lines), locate };
}
