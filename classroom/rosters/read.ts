import { CsvError, parse } from "csv-parse/sync";
import { decodeText } from "../../grader/decode-text.ts";
import { emailSchema } from "../accounts/users.ts";
import { Refusal } from "../errors.ts";
import { columnsOf, plain, type Cells } from "./columns.ts";

const MOST_ROWS = 5000;
/** With room for notes and repeated headers. Reading stops there. */
const MOST_LINES = 2 * MOST_ROWS;
const LONGEST_CELL = 254;
/** Titles and notes above the header. */
const MOST_ROWS_ABOVE = 50;

export const ROW_PROBLEMS = ["ragged", "tooLong", "badEmail", "roundedId", "noIdentity"] as const;

/** One person. What the file does not say is undefined. */
export interface RosterRow {
  readonly line: number;
  readonly name: string;
  readonly email?: string;
  readonly section?: string;
  readonly canvasId?: string;
  readonly idNumber?: string;
  readonly login?: string;
  readonly problem?: (typeof ROW_PROBLEMS)[number];
}

interface Line {
  readonly line: number;
  readonly cells: string[];
}

/** The people in a CSV from Moodle or Canvas, or in what a spreadsheet made of one. */
export function readRoster(bytes: Uint8Array): RosterRow[] {
  const text = decodeText(bytes).replaceAll(/\r\n?/g, "\n");
  if (text.includes("\0")) {
    throw new Refusal("invalid-request", "That is not a text file. Save the spreadsheet as CSV.", "notCsv");
  }
  // Only the right separator splits the header into names that we know.
  for (const delimiter of [",", ";", "\t", "|"]) {
    const top = linesOf(text, delimiter, { to: MOST_ROWS_ABOVE, skip_records_with_error: true });
    for (const { line, cells: header } of top) {
      const read = columnsOf(header);
      if (!read) continue;
      const below = linesOf(text, delimiter).filter((each) => each.line > line && !columnsOf(each.cells));
      return checkedCount(below.flatMap((each) => personIn(each, read(each.cells), header.length) ?? []));
    }
  }
  const message = "No row is a header with names and with email addresses or ids, as Moodle and Canvas export them.";
  throw new Refusal("invalid-request", message, "noHeader");
}

function checkedCount(rows: RosterRow[]): RosterRow[] {
  if (rows.length === 0) throw new Refusal("invalid-request", "There is no one below the header.", "emptyRoster");
  if (rows.length > MOST_ROWS) throw tooLong();
  return rows;
}

const tooLong = () => new Refusal("too-large", `A roster may have ${MOST_ROWS} people at most.`, "longRoster");

function linesOf(text: string, delimiter: string, options: { to?: number; skip_records_with_error?: boolean } = {}) {
  const lines: Line[] = [];
  try {
    parse(text, {
      ...options,
      delimiter,
      // A blank before an opening quote is no reason to split the quoted cell.
      ltrim: delimiter !== "\t",
      relax_column_count: true,
      relax_quotes: true,
      skip_records_with_empty_values: true,
      on_record(record, { lines: line }) {
        lines.push({ line, cells: record.map(tidy) });
        if (lines.length > MOST_LINES) throw tooLong();
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = String(lines.at(-1)?.line ?? 0);
    throw new Refusal("invalid-request", `A quote after line ${line} is never closed.`, "openQuote", line);
  }
  return lines;
}

/** `="007"` is how some exports keep a spreadsheet from reading an id as a number. */
const tidy = (cell: string) =>
  cell
    .normalize()
    .replaceAll(/[\u200b\ufeff]/g, "")
    .replaceAll(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/^="(.*)"$/, "$1");

/** Moodle writes a dash for nothing. */
const given = (cell?: string) => (cell && cell !== "-" ? cell : undefined);

/** A spreadsheet may show 501 as 501.0. */
const idIn = (cell?: string) => given(cell)?.replace(/^(\d+)[.,]0$/, "$1");

function personIn({ line, cells }: Line, cell: Cells, width: number): RosterRow | undefined {
  const isCanvas = (["student", "sisId", "sisLogin"] as const).some((column) => cell(column) !== undefined);
  const canvasId = isCanvas ? idIn(cell("id")) : undefined;
  const idNumber = idIn(cell("sisId") ?? cell("idNumber") ?? (isCanvas ? undefined : cell("id")));
  const login = idIn(cell("sisLogin") ?? cell("login"));
  const written = given(cell("email"));
  const email = emailSchema.safeParse(written ?? login).data;
  const name = nameIn(cell);
  const isKnown = [email, canvasId, idNumber, login].some(Boolean);
  const row = { line, name: name || (email ?? login ?? idNumber ?? canvasId ?? ""), email, canvasId, idNumber, login };
  const section = given(cell("section"));

  const isGradebookNote =
    !isKnown && ["", "pointspossible", "muted", "manualposting"].includes(plain(name)) && !written;
  // Canvas gives its test student a hash for a login.
  const isTestStudent = isCanvas && !idNumber && /^[\da-f]{40}$/.test(login ?? "");
  const isTotal = !written && !login && /^(total|totals|totais|totales)$/i.test(name);
  if (isGradebookNote || isTestStudent || isTotal) return undefined;

  const problems = {
    ragged: cells.slice(width).some(Boolean),
    tooLong: Object.values(row).some((value) => String(value).length > LONGEST_CELL),
    badEmail: written && !email,
    // Excel has turned a long number into 2.02E+11, and its digits are gone.
    roundedId: [canvasId, idNumber, login].some((id) => /^\d([.,]\d+)?E\+\d+$/i.test(id ?? "")),
    noIdentity: !isKnown,
  };
  const problem = ROW_PROBLEMS.find((each) => problems[each]);
  return { ...row, section: section?.slice(0, LONGEST_CELL).toWellFormed(), problem };
}

function nameIn(cell: Cells): string {
  // Canvas puts the surname first.
  const student = cell("student")?.replace(/^([^,]+), ?([^,]+)$/, "$2 $1");
  return student || cell("fullName") || [cell("firstName"), cell("lastName")].filter(Boolean).join(" ");
}
