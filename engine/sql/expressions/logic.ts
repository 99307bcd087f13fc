/** OR, AND and NOT: the operators that bind most loosely. */
import { call } from "../../plan/builders.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Cursor, Rule } from "../cursor.ts";
import { hasOperand, startsExpression } from "../lookahead.ts";
import { predicate } from "./predicates.ts";

/** Spark balances a chain of AND or OR, and generated column names show it. */
function balanced(operator: string, operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0];
  const middle = Math.ceil(operands.length / 2);
  return call(operator, balanced(operator, operands.slice(0, middle)), balanced(operator, operands.slice(middle)));
}

function chain(cursor: Cursor, key: string, operand: Rule<Expression>): Expression {
  const operands = [operand(cursor)];
  while (startsExpression(cursor.peek(1)) && cursor.accept(key)) operands.push(operand(cursor));
  return balanced(key.toLowerCase(), operands);
}

function negation(cursor: Cursor): Expression {
  const negated = cursor.accept("!") || (hasOperand(cursor) && cursor.accept("NOT"));
  return negated ? call("not", cursor.nested(negation)) : predicate(cursor);
}

export function logicalExpression(cursor: Cursor): Expression {
  return cursor.nested(() => chain(cursor, "OR", () => chain(cursor, "AND", negation)));
}
