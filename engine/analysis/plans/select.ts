import { analysisError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Grouping, Select } from "../../plan/plan.ts";
import { fingerprint } from "../../resolved/fingerprint.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Aggregation, Relation } from "../../resolved/relation.ts";
import { contains } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import { resolve, scopeOf, type Analysis, type Scope } from "../context.ts";
import { findName, isAliasReference } from "../expressions/names.ts";
import { checkAggregatingList } from "../expressions/subquery-limits.ts";
import { unresolvedColumn } from "../failures.ts";
import {
  absorb,
  groupAndAbsorb,
  hasAggregate,
  implicitKeys,
  resolveSets,
  type ResolvedGrouping,
} from "./aggregation.ts";
import { filterBy, resolveFilter } from "./filter.ts";
import { checkGroupedItem, checkListWithHaving } from "./lateral-aliases.ts";
import { analyzeDistinct } from "./rows.ts";
import { itemOf, lowerGenerators, lowerWindows, projectItems, resolveList, type Item } from "./select-list.ts";
import { analyzeSort, atPosition, isKeywordAll, resolveKeys, sortBy } from "./sort.ts";
import { groupedWindowColumn } from "./time-windows.ts";

function resolveGrouping(grouping: Grouping, items: readonly Item[], scope: Scope): ResolvedGrouping {
  if (grouping.keys.length === 1 && isKeywordAll(grouping.keys[0], scope)) return { keys: implicitKeys(items) };
  const resolveKey = (key: Expression): Typed => {
    const item = atPosition(key, items, "GROUP");
    const value = item?.value ?? resolve(key, scope);
    if (item || (key.kind === "name" && isAliasReference(value))) checkGroupedItem(value);
    if (!item || !hasAggregate(value)) return value;
    throw analysisError("GROUP_BY_POS_AGGREGATE", `GROUP BY points at "${item.name}", which is an aggregate.`);
  };
  return { keys: grouping.keys.map(resolveKey), sets: resolveSets(grouping, (set) => set.map(resolveKey)) };
}

/** Outside an aggregate function, a name in `HAVING` is a grouping column, then an alias, and no other column. */
function havingScope(grouping: ResolvedGrouping, scope: Scope): Scope {
  const keys = new Set(
    [...grouping.keys, ...(typeof grouping.sets === "object" ? grouping.sets.flat() : [])].map(fingerprint),
  );
  const aliasScope = { ...scope, columns: [], hidden: [], analysis: { ...scope.analysis, enclosing: undefined } };
  const columns = scope.columns.filter(
    (column) => keys.has(fingerprint(columnOf(column))) || !findName([column.name], aliasScope),
  );
  return { ...scope, columns, aggregated: scope };
}

/** `HAVING` may use aggregates that the select list does not, so it adds them to the aggregation first. */
function filterGroups(base: Aggregation, having: Expression, scope: Scope, from: Relation): Relation {
  const condition = resolveFilter(having, scope, { takesNull: true });
  const refuse = ({ label }: Typed) => unresolvedColumn([label], from.output);
  const { aggregation, values } = absorb(base, [condition], scope.analysis, { refuse });
  return filterBy(aggregation, values[0], "HAVING");
}

function checkPositions({ columns, grouping }: Select): void {
  const positional = grouping?.keys.some((key) => key.kind === "literal" && key.type.kind === "integer");
  if (positional && columns.some(({ kind }) => kind === "star")) {
    throw analysisError("STAR_GROUP_BY_POS", "GROUP BY cannot count positions in a select list that has a *.");
  }
}

export function analyzeSelect(from: Relation, plan: Select, analysis: Analysis): Relation {
  const windows = new Map(plan.windows?.map(([name, window]) => [name.toLowerCase(), window]));
  const windowColumn = groupedWindowColumn(plan.grouping, scopeOf(from, analysis));
  const inputScope = { ...scopeOf(from, analysis), windows, behind: windowColumn && (() => [[windowColumn]]) };
  let relation = plan.where ? filterBy(from, resolveFilter(plan.where, inputScope)) : from;
  const selected = resolveList(plan.columns, inputScope);
  let items: readonly Item[] = selected.map((value) => itemOf(value));
  const scope = { ...inputScope, aliases: selected.filter(({ aliased }) => aliased) };
  // The condition of QUALIFY travels after the selected values, since it holds aggregates and windows as they do.
  const qualify = plan.qualify ? [resolveFilter(plan.qualify, scope, { takesNull: true })] : [];
  let values: readonly Typed[] = [...selected, ...qualify];

  if (plan.grouping || plan.having || values.some(hasAggregate)) {
    checkPositions(plan);
    const grouping = plan.grouping ? resolveGrouping(plan.grouping, items, scope) : { keys: [] };
    checkAggregatingList(selected, grouping.keys);
    ({ aggregation: relation, values } = groupAndAbsorb(relation, grouping, values, analysis, windowColumn));
    if (plan.having) {
      checkListWithHaving(selected);
      relation = filterGroups(relation, plan.having, havingScope(grouping, scope), from);
    }
  } else {
    ({ relation, items } = lowerGenerators(relation, items, analysis));
    values = [...items.map(({ value }) => value), ...qualify];
  }
  if (plan.qualify) {
    if (!values.some((value) => contains(value, ({ kind }) => kind === "window"))) {
      throw analysisError("QUALIFY_REQUIRES_WINDOW_FUNCTION", "QUALIFY needs a window function. Use WHERE or HAVING.");
    }
    ({ relation, values } = lowerWindows(relation, values, analysis));
    relation = filterBy(relation, values[items.length]);
  }
  const lowered = items.map((item, i) => ({ ...item, value: values[i] }));
  relation = projectItems(relation, lowered, analysis);
  if (plan.distinct) relation = analyzeDistinct(relation, undefined, analysis);
  if (!plan.orderBy) return relation;
  // After DISTINCT a sort sees the output's names alone, even where it repeats a selected expression.
  if (plan.distinct) {
    return sortBy(relation, resolveKeys(plan.orderBy, { analysis, columns: relation.output, hidden: [], windows }));
  }
  return analyzeSort(relation, plan.orderBy, analysis, windows);
}
