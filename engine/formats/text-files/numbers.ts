/** Numbers in files, which are read by Java's rules and not by those of a cast. */
import { notSupported } from "../../errors.ts";
import {
  DOUBLE,
  isFloating,
  isNumeric,
  MAX_PRECISION,
  type DataType,
  type DecimalType,
  type IntegralKind,
} from "../../types/data-type.ts";
import { decimalFor, digitCount, fitsPrecision, parseDecimal, rescale, type Decimal } from "../../values/decimal.ts";
import { BITS, fitsLong, wrapInt } from "../../values/integers.ts";
import type { FormatOptions } from "../options.ts";

const WHOLE = /^[+-]?\d+$/;

/** A double holds every number of this many digits. */
const EXACT_DIGITS = 15;
const ZERO = "0".charCodeAt(0);

/** The number that a few plain digits make, else NaN. Most cells are such, and this is faster than a pattern. */
export function digitsAt(text: string, start = 0, end = text.length): number {
  let number = end > start && end - start <= EXACT_DIGITS ? 0 : NaN;
  for (let at = start; at < end && number >= 0; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    number = digit >= 0 && digit <= 9 ? 10 * number + digit : NaN;
  }
  return number;
}

export function parseLong(text: string): bigint | undefined {
  const plain = digitsAt(text);
  if (plain >= 0) return BigInt(plain);
  if (!WHOLE.test(text)) return undefined;
  const long = BigInt(text);
  return fitsLong(long) ? long : undefined;
}

export function wholeParser(kind: IntegralKind): (text: string) => number | bigint | undefined {
  if (kind === "long") return parseLong;
  const bits = BITS[kind];
  return (text) => {
    const number = digitsAt(text) || (WHOLE.test(text) ? Number(text) : NaN);
    const wrapped = wrapInt(number, bits);
    return wrapped === number ? wrapped : undefined;
  };
}

/** The unscaled value, or undefined if it has too many digits. */
export function fitDecimal(decimal: Decimal | undefined, { precision, scale }: DecimalType): bigint | undefined {
  if (!decimal || digitCount(decimal.unscaled) - decimal.scale > 2 * MAX_PRECISION) return undefined;
  const unscaled = rescale(decimal.unscaled, decimal.scale, scale);
  return fitsPrecision(unscaled, precision) ? unscaled : undefined;
}

/** Reads a decimal with the separators of the option `locale`. Those between thousands may stand anywhere. */
export function decimalParser(options: FormatOptions): (text: string) => Decimal | undefined {
  const locale = options.text("locale") ?? "en-US";
  // Java reads a tag with an underscore as no locale at all.
  if (/^(en(-US|-GB)?|es-MX|.*_.*)$/i.test(locale)) return (text) => parseDecimal(text.replaceAll(",", ""));
  return (text) => {
    if (!/^(pt(-BR)?|es(-ES|-AR|-CL|-CO)?|de(-DE)?|it(-IT)?|nl(-NL)?)$/i.test(locale)) {
      throw notSupported(`numbers in the locale ${locale}`);
    }
    return parseDecimal(text.replaceAll(".", "").replace(",", "."));
  };
}

/** The narrowest type that holds it, or undefined past 38 digits. */
export function typeOfDecimal({ unscaled, scale }: Decimal): DecimalType | undefined {
  const precision = Math.max(digitCount(unscaled) - Math.min(scale, 0), scale);
  return precision > MAX_PRECISION ? undefined : { kind: "decimal", precision, scale: Math.max(scale, 0) };
}

/** The type that inference gives to a column that mixes a decimal with another number. */
export function mergeNumbers(a: DataType, b: DataType): DataType | undefined {
  if (!isNumeric(a) || !isNumeric(b)) return undefined;
  if (isFloating(a) || isFloating(b)) return DOUBLE;
  const [x, y] = [decimalFor(a), decimalFor(b)];
  const scale = Math.max(x.scale, y.scale);
  const precision = Math.max(x.precision - x.scale, y.precision - y.scale) + scale;
  return precision > MAX_PRECISION ? DOUBLE : { kind: "decimal", precision, scale };
}
