import { analysisError } from "../../errors.ts";
import type { FunctionEntry } from "../../functions/table.ts";
import type { Call } from "../../plan/expression.ts";
import { contains, isAggregate, isDeterministic, referencesOf } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import { resolve, type Scope } from "../context.ts";
import { apply, type Clauses } from "./application.ts";
import { resolveArguments } from "./arguments.ts";
import { resolveCondition } from "./conditions.ts";
import { capture } from "./names.ts";
import { resolveSortKey, sortKeyLabel } from "./sort-keys.ts";
import { readsOuterQuery, unsupportedSubquery } from "./subquery-limits.ts";

export function checkAggregateArguments(call: Typed): void {
  if (call.args.some((argument) => contains(argument, isAggregate))) {
    throw analysisError(
      "NESTED_AGGREGATE_FUNCTION",
      `"${call.label}" has an aggregate function inside another. Aggregate in two steps.`,
    );
  }
  if (call.args.some((argument) => contains(argument, ({ kind }) => kind === "window"))) {
    throw analysisError(
      null,
      `"${call.label}" has a window function inside an aggregate function. Compute the window in an earlier step.`,
    );
  }
  if (!call.args.every(isDeterministic)) {
    throw analysisError(
      "AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION",
      `"${call.label}" aggregates a value that is not deterministic.`,
    );
  }
}

function resolveAggregate(entry: FunctionEntry, call: Call, scope: Scope): Typed {
  const { definition } = entry;
  const args = resolveArguments(entry, call, scope);
  const order = call.withinGroup?.map((key) => resolveSortKey(key, scope));
  const filter = call.filter && resolveCondition(call.filter, scope, "INVALID_AGGREGATE_FILTER.NOT_BOOLEAN");
  const clauses: Clauses = { distinct: call.distinct, ignoreNulls: call.ignoreNulls, filter, order };
  if (!order) return apply(entry, args, scope.analysis, clauses);
  if (definition.kind === "aggregate" && definition.withinGroup === "order") {
    const node = apply(entry, args, scope.analysis, clauses);
    return { ...node, label: `${node.label} WITHIN GROUP (ORDER BY ${order.map(sortKeyLabel).join(", ")})` };
  }
  const [{ value, descending }] = order;
  // Spark's generated name for `mode` shows the opposite direction.
  const direction = descending === (entry.mainName !== "mode") ? " DESC" : "";
  const label = `${entry.name}(${args.map((each) => each.label).join(", ")}) WITHIN GROUP (ORDER BY ${value.label}${direction})`;
  return { ...apply(entry, [value, ...args], scope.analysis, clauses), label };
}

/** In a subquery, an aggregate of nothing but the outer query's columns belongs to that query's HAVING. */
export function resolveOwnOrOuterAggregate(entry: FunctionEntry, call: Call, scope: Scope): Typed {
  const captures = scope.analysis.enclosing?.captures ?? [];
  const capturedBefore = captures.length;
  const own = resolveAggregate(entry, call, scope);
  if (!readsOuterQuery(own)) return own;
  if (referencesOf([own]).size > 0) {
    throw unsupportedSubquery(
      "AGGREGATE_FUNCTION_MIXED_OUTER_LOCAL_REFERENCES",
      `"${own.label}" mixes the subquery's columns with those of the query around it.`,
    );
  }
  captures.length = capturedBefore;
  const outer = capture(scope.analysis, (around) => around.aggregated && resolve(call, around));
  if (outer) return outer;
  throw unsupportedSubquery("CORRELATED_REFERENCE", `"${own.label}" aggregates a column of the query around it.`);
}
