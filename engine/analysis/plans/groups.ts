import type { PlanOf } from "../../plan/plan.ts";
import type { Relation } from "../../resolved/relation.ts";
import type { Typed } from "../../resolved/typed.ts";
import { newAttribute, scopeOf, type Analysis } from "../context.ts";
import { resolveAll } from "../expressions/stars.ts";
import { aggregateItems, resolveSets } from "./aggregation.ts";
import { itemOf, resolveList, type Item } from "./select-list.ts";

/** Unlike `select`, `groupBy` and `agg` name a cast after the whole cast. */
export function groupedItem(value: Typed): Item {
  return value.kind === "cast" && !value.aliased ? itemOf(value, value.label) : itemOf(value);
}

export function analyzeAggregate(
  input: Relation,
  { grouping, aggregates }: PlanOf<"aggregate">,
  analysis: Analysis,
): Relation {
  const scope = scopeOf(input, analysis);
  const keys = resolveAll(grouping.keys, scope);
  const sets = resolveSets(grouping, (set) => resolveAll(set, scope));
  return aggregateItems(input, { keys, sets }, [...keys, ...resolveList(aggregates, scope)].map(groupedItem), analysis);
}

export function analyzeMapGroups(input: Relation, { udf, keys }: PlanOf<"mapGroups">, analysis: Analysis): Relation {
  const fields = udf.returns.kind === "struct" ? udf.returns.fields : [];
  const output = fields.map((each) => newAttribute(each, analysis.state));
  return { kind: "mapGroups", input, output, udf, keys: keys && resolveAll(keys, scopeOf(input, analysis)) };
}
