import { SparkError } from "../../errors.ts";
import type { PlanOf } from "../../plan/plan.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Relation } from "../../resolved/relation.ts";
import type { Typed } from "../../resolved/typed.ts";
import { BOOLEAN, DOUBLE, INTEGER, isFloating, isNumeric, type DataType } from "../../types/data-type.ts";
import { resolve, scopeOf, type Analysis } from "../context.ts";
import { builder } from "../expressions/application.ts";
import { explicitCast } from "../expressions/casts.ts";
import { caseOf } from "../expressions/conditions.ts";
import { filterBy } from "./filter.ts";
import { itemOf, projectItems } from "./select-list.ts";

function chosenColumns(input: Relation, names: readonly string[] | undefined, analysis: Analysis): Typed[] {
  return (
    names?.map((text) => resolve({ kind: "column", text }, scopeOf(input, analysis))) ?? input.output.map(columnOf)
  );
}

function refuseNested(method: string, chosen: readonly Typed[]): void {
  const nested = chosen.find(({ kind }) => kind !== "column");
  if (!nested) return;
  throw new SparkError(
    "UnsupportedOperationException",
    "UNSUPPORTED_FEATURE.REPLACE_NESTED_COLUMN",
    `${method} cannot change the nested column "${nested.label}". Use withField.`,
  );
}

/** The `na` functions take NaN for a missing value too. */
function nanAsNull(column: Typed, analysis: Analysis): Typed {
  const build = builder(analysis);
  return isFloating(column.type) ? build.call("nanvl", column, build.constant(null, column.type)) : column;
}

/** Rewrites the chosen columns in place. `change` gets the column's position among them. */
function changeColumns(
  input: Relation,
  chosen: readonly Typed[],
  change: (column: Typed, index: number) => Typed,
  analysis: Analysis,
): Relation {
  const items = input.output.map((attribute) => {
    const index = chosen.findLastIndex((column) => column.kind === "column" && column.attribute.id === attribute.id);
    return itemOf(index < 0 ? columnOf(attribute) : change(columnOf(attribute), index), attribute.name);
  });
  return projectItems(input, items, analysis);
}

/** A number stands in for any numeric column; a string or a boolean only for its own type. */
function isAlike(a: DataType, b: DataType): boolean {
  return a.kind === b.kind || (isNumeric(a) && isNumeric(b));
}

export function analyzeDropNulls(
  input: Relation,
  { columns, how, threshold }: PlanOf<"dropNulls">,
  analysis: Analysis,
): Relation {
  const build = builder(analysis);
  // Spark looks each column up by its bare name, so it fails on a name that has a dot or stands twice.
  const names = columns ?? input.output.map(({ name }) => name);
  const present = chosenColumns(input, names, analysis).map((column) =>
    build.call("isnotnull", nanAsNull(column, analysis)),
  );
  if (threshold === undefined) {
    const [operator, start] = how === "any" ? ["and", true] : ["or", false];
    return filterBy(
      input,
      present.reduce((all, flag) => build.call(operator, all, flag), build.constant(start, BOOLEAN)),
    );
  }
  const count = present.reduce(
    (sum, flag) => build.call("+", sum, build.cast(flag, INTEGER)),
    build.constant(0, INTEGER),
  );
  return filterBy(input, build.call(">=", count, build.constant(threshold, INTEGER)));
}

export function analyzeFillNulls(
  input: Relation,
  { columns, values, perColumn }: PlanOf<"fillNulls">,
  analysis: Analysis,
): Relation {
  const build = builder(analysis);
  const fillers = values.map((value) => resolve(value, scopeOf(input, analysis)));
  const fill = (column: Typed, index: number): Typed => {
    const filler = fillers[perColumn ? index : 0];
    if (!perColumn && !isAlike(filler.type, column.type)) return column;
    return build.call("coalesce", nanAsNull(column, analysis), explicitCast(filler, column.type, false, analysis));
  };
  const chosen = chosenColumns(input, columns, analysis);
  if (perColumn) refuseNested("fillna", chosen);
  return changeColumns(input, chosen, fill, analysis);
}

export function analyzeReplace(input: Relation, { columns, pairs }: PlanOf<"replace">, analysis: Analysis): Relation {
  const build = builder(analysis);
  // Spark holds every number of the pairs as a double.
  const widened = (value: Typed): Typed => (isNumeric(value.type) ? build.cast(value, DOUBLE) : value);
  const resolved = pairs.map((pair) => pair.map((value) => widened(resolve(value, scopeOf(input, analysis)))));
  const chosen = chosenColumns(input, columns, analysis);
  refuseNested("replace", chosen);
  // Spark finds a column that is named in another letter case, and then leaves it as it is.
  const spelledAlike = chosen.filter((column) => input.output.some(({ name }) => name === column.name));
  const swap = (column: Typed): Typed => {
    if (resolved.length === 0 || !isAlike(resolved[0][0].type, column.type)) return column;
    return caseOf(
      [...resolved.flatMap(([from, to]) => [build.call("=", column, from), build.cast(to, column.type)]), column],
      analysis,
    );
  };
  return changeColumns(input, spelledAlike, swap, analysis);
}
