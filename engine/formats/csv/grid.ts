import { javaTrim } from "../../text/blanks.ts";
import { UTF_8 } from "../../text/charsets.ts";
import type { Value, Vector } from "../../values/value.ts";
import type { DataFile } from "../data-file.ts";
import type { Columns, ReadRequest } from "../format.ts";
import { charsetOf, withoutMark } from "../text-files/charsets.ts";
import type { TextParser } from "../text-files/datetimes.ts";
import { lineSeparatorOf } from "../text-files/lines.ts";
import { parsedFields, parseModeOf } from "../text-files/records.ts";
import { cellParser } from "./cells.ts";
import { type Dialect, dialectOf } from "./dialect.ts";
import { type Cell, lineTokenizer } from "./tokenizer.ts";

const SPACE = 32;

/** Finds the next place of `wanted`, for places that only move forward, without searching any stretch twice. */
function seeker(text: string, wanted: string): (from: number) => number {
  let found = wanted === "" ? Infinity : -1;
  return (from) => {
    if (found < from) found = text.indexOf(wanted, from);
    if (found < 0) found = Infinity;
    return found;
  };
}

/**
 * Where the cells of a text lie, a record to a line. The text is cut once and each column is converted once, so that a
 * program's many queries on one file cost little more than the first.
 */
class Grid {
  rowCount = 0;
  readonly #text: string;
  readonly #width: number;
  /** For each row, where each of `width` cells starts and ends. A cell that the row lacks is empty. */
  #edges = new Int32Array(0);
  /** The rows whose cells are not plain stretches of the text. */
  readonly #quoted = new Map<number, readonly Cell[]>();
  readonly #columns = new Map<number, Vector>();

  constructor(text: string, dialect: Dialect, width: number) {
    this.#text = text;
    this.#width = width;
    const { separator, quote, comment, trimsStart, trimsEnd } = dialect;
    const tokenize = lineTokenizer(dialect);
    const [nextFeed, nextReturn, nextQuote, nextSeparator] = ["\n", "\r", quote, separator].map((each) =>
      seeker(text, each),
    );
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = Math.min(nextFeed(start), nextReturn(start), text.length);
      if (text[start] === comment) continue;
      if (text.charCodeAt(start) <= SPACE && javaTrim(text.slice(start, end)) === "") continue;
      if (trimsStart || trimsEnd || nextQuote(start) < end) {
        this.#quoted.set(this.rowCount++, tokenize(text.slice(start, end)));
        continue;
      }
      let at = 2 * width * this.rowCount++;
      const edges = this.#roomFor(at + 2 * width);
      for (let cell = 0, from = start; cell < width && from < end; cell++) {
        const to = Math.min(nextSeparator(from), end);
        edges[at++] = from;
        edges[at++] = to;
        from = to + separator.length;
      }
    }
    this.#edges = this.#edges.slice(0, 2 * width * this.rowCount);
  }

  /** The values at `position`, from the row `first` on. A cell that is `nullValue` or does not parse is null. */
  column(position: number, first: number, parse: TextParser, nullValue: string): Vector {
    const known = this.#columns.get(position);
    if (known) return known;
    const [text, edges, quoted, stride] = [this.#text, this.#edges, this.#quoted, 2 * this.#width];
    const values = new Array<Value>(Math.max(0, this.rowCount - first));
    for (let row = first, at = first * stride + 2 * position; row < this.rowCount; row++, at += stride) {
      const cell = edges[at] < edges[at + 1] ? text.slice(edges[at], edges[at + 1]) : quoted.get(row)?.[position];
      values[row - first] = cell === undefined || cell === null || cell === nullValue ? null : (parse(cell) ?? null);
    }
    this.#columns.set(position, values);
    return values;
  }

  #roomFor(length: number): Int32Array {
    if (length > this.#edges.length) {
      const larger = new Int32Array(2 * length);
      larger.set(this.#edges);
      this.#edges = larger;
    }
    return this.#edges;
  }
}

/** A file belongs to one source, so it is always read with the same schema and options. */
const grids = new WeakMap<DataFile, Grid>();

/** Reads a whole file by columns. Undefined unless lines are the usual ones, and a bad cell spoils only itself. */
export function gridReader({ stored, wanted, options }: ReadRequest): ((file: DataFile) => Columns) | undefined {
  const dialect = dialectOf(options, "read");
  const hasUsualLines =
    !options.flag("multiLine") &&
    lineSeparatorOf(options) === undefined &&
    (charsetOf(options) ?? UTF_8) === UTF_8 &&
    !/[\r\n]/.test(dialect.separator);
  const all = parsedFields(stored, options);
  const forgives = parseModeOf(options) === "PERMISSIVE" && options.flag("enforceSchema", true);
  if (!hasUsualLines || !forgives || wanted.some((each) => !all.includes(each))) return undefined;

  const first = options.flag("header") ? 1 : 0;
  const parsers = wanted.map(({ type }) => cellParser(type, options));
  return (file) => {
    const grid = grids.get(file) ?? new Grid(withoutMark(file.text(UTF_8)), dialect, all.length);
    grids.set(file, grid);
    const columns = wanted.map((each, i) => grid.column(all.indexOf(each), first, parsers[i], dialect.nullValue));
    return { columns, rowCount: Math.max(0, grid.rowCount - first) };
  };
}
