import type { RelationOf } from "../resolved/relation.ts";
import { asList } from "../values/value.ts";
import { Batch, gather } from "./batch.ts";
import { evaluateAll } from "./evaluate.ts";
import { groupRows, membersOf } from "./groups.ts";
import type { Run } from "./run.ts";
import { ascending, sortRows } from "./sort.ts";
import { callHost, toWireTable } from "./udf.ts";

export function executeMapGroups(
  { udf, keys, input, output }: RelationOf<"mapGroups">,
  unsorted: Batch,
  run: Run,
): Batch {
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
  const rows = callHost(udf, table, run, { groups: membersOf(groups), keys: keys && toWireTable(keyTable) });
  const columns = output.map((_, i) => rows.map((row) => asList(row)[i]));
  return Batch.of(output, columns, rows.length);
}
