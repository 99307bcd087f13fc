import { analysisError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Grouping } from "../../plan/plan.ts";
import type { Cursor } from "../cursor.ts";
import { membersOf } from "../expressions/rows.ts";
import { expression } from "../recursive-rules.ts";

type Sets = readonly (readonly Expression[])[];

const MAX_SETS = 4096;

/** Every way to take one set from each. */
function product(factors: readonly Sets[]): Sets {
  if (factors.reduce((count, sets) => count * sets.length, 1) > MAX_SETS) {
    throw analysisError("GROUPING_SIZE_LIMIT_EXCEEDED", `GROUP BY makes more than ${MAX_SETS} grouping sets.`);
  }
  return factors.reduce((left, right) => left.flatMap((a) => right.map((b) => [...a, ...b])), [[]]);
}

const groupingSet = (cursor: Cursor): readonly Expression[] =>
  cursor.accept("(", ")") ? [] : membersOf(expression(cursor));

/** The sets that `ROLLUP`, `CUBE` or `GROUPING SETS` stands for. */
function groupingSets(cursor: Cursor): Sets | undefined {
  if (cursor.accept("GROUPING", "SETS")) {
    return cursor.listInParentheses(() => groupingSets(cursor) ?? [groupingSet(cursor)]).flat();
  }
  const key = cursor.peek(1).key === "(" && cursor.acceptOneOf("ROLLUP", "CUBE");
  if (!key) return undefined;
  const groups = cursor.listInParentheses(groupingSet);
  if (groups.some((group) => group.length === 0)) throw cursor.error(null, `${key} cannot hold an empty set.`);
  if (key === "CUBE") return product(groups.map((group) => [group, []]));
  return [...groups.map((_, i) => groups.slice(0, groups.length - i).flat()), []];
}

export function groupBy(cursor: Cursor): Grouping | undefined {
  if (!cursor.accept("GROUP", "BY")) return undefined;
  const elements = cursor.list(() => groupingSets(cursor) ?? expression(cursor));
  const keys = elements.filter((element) => "kind" in element);
  if (keys.length < elements.length) {
    return { keys: [], sets: product(elements.map((each) => ("kind" in each ? [[each]] : each))) };
  }
  if (cursor.accept("WITH", "ROLLUP")) return { keys, sets: "rollup" };
  if (cursor.accept("WITH", "CUBE")) return { keys, sets: "cube" };
  return { keys, sets: cursor.at("GROUPING", "SETS") ? groupingSets(cursor) : undefined };
}
