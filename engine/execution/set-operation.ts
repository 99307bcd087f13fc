import type { RelationOf } from "../resolved/relation.ts";
import { Batch } from "./batch.ts";
import { groupRows, keysAt } from "./groups.ts";
import type { Run } from "./run.ts";

type SetOperation = RelationOf<"setOperation">;

/** How often a row is in the result, given how often each side has it. */
function copiesOf({ operator, all }: SetOperation, onLeft: number, onRight: number): number {
  if (operator === "union") return 1;
  if (operator === "intersect") return Math.min(onLeft, onRight, all ? Infinity : 1);
  return all ? Math.max(0, onLeft - onRight) : Number(onRight === 0);
}

export function executeSetOperation(relation: SetOperation, run: Run): Batch {
  const { output, operator, all } = relation;
  const left = run.execute(relation.left, run);
  const right = run.execute(relation.right, run);
  const rightColumns = right.columns(relation.right.output);
  const columns = left.columns(relation.left.output).map((vector, i) => vector.concat(rightColumns[i]));
  const rowCount = left.rowCount + right.rowCount;
  if (operator === "union" && all) return Batch.of(output, columns, rowCount);

  const { groupOfRow, firstRows } = groupRows(columns, output, rowCount);
  const [onLeft, onRight] = [new Int32Array(firstRows.length), new Int32Array(firstRows.length)];
  groupOfRow.forEach((group, row) => (row < left.rowCount ? onLeft : onRight)[group]++);
  const rows: number[] = [];
  firstRows.forEach((row, group) => {
    for (let copies = copiesOf(relation, onLeft[group], onRight[group]); copies > 0; copies--) rows.push(row);
  });
  const kept = columns.map((vector, i) => keysAt(vector, output[i], rows));
  return Batch.of(output, kept, rows.length);
}
