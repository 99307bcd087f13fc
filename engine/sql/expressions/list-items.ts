/** An expression with what may follow it in a list: an alias, or a direction to sort in. */
import type { Expression, SortOrder } from "../../plan/expression.ts";
import type { Cursor } from "../cursor.ts";
import { atClause, isName } from "../lookahead.ts";
import { name, nameList } from "../names.ts";
import { expression } from "../recursive-rules.ts";

/** `AS name`, a bare name, or nothing. */
export function optionalAlias(cursor: Cursor): string | undefined {
  return cursor.accept("AS") || (isName(cursor.peek()) && !atClause(cursor)) ? name(cursor) : undefined;
}

export function namedExpression(cursor: Cursor): Expression {
  const child = expression(cursor);
  if (cursor.at("(") || cursor.acceptBefore("AS", "(")) return { kind: "alias", child, names: nameList(cursor) };
  const alias = optionalAlias(cursor);
  return alias === undefined ? child : { kind: "alias", child, names: [alias] };
}

export function sortOrder(cursor: Cursor): SortOrder {
  const child = expression(cursor);
  const descending = cursor.acceptOneOf("ASC", "DESC") === "DESC";
  const nullsFirst = cursor.accept("NULLS") ? cursor.expectOneOf("FIRST", "LAST") === "FIRST" : !descending;
  return { kind: "sortOrder", child, descending, nullsFirst };
}
