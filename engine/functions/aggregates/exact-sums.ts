import type { DataType } from "../../types/data-type.ts";
import { magnitude } from "../../values/decimal.ts";
import { LONG_MAX, wholeOf } from "../../values/integers.ts";
import type { Vector } from "../../values/value.ts";

/**
 * Nothing is rounded where all values are multiples of one power of two, and together are fewer than 2^53 of it.
 * NaN and the infinities settle a sum in any order.
 */
function neverRounds(values: Vector): boolean {
  let [unit, size] = [1, 0];
  for (const value of values) {
    const number = Math.abs(Number(value));
    if (!Number.isFinite(number)) continue;
    while (number % unit !== 0) unit /= 2;
    size += number;
    if (size >= unit * 2 ** 53) return false;
  }
  return true;
}

function neverExceeds(values: Vector, largest: bigint): boolean {
  let size = 0n;
  for (const value of values) size += magnitude(wholeOf(value));
  return size <= largest;
}

/** Whether any of the values, added up as `type`, give one sum however they are bracketed, and never overflow. */
export function addsExactly(values: Vector, type: DataType): boolean {
  if (type.kind === "decimal") return true;
  if (type.kind === "double") return neverRounds(values);
  return neverExceeds(values, type.kind === "yearMonthInterval" ? 2n ** 31n - 1n : LONG_MAX);
}
