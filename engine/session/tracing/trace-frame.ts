import { SparkError } from "../../errors.ts";
import { groupRows } from "../../execution/groups.ts";
import { columnOf } from "../../resolved/nodes.ts";
import { inputsOf, type Attribute, type Relation } from "../../resolved/relation.ts";
import { find } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import type { Table } from "../../values/value.ts";
import type { FrameId } from "../requests.ts";
import type { SessionState } from "../session-state.ts";
import { traceWindow, type WindowTrace } from "./trace-window.ts";
import { Unrepeatable, valuesBeside } from "./values-over.ts";

/** A frame, and how it differs from the one that it was made from. */
export interface FrameTrace {
  readonly table: Table;
  readonly parent?: FrameId;
  readonly addedColumns: readonly number[];
  /** `before` holds the column's old value for each row, where the step keeps rows. */
  readonly changedColumns: readonly { readonly position: number; readonly before?: Table }[];
  readonly droppedColumns: readonly string[];
  /** Absent where rows cannot be followed, as through an aggregation. */
  readonly rows?: { readonly added: readonly number[]; readonly dropped: Table };
  readonly calls: readonly CallTrace[];
  readonly windows: readonly WindowTrace[];
}

/** The UDF or the function with a lambda behind a column. `values` has its arguments and then its result, by row. */
export interface CallTrace {
  readonly position: number;
  readonly name: string;
  readonly values: Table;
}

/** Steps through which every column below can still be read. */
const CARRYING = ["project", "filter", "sort", "limit", "window", "hint", "generate"];

/** The steps from `top` down its left side, as far as the first frame that is `known`. */
function descend(top: Relation, known: ReadonlySet<FrameId>): { steps: Relation[]; parent?: Relation } {
  const steps = [top];
  for (let step = inputsOf(top).at(0); step; step = inputsOf(step).at(0)) {
    if (step.frame !== undefined && known.has(step.frame)) return { steps, parent: step };
    steps.push(step);
  }
  return { steps };
}

/** A detail asks for values that the program never needed, and those may fail. */
function unlessFailing<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof SparkError || error instanceof Unrepeatable) return undefined;
    throw error;
  }
}

/** Pairs the rows of two tables that agree in the columns at these positions. */
function followRows(before: Table, after: Table, shared: readonly (readonly [number, number])[]): FrameTrace["rows"] {
  const vectors = shared.map(([old, kept]) => [...before.columns[old], ...after.columns[kept]]);
  const types = shared.map(([old]) => before.fields[old]);
  const { groupOfRow } = groupRows(vectors, types, before.rowCount + after.rowCount);
  const unpaired = (own: Int32Array, others: Int32Array) => {
    const left = new Int32Array(groupOfRow.length);
    for (const group of others) left[group]++;
    return [...own.keys()].filter((row) => left[own[row]]-- <= 0);
  };
  const [old, kept] = [groupOfRow.subarray(0, before.rowCount), groupOfRow.subarray(before.rowCount)];
  const gone = unpaired(old, kept);
  const columns = before.columns.map((column) => gone.map((row) => column[row]));
  return { added: unpaired(kept, old), dropped: { fields: before.fields, columns, rowCount: gone.length } };
}

const isOwnCode = (node: Typed) => node.kind === "udf" || node.args.some(({ kind }) => kind === "lambda");

function traceCalls(state: SessionState, frame: Relation, table: Table, carrying: readonly Relation[]): CallTrace[] {
  const bindings = carrying.flatMap((step) => (step.kind === "project" ? step.computed : []));
  return frame.output.flatMap(({ id }, position) => {
    const binding = bindings.find(({ attribute }) => attribute.id === id);
    const call = binding && find(binding.value, isOwnCode);
    if (call?.kind !== "udf" && call?.kind !== "call") return [];
    const args = call.args.filter(({ kind }) => kind !== "lambda");
    const values = unlessFailing(() => valuesBeside(state, frame, table, [...args, call]));
    return values ? [{ position, name: call.kind === "udf" ? call.udf.name : call.function, values }] : [];
  });
}

/** Sorts the frame's columns into kept, added and replaced. `shared` pairs the kept ones' old and new positions. */
function compareColumns(parent: Relation, frame: Relation, carries: boolean) {
  // A union or a join by name gives a column a new id and the same values.
  const isKept = (old: Attribute, now: Attribute) => old.name === now.name && (old.id === now.id || !carries);
  const shared: [number, number][] = [];
  const addedColumns: number[] = [];
  const replaced: { position: number; old: Attribute }[] = [];
  frame.output.forEach((now, position) => {
    const kept = parent.output.findIndex((old, i) => isKept(old, now) && !shared.some(([taken]) => taken === i));
    const namesake = carries ? parent.output.find(({ name }) => name === now.name) : undefined;
    if (kept >= 0) shared.push([kept, position]);
    else if (namesake) replaced.push({ position, old: namesake });
    else addedColumns.push(position);
  });
  return { shared, addedColumns, replaced };
}

/** `known` is the frames that count as steps. It throws the `SparkError` that computing the frame does. */
export function traceFrame(state: SessionState, id: FrameId, known: ReadonlySet<FrameId>): FrameTrace {
  const frame = state.frame(id);
  const table = state.collect(frame);
  const { steps, parent } = descend(frame, known);
  const barrier = steps.findIndex(({ kind }) => !CARRYING.includes(kind));
  const carries = barrier === -1;
  const calls = traceCalls(state, frame, table, carries ? steps : steps.slice(0, barrier));
  const windows = steps
    .filter((step) => step.kind === "window")
    .toReversed()
    .flatMap((step) => unlessFailing(() => traceWindow(state, step, frame)) ?? []);
  if (!parent) return { table, calls, windows, addedColumns: [], changedColumns: [], droppedColumns: [] };

  const { shared, addedColumns, replaced } = compareColumns(parent, frame, carries);
  const changedColumns = replaced.map(({ position, old }) => ({
    position,
    before: unlessFailing(() => valuesBeside(state, frame, table, [columnOf(old)])),
  }));
  const droppedColumns = parent.output
    .map(({ name }) => name)
    .filter((name) => !frame.output.some((now) => now.name === name));

  const regroups = steps.some(({ kind }) => kind === "aggregate" || kind === "mapGroups");
  const rows = unlessFailing(() => {
    const before = state.collect(parent);
    if (!carries) return regroups || shared.length === 0 ? undefined : followRows(before, table, shared);
    const carried = valuesBeside(state, frame, table, parent.output.map(columnOf));
    const every = parent.output.map((_, i) => [i, i] as const);
    return followRows(before, carried, every);
  });
  return { table, parent: parent.frame, addedColumns, changedColumns, droppedColumns, rows, calls, windows };
}
