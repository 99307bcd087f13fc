import colors from "picocolors";
import type { Language } from "../../feedback/language.ts";
import { placeText } from "../../feedback/phrases.ts";
import type { Standing } from "../graded.ts";
import { harmless } from "../harmless.ts";
import type { Cell, ReportError } from "../report.ts";

export type Colors = ReturnType<typeof colors.createColors>;

export const NO_COLORS = colors.createColors(false);

const WIDEST_CELL = 48;
const MOST_ERROR_LINES = 12;
/** These are kept of a longer error, since a traceback names its cause last. */
const LAST_ERROR_LINES = 3;

/** Spark's or Python's own message, and under it the plain explanation. */
export function errorLines(error: ReportError, lang: Language, paint: Colors): string[] {
  const { type, message, line, cell, explanation } = error;
  const place = line === null ? "" : ` (${placeText(lang, line, cell)})`;
  const lines = `${type}${place}: ${message}`.trim().split("\n");
  const ending = ["…", ...lines.slice(-LAST_ERROR_LINES)];
  const kept =
    lines.length > MOST_ERROR_LINES ? [...lines.slice(0, MOST_ERROR_LINES - ending.length), ...ending] : lines;
  const shown = kept.map(harmless);
  return explanation ? [...shown, paint.cyan(`→ ${harmless(explanation.message)}`)] : shown;
}

export function cellText(cell: Cell): string {
  const text = harmless(cell ?? "NULL");
  return text.length > WIDEST_CELL ? `${text.slice(0, WIDEST_CELL).toWellFormed()}…` : text;
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`.trimEnd());

/** Broken between words. A word that is too long keeps a line to itself. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of harmless(text).split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A table's lines. `tint` colours a cell once it is padded, since colours take no room. */
export function aligned(
  rows: readonly (readonly string[])[],
  tint: (cell: string, row: number, column: number) => string,
): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  const padded = (cell: string, column: number) => (column === widths.length - 1 ? cell : cell.padEnd(widths[column]));
  return rows.map((cells, row) => cells.map((cell, column) => tint(padded(cell, column), row, column)).join("  "));
}

export function tintOf(standing: Standing, paint: Colors): Colors["red"] {
  if (standing === "passed") return paint.green;
  return standing === "failed" || standing === "error" ? paint.red : paint.yellow;
}
