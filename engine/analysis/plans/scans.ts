import type { Scan } from "../../resolved/relation.ts";
import type { Field } from "../../types/data-type.ts";
import type { Table } from "../../values/value.ts";
import { newAttribute, type SessionAccess } from "../context.ts";

export function scanOf(
  description: string,
  fields: readonly Field[],
  size: number,
  load: Scan["load"],
  state: SessionAccess,
): Scan {
  const columns = fields.map((each) => newAttribute(each, state));
  return { kind: "scan", description, size, columns, output: columns, load };
}

const ROW_BYTES = 8;
const STRING_BYTES = 20;
const OTHER_BYTES = 8;

/** Spark's guess at the size of rows that it holds in memory. */
export function sizeOfRows({ fields, rowCount }: Pick<Table, "fields" | "rowCount">): number {
  return (
    rowCount * fields.reduce((sum, { type }) => sum + (type.kind === "string" ? STRING_BYTES : OTHER_BYTES), ROW_BYTES)
  );
}

export function scanOfTable(description: string, table: Table, state: SessionAccess, size = sizeOfRows(table)): Scan {
  const load: Scan["load"] = (positions) => ({
    columns: positions.map((i) => table.columns[i]),
    rowCount: table.rowCount,
    partitionOfRow: table.partitionOfRow,
  });
  return scanOf(description, table.fields, size, load, state);
}
