/** `java.util.Random`, and its ways to make numbers of random bits, which Spark's other generators share. */

/** Gives that many random bits, at most 32, as an `int`. */
export type RandomBits = (count: number) => number;

const MULTIPLIER = 0x5deece66dn;
const INCREMENT = 11n;

export function javaBits(seed: bigint): RandomBits {
  let state = seed ^ MULTIPLIER;
  return (count) => {
    state = BigInt.asUintN(48, state * MULTIPLIER + INCREMENT);
    return Number(state >> BigInt(48 - count)) | 0;
  };
}

export const drawDouble = (next: RandomBits): number => (next(26) * 2 ** 27 + next(27)) / 2 ** 53;

export const drawLong = (next: RandomBits): bigint => BigInt.asIntN(64, (BigInt(next(32)) << 32n) + BigInt(next(32)));

/** From 0 up to `bound`, which is left out. */
export function drawBelow(bound: number, next: RandomBits): number {
  const isPowerOfTwo = (bound & (bound - 1)) === 0;
  if (isPowerOfTwo) return Math.floor(next(31) / (2 ** 31 / bound));
  for (;;) {
    const drawn = next(31);
    // The last run of `bound` numbers is cut short, and would favour the small results.
    if (drawn - (drawn % bound) + bound <= 2 ** 31) return drawn % bound;
  }
}
