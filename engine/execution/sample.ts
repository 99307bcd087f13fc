import { poissonDraws } from "../random/poisson.ts";
import { sparkRandom } from "../random/xorshift.ts";
import type { RelationOf } from "../resolved/relation.ts";
import { rowRange, type Batch } from "./batch.ts";
import { perPartition } from "./partitions.ts";

/** These are the rows that Spark picks with that seed. */
export function executeSample({ lower, upper, withReplacement, seed }: RelationOf<"sample">, input: Batch): Batch {
  const drawsIn = perPartition((partition) => {
    if (withReplacement) return poissonDraws(upper - lower, BigInt(seed), partition);
    const { nextDouble } = sparkRandom(BigInt(seed) + BigInt(partition));
    return () => {
      const draw = nextDouble();
      return Number(draw >= lower && draw < upper);
    };
  });
  const copiesOf = drawsIn(input);
  return input.take(rowRange(0, input.rowCount).flatMap((row) => new Array<number>(copiesOf(row)()).fill(row)));
}
