/** The draws behind Spark's `sample` with replacement: a WELL19937c generator, seeded through `java.util.Random`. */
import { drawLong, javaBits } from "./java.ts";

const SIZE = 624;

function well(seed: bigint): () => number {
  const pool = new Int32Array(SIZE);
  pool.set([Number(seed >> 32n), Number(BigInt.asIntN(32, seed))]);
  for (let i = 2; i < SIZE; i++) pool[i] = Math.imul(1812433253, pool[i - 2] ^ (pool[i - 2] >> 30)) + i;
  let at = 0;
  const place = (offset: number): number => (at + offset + SIZE) % SIZE;
  const next26 = (): number => {
    const [own, first, second, third] = [0, 70, 179, 449].map((offset) => pool[place(offset)]);
    const joined = (pool[place(-1)] & 0x80000000) ^ (pool[place(-2)] & 0x7fffffff);
    const left = own ^ (own << 25) ^ first ^ (first >>> 27);
    const right = (second >>> 9) ^ third ^ (third >>> 1);
    const both = left ^ right;
    let word = joined ^ left ^ (left << 9) ^ right ^ (right << 21) ^ both ^ (both >>> 21);
    [pool[at], pool[place(-1)]] = [both, word];
    at = place(-1);
    word ^= (word << 7) & 0xe46e1700;
    return (word ^ ((word << 15) & 0x9b868000)) >>> 6;
  };
  return () => (next26() * 2 ** 26 + next26()) / 2 ** 52;
}

/** How many copies of each row of a partition are drawn. From a mean of 40 Spark takes another method, and other rows. */
export function poissonDraws(mean: number, seed: bigint, partition: number): () => number {
  const seeds = javaBits(seed);
  for (let skipped = 0; skipped < partition; skipped++) drawLong(seeds);
  const uniform = well(drawLong(seeds));
  return () => {
    let count = 0;
    for (let sum = Math.log(uniform()); sum >= -mean; sum += Math.log(uniform())) count++;
    return count;
  };
}
