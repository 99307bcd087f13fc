import type { Aggregation } from "../resolved/relation.ts";
import type { AggregateCall, UdfCall } from "../resolved/typed.ts";
import { INTEGER, isNested } from "../types/data-type.ts";
import type { Vector } from "../values/value.ts";
import { Batch, NO_ROW, repeat, rowRange, type Rows } from "./batch.ts";
import { evaluateAll, evaluateValues, rowsWhere } from "./evaluate.ts";
import { groupRows, keysAt, membersOf, type Groups } from "./groups.ts";
import { feeder } from "./kernels.ts";
import type { Run } from "./run.ts";
import { ascending, rowsInOrderOf, sortRows } from "./sort.ts";
import { callUdf } from "./udf.ts";

function aggregateVector(call: AggregateCall | UdfCall, input: Batch, groups: Groups, run: Run): Vector {
  if (call.kind === "udf") {
    return callUdf(call, evaluateAll(call.args, input, run), input.rowCount, run, membersOf(groups));
  }
  let batch = input;
  let { groupOfRow } = groups;
  const keep = (rows: Rows): void => {
    batch = batch.take(rows);
    groupOfRow = Int32Array.from(rows, (row) => groupOfRow[row]);
  };
  if (call.filter) keep(rowsWhere(call.filter, batch, run));
  if (call.order.length > 0) keep(sortRows(evaluateValues(call.order, batch, run), call.order, batch.rowCount));
  const vectors = evaluateAll(call.args, batch, run);
  const rows = call.distinct
    ? groupRows([Array.from(groupOfRow), ...vectors], [{ type: INTEGER }, ...call.args], batch.rowCount).firstRows
    : rowRange(0, batch.rowCount);
  const start = call.definition.kernel(call.site);
  const accumulators = groups.firstRows.map(() => start());
  const feed = feeder(call, vectors);
  for (const row of rows) feed(accumulators[groupOfRow[row]], row);
  return accumulators.map((accumulator) => accumulator.result());
}

/** Spark keeps the state of these as objects, in a hash table that takes any other state too. */
const OBJECT_STATE = /^(collect_|array_agg|listagg|percentile|median|mode|histogram)/;

/** Spark sorts to aggregate when a running value has no fixed width, and its groups then come out in key order. */
function sortsToAggregate({ aggregates }: Aggregation): boolean {
  const calls = aggregates.map(({ value }) => value);
  if (calls.some((call) => call.kind === "aggregate" && OBJECT_STATE.test(call.function))) return false;
  return calls.some(
    ({ kind, type }) => kind === "udf" || isNested(type) || type.kind === "string" || type.kind === "binary",
  );
}

/** Aggregates by one grouping set, whose `members` are positions among the keys. */
function aggregateSet(
  relation: Aggregation,
  members: readonly number[],
  keys: readonly Vector[],
  input: Batch,
  run: Run,
): { firstRows: readonly number[]; columns: Vector[] } {
  const typed = members.map((i) => relation.keys[i].value);
  const vectors = members.map((i) => keys[i]);
  let groups = groupRows(vectors, typed, input.rowCount);
  // With no keys there is one group, even of no rows, unless pandas aggregates it.
  const inPandas = relation.aggregates.some(({ value }) => value.kind === "udf");
  if (relation.keys.length === 0 && input.rowCount === 0 && !inPandas) groups = { ...groups, firstRows: [NO_ROW] };
  const { firstRows } = groups;
  // The last column is `grouping_id()`: a bit for each key that the set leaves out.
  const leftOut = keys.reduce((bits, _, i) => (bits << 1n) | (members.includes(i) ? 0n : 1n), 0n);
  const columns = [
    ...keys.map((vector, i) =>
      members.includes(i) ? keysAt(vector, relation.keys[i].value, firstRows) : repeat(null, firstRows.length),
    ),
    ...relation.aggregates.map(({ value }) => aggregateVector(value, input, groups, run)),
    repeat(leftOut, firstRows.length),
  ];
  return { firstRows, columns };
}

export function executeAggregate(relation: Aggregation, input: Batch, run: Run): Batch {
  const keys = evaluateValues(relation.keys, input, run);
  const sets = relation.sets?.members ?? [rowRange(0, keys.length)];
  const parts = sets.map((members) => aggregateSet(relation, members, keys, input, run));
  const firstRows = parts.flatMap((part) => part.firstRows);
  const columns = parts[0].columns.map((_, i) => parts.flatMap((part) => part.columns[i]));
  const attributes = [...relation.keys, ...relation.aggregates].map(({ attribute }) => attribute);
  const batch = Batch.of(relation.sets ? [...attributes, relation.sets.id] : attributes, columns, firstRows.length);
  if (sortsToAggregate(relation) && relation.keys.every(({ value }) => value.type.kind !== "map")) {
    const order = relation.keys.map(({ value }) => ascending(value));
    return batch.take(sortRows(columns, order, batch.rowCount));
  }
  // Spark hands each row to every grouping set in turn.
  return parts.length === 1 ? batch : batch.take(rowsInOrderOf(firstRows));
}
