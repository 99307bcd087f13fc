/** Java's `DecimalFormat` in the US locale, behind `format_number`. */
import { notSupported, SparkError } from "../errors.ts";
import { decimalText, digitCount, divideHalfEven, magnitude, parseDecimal, rescale } from "../values/decimal.ts";
import type { Decimal } from "../values/decimal.ts";
import { decimalOfDouble } from "../values/number-text.ts";
import { groupDigits } from "./digit-groups.ts";

interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

export interface DecimalFormat {
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** 2 for a percentage and 3 for per mille. */
  readonly shift: number;
  readonly groupSize: number;
  readonly minWhole: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly alwaysPoint: boolean;
  /** 0 unless the notation is scientific. */
  readonly exponentWidth: number;
}

const AFFIX = "((?:'[^']*'|[^#0,.;'E]|(?<![#0,.])E)*)";
const PATTERN = new RegExp(`^${AFFIX}([#0,.]*)(?:E(0+))?${AFFIX}(?:;${AFFIX}[#0,.]*[#0]\\.?(?:E0+)?${AFFIX})?$`);

const SHIFTS = new Map([
  ["%", 2],
  ["\u2030", 3],
]);

function affixText(affix: string): string {
  return affix.replace(/'(?:[^']|'')+'|''|¤¤?/g, (token) => {
    if (token.startsWith("¤")) return token === "¤" ? "$" : "USD";
    return token === "''" ? "'" : token.slice(1, -1).replaceAll("''", "'");
  });
}

export function parseDecimalFormat(pattern: string): DecimalFormat {
  const malformed = new SparkError("IllegalArgumentException", null, `Malformed pattern "${pattern}"`);
  const parts = PATTERN.exec(pattern);
  if (!parts?.[2]) {
    if (pattern.split("'").length % 2 === 0) throw malformed;
    throw notSupported(`the number pattern '${pattern}', whose digits are missing or are split by other characters`);
  }
  const [, prefix, digits, exponent = "", suffix, negativePrefix = "", negativeSuffix = ""] = parts;
  const scaling = (prefix + suffix).replace(/'[^']*'|[^%\u2030]/g, "");
  // With no zero at all, the digit next to the point counts as one.
  const places = digits.includes("0") ? digits : digits.replace(/#(?=,*\.)|(?<=^\.)#/, "0");
  const [whole, fraction, ...more] = places.split(".");
  const ordered = /^[#,]*[0,]*$/.test(whole) && /^0*#*$/.test(fraction ?? "");
  if (more.length > 0 || !ordered || whole.endsWith(",") || scaling.length > 1) throw malformed;
  if (exponent && !/^0+$|^#$/.test(whole)) throw notSupported(`engineering notation, as in the pattern '${pattern}'`);
  const positive = { prefix: affixText(prefix), suffix: affixText(suffix) };
  const ownNegative =
    negativePrefix + negativeSuffix !== "" && (negativePrefix !== prefix || negativeSuffix !== suffix);
  return {
    positive,
    negative: ownNegative
      ? { prefix: affixText(negativePrefix), suffix: affixText(negativeSuffix) }
      : { ...positive, prefix: `-${positive.prefix}` },
    shift: SHIFTS.get(scaling) ?? 0,
    groupSize: /,([#0]+)$/.exec(whole)?.[1].length ?? 0,
    minWhole: whole.replace(/[#,]/g, "").length,
    minFraction: (fraction ?? "").replaceAll("#", "").length,
    maxFraction: (fraction ?? "").length,
    alwaysPoint: fraction === "",
    exponentWidth: exponent.length,
  };
}

/** A double keeps the digits that it prints with, but a tie among them is settled by its exact value. */
function roundedTo(scale: number, size: Decimal, double: number | undefined): bigint {
  // Java takes the last zero of `5.0E-4` for proof of an exact tie, and so rounds it to 0.000.
  if (double !== undefined && size.unscaled === 50n && size.scale === scale + 2) return 0n;
  const exact = double !== undefined && size.scale > scale ? parseDecimal(double.toPrecision(100)) : undefined;
  const { unscaled, scale: from } = exact ?? size;
  return rescale(unscaled, from, scale, divideHalfEven);
}

function plainText(unscaled: bigint, format: DecimalFormat): string {
  const [wholeDigits, fractionDigits = ""] = decimalText(unscaled, format.maxFraction).split(".");
  const fraction = fractionDigits.replace(/(?<!0)0+$/, "").padEnd(format.minFraction, "0");
  const whole = wholeDigits.replace(/^0/, "").padStart(format.minWhole, "0") || (fraction ? "" : "0");
  const point = fraction || format.alwaysPoint ? "." : "";
  return groupDigits(whole, format.groupSize) + point + fraction;
}

function sizeText(size: Decimal, double: number | undefined, format: DecimalFormat): string {
  const { maxFraction, exponentWidth, minWhole } = format;
  if (exponentWidth === 0) return plainText(roundedTo(maxFraction, size, double), format);
  const digits = Math.max(minWhole, 1) + maxFraction;
  const significand = roundedTo(digits - digitCount(size.unscaled) + size.scale, size, double);
  const carry = digitCount(significand) > digits ? 1 : 0;
  const exponent = significand === 0n ? 0 : digitCount(size.unscaled) - size.scale + carry - minWhole;
  const shown = { ...format, maxFraction: digits - minWhole };
  const exponentText = (exponent < 0 ? "-" : "") + String(Math.abs(exponent)).padStart(exponentWidth, "0");
  return `${plainText(carry ? significand / 10n : significand, shown)}E${exponentText}`;
}

/** A negative number keeps its sign even when it rounds to zero. */
export function formatDecimal(number: number | Decimal, format: DecimalFormat): string {
  if (Number.isNaN(number)) return "NaN";
  const negative = typeof number === "number" ? number < 0 || Object.is(number, -0) : number.unscaled < 0n;
  const { prefix, suffix } = negative ? format.negative : format.positive;
  if (typeof number !== "number") {
    const size = { unscaled: magnitude(number.unscaled), scale: number.scale - format.shift };
    return prefix + sizeText(size, undefined, format) + suffix;
  }
  const double = Math.abs(number) * 10 ** format.shift;
  const size = decimalOfDouble(double);
  return prefix + (size ? sizeText(size, double, format) : "∞") + suffix;
}
