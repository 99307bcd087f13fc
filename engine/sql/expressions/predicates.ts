import { call, literal, textLiteral } from "../../plan/builders.ts";
import type { Expression } from "../../plan/expression.ts";
import { BOOLEAN } from "../../types/data-type.ts";
import type { Cursor } from "../cursor.ts";
import { atSubquery, hasOperand, keywords } from "../lookahead.ts";
import { expression, query, value } from "../recursive-rules.ts";
import { string } from "../strings.ts";
import { membersOf } from "./rows.ts";

const NEGATABLE = keywords("BETWEEN IN LIKE ILIKE RLIKE REGEXP");

const negatedIf = (negated: boolean, test: Expression): Expression => (negated ? call("not", test) : test);

function isTest(cursor: Cursor, left: Expression): Expression {
  const negated = cursor.accept("NOT");
  const word = cursor.expectOneOf("NULL", "TRUE", "FALSE", "UNKNOWN", "DISTINCT");
  if (word === "NULL" || word === "UNKNOWN") return call(negated ? "isnotnull" : "isnull", left);
  if (word !== "DISTINCT") return negatedIf(negated, call("<=>", left, literal(word === "TRUE", BOOLEAN)));
  cursor.expect("FROM");
  return negatedIf(!negated, call("<=>", left, value(cursor)));
}

function inTest(cursor: Cursor, left: Expression): Expression {
  if (atSubquery(cursor)) return { kind: "inSubquery", values: membersOf(left), plan: cursor.parenthesized(query) };
  if (cursor.at("(", ")")) throw cursor.error("INVALID_SQL_SYNTAX.EMPTY_IN_PREDICATE", "IN needs at least one value.");
  return { kind: "call", name: "in", args: [left, ...cursor.listInParentheses(expression)] };
}

function likeTest(cursor: Cursor, name: string, left: Expression, negated: boolean): Expression {
  const quantifier = cursor.peek(1).key === "(" && cursor.acceptOneOf("ANY", "SOME", "ALL");
  if (quantifier) {
    if (cursor.at("(", ")")) {
      throw cursor.error("INVALID_SQL_SYNTAX.EMPTY_QUANTIFIED_PATTERN", `${quantifier} needs at least one pattern.`);
    }
    return cursor
      .listInParentheses(expression)
      .map((pattern) => negatedIf(negated, call(name, left, pattern)))
      .reduce((tests, test) => call(quantifier === "ALL" ? "and" : "or", tests, test));
  }
  const pattern = value(cursor);
  if (!cursor.accept("ESCAPE")) return negatedIf(negated, call(name, left, pattern));
  const escape = string(cursor);
  if (escape.length !== 1) throw cursor.error("INVALID_ESC", `ESCAPE takes one character, and got '${escape}'.`);
  return negatedIf(negated, call(name, left, pattern, textLiteral(escape)));
}

/** A value and at most one test of it: `a IS NULL IS NULL` does not parse. */
export function predicate(cursor: Cursor): Expression {
  const left = value(cursor);
  if (hasOperand(cursor) && cursor.accept("IS")) return isTest(cursor, left);
  if (cursor.at("!") && NEGATABLE.has(cursor.peek(1).key)) {
    throw cursor.error("SYNTAX_DISCONTINUED.BANG_EQUALS_NOT", "Write NOT here, in place of !.");
  }
  const negated = NEGATABLE.has(cursor.peek(1).key) && cursor.accept("NOT");
  if (!NEGATABLE.has(cursor.peek().key) || !(negated || hasOperand(cursor))) return left;
  const { key } = cursor.next();
  if (key === "LIKE" || key === "ILIKE") return likeTest(cursor, key.toLowerCase(), left, negated);
  if (key === "IN") return negatedIf(negated, inTest(cursor, left));
  const operand = value(cursor);
  if (key !== "BETWEEN") return negatedIf(negated, call("rlike", left, operand));
  cursor.expect("AND");
  return negatedIf(negated, call("between", left, operand, value(cursor)));
}
