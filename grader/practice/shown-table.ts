import type { Table } from "../../engine/values/value.ts";
import { sliceRows } from "../datasets/tables.ts";
import { displayTable } from "../reports/display.ts";
import type { DisplayTable } from "../reports/report.ts";

export const SHOWN_ROWS = 200;

/** The first rows of a frame, and how many it has. */
export interface ShownTable extends DisplayTable {
  readonly rowCount: number;
}

export function shownTable(table: Table, timeZone: string): ShownTable {
  return { ...displayTable(sliceRows(table, 0, SHOWN_ROWS), timeZone), rowCount: table.rowCount };
}
