import type { Expression } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Cursor, Rule } from "../cursor.ts";
import { namedExpression, optionalAlias } from "../expressions/list-items.ts";
import { rowOf } from "../expressions/rows.ts";
import { identifier, multipartName } from "../names.ts";
import { expression } from "../recursive-rules.ts";
import { aliased } from "./table-aliases.ts";

const column = (cursor: Cursor): Expression => ({ kind: "name", parts: multipartName(cursor) });

const oneOrSeveral = <T>(cursor: Cursor, rule: Rule<T>): T[] =>
  cursor.at("(") ? cursor.listInParentheses(rule) : [rule(cursor)];

function aggregate(cursor: Cursor): Expression {
  const child = expression(cursor);
  const alias = cursor.at("FOR") ? undefined : optionalAlias(cursor);
  return alias === undefined ? child : { kind: "alias", child, names: [alias] };
}

function pivotBody(cursor: Cursor, input: Plan): Plan {
  const aggregates = cursor.list(aggregate);
  cursor.expect("FOR");
  const columns = oneOrSeveral(cursor, (): Expression => ({ kind: "name", parts: [identifier(cursor)] }));
  cursor.expect("IN");
  const values = cursor.listInParentheses(namedExpression);
  return { kind: "pivot", input, aggregates, column: columns.length === 1 ? columns[0] : rowOf(columns), values };
}

function unpivotBody(cursor: Cursor, input: Plan, excludeNulls: boolean): Plan {
  const valueNames = oneOrSeveral(cursor, identifier);
  cursor.expect("FOR");
  const variableName = identifier(cursor);
  cursor.expect("IN");
  const values = cursor.listInParentheses(() => ({
    columns: oneOrSeveral(cursor, column),
    label: optionalAlias(cursor),
  }));
  return { kind: "unpivot", input, valueNames, variableName, values, excludeNulls };
}

/** `PIVOT (...)` or `UNPIVOT (...)`, if one comes next. */
export function pivot(cursor: Cursor, input: Plan): Plan | undefined {
  if (cursor.accept("PIVOT")) {
    const pivoted = cursor.parenthesized(() => pivotBody(cursor, input));
    return aliased(cursor, pivoted);
  }
  if (!cursor.accept("UNPIVOT")) return undefined;
  const excludeNulls = cursor.accept("EXCLUDE", "NULLS") || !cursor.accept("INCLUDE", "NULLS");
  const unpivoted = cursor.parenthesized(() => unpivotBody(cursor, input, excludeNulls));
  return aliased(cursor, unpivoted);
}
