/** The approximate algorithms, run as Spark runs them on one partition, so that they err in the same way. */
import { drawDouble, javaBits } from "../../random/java.ts";

interface Sample {
  /** Its place among the sorted values, and how many of them it stands for. */
  readonly index: number;
  span: number;
  readonly uncertainty: number;
}

/** Greenwald and Khanna's summary of `count` sorted values. */
function summaryOf(count: number, error: number): Sample[] {
  const samples: Sample[] = [{ index: count - 1, span: 1, uncertainty: 0 }];
  for (let index = count - 2; index >= 0; index--) {
    const next = samples[samples.length - 1];
    if (index > 0 && 1 + next.span + next.uncertainty < 2 * error * count) next.span++;
    else samples.push({ index, span: 1, uncertainty: index === 0 ? 0 : Math.floor(2 * error * (index + 1)) });
  }
  return samples.reverse();
}

/** For each fraction, the place among `count` sorted values of the one that answers for it. */
export function approximateQuantiles(count: number, error: number, fractions: readonly number[]): number[] {
  const samples = summaryOf(count, error);
  const slack = Math.floor(samples.reduce((most, { span, uncertainty }) => Math.max(most, span + uncertainty), 0) / 2);
  return fractions.map((fraction) => {
    if (fraction <= error) return 0;
    const rank = Math.ceil(fraction * count);
    const fits = ({ index, uncertainty }: Sample): boolean =>
      index + 1 + uncertainty - slack <= rank && rank <= index + 1 + slack;
    return (fraction < 1 - error ? samples.find(fits)?.index : undefined) ?? count - 1;
  });
}

/** HyperLogLog over 64-bit hashes, with 2^`bits` registers. It lacks the bias table that Spark uses from 2.5 to 5 times that many values. */
export function approximateCount(hashes: readonly bigint[], bits: number): number {
  const registers = new Map<bigint, number>();
  for (const hash of hashes) {
    const rest = BigInt.asUintN(64 - bits, hash);
    const rank = 65 - bits - (rest === 0n ? 0 : rest.toString(2).length);
    const register = hash >> BigInt(64 - bits);
    registers.set(register, Math.max(rank, registers.get(register) ?? 0));
  }
  const size = 2 ** bits;
  const empty = size - registers.size;
  const alpha = [0.673, 0.697, 0.709][bits - 4] ?? 0.7213 / (1 + 1.079 / size);
  const estimate = (alpha * size * size) / registers.values().reduce((sum, rank) => sum + 2 ** -rank, empty);
  return Math.round(empty > 0 && estimate <= 2.5 * size ? size * Math.log(size / empty) : estimate);
}

/** Spark always settles ties between bins from this seed. */
const HISTOGRAM_SEED = 31183n;

/** Ben-Haim and Tom-Tov's streaming histogram: past `size` bins, the nearest two become one. */
export function histogram(values: readonly number[], size: number): { x: number; y: number }[] {
  const bits = javaBits(HISTOGRAM_SEED);
  const bins: { x: number; y: number }[] = [];
  for (const value of values) {
    const at = bins.findLastIndex(({ x }) => x <= value);
    if (bins[at]?.x === value) bins[at].y++;
    else bins.splice(at + 1, 0, { x: value, y: 1 });
    if (bins.length <= size) continue;
    const gapAfter = (i: number): number => bins[i + 1].x - bins[i].x;
    let [nearest, ties] = [0, 1];
    for (let i = 1; i < size; i++) {
      if (gapAfter(i) < gapAfter(nearest)) [nearest, ties] = [i, 1];
      else if (gapAfter(i) === gapAfter(nearest) && drawDouble(bits) <= 1 / ++ties) nearest = i;
    }
    const [a, b] = bins.slice(nearest);
    const y = a.y + b.y;
    bins.splice(nearest, 2, { x: a.x * (a.y / y) + (b.x / y) * b.y, y });
  }
  return bins;
}
