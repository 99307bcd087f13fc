import { analysisError, type SparkError } from "../../errors.ts";
import type { Grouping } from "../../plan/plan.ts";
import { fingerprint } from "../../resolved/fingerprint.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Aggregation, Attribute, Binding, ColumnId, Relation } from "../../resolved/relation.ts";
import { contains, isAggregate, mapChildren, referencesOf } from "../../resolved/traversal.ts";
import type { Typed, TypedOf } from "../../resolved/typed.ts";
import { BYTE, field, INTEGER, LONG } from "../../types/data-type.ts";
import { newAttribute, type Analysis } from "../context.ts";
import { checkAggregateArguments } from "../expressions/aggregate-calls.ts";
import { builder } from "../expressions/application.ts";
import { checkRowWise } from "./placement.ts";
import { bind, lowerGenerators, projectItems, type Item } from "./select-list.ts";
import { lowerTimeWindow } from "./time-windows.ts";

export interface ResolvedGrouping {
  readonly keys: readonly Typed[];
  readonly sets?: "rollup" | "cube" | readonly (readonly Typed[])[];
}

export function resolveSets(
  { sets }: Grouping,
  resolveKeys: (keys: Grouping["keys"]) => Typed[],
): ResolvedGrouping["sets"] {
  return typeof sets === "object" ? sets.map(resolveKeys) : sets;
}

function setsOf({ keys, sets }: ResolvedGrouping): readonly (readonly Typed[])[] | undefined {
  if (sets === "rollup") return [...keys.map((_, i) => keys.slice(0, keys.length - i)), []];
  if (sets === "cube") {
    return keys.reduceRight((tails: Typed[][], key) => [...tails.map((tail) => [key, ...tail]), ...tails], [[]]);
  }
  return sets;
}

/** An aggregation of these keys that has no aggregate functions yet. */
export function groupBy(input: Relation, grouping: ResolvedGrouping, analysis: Analysis): Aggregation {
  const sets = setsOf(grouping);
  const distinct = new Map([...grouping.keys, ...(sets?.flat() ?? [])].map((key) => [fingerprint(key), key]));
  const keys = [...distinct.values()].map((value): Binding => {
    checkRowWise(value, "GROUP BY");
    const attribute = value.kind === "column" ? value.attribute : bind(value, analysis).attribute;
    return { attribute: sets ? { ...attribute, nullable: true } : attribute, value };
  });
  const prints = [...distinct.keys()];
  return {
    kind: "aggregate",
    input,
    output: keys.flatMap(({ attribute, value }) => (value.kind === "column" ? [attribute] : [])),
    keys,
    aggregates: [],
    sets: sets && {
      members: sets.map((set) => set.map((key) => prints.indexOf(fingerprint(key)))),
      id: newAttribute(field("grouping_id", LONG, false), analysis.state),
    },
  };
}

function groupingValue(
  { form, args, label }: TypedOf<"grouping">,
  { keys, sets }: Aggregation,
  analysis: Analysis,
): Typed | undefined {
  if (!sets) return undefined;
  const positions = args.map((arg) => keys.findIndex(({ value }) => fingerprint(value) === fingerprint(arg)));
  if (form === "grouping_id") {
    if (args.length === 0 || (args.length === keys.length && positions.every((position, i) => position === i))) {
      return columnOf(sets.id);
    }
    throw analysisError(
      "GROUPING_ID_COLUMN_MISMATCH",
      `${label} must list all the grouping columns in their order, or none.`,
    );
  }
  if (positions.length !== 1 || positions[0] < 0) {
    throw analysisError("GROUPING_COLUMN_MISMATCH", `${label} must name one grouping column.`);
  }
  const build = builder(analysis);
  const shifted = build.call("shiftright", columnOf(sets.id), build.constant(keys.length - 1 - positions[0], INTEGER));
  return build.cast(build.call("&", shifted, build.constant(1n, LONG)), BYTE);
}

