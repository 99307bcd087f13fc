import type { RelationOf } from "../resolved/relation.ts";
import { asList, type Vector } from "../values/value.ts";
import { Batch, gather } from "./batch.ts";
import { evaluateAll } from "./evaluate.ts";
import { groupRows, membersOf } from "./groups.ts";
import { partitionsOf } from "./partitions.ts";
import type { Run } from "./run.ts";
import { ascending, sortRows } from "./sort.ts";
import { callHost, toWireTable } from "./udf.ts";

/** The rows that the function gives, each a struct. */
function mapPartition({ udf, keys, input }: RelationOf<"mapGroups">, unsorted: Batch, run: Run): Vector {
  const { rowCount } = unsorted;
  const typed = keys ?? [];
  const unsortedKeys = evaluateAll(typed, unsorted, run);
  const order = sortRows(unsortedKeys, typed.map(ascending), rowCount);
  const vectors = unsortedKeys.map((vector) => gather(vector, order));
  const groups = groupRows(vectors, typed, rowCount);
  const keyTable = {
    fields: typed.map(({ label, type, nullable }) => ({ name: label, type, nullable })),
    columns: vectors.map((vector) => gather(vector, groups.firstRows)),
    rowCount: groups.firstRows.length,
  };
  const table = { fields: input.output, columns: unsorted.take(order).columns(input.output), rowCount };
  return callHost(udf, table, run, { groups: membersOf(groups), keys: keys && toWireTable(keyTable) });
}

export function executeMapGroups(step: RelationOf<"mapGroups">, input: Batch, run: Run): Batch {
  const partitions = partitionsOf(input);
  const results = partitions.map((partition) => mapPartition(step, partition, run));
  const rows = results.flatMap((result) => result.map(asList));
  const columns = step.output.map((_, i) => rows.map((row) => row[i]));
  const batch = Batch.of(step.output, columns, rows.length);
  if (!input.partitionOfRow) return batch;
  const labels = partitions.map((partition) => partition.partitionOfRow?.()[0] ?? 0);
  return batch.inPartitions(() => results.flatMap((result, i) => result.map(() => labels[i])));
}
