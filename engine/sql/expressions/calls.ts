import { notSupported } from "../../errors.ts";
import { literal } from "../../plan/builders.ts";
import type { Call, Expression, SortOrder } from "../../plan/expression.ts";
import { BOOLEAN } from "../../types/data-type.ts";
import type { Cursor } from "../cursor.ts";
import { hasOperand, isName, keywords } from "../lookahead.ts";
import { identifier } from "../names.ts";
import { expression } from "../recursive-rules.ts";
import { sortOrder } from "./list-items.ts";
import { specialForm } from "./special-forms.ts";
import { windowSpec } from "./windows.ts";

const IGNORES_NULLS_INSIDE = keywords("FIRST LAST ANY_VALUE");

export function argument(cursor: Cursor): Expression {
  if (cursor.at("TABLE") && hasOperand(cursor)) throw notSupported("a table as a function's argument");
  if (!isName(cursor.peek()) || cursor.peek(1).key !== "=>") return expression(cursor);
  const name = identifier(cursor);
  cursor.next();
  return { kind: "namedArgument", name, value: expression(cursor) };
}

function plainCall(cursor: Cursor, name: string): Call {
  cursor.expect("(");
  const distinct = hasOperand(cursor) && cursor.acceptOneOf("DISTINCT", "ALL") === "DISTINCT";
  const args = cursor.at(")") ? [] : cursor.list(argument);
  const ignoring =
    args.length === 1 && IGNORES_NULLS_INSIDE.has(name.toUpperCase()) && cursor.accept("IGNORE", "NULLS");
  cursor.expect(")");
  if (ignoring && cursor.at("OVER")) {
    throw cursor.unexpected(`IGNORE NULLS after the parenthesis, as in ${name}(x) IGNORE NULLS OVER`);
  }
  if (ignoring) args.push(literal(true, BOOLEAN));
  return { kind: "call", name, args, ...(distinct && { distinct }) };
}

function withinGroup(cursor: Cursor): SortOrder[] {
  cursor.expect("ORDER", "BY");
  return cursor.list(sortOrder);
}

function filter(cursor: Cursor): Expression {
  cursor.expect("WHERE");
  return expression(cursor);
}

/** Reads from the `(` after the function's name. */
export function functionCall(cursor: Cursor, parts: readonly string[]): Expression {
  const written = parts.join(".").replace(/^(system\.)?builtin\./i, "");
  // Only the DataFrame API has a built-in `product`.
  const name = /^product$/i.test(written) ? `session.${written}` : written;
  const special = specialForm(cursor, name);
  if (special) return special;
  let child = plainCall(cursor, name);
  if (cursor.accept("WITHIN", "GROUP")) child = { ...child, withinGroup: cursor.parenthesized(withinGroup) };
  if (cursor.acceptBefore("FILTER", "(")) child = { ...child, filter: cursor.parenthesized(filter) };
  if (cursor.accept("IGNORE", "NULLS")) child = { ...child, ignoreNulls: true };
  else if (cursor.accept("RESPECT", "NULLS")) child = { ...child, ignoreNulls: false };
  return hasOperand(cursor) && cursor.accept("OVER") ? { kind: "window", child, window: windowSpec(cursor) } : child;
}
