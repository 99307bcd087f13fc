import type { RandomBits } from "./java.ts";

const SIZE = 624;

const spread = (word: number, factor: number): number => Math.imul(word ^ (word >>> 30), factor);

function seededState(key: readonly number[]): Int32Array {
  const state = new Int32Array(SIZE);
  state[0] = 19650218;
  for (let i = 1; i < SIZE; i++) state[i] = spread(state[i - 1], 1812433253) + i;
  let at = 1;
  for (let step = 0; step < 2 * SIZE - 1; step++) {
    const part = step % key.length;
    if (step < SIZE) state[at] = (state[at] ^ spread(state[at - 1], 1664525)) + key[part] + part;
    else state[at] = (state[at] ^ spread(state[at - 1], 1566083941)) - at;
    if (++at === SIZE) {
      state[0] = state[SIZE - 1];
      at = 1;
    }
  }
  state[0] = 1 << 31;
  return state;
}

/** The Mersenne Twister behind `uuid` and `shuffle`, seeded with a long as Apache Commons Math seeds it. */
export function twister(seed: bigint): RandomBits {
  const state = seededState([seed >> 32n, seed].map((half) => Number(BigInt.asIntN(32, half))));
  let at = 0;
  return (count) => {
    const joined = (state[at] & (1 << 31)) | (state[(at + 1) % SIZE] & 0x7fffffff);
    let word = (state[at] = state[(at + 397) % SIZE] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0));
    at = (at + 1) % SIZE;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return ((word ^ (word >>> 18)) >>> (32 - count)) | 0;
  };
}
