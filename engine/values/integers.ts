import { SparkError } from "../errors.ts";
import type { IntegralKind } from "../types/data-type.ts";
import type { Value } from "./value.ts";

export const BITS: Readonly<Record<IntegralKind, number>> = { byte: 8, short: 16, integer: 32, long: 64 };

export const LONG_MAX = 2n ** 63n - 1n;
export const LONG_MIN = -(2n ** 63n);

export const fitsInt = (value: number): boolean => (value | 0) === value;
export const fitsLong = (value: bigint): boolean => value >= LONG_MIN && value <= LONG_MAX;

/** Keeps the low bits of a whole number, as Java's narrowing does. The result is never -0. */
export function wrapInt(value: number, bits: number): number {
  return (value << (32 - bits)) >> (32 - bits);
}

/** Java's `(int) x`: toward zero, stopping at the ends, with NaN as 0. */
export function saturatedInt(value: number): number {
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;
}

/** Java's `(long) x`. */
export function saturatedLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (value >= 2 ** 63) return LONG_MAX;
  return value <= -(2 ** 63) ? LONG_MIN : BigInt(Math.trunc(value));
}

/** The low bits of a whole number, held as that type holds them. */
export function wrapTo(kind: IntegralKind, value: bigint): number | bigint {
  const wrapped = BigInt.asIntN(BITS[kind], value);
  return kind === "long" ? wrapped : Number(wrapped);
}

/** A whole number as that type holds it, or undefined if it does not fit. */
export function fitTo(kind: IntegralKind, value: bigint): number | bigint | undefined {
  if (BigInt.asIntN(BITS[kind], value) !== value) return undefined;
  return kind === "long" ? value : Number(value);
}

/** Any integral value as a bigint. */
export const wholeOf = (value: Value): bigint => (typeof value === "bigint" ? value : BigInt(Number(value)));

/** Java's own overflow passes through Spark with no condition, whatever the ANSI setting. */
export function exactLong(value: bigint): bigint {
  if (!fitsLong(value)) throw new SparkError("ArithmeticException", null, "long overflow");
  return value;
}

export function exactInt(value: number): number {
  if (!fitsInt(value)) throw new SparkError("ArithmeticException", null, "integer overflow");
  return value | 0;
}

export function floorDivide(value: bigint, divisor: bigint): bigint {
  const quotient = value / divisor;
  const isNegative = value < 0n !== divisor < 0n;
  return isNegative && quotient * divisor !== value ? quotient - 1n : quotient;
}

export const ceilingDivide = (value: bigint, divisor: bigint): bigint => -floorDivide(-value, divisor);

export function floorModulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}
