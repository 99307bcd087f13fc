import { tightestType } from "../../types/coercion.ts";
import * as types from "../../types/data-type.ts";
import type { DataType } from "../../types/data-type.ts";
import type { FormatOptions } from "../options.ts";
import { strictDatetimeParser } from "../text-files/datetimes.ts";
import { decimalParser, mergeNumbers, parseLong, typeOfDecimal, wholeParser } from "../text-files/numbers.ts";
import { doubleParser, parseBoolean } from "./cells.ts";
import type { Cell } from "./tokenizer.ts";

interface Guess {
  readonly kind: DataType["kind"];
  readonly typeOf: (text: string) => DataType | undefined;
}

const whenParsed = (type: DataType, parse: (text: string) => unknown): Guess => ({
  kind: type.kind,
  typeOf: (text) => (parse(text) === undefined ? undefined : type),
});

/** In the order in which Spark tries them. */
function guessesOf(options: FormatOptions): Guess[] {
  const parseDecimal = decimalParser(options);
  const parseDate = strictDatetimeParser("date", options);
  const hasDatePattern = options.text("dateFormat") !== undefined;
  const prefersDate = options.flag("preferDate", true);
  return [
    whenParsed(types.INTEGER, wholeParser("integer")),
    whenParsed(types.LONG, parseLong),
    {
      kind: "decimal",
      typeOf(text) {
        const decimal = parseDecimal(text);
        return decimal?.scale === 0 && !text.includes(",") ? typeOfDecimal(decimal) : undefined;
      },
    },
    whenParsed(types.DOUBLE, doubleParser(options)),
    whenParsed(types.DATE, (text) =>
      prefersDate && (hasDatePattern || /^\d{4}-\d\d-\d\d$/.test(text)) ? parseDate(text) : undefined,
    ),
    whenParsed(types.TIMESTAMP, strictDatetimeParser("timestamp", options)),
    whenParsed(types.BOOLEAN, parseBoolean),
  ];
}

/** The type of each of the first `width` columns. One that holds only nulls is text. */
export function inferTypes(rows: Iterable<readonly Cell[]>, width: number, options: FormatOptions): DataType[] {
  const guesses = guessesOf(options);
  const nullValue = options.text("nullValue") ?? "";
  // A date in a pattern of its own could not be read as a timestamp.
  const datesWiden =
    /^(yyyy(-M{1,2}(-d{1,2})?)?)?$/.test(options.text("dateFormat") ?? "") && !options.text("timestampFormat");

  function widen(known: DataType, text: string): DataType {
    // Spark goes on from the column's type so far, and never tries an earlier one again.
    const first = guesses.findIndex(({ kind }) => kind === known.kind);
    for (let i = Math.max(first, 0); i < guesses.length; i++) {
      const type = guesses[i].typeOf(text);
      if (type === undefined) continue;
      if (type === known) return known;
      if (known.kind === "date" && !datesWiden) return types.STRING;
      return tightestType(known, type, false) ?? mergeNumbers(known, type) ?? types.STRING;
    }
    return types.STRING;
  }

  const found = new Array<DataType>(width).fill(types.VOID);
  for (const cells of rows) {
    for (let i = 0; i < width; i++) {
      const text = cells[i];
      if (text && text !== nullValue && found[i].kind !== "string") found[i] = widen(found[i], text);
    }
  }
  return found.map((type) => (type.kind === "void" ? types.STRING : type));
}
