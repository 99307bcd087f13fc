import { analysisError, isValueError, SparkError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import { above, columnOf } from "../../resolved/nodes.ts";
import { idsOf, type Relation, type RelationOf } from "../../resolved/relation.ts";
import type { SortKey, Typed } from "../../resolved/typed.ts";
import { nameMatcher, resolve, type Analysis, type Scope } from "../context.ts";
import { findName } from "../expressions/names.ts";
import { resolveSortKey } from "../expressions/sort-keys.ts";
import { checkRowWise } from "./placement.ts";
import { reach, reachingScope } from "./reach.ts";

/** What an integer literal in `ORDER BY` or `GROUP BY` points at. */
export function atPosition<Member>(
  expression: Expression,
  members: readonly Member[],
  clause: "ORDER" | "GROUP",
): Member | undefined {
  if (expression.kind !== "literal" || expression.type.kind !== "integer" || expression.value === null) {
    return undefined;
  }
  const position = Number(expression.value);
  if (position >= 1 && position <= members.length) return members[position - 1];
  throw analysisError(
    `${clause}_BY_POS_OUT_OF_RANGE`,
    `${clause} BY ${position} is outside the select list, which has ${members.length} columns.`,
  );
}

export function isKeywordAll(expression: Expression, scope: Scope): boolean {
  return (
    expression.kind === "name" && expression.parts.join().toLowerCase() === "all" && !findName(expression.parts, scope)
  );
}

/** A sort passes over a name that its input has twice. If no earlier step has it once, Spark calls it unresolved. */
function resolveForSort(key: Expression, scope: Scope): Typed {
  const same = nameMatcher(scope.analysis);
  const once = scope.columns.filter(({ id, name }) =>
    scope.columns.every((each) => each.id === id || !same(each.name, name)),
  );
  try {
    return resolve(key, scope);
  } catch (ambiguity) {
    if (!(ambiguity instanceof SparkError) || ambiguity.condition !== "AMBIGUOUS_REFERENCE") throw ambiguity;
    const unresolved = analysisError(
      "UNRESOLVED_COLUMN.WITH_SUGGESTION",
      ambiguity.message.replace("[AMBIGUOUS_REFERENCE] ", ""),
    );
    // A join's hidden key that was selected is in the step before too, so the name is no clearer there.
    const earlier = idsOf(scope.behind?.().flat() ?? []);
    if (scope.columns.some((each) => !once.includes(each) && each.qualifier.length > 0 && !earlier.has(each.id))) {
      throw unresolved;
    }
    try {
      return resolve(key, { ...scope, columns: once });
    } catch (error) {
      throw isValueError(error) ? unresolved : error;
    }
  }
}

export function resolveKeys(order: readonly Expression[], scope: Scope): SortKey[] {
  const [first] = order;
  if (order.length === 1 && isKeywordAll(first.kind === "sortOrder" ? first.child : first, scope)) {
    return scope.columns.map((column) => resolveSortKey(first, scope, () => columnOf(column)));
  }
  return order.map((key) =>
    resolveSortKey(key, scope, (child) => {
      const column = atPosition(child, scope.columns, "ORDER");
      return column ? columnOf(column) : resolveForSort(child, scope);
    }),
  );
}

export function sortBy(input: Relation, keys: readonly SortKey[]): RelationOf<"sort"> {
  for (const { value } of keys) checkRowWise(value, "ORDER BY");
  return { kind: "sort", ...above(input), keys };
}

export function analyzeSort(
  input: Relation,
  order: readonly Expression[],
  analysis: Analysis,
  windows?: Scope["windows"],
): RelationOf<"sort"> {
  const keys = resolveKeys(order, { ...reachingScope(input, analysis), windows });
  const { relation, values } = reach(
    input,
    keys.map(({ value }) => value),
    analysis,
  );
  return sortBy(
    relation,
    keys.map((key, i) => ({ ...key, value: values[i] })),
  );
}
