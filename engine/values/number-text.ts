/** Doubles and floats to and from text, as Java 17 has them. */
import { javaTrim } from "../text/blanks.ts";
import { parseDecimal, powerOfTen, type Decimal } from "./decimal.ts";

/** The value `0.digits × 10^point`. */
interface Digits {
  readonly digits: string;
  readonly point: number;
}

/** A positive number as `odd × 2^power`, where `top` is the place of its highest bit and `width` its precision. */
interface Binary {
  readonly odd: bigint;
  readonly power: number;
  readonly top: number;
  readonly width: number;
}

const FORMATS = { double: { width: 53, lowest: -1074 }, float: { width: 24, lowest: -149 } };
type Format = keyof typeof FORMATS;

const view = new DataView(new ArrayBuffer(8));
const bitLength = (value: bigint): number => value.toString(2).length;

function binaryOf(value: number, format: Format): Binary {
  view.setFloat64(0, value);
  const biased = view.getUint16(0) >> 4;
  const bits = BigInt.asUintN(52, view.getBigUint64(0)) | (biased === 0 ? 0n : 1n << 52n);
  const zeros = bitLength(bits & -bits) - 1;
  const last = Math.max(biased, 1) - 1075;
  const top = last + bitLength(bits) - 1;
  const { width, lowest } = FORMATS[format];
  return { odd: bits >> BigInt(zeros), power: last + zeros, top, width: Math.min(width, top - lowest + 1) };
}

function digitsOf(whole: bigint, exponent: number): Digits {
  const text = String(whole);
  return { digits: text.replace(/0+$/, ""), point: text.length + exponent };
}

/** A whole number that fits a long keeps more digits than it needs: Java rounds off only the surely idle ones. */
function wholeDigits({ odd, power, top, width }: Binary): Digits {
  const idle = Math.max(0, Math.floor((top - width - 1) * Math.log10(2)));
  const unit = powerOfTen(idle);
  return digitsOf(((odd << BigInt(power)) + unit / 2n) / unit, idle);
}

/**
 * Steele and White's digit generation: `rest / unit` is what remains to print and `margin` is half the gap to the
 * next number. Java 17 is not always shortest (2e23 prints as 1.9999999999999998E23), because it leaves the ends of
 * the gap out, halves the margin around a power of two, and lets its 32- and 64-bit sums overflow.
 */
function generatedDigits({ odd, power, top, width }: Binary): Digits {
  const oddBits = bitLength(odd);
  const mantissa = Number(odd) / 2 ** (oddBits - 1);
  // Java's estimate of the logarithm in base 10, by a line through 1.5.
  let exponent = Math.floor((mantissa - 1.5) * 0.289529654 + 0.176091259 + top * 0.301029995663981);
  const [up, down] = [Math.max(0, -exponent), Math.max(0, exponent)];
  const twos = [up + power, down, up + top - width - (odd === 1n ? 1 : 0)];
  const [restTwos, unitTwos, marginTwos] = twos.map((each) => each - Math.min(...twos));
  const fives = 5n ** BigInt(up);
  const unit = (5n ** BigInt(down)) << BigInt(unitTwos);
  let rest = (odd * fives) << BigInt(restTwos);
  let margin = fives << BigInt(marginTwos);

  const restBits = oddBits + restTwos + (up === 0 ? 0 : bitLength(fives));
  const needed = Math.max(restBits, bitLength(10n * unit));
  // Java works in an int or a long where the numbers fit one at the start.
  const word = [32, 64].find((size) => needed < size);
  const wrap = (value: bigint): bigint => (word === undefined ? value : BigInt.asIntN(word, value));

  let whole = 0n;
  for (let count = 1; ; count++) {
    whole = whole * 10n + rest / unit;
    rest = 10n * (rest % unit);
    margin = wrap(margin * 10n);
    const low = margin <= 0n || rest < margin;
    const high = margin <= 0n || (word === undefined ? rest + margin >= 10n * unit : wrap(rest + margin) > 10n * unit);
    if (count === 1) {
      const leading = whole === 0n && !high ? exponent - 1 : exponent;
      // Scientific notation has a digit after the point.
      if (leading < -3 || leading >= 8) continue;
    }
    if (!low && !high) continue;
    const past = wrap(2n * rest - 10n * unit);
    if (high && (!low || past > 0n || (past === 0n && whole % 2n === 1n))) whole++;
    exponent -= count - 1;
    return digitsOf(whole, exponent);
  }
}

function layOut({ digits, point }: Digits): string {
  if (point < -2 || point > 7) return `${digits[0]}.${digits.slice(1) || "0"}E${point - 1}`;
  if (point <= 0) return `0.${"0".repeat(-point)}${digits}`;
  return `${digits.slice(0, point).padEnd(point, "0")}.${digits.slice(point) || "0"}`;
}

function javaText(value: number, format: Format): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const binary = binaryOf(Math.abs(value), format);
  const digits = binary.power >= 0 && binary.top < 63 ? wholeDigits(binary) : generatedDigits(binary);
  return (value < 0 ? "-" : "") + layOut(digits);
}

export function doubleText(value: number): string {
  const size = Math.abs(value);
  // In this range Java's digits are the shortest, as JavaScript's are.
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  return javaText(value, "double");
}

export function floatText(value: number): string {
  return javaText(value, "float");
}

/** The decimal that a double prints as, which is what Spark rounds and casts. Undefined for NaN and the infinities. */
export function decimalOfDouble(value: number): Decimal | undefined {
  return parseDecimal(doubleText(value));
}

const DECIMAL_DOUBLE = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[dDfF]?|Infinity|NaN)$/;
const HEX_DOUBLE = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[df]?$/i;

/** Java's `Double.parseDouble`, which also takes `7d` and `0x1p3`. */
export function parseDouble(text: string): number | undefined {
  const trimmed = javaTrim(text);
  if (DECIMAL_DOUBLE.test(trimmed)) return parseFloat(trimmed);
  const hex = HEX_DOUBLE.exec(trimmed);
  if (!hex) return undefined;
  const [, sign, whole, fraction = "", power] = hex;
  const digits = Number(BigInt(`0x${whole}${fraction}`));
  const size = digits === 0 ? 0 : digits * 2 ** (Number(power) - 4 * fraction.length);
  return sign === "-" ? -size : size;
}
