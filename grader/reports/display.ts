import { textOf } from "../../engine/casts/to-text.ts";
import type { DataType } from "../../engine/types/data-type.ts";
import { simpleName } from "../../engine/types/type-names.ts";
import { rowsOf, type Table, type Value } from "../../engine/values/value.ts";
import type { Input } from "../datasets/dataset.ts";
import { asRead } from "../datasets/tables.ts";
import type { SampleTable } from "../exercises/exercise.ts";
import { semanticsIn } from "../time-zone.ts";
import type { Cell, DisplayTable } from "./report.ts";

const LONGEST_CELL = 300;

export function displayCell(value: Value, type: DataType, timeZone: string): Cell {
  return value === null ? null : shortened(textOf(type, semanticsIn(timeZone), "show")(value));
}

export function shortened(text: string): string {
  return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL).toWellFormed()}…` : text;
}

/** Each input's stored rows, as a program reads them. */
export function inputTables(inputs: readonly Input[], tables: readonly Table[]): SampleTable[] {
  return inputs.map((input, i) => ({
    name: input.name,
    path: input.storage?.path ?? null,
    ...displayTable(asRead(tables[i], input), input.timeZone),
  }));
}

export function displayTable(table: Table, timeZone: string): DisplayTable {
  return {
    columns: table.fields.map(({ name, type }) => ({ name, type: simpleName(type) })),
    rows: rowsOf(table).map((row) => row.map((value, i) => displayCell(value, table.fields[i].type, timeZone))),
  };
}
