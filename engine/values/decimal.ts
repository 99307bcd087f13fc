/** Decimals are unscaled bigints; their scale is in their type. */
import {
  decimalType,
  isIntegral,
  MAX_PRECISION,
  type DataType,
  type DecimalType,
  type IntegralKind,
} from "../types/data-type.ts";

export interface Decimal {
  readonly unscaled: bigint;
  readonly scale: number;
}

/** Divides two integers and rounds the quotient its own way. */
export type Rounding = (dividend: bigint, divisor: bigint) => bigint;

const powers: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  return exponent > 2 * MAX_PRECISION ? 10n ** BigInt(exponent) : (powers[exponent] ??= 10n ** BigInt(exponent));
}

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
export const digitCount = (value: bigint): number => String(magnitude(value)).length;

const awayFromZero = (a: bigint, b: bigint): bigint => a / b + (a < 0n === b < 0n ? 1n : -1n);

export const divideHalfUp: Rounding = (a, b) => (2n * magnitude(a % b) >= magnitude(b) ? awayFromZero(a, b) : a / b);

export const divideHalfEven: Rounding = (a, b) =>
  2n * magnitude(a % b) === magnitude(b) && (a / b) % 2n === 0n ? a / b : divideHalfUp(a, b);

export function rescale(unscaled: bigint, fromScale: number, toScale: number, divide = divideHalfUp): bigint {
  if (toScale === fromScale || unscaled === 0n) return unscaled;
  if (toScale > fromScale) return unscaled * powerOfTen(toScale - fromScale);
  const dropped = fromScale - toScale;
  // Past the last digit every divisor rounds alike, and `1e-999999999` must not build a huge one.
  return divide(unscaled, powerOfTen(dropped > MAX_PRECISION ? Math.min(dropped, digitCount(unscaled) + 1) : dropped));
}

export function fitsPrecision(unscaled: bigint, precision: number): boolean {
  return magnitude(unscaled) < powerOfTen(precision);
}

export function boundedDecimal(precision: number, scale: number): DecimalType {
  return decimalType(Math.min(precision, MAX_PRECISION), Math.min(scale, MAX_PRECISION));
}

/** The type of an arithmetic result: past 38 digits Spark gives up fraction digits, but keeps six. */
export function adjustedDecimal(precision: number, scale: number): DecimalType {
  if (precision <= MAX_PRECISION) return decimalType(precision, scale);
  return decimalType(MAX_PRECISION, Math.max(MAX_PRECISION - (precision - scale), Math.min(scale, 6)));
}

const INTEGRAL_DIGITS: Readonly<Record<IntegralKind, number>> = { byte: 3, short: 5, integer: 10, long: 20 };

/** The decimal type that stands for a numeric type. Anything else gets Spark's default. */
export function decimalFor(type: DataType): DecimalType {
  if (type.kind === "decimal") return type;
  if (isIntegral(type)) return decimalType(INTEGRAL_DIGITS[type.kind], 0);
  if (type.kind === "float") return decimalType(14, 7);
  return type.kind === "double" ? decimalType(30, 15) : decimalType(MAX_PRECISION, 18);
}

/** Never with an exponent. */
export function decimalText(unscaled: bigint, scale: number): string {
  if (scale <= 0) return String(rescale(unscaled, scale, 0));
  const digits = String(magnitude(unscaled)).padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Java's `BigDecimal.toString`, which gives a value below 0.000001 an exponent: `1.5E-7`, `0E-18`. */
export function scientificDecimalText(unscaled: bigint, scale: number): string {
  const digits = digitCount(unscaled);
  const exponent = digits - 1 - scale;
  return exponent < -6 ? `${decimalText(unscaled, digits - 1)}E${exponent}` : decimalText(unscaled, scale);
}

/** The powers of ten that a double holds exactly. */
const EXACT_POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** The nearest double. */
export function decimalToNumber(unscaled: bigint, scale: number): number {
  const whole = Number(unscaled);
  const exact = Number.isSafeInteger(whole) && scale >= 0 && scale < EXACT_POWERS.length;
  return exact ? whole / EXACT_POWERS[scale] : Number(`${unscaled}e${-scale}`);
}

/** Reads what Java's `BigDecimal` reads. An exponent can make the scale negative: `1e3` is 1 at scale -3. */
export function parseDecimal(text: string): Decimal | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const scale = fraction.length - Number(exponent);
  return Math.abs(scale) < 2 ** 31 ? { unscaled: BigInt(sign + whole + fraction), scale } : undefined;
}
