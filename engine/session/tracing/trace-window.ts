import { Batch } from "../../execution/batch.ts";
import { framesOf, runsOf, type Spans } from "../../execution/window-frames.ts";
import { columnOf } from "../../resolved/nodes.ts";
import { inputsOf, type Attribute, type Relation, type RelationOf } from "../../resolved/relation.ts";
import { referencesOf } from "../../resolved/traversal.ts";
import type { Table } from "../../values/value.ts";
import type { SessionState } from "../session-state.ts";
import { valuesOver } from "./values-over.ts";

/** Rows as a window sees them: by partition, and in its order. */
export interface WindowTrace {
  /** The partition keys, sort keys, context, what the functions read, earlier windows' results, and each function's. */
  readonly table: Table;
  readonly partitionKeys: number;
  /** For each sort key, whether it descends. */
  readonly descending: readonly boolean[];
  /** How many columns are there only to tell rows apart. */
  readonly contextColumns: number;
  readonly partitions: Spans;
  /** Rows that tie in the order. */
  readonly peers: Spans;
  readonly functions: readonly { readonly name: string; readonly unit: "rows" | "range"; readonly frames: Spans }[];
}

/** How many columns beyond the keys and the arguments are shown, to tell rows apart. */
const CONTEXT_COLUMNS = 2;

/** The name under which the frame shows a window function's result, where it shows it unchanged. */
function shownName({ id }: Attribute, frame: Relation): string | undefined {
  const bindings = frame.kind === "project" ? frame.computed : [];
  const copy = bindings.find(({ value }) => value.kind === "column" && value.attribute.id === id)?.attribute;
  return frame.output.find((each) => each.id === (copy?.id ?? id))?.name;
}

/** The ids of the columns that hold a window function's result. */
function windowResults(relation: Relation): Attribute["id"][] {
  const below = inputsOf(relation).slice(0, 1).flatMap(windowResults);
  if (relation.kind === "window") return [...below, ...relation.functions.map(({ attribute }) => attribute.id)];
  const bindings = relation.kind === "project" ? relation.computed : [];
  const copies = bindings.filter(({ value }) => value.kind === "column" && below.includes(value.attribute.id));
  return [...below, ...copies.map(({ attribute }) => attribute.id)];
}

export function traceWindow(state: SessionState, window: RelationOf<"window">, frame: Relation): WindowTrace {
  const calls = window.functions.map(({ value }) => value);
  const { partitionBy, orderBy } = calls[0];
  const keys = [...partitionBy, ...orderBy.map(({ value }) => value)];
  const read = referencesOf(calls);
  const others = window.input.output.filter(
    ({ id }) => !keys.some((key) => key.kind === "column" && key.attribute.id === id),
  );
  // An earlier window's result stands beside this one's, so that `rank` can be read against `dense_rank`.
  const earlier = windowResults(window.input);
  const context = others.filter(({ id }) => !read.has(id) && !earlier.includes(id)).slice(0, CONTEXT_COLUMNS);
  const compared = others.filter(({ id }) => !read.has(id) && earlier.includes(id));
  const results = window.functions.map(({ attribute, value }) => ({
    ...attribute,
    name: shownName(attribute, frame) ?? value.over.label,
  }));
  const shown = [...context, ...others.filter(({ id }) => read.has(id)), ...compared, ...results];
  const table = valuesOver(state, window, [...keys, ...shown.map(columnOf)]);

  const { rowCount } = table;
  const runsOn = (count: number) => runsOf(table.columns.slice(0, count), keys, rowCount);
  const [partitions, peers] = [runsOn(partitionBy.length), runsOn(keys.length)];
  // A bound of a range frame is computed from the columns that the sort key reads. The results keep them sorted.
  const sources = window.input.output.filter(({ id }) => read.has(id));
  const batch = Batch.of(sources, valuesOver(state, window, [...sources, ...results].map(columnOf)).columns, rowCount);
  const rows = { batch, partitions, peers: () => peers, key: () => table.columns[partitionBy.length] };
  return {
    table,
    partitionKeys: partitionBy.length,
    descending: orderBy.map(({ descending }) => descending),
    contextColumns: context.length,
    partitions,
    peers,
    functions: calls.map((call) => ({
      name: call.over.label,
      unit: call.frame.unit,
      frames: framesOf(call, rows, state.run),
    })),
  };
}
