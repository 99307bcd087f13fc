import type { Language } from "../../feedback/language.ts";
import type { Counterexample, DisplayTable, ReportError } from "../report.ts";
import { cellText, type Colors, errorLines, harmless, indented } from "./terminal.ts";

type Labels = Record<"title" | "leftover" | "expected" | "yours" | "error" | "none" | "more", string>;

// prettier-ignore
const labels: Record<Language, Labels> = {
  pt: { title: "Uma entrada pequena em que sua resposta erra", leftover: "já estava lá", expected: "Esperado", yours: "Sua resposta", error: "Seu programa dá erro", none: "nenhuma linha", more: "e mais #" },
  es: { title: "Una entrada pequeña con la que tu respuesta falla", leftover: "ya estaba allí", expected: "Esperado", yours: "Tu respuesta", error: "Tu programa da error", none: "ninguna fila", more: "y # más" },
  en: { title: "A small input on which your answer is wrong", leftover: "already there", expected: "Expected", yours: "Your answer", error: "Your program raises an error", none: "no rows", more: "and # more" },
};

interface Marked extends DisplayTable {
  readonly marked?: readonly (readonly number[])[];
  readonly omitted?: number;
}

/** A counterexample for a terminal: its input, then the expected rows, then the student's rows or error. */
export function counterexampleLines(example: Counterexample, lang: Language, paint: Colors): string[] {
  const words = labels[lang];
  const section = (heading: string, lines: string[]) => indented([`${harmless(heading)}:`, ...indented(lines)]);
  const table = (heading: string, rows: Marked, tint = paint.red) =>
    section(heading, tableLines(rows, words, paint, tint));
  const failure = (error: ReportError) => section(words.error, errorLines(error, lang, paint));
  return [
    paint.bold(words.title),
    ...example.inputs.flatMap((input) => table(input.name, input)),
    ...example.leftovers.flatMap((files) => table(`${files.path} (${words.leftover})`, files)),
    ...table(words.expected, example.expected, paint.green),
    ...(example.actual ? table(words.yours, example.actual) : []),
    ...(example.error ? failure(example.error) : []),
  ];
}

function tableLines(table: Marked, words: Labels, paint: Colors, tint: Colors["red"]): string[] {
  const { columns, rows, marked = [], omitted = 0 } = table;
  if (rows.length === 0) return [paint.dim(`(${words.none})`)];
  const isMarked = (row: number, column: number) => marked.at(row)?.includes(column) ?? false;
  const header = columns.map(({ name }) => cellText(name));
  // The signs show the difference where there is no colour, and the spaces at a text's ends where there is.
  const body = rows.map((row, i) => row.map((cell, j) => (isMarked(i, j) ? `»${cellText(cell)}«` : cellText(cell))));
  const widths = header.map((name, j) => Math.max(name.length, ...body.map((row) => row[j].length)));
  const padded = (text: string, j: number) => (j === widths.length - 1 ? text : text.padEnd(widths[j]));
  return [
    paint.dim(header.map(padded).join("  ")),
    ...body.map((row, i) => row.map((text, j) => (isMarked(i, j) ? tint : String)(padded(text, j))).join("  ")),
    ...(omitted > 0 ? [paint.dim(`… ${words.more.replace("#", String(omitted))}`)] : []),
  ];
}
