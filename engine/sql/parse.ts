/** Spark SQL as plain data. Every entry gives its result or throws a `SparkError`. */
import { SparkError } from "../errors.ts";
import type { Expression } from "../plan/expression.ts";
import type { Statement } from "../plan/statement.ts";
import { structType, type DataType } from "../types/data-type.ts";
import { Cursor, type Grammar, type Rule, type Speller } from "./cursor.ts";
import { namedExpression } from "./expressions/list-items.ts";
import { logicalExpression } from "./expressions/logic.ts";
import { operation } from "./expressions/operators.ts";
import { multipartName } from "./names.ts";
import { wholeQuery } from "./queries/query.ts";
import { statement } from "./statements/statement.ts";
import { dataType, structField } from "./types.ts";

const GRAMMAR: Grammar = { expression: logicalExpression, value: operation, query: wholeQuery };

function parseWhole<T>(text: string, rule: Rule<T>, spell?: Speller): T {
  const cursor = new Cursor(text, GRAMMAR, spell);
  if (cursor.peek().kind === "end") throw cursor.error("PARSE_EMPTY_STATEMENT", "Syntax error: the text is empty.");
  const result = rule(cursor);
  if (cursor.peek().kind !== "end") throw cursor.unexpected();
  return result;
}

function terminatedStatement(cursor: Cursor): Statement {
  const result = statement(cursor);
  while (cursor.at(";")) cursor.next();
  return result;
}

export const parseStatement = (text: string, spell?: Speller): Statement =>
  parseWhole(text, terminatedStatement, spell);

/** One expression, which may have an alias. */
export const parseExpression = (text: string): Expression => parseWhole(text, namedExpression);

export const parseName = (text: string): string[] => parseWhole(text, multipartName);

/** A type alone, as `cast` takes it. */
export const parseDataType = (text: string): DataType => parseWhole(text, dataType);

/** A type, or a list of columns (`a INT, b: STRING`) as a struct. Where it is neither, the error is the list's. */
export function parseType(text: string): DataType {
  try {
    return parseDataType(text);
  } catch (error) {
    if (!(error instanceof SparkError)) throw error;
    // `time` is a type that we lack, and `time STRING` a column.
    if (error.type !== "ParseException" && !/^\s*\w+[\s:]+\w/.test(text)) throw error;
    return parseWhole(text, (cursor) => structType(cursor.list(structField)));
  }
}
