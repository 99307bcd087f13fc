import type { Language } from "../../feedback/language.ts";
import { harmless } from "../harmless.ts";
import { type Labels, labels, numbered } from "../labels.ts";
import type { Counterexample, DisplayTable, MarkedTable, ReportError } from "../report.ts";
import { aligned, cellText, type Colors, errorLines, indented } from "./terminal.ts";

/** An input has no marks. */
type Table = DisplayTable & Partial<MarkedTable>;

/** A counterexample for a terminal: its input, then the expected rows, then the student's rows or error. */
export function counterexampleLines(example: Counterexample, lang: Language, paint: Colors): string[] {
  const words = labels[lang];
  const section = (heading: string, lines: string[]) => indented([`${harmless(heading)}:`, ...indented(lines)]);
  const table = (heading: string, rows: Table, tint = paint.red) =>
    section(heading, tableLines(rows, words, paint, tint));
  const failure = (error: ReportError) => section(words.raises, errorLines(error, lang, paint));
  return [
    paint.bold(words.counterexample),
    ...example.inputs.flatMap((input) => table(input.name, input)),
    ...example.leftovers.flatMap((files) => table(`${files.path} (${words.leftover})`, files)),
    ...table(words.expectedRows, example.expected, paint.green),
    ...(example.actual ? table(words.yourRows, example.actual) : []),
    ...(example.error ? failure(example.error) : []),
  ];
}

function tableLines(table: Table, words: Labels, paint: Colors, tint: Colors["red"]): string[] {
  const { columns, rows, marked = [], omitted = 0 } = table;
  if (rows.length === 0) return [paint.dim(`(${words.noRows})`)];
  const isMarked = (row: number, column: number) => marked.at(row)?.includes(column) ?? false;
  const header = columns.map(({ name }) => cellText(name));
  // The signs show the difference where there is no colour, and the spaces at a text's ends where there is.
  const body = rows.map((row, i) => row.map((cell, j) => (isMarked(i, j) ? `»${cellText(cell)}«` : cellText(cell))));
  const [heading, ...lines] = aligned([header, ...body], (cell, row, column) =>
    row > 0 && isMarked(row - 1, column) ? tint(cell) : cell,
  );
  const shown = [paint.dim(heading), ...lines];
  return omitted > 0 ? [...shown, paint.dim(`… ${numbered(words.more, omitted)}`)] : shown;
}
