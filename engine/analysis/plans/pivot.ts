import { textOf } from "../../casts/to-text.ts";
import { analysisError, SparkError } from "../../errors.ts";
import { ascending } from "../../execution/sort.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Pivot } from "../../plan/plan.ts";
import { above, columnOf } from "../../resolved/nodes.ts";
import type { Relation } from "../../resolved/relation.ts";
import { isAggregate, isFoldable, referencesOf, replace } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import { INTEGER, isNumeric } from "../../types/data-type.ts";
import { resolve, scopeOf, type Analysis } from "../context.ts";
import { builder } from "../expressions/application.ts";
import { unwrapped } from "../expressions/column-text.ts";
import { caseOf } from "../expressions/conditions.ts";
import { resolveAll } from "../expressions/stars.ts";
import { aggregateItems, hasAggregate } from "./aggregation.ts";
import { groupedItem } from "./groups.ts";
import { itemOf, type Item } from "./select-list.ts";

const MAX_VALUES = 10_000;

/** A column's distinct values in order, as constants. This runs the input. */
export function distinctValues(input: Relation, column: Typed, analysis: Analysis): Typed[] {
  const grouped = aggregateItems(input, { keys: [column] }, [itemOf(column)], analysis);
  const [values] = analysis.state.collect({
    kind: "sort",
    ...above(grouped),
    keys: [ascending(columnOf(grouped.output[0]))],
  }).columns;
  if (values.length > MAX_VALUES) {
    throw analysisError(
      null,
      `"${column.label}" has more than ${MAX_VALUES} values, too many to make a column of each.`,
    );
  }
  return values.map((value) => builder(analysis).constant(value, column.type));
}

export function valueName(value: Typed, { state, semantics }: Analysis): string {
  if (!isFoldable(value)) {
    throw analysisError("NON_LITERAL_PIVOT_VALUES", `The pivot value "${value.label}" is not a constant.`);
  }
  const constant = state.fold(value);
  return value.selectName ?? (constant === null ? "null" : textOf(value.type, semantics, "cast")(constant));
}

/** The value, with each of its aggregate functions kept to the rows that meet the condition. */
export function restricted(value: Typed, condition: Typed, analysis: Analysis): Typed {
  const build = builder(analysis);
  return replace(value, (part) => {
    if (!isAggregate(part)) return undefined;
    if (part.kind === "udf") {
      throw analysisError("UNSUPPORTED_FEATURE.PANDAS_UDAF_IN_PIVOT", "A pandas UDF cannot aggregate a pivot.");
    }
    return { ...part, filter: part.filter ? build.call("and", part.filter, condition) : condition };
  });
}

function countsStar(expression: Expression): boolean {
  if (expression.kind === "alias") return countsStar(expression.child);
  return expression.kind === "call" && expression.args.some((arg) => unwrapped(arg).kind === "star");
}

export function analyzePivot(input: Relation, plan: Pivot, analysis: Analysis): Relation {
  const scope = scopeOf(input, analysis);
  const build = builder(analysis);
  const column = resolve(plan.column, scope);
  if (plan.keys && plan.aggregates.some(countsStar)) {
    throw analysisError(
      "INVALID_USAGE_OF_STAR_OR_REGEX",
      'A pivot cannot take count("*"). Use .count(), or count(lit(1)).',
    );
  }
  const aggregates = resolveAll(plan.aggregates, scope);
  const plain = aggregates.find((value) => !hasAggregate(value) && !isFoldable(value));
  if (plain) throw analysisError(null, `A pivot needs aggregate functions, and "${plain.label}" has none.`);
  const used = referencesOf([column, ...aggregates]);
  const keys = plan.keys ? resolveAll(plan.keys, scope) : input.output.filter(({ id }) => !used.has(id)).map(columnOf);
  // With only fixed-width results Spark aggregates first and pivots after, so a cell without rows is null, a count too.
  const nullWithoutRows = aggregates.every(({ type }) => isNumeric(type) || type.kind === "boolean");
  if (!plan.values && column.type.kind === "struct") {
    throw new SparkError(
      "SparkRuntimeException",
      "UNSUPPORTED_FEATURE.PIVOT_TYPE",
      `A pivot cannot make columns of the struct "${column.label}". Pivot on one of its fields.`,
    );
  }
  const values = plan.values ? resolveAll(plan.values, scope) : distinctValues(input, column, analysis);
  const cells = values.flatMap((value): Item[] => {
    const name = valueName(value, analysis);
    const matches = build.call("<=>", column, build.cast(value, column.type));
    const rows = restricted(build.call("count", build.constant(1, INTEGER)), matches, analysis);
    return aggregates.map((aggregate) => {
      const cell = restricted(aggregate, matches, analysis);
      return {
        name: aggregates.length === 1 ? name : `${name}_${groupedItem(aggregate).name}`,
        value: nullWithoutRows ? caseOf([build.call(">", rows, build.constant(0, INTEGER)), cell], analysis) : cell,
      };
    });
  });
  return aggregateItems(input, { keys }, [...keys.map(groupedItem), ...cells], analysis);
}
