import { textOf } from "../../casts/to-text.ts";
import type { DataType, Field } from "../../types/data-type.ts";
import { scientificDecimalText } from "../../values/decimal.ts";
import { asBigint, asList, asMap, type Value } from "../../values/value.ts";
import type { FormatOptions } from "../options.ts";
import { datetimePrinter } from "../text-files/datetimes.ts";
import { dialectOf, trimCell } from "./dialect.ts";
import type { Cell } from "./tokenizer.ts";

/** Only `to_csv` meets nested values. It puts a space before each member, and by default nothing for a null. */
function memberPrinter(type: DataType, options: FormatOptions): (value: Value) => string {
  const [print, nullValue] = [cellPrinter(type, options), options.text("nullValue")];
  const nullText = nullValue === undefined ? "" : ` ${nullValue}`;
  return (value) => (value === null ? nullText : ` ${print(value)}`);
}

function joinMembers(members: readonly Value[], print: (member: Value, position: number) => string): string {
  const text = members.map(print).join(",");
  return members[0] === null ? text : text.slice(1);
}

function cellPrinter(type: DataType, options: FormatOptions): (value: Value) => string {
  switch (type.kind) {
    case "date":
    case "timestamp":
    case "timestamp_ntz":
      return datetimePrinter(type.kind, options);
    case "decimal":
      return (value) => scientificDecimalText(asBigint(value), type.scale);
    case "array": {
      const print = memberPrinter(type.element, options);
      return (value) => `[${joinMembers(asList(value), print)}]`;
    }
    case "struct": {
      const printers = type.fields.map((each) => memberPrinter(each.type, options));
      return (value) => `{${joinMembers(asList(value), (member, i) => printers[i](member))}}`;
    }
    case "map": {
      const [printKey, print] = [cellPrinter(type.key, options), memberPrinter(type.value, options)];
      return (value) => {
        const { keys, values } = asMap(value);
        return `{${keys.map((key, i) => `${printKey(key)} ->${print(values[i])}`).join(", ")}}`;
      };
    }
    default:
      return textOf(type, options.semantics, "show");
  }
}

/** Joins cells into a line, with quotes where they are needed. */
export function cellJoiner(options: FormatOptions): (cells: readonly Cell[]) => string {
  const dialect = dialectOf(options, "write");
  const { separator, escape, escapeOfEscape, nullValue, emptyValue } = dialect;
  const quote = dialect.quote || "\0";
  const quotesAll = options.flag("quoteAll");
  const triggers = [separator, "\n", "\r", ...(options.flag("escapeQuotes", true) ? [quote] : [])];
  const comment = dialect.comment || "#";

  function enclosed(text: string): string {
    const plain = escapeOfEscape === "" ? text : text.replaceAll(escape, () => escapeOfEscape + escape);
    return quote + plain.replaceAll(quote, () => (escape || "\0") + quote) + quote;
  }

  function written(cell: Cell, position: number): string {
    const text = cell === null ? "" : trimCell(cell, dialect);
    if (cell === null || text === "") {
      const standIn = cell === null ? nullValue : emptyValue;
      return quotesAll && standIn !== quote + quote ? enclosed(standIn) : standIn;
    }
    // Spark decides on quotes before it trims the end.
    const tail = cell.slice(cell.indexOf(text));
    const isRisky = text.startsWith(quote) || (position === 0 && cell.startsWith(comment));
    return quotesAll || isRisky || triggers.some((trigger) => tail.includes(trigger)) ? enclosed(text) : text;
  }

  return (cells) => cells.map(written).join(separator);
}

export function rowPrinter(fields: readonly Field[], options: FormatOptions): (row: readonly Value[]) => string {
  const printers = fields.map(({ type }) => cellPrinter(type, options));
  const join = cellJoiner(options);
  return (row) => join(row.map((value, i) => (value === null ? null : printers[i](value))));
}
