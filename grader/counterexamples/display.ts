import type { Table } from "../../engine/values/value.ts";
import { alignRows, keysOutOfOrder } from "../comparison/aligned.ts";
import { alignColumns } from "../comparison/columns.ts";
import { mismatchOf } from "../comparison/differences.ts";
import type { Comparison } from "../comparison/rules.ts";
import { rowsAt, wireRows } from "../datasets/tables.ts";
import type { Exercise } from "../exercises/exercise.ts";
import { displayTable, inputTables, shortened } from "../reports/display.ts";
import type { Counterexample, MarkedTable } from "../reports/report.ts";
import type { Found } from "./find.ts";

const MOST_ROWS_SHOWN = 20;
const MOST_COLUMNS_SHOWN = 40;

/** The positions of the cells that differ, by row. */
type MarkedCells = ReadonlyMap<number, number[]>;

export function counterexampleOf(exercise: Exercise, found: Found): Counterexample {
  const { subject, specimen, failure, expected, answer } = found;
  const { timeZone } = exercise;
  const leftovers = specimen.leftovers ? exercise.answerKey.leftovers : [];
  return {
    inputs: inputTables(exercise.inputs, specimen.tables),
    leftovers: leftovers.map(({ storage, table }) => ({ path: storage.path, ...displayTable(table, timeZone) })),
    data: specimen.tables.map(wireRows),
    ...(failure.kind !== "error" && answer.kind === "frame"
      ? sideBySide(expected, answer.table, subject.task.comparison)
      : { expected: markedTable(expected, timeZone), actual: null }),
    error: failure.kind === "error" ? failure.error : null,
  };
}

/** Both frames with the columns that are compared, in the same order. */
function sideBySide(expected: Table, actual: Table, rules: Comparison): { expected: MarkedTable; actual: MarkedTable } {
  const { pairs, faults } = alignColumns(expected.fields, actual.fields, rules);
  const { timeZone } = rules;
  const unmarked = () => ({ expected: markedTable(expected, timeZone), actual: markedTable(actual, timeZone) });
  if (!pairs) return unmarked();
  const aligned = alignRows(expected, actual, pairs, rules);
  const { changes, missing, extra } = mismatchOf(aligned);
  const sameRows = changes.length + missing.length + extra.length === 0;
  if (sameRows && faults.length > 0) return unmarked();
  const misplaced = sameRows ? [...keysOutOfOrder(aligned, rules).entries()] : [];

  const side = (name: "expected" | "actual", table: Table, unpaired: readonly number[]) => {
    const marked = new Map([
      ...misplaced.filter(([, keys]) => keys.length > 0),
      ...changes.map((change) => [change[name], change.differing] as const),
      ...unpaired.map((row): [number, number[]] => [row, [...pairs.keys()]]),
    ]);
    const positions = pairs.map((pair) => pair[name].position);
    return markedTable(table, timeZone, marked, positions);
  };
  return { expected: side("expected", expected, missing), actual: side("actual", actual, extra) };
}

/** Of a long table, the marked rows are the first to be kept. */
function markedTable(
  table: Table,
  timeZone: string,
  marked: MarkedCells = new Map(),
  positions = [...table.fields.keys()].slice(0, MOST_COLUMNS_SHOWN),
): MarkedTable {
  const first = Array.from({ length: Math.min(table.rowCount, MOST_ROWS_SHOWN) }, (_, row) => row);
  const rows = [...new Set([...marked.keys(), ...first])].slice(0, MOST_ROWS_SHOWN).sort((a, b) => a - b);
  const narrowed = {
    ...table,
    fields: positions.map((i) => table.fields[i]),
    columns: positions.map((i) => table.columns[i]),
  };
  const shown = displayTable(rowsAt(narrowed, rows), timeZone);
  return {
    columns: shown.columns.map(({ name, type }) => ({ name: shortened(name), type: shortened(type) })),
    rows: shown.rows,
    marked: rows.map((row) => marked.get(row) ?? []),
    omitted: table.rowCount - rows.length,
  };
}
