import { containsType, isFloating, type DataType } from "../types/data-type.ts";
import { keyOf, withPlainZeros, type Key } from "../values/ordering.ts";
import type { Vector } from "../values/value.ts";
import { gather, type Rows } from "./batch.ts";

export interface Groups {
  /** Each row's group. Groups are numbered as they first appear. */
  readonly groupOfRow: Int32Array;
  readonly firstRows: readonly number[];
}

function groupsOfKeys(rowCount: number, keyAt: (row: number) => Key): Groups {
  const numbers = new Map<Key, number>();
  const groupOfRow = new Int32Array(rowCount);
  const firstRows: number[] = [];
  for (let row = 0; row < rowCount; row++) {
    const key = keyAt(row);
    let group = numbers.get(key);
    if (group === undefined) {
      group = firstRows.length;
      numbers.set(key, group);
      firstRows.push(row);
    }
    groupOfRow[row] = group;
  }
  return { groupOfRow, firstRows };
}

/** Groups rows by their keys, one column at a time, so that no key is ever built as text. Nulls group together. */
export function groupRows(vectors: readonly Vector[], typed: readonly { type: DataType }[], rowCount: number): Groups {
  const byColumn = vectors.map((vector, i) => {
    const key = keyOf(typed[i].type);
    return groupsOfKeys(rowCount, (row) => key(vector[row]));
  });
  if (byColumn.length === 0) return groupsOfKeys(rowCount, () => null);
  return byColumn.reduce((a, b) =>
    groupsOfKeys(rowCount, (row) => a.groupOfRow[row] * b.firstRows.length + b.groupOfRow[row]),
  );
}

export function membersOf({ groupOfRow, firstRows }: Groups): number[][] {
  const members = firstRows.map((): number[] => []);
  groupOfRow.forEach((group, row) => members[group].push(row));
  return members;
}

/** The values of a key's column on the rows that stand for their groups. */
export function keysAt(vector: Vector, { type }: { type: DataType }, rows: Rows): Vector {
  const keys = gather(vector, rows);
  return containsType(type, isFloating) ? keys.map(withPlainZeros) : keys;
}
