/**
 * Partitions are only labels on rows, which stand in the order of their labels. A source or `repartition` gives them,
 * and they last until a step that shuffles, whose few rows Spark gathers in one.
 */
import type { Relation, RelationOf } from "../resolved/relation.ts";
import { rowRange, type Batch } from "./batch.ts";

/** The slice that an item falls in, when `total` items are cut into `count` even slices. */
export const sliceOf = (item: number, total: number, count: number): number =>
  Math.ceil(((item + 1) * count) / total) - 1;

export const isPartitioning = (hint: string): boolean => /^(repartition|coalesce|rebalance)/.test(hint);

export function askedCount({ args }: RelationOf<"hint">): number | undefined {
  const first = args.at(0);
  return first?.kind === "constant" && typeof first.value === "number" ? first.value : undefined;
}

/** Whether the step's expressions see the partitions of its input. */
export function seesPartitions(step: Relation): boolean {
  if (step.kind === "limit") return step.pushed ?? false;
  if (step.kind === "sort") return step.withinPartitions ?? false;
  if (step.kind === "mapGroups") return !step.keys;
  return ["project", "filter", "sample", "generate", "hint", "aggregate"].includes(step.kind);
}

export function partitionCount(relation: Relation): number {
  switch (relation.kind) {
    case "scan":
      return relation.partitions ?? 1;
    case "setOperation":
      return relation.operator === "union" && relation.all
        ? partitionCount(relation.left) + partitionCount(relation.right)
        : 1;
    case "hint": {
      const below = partitionCount(relation.input);
      if (!isPartitioning(relation.name)) return below;
      const count = askedCount(relation) ?? 1;
      return relation.name === "coalesce" ? Math.min(below, count) : count;
    }
    case "aggregate":
      return 1;
    default:
      return "input" in relation && seesPartitions(relation) ? partitionCount(relation.input) : 1;
  }
}

/** The batch, cut wherever its rows pass to another partition. */
export function partitionsOf(batch: Batch): Batch[] {
  const labels = batch.partitionOfRow?.();
  if (!labels?.length) return [batch];
  const starts = rowRange(0, batch.rowCount).filter((row) => labels[row] !== labels[row - 1]);
  return starts.map((start, i) => batch.take(rowRange(start, starts.at(i + 1) ?? batch.rowCount)));
}

/** Gives each row what `make` made for its partition: a counter, or a source of random numbers. */
export function perPartition<T>(make: (partition: number) => T): (batch: Batch) => (row: number) => T {
  const made = new Map<number, T>();
  return (batch) => {
    const partitions = batch.partitionOfRow?.();
    return (row) => {
      const partition = partitions?.[row] ?? 0;
      const own = made.get(partition) ?? make(partition);
      made.set(partition, own);
      return own;
    };
  };
}
