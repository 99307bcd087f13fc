import type { Value, Vector } from "../../values/value.ts";
import type { Partition } from "../definition.ts";

export function perRow({ rowCount }: Partition, compute: (row: number) => Value): Vector {
  const results = new Array<Value>(rowCount);
  for (let row = 0; row < rowCount; row++) results[row] = compute(row);
  return results;
}
