import type { DataType } from "../../types/data-type.ts";
import { parseDouble } from "../../values/number-text.ts";
import { encodeUtf8 } from "../../values/bytes.ts";
import type { FormatOptions } from "../options.ts";
import { datetimeParser, intervalParser, type TextParser } from "../text-files/datetimes.ts";
import { decimalParser, digitsAt, fitDecimal, wholeParser } from "../text-files/numbers.ts";

const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;

export function doubleParser(options: FormatOptions): (text: string) => number | undefined {
  const nan = options.text("nanValue") ?? "NaN";
  const positive = options.text("positiveInf") ?? "Inf";
  const negative = options.text("negativeInf") ?? "-Inf";
  return (text) => {
    if (text === nan) return NaN;
    if (text === positive) return Infinity;
    if (text === negative) return -Infinity;
    return digitsAt(text) || (PLAIN_NUMBER.test(text) ? Number(text) : parseDouble(text));
  };
}

export function parseBoolean(text: string): boolean | undefined {
  const word = text.toLowerCase();
  return word === "true" || word === "false" ? word === "true" : undefined;
}

export function cellParser(type: DataType, options: FormatOptions): TextParser {
  switch (type.kind) {
    case "string":
      return (text) => text;
    case "byte":
    case "short":
    case "integer":
    case "long":
      return wholeParser(type.kind);
    case "double":
      return doubleParser(options);
    case "float": {
      const parse = doubleParser(options);
      return (text) => {
        const number = parse(text);
        return number === undefined ? undefined : Math.fround(number);
      };
    }
    case "decimal": {
      const parse = decimalParser(options);
      return (text) => fitDecimal(parse(text), type);
    }
    case "boolean":
      return parseBoolean;
    case "binary":
      return encodeUtf8;
    case "date":
    case "timestamp":
    case "timestamp_ntz":
      return datetimeParser(type.kind, options);
    case "void":
      return () => null;
    default:
      return intervalParser(type);
  }
}
