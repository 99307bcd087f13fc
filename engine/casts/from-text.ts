import { isValueError, SparkError } from "../errors.ts";
import { encodeUtf8 } from "../values/bytes.ts";
import { javaTrim, trimBlanks } from "../text/blanks.ts";
import { withAsciiDigits } from "../text/digits.ts";
import { parseIntervalAs } from "../time/intervals/parse.ts";
import { parseDate, parseTimestamp, parseTimestampNtz } from "../time/text.ts";
import { MAX_PRECISION, type DecimalType, type IntegralKind } from "../types/data-type.ts";
import { digitCount, parseDecimal } from "../values/decimal.ts";
import { BITS, fitTo, wrapInt } from "../values/integers.ts";
import { parseDouble } from "../values/number-text.ts";
import { asString, type Value } from "../values/value.ts";
import type { Conversion, Convert } from "./conversion.ts";
import { malformed } from "./failures.ts";
import { toDecimal } from "./numbers.ts";

/** Undefined for malformed text. */
type Parser = (text: string) => Value | undefined;

/** With ANSI off a fraction is cut off, and may stand alone: `.5` is 0. */
function integerParser(kind: IntegralKind, cutsFraction: boolean): Parser {
  return (text) => {
    let digits = trimBlanks(text);
    if (!/^[+-]?\d+$/.test(digits)) {
      const match = cutsFraction && /^([+-]?)(\d*)\.\d*$/.exec(digits);
      if (!match) return undefined;
      digits = `${match[1]}0${match[2]}`;
    }
    if (kind === "long") return fitTo(kind, BigInt(digits));
    const number = Number(digits);
    const wrapped = wrapInt(number, BITS[kind]);
    return wrapped === number ? wrapped : undefined;
  };
}

function parseFloating(text: string): number | undefined {
  const number = parseDouble(text);
  if (number !== undefined) return number;
  const word = javaTrim(text).toLowerCase();
  if (/^[+-]?inf(inity)?$/.test(word)) return word.startsWith("-") ? -Infinity : Infinity;
  return word === "nan" ? NaN : undefined;
}

function parseBoolean(text: string): boolean | undefined {
  const word = trimBlanks(text).toLowerCase();
  if (["t", "true", "y", "yes", "1"].includes(word)) return true;
  return ["f", "false", "n", "no", "0"].includes(word) ? false : undefined;
}

function decimalParser(to: DecimalType, { mode }: Conversion): Parser {
  return (text) => {
    const decimal = parseDecimal(withAsciiDigits(javaTrim(text)));
    if (!decimal) return undefined;
    if (digitCount(decimal.unscaled) - decimal.scale <= MAX_PRECISION) return toDecimal(decimal, to, mode);
    if (mode !== "ansi") return null;
    const message = `The value ${text} cannot be interpreted as a numeric since it has more than 38 digits.`;
    throw new SparkError("ArithmeticException", "NUMERIC_OUT_OF_SUPPORTED_RANGE", message);
  };
}

/** Malformed text fails an ANSI interval with ANSI off too, and never fails a calendar interval. */
function intervalParser({ to, mode }: Conversion): Parser {
  return (text) => {
    try {
      return parseIntervalAs(text, to) ?? null;
    } catch (error) {
      if (mode === "try" && isValueError(error)) return null;
      throw error;
    }
  };
}

function parserOf(conversion: Conversion): Parser {
  const { to, mode, semantics } = conversion;
  switch (to.kind) {
    case "byte":
    case "short":
    case "integer":
    case "long":
      return integerParser(to.kind, mode === "legacy");
    case "double":
      return parseFloating;
    case "float":
      return (text) => {
        const number = parseFloating(text);
        return number === undefined ? undefined : Math.fround(number);
      };
    case "decimal":
      return decimalParser(to, conversion);
    case "boolean":
      return parseBoolean;
    case "binary":
      return encodeUtf8;
    case "date":
      return parseDate;
    case "timestamp":
      return (text) => parseTimestamp(text, semantics.timeZone, semantics.now);
    case "timestamp_ntz":
      return parseTimestampNtz;
    case "calendarInterval":
    case "dayTimeInterval":
    case "yearMonthInterval":
      return intervalParser(conversion);
    default:
      throw new Error(`No cast from text to ${to.kind}`);
  }
}

export function fromText(conversion: Conversion): Convert {
  const parse = parserOf(conversion);
  return (value) => {
    const parsed = parse(asString(value));
    return parsed === undefined ? malformed(value, conversion) : parsed;
  };
}
