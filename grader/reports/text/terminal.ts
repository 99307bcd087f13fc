import type colors from "picocolors";
import type { Language } from "../../feedback/language.ts";
import { placeText } from "../../feedback/phrases.ts";
import type { Cell, ReportError } from "../report.ts";

export type Colors = ReturnType<typeof colors.createColors>;

const WIDEST_CELL = 48;
const MOST_ERROR_LINES = 12;

/** Spark's or Python's own message, and under it the plain explanation. */
export function errorLines(error: ReportError, lang: Language, paint: Colors): string[] {
  const { type, message, line, cell, explanation } = error;
  const place = line === null ? "" : ` (${placeText(lang, line, cell)})`;
  const lines = `${type}${place}: ${message}`.trim().split("\n");
  // A traceback names its cause last.
  const kept =
    lines.length > MOST_ERROR_LINES ? [...lines.slice(0, MOST_ERROR_LINES - 4), "…", ...lines.slice(-3)] : lines;
  return [...kept.map(harmless), ...(explanation ? [paint.cyan(`→ ${harmless(explanation.message)}`)] : [])];
}

export function cellText(cell: Cell): string {
  const text = harmless(cell ?? "NULL");
  return text.length > WIDEST_CELL ? `${text.slice(0, WIDEST_CELL).toWellFormed()}…` : text;
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`.trimEnd());

/** A student's text must not move the cursor, or forge a line of someone else's report. */
export function harmless(text: string): string {
  return text.replaceAll(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
}
