import { CsvError, parse } from "csv-parse/sync";
import { decodeText } from "../decode-text.ts";
import { BrokenExercise } from "../exercises/exercise.ts";

export interface CsvRecord {
  /** From 1. */
  readonly line: number;
  /** Trimmed. */
  readonly cells: readonly string[];
}

export interface CsvTable {
  readonly delimiter: string;
  readonly names: readonly string[];
  readonly rows: readonly CsvRecord[];
}

/** What an accented letter in UTF-8 becomes when a stray byte has the whole file read as Windows-1252. */
const GARBLED = /Ã[\u00a1-\u00bf]/;
const TOTAL = /^(grand |sub)?tota(l|ls|is|les)( geral| general)?:?$/i;
const DELIMITERS = [",", ";", "\t", "|"];

type Refuse = (line: number, problem: string) => BrokenExercise;

/** The header and the rows of a CSV as people and spreadsheets save it. Every row is as wide as the header. */
export function csvRecords(file: string, bytes: Uint8Array): CsvTable {
  const refuse: Refuse = (line, problem) => new BrokenExercise(`${file}:${line}: ${problem}`);
  const { delimiter, records } = bestReading(decoded(bytes, refuse), refuse);

  // A title above the header fills one cell.
  const headerAt = records.findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  const [header, ...rows] = records.slice(Math.max(0, headerAt));
  if (rows.length === 0) throw refuse(1, "there are no rows. Write a header, and a row on each line after it.");
  const used = [...header.cells.keys()].filter((i) => [header, ...rows].some(({ cells }) => cells[i]));
  checkHeader(header, used, refuse);
  checkRows(header, rows, used, refuse);
  return {
    delimiter,
    names: used.map((i) => header.cells[i]),
    rows: rows.map(({ line, cells }) => ({ line, cells: used.map((i) => cells[i]) })),
  };
}

function decoded(bytes: Uint8Array, refuse: Refuse): string {
  const text = decodeText(bytes).replaceAll(/\r+\n|\r/g, "\n");
  if (text.includes("\0")) throw refuse(1, "this is not text. Save it as CSV in UTF-8.");
  const garbled = text.split("\n").findIndex((line) => GARBLED.test(line));
  if (garbled >= 0) {
    throw refuse(garbled + 1, "this file mixes two encodings. Correct its accents, and save it as UTF-8.");
  }
  return text;
}

/** Reads by the delimiter that a first line such as Excel's `sep=;` declares, or else by the one that fits best. */
function bestReading(text: string, refuse: Refuse): { delimiter: string; records: CsvRecord[] } {
  const [hint, declared] = /^"?sep=(.)"?(?=\n)/i.exec(text) ?? [""];
  const delimiters = declared ? [declared] : DELIMITERS;
  const readings = delimiters.map((delimiter) => read(text.slice(hint.length), delimiter));
  const best = readings.reduce((a, b) => (fitOf(b) > fitOf(a) ? b : a));
  const unreadable = readings.find((reading) => reading instanceof CsvError);
  if (best instanceof CsvError || (unreadable && fitOf(best) === 0)) {
    const line = Number(unreadable?.lines);
    throw refuse(line, "a quote is misplaced or never closed. Write a quote inside a cell as two.");
  }
  return { delimiter: delimiters[readings.indexOf(best)], records: best };
}

/** `used` holds the positions of the columns that are not empty throughout. */
function checkHeader({ line, cells }: CsvRecord, used: readonly number[], refuse: Refuse): void {
  const seen = new Set<string>();
  for (const i of used) {
    const name = cells[i];
    if (name === "") throw refuse(line, `column ${i + 1} has no name. Name it.`);
    if (seen.has(name.toLowerCase())) throw refuse(line, `column ${i + 1} has the name of another, ${name}. Name it.`);
    seen.add(name.toLowerCase());
  }
}

function checkRows(header: CsvRecord, rows: readonly CsvRecord[], used: readonly number[], refuse: Refuse): void {
  for (const { line, cells } of rows) {
    if (cells.length <= used[used.length - 1] || cells.slice(header.cells.length).some(Boolean)) {
      const widths = `this row has ${cells.length} cells and the header has ${used.length}.`;
      throw refuse(line, `${widths} Put a cell that holds the separator in quotes.`);
    }
    if (used.every((i) => cells[i] === header.cells[i])) throw refuse(line, "this row repeats the header. Remove it.");
  }
  const last = rows[rows.length - 1];
  if (TOTAL.test(last.cells.find(Boolean) ?? "")) throw refuse(last.line, "this row is a total, not data. Remove it.");
}

function read(text: string, delimiter: string): CsvRecord[] | CsvError {
  const records: CsvRecord[] = [];
  try {
    parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
      on_record(cells: string[], { lines }) {
        records.push({ line: lines, cells: cells.map((cell) => cell.trim()) });
        return null;
      },
    });
  } catch (error) {
    if (error instanceof CsvError) return error;
    throw error;
  }
  return records.filter(({ cells }) => cells.some(Boolean));
}

/** How many records have the commonest width above one. The true delimiter also cuts the header, so it scores highest. */
function fitOf(reading: CsvRecord[] | CsvError): number {
  if (reading instanceof CsvError) return -1;
  const widths = Map.groupBy(reading, ({ cells }) => cells.length);
  return Math.max(0, ...[...widths].map(([width, records]) => (width > 1 ? records.length : 0)));
}
