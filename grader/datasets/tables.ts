import { caster } from "../../engine/casts/cast.ts";
import { rowsOf, type Table } from "../../engine/values/value.ts";
import { toWire, type Wire } from "../../engine/values/wire.ts";
import { semanticsIn } from "../time-zone.ts";
import type { Input } from "./dataset.ts";

/** An input's stored rows in the types that programs read. A value that does not fit is null, as for Spark's readers. */
export function asRead(stored: Table, { fields, timeZone }: Input): Table {
  const columns = fields.map(({ type }, i) => {
    const cast = caster(stored.fields[i].type, type, "try", semanticsIn(timeZone));
    return stored.columns[i].map((value) => cast(value));
  });
  return { fields, columns, rowCount: stored.rowCount };
}

/** A program's frame as an input's stored rows, with its columns found by name. A misfit throws Spark's error. */
export function asStored(frame: Table, { storedFields, timeZone }: Input): Table {
  const columns = storedFields.map(({ name, type }) => {
    const i = frame.fields.findIndex((each) => each.name === name);
    const cast = caster(frame.fields[i].type, type, "ansi", semanticsIn(timeZone));
    return frame.columns[i].map((value) => cast(value));
  });
  return { fields: storedFields, columns, rowCount: frame.rowCount };
}

export function rowsAt({ fields, columns }: Table, rows: readonly number[]): Table {
  return { fields, columns: columns.map((column) => rows.map((row) => column[row])), rowCount: rows.length };
}

/** The rows from `start` up to `end`, or up to the last. */
export function sliceRows({ fields, columns, rowCount }: Table, start: number, end: number): Table {
  return {
    fields,
    columns: columns.map((column) => column.slice(start, end)),
    rowCount: Math.min(end, rowCount) - start,
  };
}

export function reversed({ fields, columns, rowCount }: Table): Table {
  return { fields, columns: columns.map((column) => column.toReversed()), rowCount };
}

export function wireRows(table: Table): Wire[][] {
  return rowsOf(table).map((row) => row.map((value, i) => toWire(value, table.fields[i].type)));
}
