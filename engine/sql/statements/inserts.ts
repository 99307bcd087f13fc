import { notSupported } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import { splitPathOption } from "../../plan/options.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Statement } from "../../plan/statement.ts";
import type { Cursor } from "../cursor.ts";
import { primary } from "../expressions/primaries.ts";
import { atSubquery } from "../lookahead.ts";
import { multipartName, name, nameList } from "../names.ts";
import { query } from "../recursive-rules.ts";
import { string } from "../strings.ts";
import { properties } from "./properties.ts";

/** Nothing for a column that takes its value from the rows. */
export function partitionValue(cursor: Cursor): [column: string, value: Expression][] {
  const column = name(cursor);
  return cursor.accept("=") ? [[column, primary(cursor)]] : [];
}

function intoDirectory(cursor: Cursor, under: (input: Plan) => Plan): Statement {
  const written = cursor.peek().kind === "string" ? string(cursor) : undefined;
  if (!cursor.accept("USING")) throw notSupported("INSERT OVERWRITE DIRECTORY without USING");
  const format = multipartName(cursor).join(".");
  const { path = written, options } = splitPathOption(cursor.accept("OPTIONS") ? properties(cursor) : {});
  if (path === undefined) throw cursor.error(null, "INSERT OVERWRITE DIRECTORY needs a path.");
  return { kind: "write", plan: under(query(cursor)), format, path, mode: "overwrite", options, partitionBy: [] };
}

/** Reads from after `INSERT`. `under` puts the query under a `WITH` that came before. */
export function insert(cursor: Cursor, under: (input: Plan) => Plan): Statement {
  const overwrite = cursor.expectOneOf("INTO", "OVERWRITE") === "OVERWRITE";
  if (overwrite && (cursor.accept("DIRECTORY") || cursor.accept("LOCAL", "DIRECTORY"))) {
    return intoDirectory(cursor, under);
  }
  cursor.accept("TABLE");
  const tableName = multipartName(cursor);
  const partition = cursor.accept("PARTITION") ? cursor.listInParentheses(partitionValue).flat() : undefined;
  if (cursor.at("REPLACE") || cursor.at("IF")) {
    throw notSupported(`INSERT ... ${cursor.peek().key} ${cursor.peek(1).key}`);
  }
  const listed = cursor.at("(") && !atSubquery(cursor) ? nameList(cursor) : undefined;
  const columns = listed ?? (cursor.accept("BY", "NAME") ? "byName" : undefined);
  return { kind: "insert", name: tableName, overwrite, partition, columns, plan: under(query(cursor)) };
}
