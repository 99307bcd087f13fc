import { textOf } from "../../casts/to-text.ts";
import type { Semantics } from "../../values/semantics.ts";
import type { Table } from "../../values/value.ts";

export interface ShowOptions {
  readonly rows: number;
  /** 0 for no limit. */
  readonly truncate: number;
  readonly vertical: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "n",
  "\r": "r",
  "\t": "t",
  "\f": "f",
  "\b": "b",
  "\v": "v",
  "\x07": "a",
};
/** The characters that Spark counts as two columns wide. */
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6]/g;
const LEAST_WIDTH = 3;
const ELLIPSIS = "...";

const escaped = (text: string): string =>
  text.replace(/\p{Cc}/gu, (each) => (each in ESCAPES ? `\\${ESCAPES[each]}` : each));
const widthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);
const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, widthOf(text)), LEAST_WIDTH);
const gap = (text: string, width: number): string => " ".repeat(width - widthOf(text));

function shortened(text: string, limit: number): string {
  if (limit <= 0 || text.length <= limit) return text;
  const ellipsis = limit > ELLIPSIS.length ? ELLIPSIS : "";
  // The JVM writes half of a surrogate pair as a question mark.
  return text.slice(0, limit - ellipsis.length).replace(/\p{Cs}$/u, "?") + ellipsis;
}

function grid(names: readonly string[], rows: readonly (readonly string[])[], alignRight: boolean): string {
  const widths = names.map((name, i) => widest([name, ...rows.map((row) => row[i])]));
  const rule = `+${widths.map((width) => "-".repeat(width)).join("+")}+\n`;
  const line = (cells: readonly string[]): string =>
    `|${cells.map((cell, i) => (alignRight ? gap(cell, widths[i]) + cell : cell + gap(cell, widths[i]))).join("|")}|\n`;
  return rule + line(names) + rule + rows.map(line).join("") + rule;
}

function records(names: readonly string[], rows: readonly (readonly string[])[]): string {
  const [nameWidth, cellWidth] = [widest(names), widest(rows.flat())];
  const record = (cells: readonly string[], index: number): string => {
    const lines = cells.map((cell, i) => ` ${names[i]}${gap(names[i], nameWidth)} | ${cell}${gap(cell, cellWidth)} `);
    const heading = `-RECORD ${index}`.padEnd(nameWidth + cellWidth + "  |  ".length, "-");
    return `${heading}\n${lines.join("\n")}\n`;
  };
  return rows.map(record).join("");
}

/** What `show()` prints, before the line break that `print` adds. One row more than is shown brings the footer. */
export function showTable(
  table: Table,
  { rows: wanted, truncate, vertical }: ShowOptions,
  semantics: Semantics,
): string {
  const limit = Math.max(0, wanted);
  const printers = table.fields.map(({ type }) => textOf(type, semantics, "show"));
  const names = table.fields.map(({ name }) => escaped(name));
  const rows = Array.from({ length: Math.min(limit, table.rowCount) }, (_, row) =>
    table.columns.map((column, i) => shortened(escaped(printers[i](column[row])), truncate)),
  );
  if (vertical && rows.length === 0) return "(0 rows)";
  const footer = table.rowCount > limit ? `only showing top ${limit} ${limit === 1 ? "row" : "rows"}` : "";
  return (vertical ? records(names, rows) : grid(names, rows, truncate > 0)) + footer;
}
