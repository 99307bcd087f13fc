/** `java.util.Formatter`, behind `format_string`. */
import { notSupported, SparkError } from "../errors.ts";
import { decimalText, digitCount, magnitude, rescale, type Decimal } from "../values/decimal.ts";
import { decimalOfDouble } from "../values/number-text.ts";
import { groupDigits } from "./digit-groups.ts";

/** A value as Java sees it. Only whole numbers and floating-point numbers are numbers to it. */
export type FormatArgument = null | {
  readonly typeName: string;
  readonly text: () => string;
  readonly whole?: { readonly value: bigint; readonly bits: number };
  readonly double?: number;
  readonly truth?: boolean;
};

interface Specifier {
  readonly source: string;
  /** Which argument it takes, from 0; undefined for `%%` and `%n`. */
  readonly argument?: number;
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
  readonly conversion: string;
}

const MAX_WIDTH = 1_000_000;

/** For each conversion, the flags that it allows; `.` stands for a precision. */
const ALLOWED: Readonly<Partial<Record<string, string>>> = {
  s: "-.",
  b: "-.",
  h: "-.",
  c: "-",
  d: "-+ 0,(",
  o: "-#0",
  x: "-#0",
  e: "-#+ 0(.",
  f: "-#+ 0,(.",
  g: "-+ 0,(.",
  a: "-#+ 0.",
  "%": "-",
  n: "",
};

function illegal(source: string, reason: string): SparkError {
  return new SparkError("IllegalArgumentException", null, `The format specifier '${source}' ${reason}.`);
}

function check({ source, flags, width, precision, conversion }: Specifier): void {
  if (/^t./i.test(conversion)) throw notSupported(`dates in format_string ('${source}'); use date_format`);
  const allowed = /[DFON]/.test(conversion) ? undefined : ALLOWED[conversion.toLowerCase()];
  if (allowed === undefined) throw illegal(source, "has no known conversion; a literal % is written %%");
  const used = flags + (precision === undefined ? "" : ".");
  const clashes = /(.).*\1/.test(flags) || /\+.* | .*\+|-.*0|0.*-/.test(flags) || (conversion === "n" && width > 0);
  if (clashes || Array.from(used).some((flag) => !allowed.includes(flag))) {
    throw illegal(source, "has a flag or a precision that its conversion does not take");
  }
  if (width === 0 && /[-0]/.test(flags)) throw illegal(source, "needs a width");
  if (Math.max(width, precision ?? 0) > MAX_WIDTH) throw notSupported(`the width of '${source}'`);
}

function parseFormat(format: string): (string | Specifier)[] {
  let [next, last] = [0, -1];
  const tokens = format.matchAll(/[^%]+|%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?([tT]?.?)/gs);
  return Array.from(tokens, ([source, index, flags, width, precision, conversion]) => {
    if (!source.startsWith("%")) return source;
    const takesOne = conversion !== "%" && conversion !== "n";
    if (takesOne && !flags.includes("<")) last = index ? Number(index) - 1 : next++;
    const specifier = {
      source,
      argument: takesOne ? last : undefined,
      flags: takesOne ? flags.replace("<", "") : flags,
      width: Number(width),
      precision: precision ? Number(precision) : undefined,
      conversion,
    };
    check(specifier);
    return specifier;
  });
}

function signsOf(negative: boolean, flags: string): [before: string, after: string] {
  if (negative) return flags.includes("(") ? ["(", ")"] : ["-", ""];
  return [/[+ ]/.exec(flags)?.[0] ?? "", ""];
}

function signed(digits: string, negative: boolean, { flags, width }: Specifier, fill = true): string {
  const [before, after] = signsOf(negative, flags);
  const room = fill && flags.includes("0") ? width - before.length - after.length : 0;
  return before + digits.padStart(room, "0") + after;
}

const grouped = (text: string, { flags }: Specifier): string =>
  flags.includes(",") ? text.replace(/^\d+/, (digits) => groupDigits(digits)) : text;

function wholeText(value: bigint, bits: number, specifier: Specifier): string {
  const { conversion, flags, width } = specifier;
  if (conversion === "d") return signed(grouped(String(magnitude(value)), specifier), value < 0n, specifier);
  const [base, mark] = conversion === "o" ? [8, "0"] : [16, "0x"];
  const prefix = flags.includes("#") ? mark : "";
  const digits = BigInt.asUintN(bits, value).toString(base);
  return prefix + digits.padStart(flags.includes("0") ? width - prefix.length : 0, "0");
}

/** Java rounds the digits that a double prints with, half up: 2.675 gives 2.68. */
function sizeText({ unscaled, scale }: Decimal, specifier: Specifier): string {
  const { precision = 6, flags } = specifier;
  const conversion = specifier.conversion.toLowerCase();
  const point = flags.includes("#") && precision === 0 ? "." : "";
  const fixed = (places: number): string => grouped(decimalText(rescale(unscaled, scale, places), places), specifier);
  if (conversion === "f") return fixed(precision) + point;
  const places = conversion === "e" ? precision : Math.max(precision - 1, 0);
  const rounded = rescale(unscaled, digitCount(unscaled) - 1, places);
  const carry = digitCount(rounded) > places + 1 ? 1 : 0;
  const exponent = unscaled === 0n ? 0 : digitCount(unscaled) - 1 - scale + carry;
  if (conversion === "g" && exponent >= -4 && exponent <= places) return fixed(places - exponent);
  const exponentText = (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(2, "0");
  return `${decimalText(carry ? rounded / 10n : rounded, places)}${point}e${exponentText}`;
}

function doubleText(value: number, specifier: Specifier): string {
  if (Number.isNaN(value)) return "NaN";
  const size = decimalOfDouble(Math.abs(value));
  const negative = value < 0 || Object.is(value, -0);
  return signed(size ? sizeText(size, specifier) : "Infinity", negative, specifier, size !== undefined);
}

function converted(argument: FormatArgument, specifier: Specifier): string {
  const { source, precision } = specifier;
  const conversion = specifier.conversion.toLowerCase();
  if (conversion === "b") return String(argument !== null && (argument.truth ?? true)).slice(0, precision);
  // The precision of `%.2f` cuts a null down to "nu".
  if (argument === null) return "null".slice(0, precision);
  const { whole, double } = argument;
  if (conversion === "s") return argument.text().slice(0, precision).toWellFormed();
  if (conversion === "h" || conversion === "a") throw notSupported(`the format specifier '${source}'`);
  if (whole && "dox".includes(conversion)) return wholeText(whole.value, whole.bits, specifier);
  if (double !== undefined && "efg".includes(conversion)) return doubleText(double, specifier);
  if (conversion === "c" && whole && whole.bits < 64 && whole.value >= 0n && whole.value <= 0x10ffffn) {
    return String.fromCodePoint(Number(whole.value)).toWellFormed();
  }
  throw illegal(source, `cannot print this ${argument.typeName} value`);
}

function specifierText(specifier: Specifier, args: readonly FormatArgument[]): string {
  const { source, argument, flags, width, conversion } = specifier;
  if (argument !== undefined && (argument < 0 || argument >= args.length)) throw illegal(source, "has no argument");
  const literal = conversion === "n" ? "\n" : "%";
  const plain = argument === undefined ? literal : converted(args[argument], specifier);
  const text = /[A-Z]/.test(conversion) ? plain.toUpperCase() : plain;
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}

export function formatter(format: string): (args: readonly FormatArgument[]) => string {
  const parts = parseFormat(format);
  return (args) => parts.map((part) => (typeof part === "string" ? part : specifierText(part, args))).join("");
}
