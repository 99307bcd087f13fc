/** For the functions that evaluate an argument on some rows only. */
import type { Value, Vector } from "../values/value.ts";
import type { LazyOperands } from "./definition.ts";

/** The positions of the values that pass the test. */
export function rowsPassing(vector: Vector, test: (value: Value) => boolean): number[] {
  const rows: number[] = [];
  for (let row = 0; row < vector.length; row++) if (test(vector[row])) rows.push(row);
  return rows;
}

/** Evaluates an argument on those rows alone, and writes it there. */
export function fillRows(results: Value[], operands: LazyOperands, index: number, rows: readonly number[]): void {
  if (rows.length === 0) return;
  const values = operands.values(index, rows);
  for (let i = 0; i < rows.length; i++) results[rows[i]] = values[i];
}
