import { notSupported } from "../../errors.ts";
import { literal, textLiteral } from "../../plan/builders.ts";
import type { Branch, Expression, Star } from "../../plan/expression.ts";
import { BOOLEAN, VOID } from "../../types/data-type.ts";
import type { Cursor } from "../cursor.ts";
import { atSubquery, hasOperand, isName, keywords } from "../lookahead.ts";
import { identifier, multipartName } from "../names.ts";
import { expression, query, value } from "../recursive-rules.ts";
import { string } from "../strings.ts";
import { dataType } from "../types.ts";
import { functionCall } from "./calls.ts";
import { namedExpression } from "./list-items.ts";
import { numberLiteral } from "./numbers.ts";
import { rowOf } from "./rows.ts";
import { atIntervalPart, typedLiteral, unitInterval } from "./typed-literals.ts";

const AFTER_A_COLUMN = keywords("IS IN LIKE BETWEEN AND OR ASC DESC THEN ELSE END *");

function caseExpression(cursor: Cursor): Expression {
  cursor.expect("CASE");
  const subject = cursor.at("WHEN") ? undefined : expression(cursor);
  const branches: Branch[] = [];
  do {
    cursor.expect("WHEN");
    const test = expression(cursor);
    cursor.expect("THEN");
    branches.push({
      when: subject ? { kind: "call", name: "=", args: [subject, test] } : test,
      then: expression(cursor),
    });
  } while (cursor.at("WHEN"));
  const otherwise = cursor.accept("ELSE") ? expression(cursor) : undefined;
  cursor.expect("END");
  return { kind: "case", branches, otherwise };
}

function star(cursor: Cursor, target?: readonly string[]): Star {
  if (!cursor.at("EXCEPT", "(") || atSubquery(cursor, 1)) return { kind: "star", target };
  cursor.next();
  return { kind: "star", target, except: cursor.listInParentheses(multipartName) };
}

function lambda(cursor: Cursor): Expression {
  const parameters = cursor.at("(") ? cursor.listInParentheses(identifier) : [identifier(cursor)];
  cursor.expect("->");
  return { kind: "lambda", parameters, body: expression(cursor) };
}

function inParentheses(cursor: Cursor): Expression {
  if (atSubquery(cursor)) return { kind: "scalarSubquery", plan: cursor.parenthesized(query) };
  if (cursor.peek(cursor.pastParentheses()).key === "->") return lambda(cursor);
  cursor.expect("(");
  const members = cursor.list(namedExpression);
  if (members.length === 1 && members[0].kind === "alias") throw cursor.unexpected();
  cursor.expect(")");
  return members.length === 1 ? members[0] : rowOf(members);
}

function fromName(cursor: Cursor): Expression {
  const [{ key, kind }, next] = [cursor.peek(), cursor.peek(1)];
  if (next.key === "->") return lambda(cursor);
  if (cursor.accept("NULL")) return literal(null, VOID);
  if (cursor.acceptOneOf("TRUE", "FALSE")) return literal(key === "TRUE", BOOLEAN);
  if (key === "CASE" && hasOperand(cursor) && !AFTER_A_COLUMN.has(next.key)) return caseExpression(cursor);
  if (key === "INTERVAL" && atIntervalPart(cursor, 1)) return unitInterval(cursor);
  if (key === "EXISTS" && atSubquery(cursor, 1) && cursor.accept(key)) {
    return { kind: "exists", plan: cursor.parenthesized(query) };
  }
  if (kind === "word" && next.kind === "string") return typedLiteral(cursor);
  const parts = multipartName(cursor, identifier);
  if (cursor.accept(".", "*")) return star(cursor, parts);
  return cursor.at("(") ? functionCall(cursor, parts) : { kind: "name", parts };
}

function atom(cursor: Cursor): Expression {
  const token = cursor.peek();
  if (isName(token)) return fromName(cursor);
  if (cursor.peek(token.key === "-" ? 1 : 0).kind === "number") return numberLiteral(cursor);
  if (token.kind === "string") return textLiteral(string(cursor));
  if (token.key === "(") return inParentheses(cursor);
  if (cursor.accept("*")) return star(cursor);
  if (cursor.accept("?")) return { kind: "parameter", key: cursor.nextMarker() };
  if (cursor.accept(":")) return { kind: "parameter", key: identifier(cursor) };
  throw cursor.unexpected();
}

/** An operand with what binds tighter than any operator: `[key]`, `.field` and `::type`. */
export function primary(cursor: Cursor): Expression {
  let child = atom(cursor);
  for (;;) {
    if (cursor.accept("[")) {
      child = { kind: "extract", child, key: cursor.nested(value) };
      cursor.expect("]");
    } else if (cursor.accept(".")) child = { kind: "extract", child, key: textLiteral(identifier(cursor)) };
    else if (cursor.accept("::")) child = { kind: "cast", child, type: dataType(cursor), try: false };
    else if (cursor.at("COLLATE") && hasOperand(cursor)) throw notSupported("collations");
    else if (cursor.at(":") && (isName(cursor.peek(1)) || cursor.peek(1).key === "[")) {
      throw notSupported("the : operator of variants");
    } else return child;
  }
}