function ungrouped(column: Typed, { keys }: Aggregation): SparkError {
  return keys.length === 0
    ? analysisError(
        "MISSING_GROUP_BY",
        `"${column.label}" stands beside an aggregate function, and there is no GROUP BY. Group by it, or use a window.`,
      )
    : analysisError(
        "MISSING_AGGREGATION",
        `"${column.label}" is neither a grouping column nor inside an aggregate function. Group by it, or aggregate it.`,
      );
}

export interface Absorption {
  /** Columns that already exist above the aggregation. */
  readonly available?: ReadonlySet<ColumnId>;
  readonly refuse?: (column: Typed) => SparkError;
}

/** Moves the values' aggregate functions into the aggregation, and rewrites the values to read its results. */
export function absorb(
  base: Aggregation,
  values: readonly Typed[],
  analysis: Analysis,
  { available = new Set(), refuse = (column) => ungrouped(column, base) }: Absorption = {},
): { aggregation: Aggregation; values: Typed[] } {
  const aggregates = [...base.aggregates];
  const results = new Map([...base.keys, ...aggregates].map(({ attribute, value }) => [fingerprint(value), attribute]));
  const rewrite = (part: Typed, free: ReadonlySet<ColumnId>): Typed => {
    const known = results.get(fingerprint(part));
    if (known) return columnOf(known);
    if (isAggregate(part)) {
      checkAggregateArguments(part);
      for (const argument of part.args) checkRowWise(argument, "SELECT");
      const binding = bind(part, analysis);
      aggregates.push(binding);
      results.set(fingerprint(part), binding.attribute);
      return columnOf(binding.attribute);
    }
    if (part.kind === "grouping") return groupingValue(part, base, analysis) ?? part;
    if (part.kind === "column" && !free.has(part.attribute.id)) throw refuse(part);
    return mapChildren(part, (child) =>
      rewrite(child, part.kind === "lambda" ? free.union(new Set(part.parameters)) : free),
    );
  };
  const rewritten = values.map((value) => rewrite(value, available));
  const pandas = aggregates.filter(({ value }) => value.kind === "udf").length;
  if (pandas > 0 && pandas < aggregates.length) {
    throw analysisError(
      "INVALID_PANDAS_UDF_PLACEMENT",
      "An aggregate pandas UDF cannot share an agg with built-in aggregate functions.",
    );
  }
  return { aggregation: { ...base, aggregates }, values: rewritten };
}

export function hasAggregate(value: Typed): boolean {
  return contains(value, isAggregate);
}

/** Groups the input, after the step that a time window among the keys needs, and absorbs the values. */
export function groupAndAbsorb(
  input: Relation,
  { keys, sets }: ResolvedGrouping,
  values: readonly Typed[],
  analysis: Analysis,
  windowColumn?: Attribute,
): ReturnType<typeof absorb> {
  const { relation, lower } = lowerTimeWindow(input, keys, analysis, { keys, column: windowColumn });
  const grouping = { keys: keys.map(lower), sets: typeof sets === "object" ? sets.map((set) => set.map(lower)) : sets };
  return absorb(groupBy(relation, grouping, analysis), values.map(lower), analysis);
}

export function aggregateItems(
  input: Relation,
  grouping: ResolvedGrouping,
  items: readonly Item[],
  analysis: Analysis,
): Relation {
  const selected = items.map(({ value }) => value);
  const { aggregation, values } = groupAndAbsorb(input, grouping, selected, analysis);
  const lowered = items.map((item, i) => ({ ...item, value: values[i] }));
  return projectItems(aggregation, lowered, analysis);
}

/** A select list, which aggregates the whole input if it holds an aggregate function. */
export function selectItems(input: Relation, items: readonly Item[], analysis: Analysis): Relation {
  if (items.some(({ value }) => hasAggregate(value))) return aggregateItems(input, { keys: [] }, items, analysis);
  const generated = lowerGenerators(input, items, analysis);
  return projectItems(generated.relation, generated.items, analysis);
}

/** `GROUP BY ALL`: the selected values that aggregate nothing. */
export function implicitKeys(items: readonly Item[]): Typed[] {
  return items.map(({ value }) => value).filter((value) => !hasAggregate(value) && referencesOf([value]).size > 0);
}
