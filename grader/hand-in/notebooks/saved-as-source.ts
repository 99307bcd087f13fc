// Notebooks that were saved as source text. Their lines keep the numbers that they have in the file.
import { type Line, type Notebook } from "./cell.ts";
import { statementsOf } from "./python-statements.ts";

const DATABRICKS_MARK = /^(#|--|\/\/) (?:Databricks notebook source|COMMAND -{5,})\s*$/;
const DATABRICKS_TITLE = /^(#|--|\/\/) DBTITLE /;
const DATABRICKS_MAGIC = /^(#|--|\/\/) MAGIC( |$)/;
const LANGUAGE_BY_COMMENT: Readonly<Record<string, string>> = { "#": "python", "--": "sql", "//": "scala" };

/** Where Jupyter, Jupytext, VS Code and Spyder start a cell. */
const CELL_MARK = /^# ?(In\[[\d *]*\]:|%%(\s|$))/;
const COLAB_MARK = "# Commented out IPython magic to ensure Python compatibility.";

export function readDatabricks(lines: readonly Line[]): Notebook | undefined {
  const comment = lines.map(({ text }) => DATABRICKS_MARK.exec(text)?.[1]).find(Boolean);
  if (!comment) return undefined;
  const cells = splitAt(lines, ({ text }) => DATABRICKS_MARK.test(text)).map((cell) =>
    cell
      .filter(({ text }) => !DATABRICKS_TITLE.test(text))
      .map((line) => ({ ...line, text: line.text.replace(DATABRICKS_MAGIC, "") })),
  );
  return { language: LANGUAGE_BY_COMMENT[comment], databricks: true, cells };
}

/** The cells of a Python file. One that never was a notebook is a single cell. */
export function cellsOfScript(lines: readonly Line[]): Line[][] {
  const starts = new Set(statementsOf(lines).map(([first]) => first));
  const sections = splitAt(lines, (line) => starts.has(line) && line.text.trimEnd() === COLAB_MARK);
  // Only a cell magic needs to know where its cell ends, and a mark may stand in the middle of a block.
  const hasCellMagic = [...starts].some(({ text }) => /^%%\w/.test(text));
  return sections
    .flatMap((section, i) => (i === 0 ? [section] : restoredFromColab(section)))
    .flatMap((cell) => splitAt(cell, (line) => hasCellMagic && starts.has(line) && CELL_MARK.test(line.text)));
}

/** Colab's download comments out a `%time` line, and the whole of a cell that starts with a cell magic. */
function restoredFromColab(lines: readonly Line[]): Line[][] {
  const uncommented = (line: Line) => ({ ...line, text: line.text.replace(/^# ?/, "") });
  if (/^# %%\w/.test(lines.at(0)?.text ?? "")) {
    const comments = lines.findIndex(({ text }) => !text.startsWith("#"));
    const end = comments < 0 ? lines.length : comments;
    return [lines.slice(0, end).map(uncommented), lines.slice(end)];
  }
  return [lines.map((line) => (/^# \s*%(time|sql) /.test(line.text) ? uncommented(line) : line))];
}

function splitAt(lines: readonly Line[], isMark: (line: Line) => boolean): Line[][] {
  const parts: Line[][] = [[]];
  for (const line of lines) {
    if (isMark(line)) parts.push([]);
    else parts[parts.length - 1].push(line);
  }
  return parts;
}
