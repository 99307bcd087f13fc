import { murmurBytes } from "../values/murmur.ts";
import { drawBelow, drawDouble } from "./java.ts";

export interface Random {
  nextDouble(): number;
  nextGaussian(): number;
  /** From 0 up to `bound`, which is left out. */
  nextInt(bound: number): number;
  /** Any `int`. */
  nextWord(): number;
}

const SCALA_ARRAY_SEED = 0x3c074a61;

function scrambled(seed: bigint): [high: number, low: number] {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigInt64(0, seed);
  const low = murmurBytes(bytes, SCALA_ARRAY_SEED);
  return [murmurBytes(bytes, low), low];
}

/** Spark's `XORShiftRandom`: `java.util.Random` over a 64-bit xorshift. Partition `n` of a frame uses `seed + n`. */
export function sparkRandom(seed: bigint): Random {
  let [high, low] = scrambled(seed);
  let spareGaussian: number | undefined;

  function next(bits: number): number {
    high ^= (high << 21) | (low >>> 11);
    low ^= low << 21;
    low ^= high >>> 3;
    high ^= (high << 4) | (low >>> 28);
    low ^= low << 4;
    return low & (2 ** bits - 1);
  }

  const nextDouble = (): number => drawDouble(next);

  function nextGaussian(): number {
    const spare = spareGaussian;
    spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const [x, y] = [2 * nextDouble() - 1, 2 * nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      spareGaussian = y * factor;
      return x * factor;
    }
  }

  return { nextDouble, nextGaussian, nextInt: (bound) => drawBelow(bound, next), nextWord: () => next(32) };
}
