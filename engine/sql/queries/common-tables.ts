import { notSupported } from "../../errors.ts";
import type { CommonTable, Plan } from "../../plan/plan.ts";
import type { Cursor } from "../cursor.ts";
import { atSubquery, isName } from "../lookahead.ts";
import { name, nameList } from "../names.ts";
import { query } from "../recursive-rules.ts";

function commonTable(cursor: Cursor): CommonTable {
  const tableName = name(cursor);
  const columns = cursor.at("(") && !atSubquery(cursor) ? nameList(cursor) : undefined;
  if (cursor.at("MAX", "RECURSION")) throw notSupported("MAX RECURSION LEVEL");
  cursor.accept("AS");
  return { name: tableName, columns, plan: cursor.parenthesized(query) };
}

/** Reads a `WITH` clause if there is one, and gives what puts a plan under it. */
export function withClause(cursor: Cursor): (input: Plan) => Plan {
  if (!cursor.accept("WITH")) return (input) => input;
  const recursive = isName(cursor.peek(1)) && cursor.peek(1).key !== "AS" && cursor.accept("RECURSIVE");
  const tables = cursor.list(commonTable);
  const names = tables.map((table) => table.name.toLowerCase());
  const repeated = names.find((each, i) => names.indexOf(each) < i);
  if (repeated !== undefined) throw cursor.error("DUPLICATED_CTE_NAMES", `WITH defines \`${repeated}\` twice.`);
  return (input) => ({ kind: "with", input, tables, recursive });
}
