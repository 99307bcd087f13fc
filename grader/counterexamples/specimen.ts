import { createHash } from "node:crypto";
import type { Table } from "../../engine/values/value.ts";
import { wireRows } from "../datasets/tables.ts";

/** An input to try an answer on. */
export interface Specimen {
  /** One for each of the exercise's inputs, in its stored types. */
  readonly tables: readonly Table[];
  /** Whether the exercise's leftover files are there. */
  readonly leftovers: boolean;
}

/** Tells whether a specimen is allowed and still shows the failure. */
export type StillWrong = (specimen: Specimen) => Promise<boolean>;

/** One text for each row. Rows of the same input have the same text exactly when they are equal. */
export function keysOfRows(table: Table, input: number): string[] {
  return wireRows(table).map((row) => JSON.stringify([input, row]));
}

export function rowKeys(tables: readonly Table[]): string[] {
  return tables.flatMap(keysOfRows);
}

export function fingerprint({ tables, leftovers }: Specimen): string {
  return createHash("sha256")
    .update([leftovers, ...rowKeys(tables)].join("\n"))
    .digest("base64");
}

export function rowCount({ tables }: Specimen): number {
  return tables.reduce((sum, table) => sum + table.rowCount, 0);
}

export function withTable(specimen: Specimen, input: number, table: Table): Specimen {
  return { ...specimen, tables: specimen.tables.with(input, table) };
}
