import { analysisError, notSupported } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Plan, Select } from "../../plan/plan.ts";
import type { Cursor } from "../cursor.ts";
import { namedExpression } from "../expressions/list-items.ts";
import { windowClause } from "../expressions/windows.ts";
import { hasOperand } from "../lookahead.ts";
import { expression } from "../recursive-rules.ts";
import { groupBy } from "./grouping.ts";
import { hints, withHint } from "./hints.ts";
import { fromClause, lateralViews } from "./relations.ts";

function checkNoScript(cursor: Cursor): void {
  if (cursor.at("TRANSFORM", "(") && cursor.peek(cursor.pastParentheses(1)).key === "USING") {
    throw notSupported("SELECT TRANSFORM ... USING");
  }
}

/** In `SELECT a, FROM t` the last column is `from`, with the alias `t`. */
function checkNoTrailingComma(columns: readonly Expression[]): void {
  const last = columns[columns.length - 1];
  const column = last.kind === "alias" ? last.child : last;
  if (columns.length > 1 && column.kind === "name" && column.parts.join(".").toUpperCase() === "FROM") {
    throw analysisError("TRAILING_COMMA_IN_SELECT", "Remove the comma before FROM.");
  }
}

/** `from` is given where the `FROM` came first. */
export function select(cursor: Cursor, from?: Plan): Select {
  const clause = (key: string): Expression | undefined => (cursor.accept(key) ? expression(cursor) : undefined);
  cursor.expect("SELECT");
  checkNoScript(cursor);
  const hinted = hints(cursor);
  const distinct = hasOperand(cursor) && cursor.acceptOneOf("DISTINCT", "ALL") === "DISTINCT";
  const columns = cursor.list(namedExpression);
  const source = from ?? (cursor.accept("FROM") ? fromClause(cursor) : { kind: "oneRow" });
  if (source.kind === "oneRow") checkNoTrailingComma(columns);
  const input = hinted.reduce(withHint, lateralViews(cursor, source));
  const where = clause("WHERE");
  const grouping = groupBy(cursor);
  const having = clause("HAVING");
  const windows = windowClause(cursor);
  return { kind: "select", input, columns, distinct, where, grouping, having, windows, qualify: clause("QUALIFY") };
}
