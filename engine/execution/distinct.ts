import type { RelationOf } from "../resolved/relation.ts";
import { Batch } from "./batch.ts";
import { groupRows, keysAt } from "./groups.ts";

export function executeDistinct({ keys }: RelationOf<"distinct">, input: Batch): Batch {
  const vectors = input.columns(keys);
  const { firstRows } = groupRows(vectors, keys, input.rowCount);

  const distinctKeys = keys.map((key, i) => keysAt(vectors[i], key, firstRows));
  return input.take(firstRows).withColumns(keys, distinctKeys);
}
