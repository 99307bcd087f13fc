import type { DataType } from "../../engine/types/data-type.ts";
import { asList, asMap, type Value } from "../../engine/values/value.ts";
import { rowsAt } from "../datasets/tables.ts";
import { type Bounds, lengthOf } from "./bounds.ts";
import { rowCount, type Specimen, type StillWrong, withTable } from "./specimen.ts";

/** The positions that remain of `count` when no single one can go any more. It tries halves first, then quarters. */
export async function fewest(count: number, suffice: (kept: readonly number[]) => Promise<boolean>): Promise<number[]> {
  let kept = Array.from({ length: count }, (_, i) => i);
  for (let size = Math.ceil(count / 2); kept.length > 0;) {
    const before = kept.length;
    for (let start = 0; start < kept.length;) {
      const rest = kept.toSpliced(start, size);
      // That nothing at all suffices is rare, so it is tried last.
      if ((rest.length > 0 || kept.length === 1) && (await suffice(rest))) kept = rest;
      else start += size;
    }
    if (size === 1 && kept.length === before) break;
    size = Math.ceil(Math.min(size, kept.length) / 2);
  }
  return kept;
}

/** Goes round the inputs until none loses a row: one may be needed only while a row of another refers to it. */
export async function withoutSpareRows(start: Specimen, stillWrong: StillWrong): Promise<Specimen> {
  let specimen = start;
  for (const [input, table] of start.tables.entries()) {
    const keeping = (rows: readonly number[]) => withTable(specimen, input, rowsAt(table, rows));
    specimen = keeping(await fewest(table.rowCount, (rows) => stillWrong(keeping(rows))));
  }
  const again = start.tables.length > 1 && rowCount(specimen) < rowCount(start);
  return again ? withoutSpareRows(specimen, stillWrong) : specimen;
}

export async function withoutSpareElements(start: Specimen, bounds: Bounds, stillWrong: StillWrong): Promise<Specimen> {
  let specimen = start;
  for (const [input, { fields, rowCount: rows }] of start.tables.entries()) {
    for (const group of bounds.collectionsOf(input)) {
      for (let row = 0; row < rows; row++) {
        const table = specimen.tables[input];
        const keeping = (elements: readonly number[]) => {
          const columns = table.columns.map((column, i) =>
            group.includes(i) ? column.with(row, elementsAt(column[row], fields[i].type, elements)) : column,
          );
          return withTable(specimen, input, { ...table, columns });
        };
        const length = lengthOf(table.columns[group[0]][row], fields[group[0]].type) ?? 0;
        specimen = keeping(await fewest(length, (elements) => stillWrong(keeping(elements))));
      }
    }
  }
  return specimen;
}

function elementsAt(value: Value, type: DataType, positions: readonly number[]): Value {
  if (value === null) return null;
  const picked = (all: readonly Value[]) => positions.map((i) => all[i]);
  return type.kind === "map"
    ? { keys: picked(asMap(value).keys), values: picked(asMap(value).values) }
    : picked(asList(value));
}
