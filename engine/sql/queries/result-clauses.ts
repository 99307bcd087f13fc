import type { Expression } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Cursor, Rule } from "../cursor.ts";
import { sortOrder } from "../expressions/list-items.ts";
import { windowClause } from "../expressions/windows.ts";
import { expression } from "../recursive-rules.ts";

/** `ORDER BY` to `OFFSET`. Straight after a `SELECT` they belong to it, and see the columns of its `FROM`. */
export function resultClauses(cursor: Cursor, term: Plan, followsSelect: boolean): Plan {
  const by = (key: string, item: Rule<Expression>): Expression[] | undefined =>
    cursor.accept(key, "BY") ? cursor.list(item) : undefined;
  const orderBy = by("ORDER", sortOrder);
  const clusterBy = by("CLUSTER", expression);
  const distributeBy = by("DISTRIBUTE", expression);
  const sortBy = by("SORT", sortOrder);
  if ([orderBy, clusterBy, distributeBy ?? sortBy].filter(Boolean).length > 1) {
    throw cursor.error(
      "UNSUPPORTED_FEATURE.COMBINATION_QUERY_RESULT_CLAUSES",
      "Only DISTRIBUTE BY and SORT BY go together; ORDER BY and CLUSTER BY stand alone.",
    );
  }
  const windows = windowClause(cursor);

  let plan = term;
  if (followsSelect && plan.kind === "select") plan = { ...plan, orderBy, windows: windows ?? plan.windows };
  else if (orderBy) plan = { kind: "sort", input: plan, order: orderBy };
  const partitioning = clusterBy ?? distributeBy;
  if (partitioning) plan = { kind: "hint", input: plan, name: "repartition", args: partitioning };
  const order = clusterBy ?? sortBy;
  if (order) plan = { kind: "sort", input: plan, order, withinPartitions: true };

  const limit = cursor.accept("LIMIT") && !cursor.accept("ALL") ? expression(cursor) : undefined;
  if (cursor.accept("OFFSET")) plan = { kind: "offset", input: plan, count: expression(cursor) };
  return limit ? { kind: "limit", input: plan, count: limit } : plan;
}
