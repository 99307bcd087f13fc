/**
 * `window` and `session_window` look like values, but drop, repeat or relate rows. Each becomes a step and a column.
 */
import { analysisError } from "../../errors.ts";
import { mergedSessions, windowGenerators } from "../../functions/datetimes/time-windows.ts";
import type { Grouping } from "../../plan/plan.ts";
import { fingerprint } from "../../resolved/fingerprint.ts";
import { above, columnOf } from "../../resolved/nodes.ts";
import type { Attribute, Relation } from "../../resolved/relation.ts";
import { contains, find, replace } from "../../resolved/traversal.ts";
import type { Typed, WindowCall } from "../../resolved/typed.ts";
import { newAttribute, resolve, type Analysis, type Scope } from "../context.ts";
import { applySyntax } from "../expressions/application.ts";

const isTimeWindow = (node: Typed): boolean => node.kind === "call" && windowGenerators.has(node.function);

const nameOf = (call: Typed): string => (call.kind === "call" ? call.function : call.label);

function columnFor(call: Typed, { state }: Analysis): Attribute {
  const name = nameOf(call);
  const metadata = { [name === "window" ? "spark.timeWindow" : "spark.sessionWindow"]: true };
  return newAttribute({ name, type: call.type, nullable: call.nullable, metadata }, state);
}

/** After `GROUP BY window(...)`, SQL's select list knows a column named `window`. */
export function groupedWindowColumn(grouping: Grouping | undefined, scope: Scope): Attribute | undefined {
  const key = grouping?.keys.find((each) => each.kind === "call" && windowGenerators.has(each.name.toLowerCase()));
  return key && columnFor(resolve(key, scope), scope.analysis);
}

function generate(input: Relation, call: Typed, column: Attribute, analysis: Analysis): Relation {
  const definition = windowGenerators.get(nameOf(call));
  const generator = definition && applySyntax(nameOf(call), definition, call.args, analysis);
  if (generator?.kind !== "generator") throw new Error(`${call.label} has no generator`);
  return { kind: "generate", ...above(input), generator, outer: false, generated: [column] };
}

/** Sessions merge among the rows that agree on the other grouping keys. */
function generateSessions(
  input: Relation,
  call: Typed,
  keys: readonly Typed[],
  column: Attribute,
  analysis: Analysis,
): Relation {
  const single = columnFor(call, analysis);
  const over = applySyntax("session_window", mergedSessions, [columnOf(single)], analysis);
  if (over.kind !== "analytic") throw new Error("Sessions merge over a window");
  const { args, type, nullable, label } = over;
  const value: WindowCall = {
    kind: "window",
    over,
    args,
    type,
    nullable,
    label,
    partitionBy: keys.filter((key) => !contains(key, isTimeWindow)),
    orderBy: [{ value: columnOf(single), descending: false, nullsFirst: true }],
    frame: { unit: "rows", lower: { kind: "unbounded" }, upper: { kind: "current" }, declared: false },
  };
  return {
    kind: "window",
    ...above(generate(input, call, single, analysis)),
    functions: [{ attribute: column, value }],
  };
}

interface Lowering {
  readonly relation: Relation;
  /** Makes a value read the new column in place of the call. */
  readonly lower: (value: Typed) => Typed;
}

/** Adds the step for the time window among the values, if there is one. `keys` are the grouping keys among them. */
export function lowerTimeWindow(
  input: Relation,
  values: readonly Typed[],
  analysis: Analysis,
  { keys, column: promised }: { keys?: readonly Typed[]; column?: Attribute } = {},
): Lowering {
  const call = values.flatMap((value) => find(value, isTimeWindow) ?? []).at(0);
  if (!call) return { relation: input, lower: (value) => value };
  const column = promised ?? columnFor(call, analysis);
  const lower = (value: Typed): Typed =>
    replace(value, (part) => {
      if (!isTimeWindow(part)) return undefined;
      if (fingerprint(part) === fingerprint(call)) return columnOf(column);
      throw analysisError(null, "One step can hold only one time window. Compute the other in a step of its own.");
    });
  const merges = keys && nameOf(call) === "session_window";
  const relation = merges
    ? generateSessions(input, call, keys, column, analysis)
    : generate(input, call, column, analysis);
  return { relation, lower };
}
