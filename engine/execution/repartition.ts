import { murmurOf } from "../functions/hashes/row-hashes.ts";
import { sparkRandom } from "../random/xorshift.ts";
import type { RelationOf } from "../resolved/relation.ts";
import type { Typed } from "../resolved/typed.ts";
import { floorModulo } from "../values/integers.ts";
import { rowRange, type Batch } from "./batch.ts";
import { evaluateAll } from "./evaluate.ts";
import { askedCount, isPartitioning, partitionCount, perPartition, sliceOf } from "./partitions.ts";
import type { Run } from "./run.ts";
import { rowsInOrderOf } from "./sort.ts";

/** Where a partition starts to deal its rows among `count` others, as Spark draws it. */
export const dealingStart = (partition: number, count: number): number =>
  sparkRandom(BigInt(partition)).nextInt(count) + 1;

function dealt(input: Batch, count: number): number[] {
  const dealerOf = perPartition((partition) => ({ next: dealingStart(partition, count) }))(input);
  return rowRange(0, input.rowCount).map((row) => dealerOf(row).next++ % count);
}

function hashed(keys: readonly Typed[], input: Batch, count: number, run: Run): number[] {
  const vectors = evaluateAll(keys, input, run);
  const hash = murmurOf(keys);
  return rowRange(0, input.rowCount).map((row) => floorModulo(hash(vectors.map((vector) => vector[row])), count));
}

function coalesced(input: Batch, before: number, count: number): Batch {
  const { partitionOfRow } = input;
  if (!partitionOfRow || before <= count) return input;
  return input.inPartitions(() => partitionOfRow().map((partition) => sliceOf(partition, before, count)));
}

export function executeHint(hint: RelationOf<"hint">, input: Batch, run: Run): Batch {
  if (!isPartitioning(hint.name)) return input;
  const count = askedCount(hint) ?? 1;
  if (count <= 1 || hint.name === "repartition_by_range") return input.inOnePartition();
  if (hint.name === "coalesce") return coalesced(input, partitionCount(hint.input), count);
  const keys = hint.args.slice(1);
  const targets = keys.length > 0 ? hashed(keys, input, count, run) : dealt(input, count);

  return input.inPartitions(() => targets).take(rowsInOrderOf(targets));
}
