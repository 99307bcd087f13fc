/**
 * Cuts CSV text into cells. No library does: Spark escapes with a backslash, and keeps a cell with a stray quote
 * as it was written, where others follow RFC 4180 or fail.
 */
import { SparkError } from "../../errors.ts";
import { trimCell, type Dialect } from "./dialect.ts";

/** Null where nothing stands between two separators. */
export type Cell = string | null;

export interface CsvRecord {
  readonly text: string;
  readonly cells: readonly Cell[];
}

class Scanner {
  at = 0;
  readonly #text: string;
  readonly #dialect: Dialect;
  /** Undefined where the text is one record. */
  readonly #newline: string | undefined;

  constructor(text: string, dialect: Dialect, newline?: string) {
    this.#text = text;
    this.#dialect = dialect;
    this.#newline = newline;
  }

  /** Stops at the end of the record's line. */
  cells(): Cell[] {
    const cells = [this.#cell()];
    while (!this.#atLineEnd()) {
      this.at += this.#dialect.separator.length;
      cells.push(this.#cell());
    }
    return cells;
  }

  #atLineEnd(): boolean {
    return this.at >= this.#text.length || this.#text[this.at] === this.#newline;
  }

  #atCellEnd(): boolean {
    const { separator } = this.#dialect;
    return this.#atLineEnd() || (this.#text[this.at] === separator[0] && this.#text.startsWith(separator, this.at));
  }

  #skipBlanks(): void {
    while (this.#text[this.at] <= " " && !this.#atCellEnd()) this.at++;
  }

  #restOfCell(start: string): string {
    const from = this.at;
    while (!this.#atCellEnd()) this.at++;
    const text = start + this.#text.slice(from, this.at);
    return this.#dialect.trimsEnd ? trimCell(text, this.#dialect) : text;
  }

  #cell(): Cell {
    if (this.#dialect.trimsStart) this.#skipBlanks();
    if (this.#text[this.at] === this.#dialect.quote) return this.#quotedCell();
    const { quote, separator } = this.#dialect;
    const text = this.#restOfCell("");
    // With a separator of several characters, Spark repeats a plain quote that ends the text.
    const repeatsQuote =
      separator.length > 1 && this.at === this.#text.length && text !== "" && this.#text.endsWith(quote);
    return (repeatsQuote ? text + quote : text) || null;
  }

  #quotedCell(): Cell {
    const text = this.#text;
    const { quote, escape, escapeOfEscape, emptyValue, strayQuote } = this.#dialect;
    const opening = this.at++;
    let value = "";
    while (this.at < text.length) {
      const from = this.at;
      while (
        this.at < text.length &&
        text[this.at] !== quote &&
        text[this.at] !== escape &&
        text[this.at] !== escapeOfEscape
      ) {
        this.at++;
      }
      value += text.slice(from, this.at);
      if (this.at === text.length) break;
      const [current, next] = [text[this.at], text[++this.at]];
      if ((current === escape && next === quote) || (current === escapeOfEscape && next === escape)) {
        value += next;
        this.at++;
      } else if (current !== quote) {
        if (next !== undefined) value += current;
      } else if (next === quote) {
        value += quote;
      } else if (next === escape) {
        return this.#restOfCell(value + quote);
      } else {
        const closing = this.at - 1;
        this.#skipBlanks();
        if (this.#atCellEnd()) return value || emptyValue;
        value += text.slice(closing, this.at);
        if (strayQuote === "RAISE_ERROR") {
          throw new SparkError("Py4JJavaError", null, `Unescaped quote inside the value ${value}`);
        }
        if (strayQuote === "STOP_AT_CLOSING_QUOTE") continue;
        const whole = this.#restOfCell(quote + value);
        return strayQuote === "SKIP_VALUE" ? null : whole;
      }
    }
    return this.at === opening + 1 ? quote : value;
  }
}

/** Cuts one line. */
export function lineTokenizer(dialect: Dialect): (line: string) => readonly Cell[] {
  const { separator, quote, trimsStart, trimsEnd } = dialect;
  return (line) => {
    if (trimsStart || trimsEnd || (quote !== "" && line.includes(quote))) return new Scanner(line, dialect).cells();
    const cells: Cell[] = [];
    let start = 0;
    for (let end; (end = line.indexOf(separator, start)) >= 0; start = end + separator.length) {
      cells.push(end === start ? null : line.slice(start, end));
    }
    cells.push(start === line.length ? null : line.slice(start));
    return cells;
  };
}

/** Cuts a text in which a quoted cell may span lines. The first line's ending is taken as that of all. */
export function* multilineRecords(
  whole: string,
  dialect: Dialect,
  lineSeparator?: string,
): Generator<CsvRecord, undefined> {
  const ending = lineSeparator ?? /\r\n?|\n/.exec(whole)?.[0] ?? "\n";
  const newline = lineSeparator?.length === 1 ? lineSeparator : "\n";
  const text = ending === newline ? whole : whole.replaceAll(ending, newline);
  const scanner = new Scanner(text, dialect, newline);
  for (; scanner.at < text.length; scanner.at++) {
    const start = scanner.at;
    if (text[start] === dialect.comment) {
      const end = text.indexOf(newline, start);
      scanner.at = end < 0 ? text.length : end;
    } else if (text[start] !== newline) {
      const cells = scanner.cells();
      yield { text: text.slice(start, scanner.at), cells };
    }
  }
}
