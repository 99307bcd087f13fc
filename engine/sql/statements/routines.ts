/** Functions and variables that SQL defines. */
import { notSupported } from "../../errors.ts";
import { literal } from "../../plan/builders.ts";
import type { Expression } from "../../plan/expression.ts";
import type { SqlFunction, Statement } from "../../plan/statement.ts";
import { VOID } from "../../types/data-type.ts";
import type { Cursor } from "../cursor.ts";
import { namedExpression } from "../expressions/list-items.ts";
import { atQuery, isCloser } from "../lookahead.ts";
import { multipartName, name } from "../names.ts";
import { expression, query } from "../recursive-rules.ts";
import { dataType } from "../types.ts";
import { skipDescriptions } from "./properties.ts";

const TRAITS = [
  ["LANGUAGE", "SQL"],
  ["DETERMINISTIC"],
  ["NOT", "DETERMINISTIC"],
  ["CONTAINS", "SQL"],
  ["READS", "SQL", "DATA"],
];

function parameter(cursor: Cursor): SqlFunction["parameters"][number] {
  const declared = { name: name(cursor), type: dataType(cursor) };
  const fallback = cursor.accept("DEFAULT") ? expression(cursor) : undefined;
  skipDescriptions(cursor);
  return { ...declared, fallback };
}

/** Reads from after `CREATE ... FUNCTION`. */
export function createFunction(cursor: Cursor, temporary: boolean, replace: boolean): Statement {
  const otherwise = replace ? "overwrite" : "error";
  const ifExists = cursor.accept("IF", "NOT", "EXISTS") ? "ignore" : otherwise;
  const functionName = multipartName(cursor);
  if (cursor.at("AS")) throw notSupported("functions that are Java classes");
  const parameters = cursor.accept("(", ")") ? [] : cursor.listInParentheses(parameter);
  if (cursor.at("RETURNS", "TABLE")) throw notSupported("SQL functions that return a table");
  const returns = cursor.accept("RETURNS") ? dataType(cursor) : undefined;
  do skipDescriptions(cursor);
  while (TRAITS.some((keys) => cursor.accept(...keys)));
  cursor.expect("RETURN");
  const body: Expression =
    !cursor.at("(") && atQuery(cursor) ? { kind: "scalarSubquery", plan: query(cursor) } : expression(cursor);
  return { kind: "createFunction", name: functionName, temporary, ifExists, definition: { parameters, returns, body } };
}

/** Reads from after `DROP`. */
export function dropRoutine(cursor: Cursor): Statement | undefined {
  const temporary = cursor.acceptOneOf("TEMPORARY", "TEMP") !== undefined;
  const what = temporary ? cursor.expectOneOf("FUNCTION", "VARIABLE", "VAR") : cursor.acceptOneOf("FUNCTION");
  if (!what) return undefined;
  const target = { ifExists: cursor.accept("IF", "EXISTS"), name: multipartName(cursor) };
  return what === "FUNCTION" ? { kind: "dropFunction", temporary, ...target } : { kind: "dropVariable", ...target };
}

export function declare(cursor: Cursor): Statement {
  const replace = cursor.accept("OR", "REPLACE");
  cursor.acceptOneOf("VARIABLE", "VAR");
  const names = cursor.list(multipartName);
  const type = isCloser(cursor.peek()) || cursor.at("=") || cursor.at("DEFAULT") ? undefined : dataType(cursor);
  const isGiven = cursor.acceptOneOf("=", "DEFAULT") !== undefined;
  if (!type && !isGiven) {
    throw cursor.error("INVALID_SQL_SYNTAX.VARIABLE_TYPE_OR_DEFAULT_REQUIRED", "A variable needs a type or a value.");
  }
  return { kind: "declare", names, type, value: isGiven ? expression(cursor) : literal(null, VOID), replace };
}

function assignment(cursor: Cursor): [string[], Expression] {
  const variable = multipartName(cursor);
  cursor.expect("=");
  if (cursor.at("DEFAULT")) throw notSupported("SET VAR to DEFAULT");
  return [variable, expression(cursor)];
}

export function assign(cursor: Cursor): Statement {
  if (cursor.at("(")) throw notSupported("SET VAR of a list of variables from one query");
  return { kind: "assign", assignments: cursor.list(assignment) };
}

export function executeImmediate(cursor: Cursor): Statement {
  const text = expression(cursor);
  if (cursor.at("INTO")) throw notSupported("EXECUTE IMMEDIATE ... INTO");
  if (!cursor.accept("USING")) return { kind: "execute", text, args: [] };
  const isListed = cursor.at("(") && isCloser(cursor.peek(cursor.pastParentheses()));
  return {
    kind: "execute",
    text,
    args: isListed ? cursor.listInParentheses(namedExpression) : cursor.list(namedExpression),
  };
}
