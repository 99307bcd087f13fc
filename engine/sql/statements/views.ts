import { splitPathOption } from "../../plan/options.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Statement, StatementOf } from "../../plan/statement.ts";
import { structType } from "../../types/data-type.ts";
import type { Cursor } from "../cursor.ts";
import { multipartName, name } from "../names.ts";
import { query } from "../recursive-rules.ts";
import { structField } from "../types.ts";
import { properties, skipDescriptions } from "./properties.ts";

type Scope = StatementOf<"createView">["scope"];

function fileView(cursor: Cursor): Plan {
  const schema = cursor.at("(") ? structType(cursor.listInParentheses(structField)) : undefined;
  cursor.expect("USING");
  const format = multipartName(cursor).join(".");
  const { path, options } = splitPathOption(cursor.accept("OPTIONS") ? properties(cursor) : {});
  return { kind: "read", format, paths: path === undefined ? [] : [path], options, schema };
}

function viewColumn(cursor: Cursor): string {
  const column = name(cursor);
  skipDescriptions(cursor);
  return column;
}

function queryView(cursor: Cursor): Plan {
  const names = cursor.at("(") ? cursor.listInParentheses(viewColumn) : undefined;
  skipDescriptions(cursor);
  cursor.expect("AS");
  const input = query(cursor);
  return names ? { kind: "columnNames", input, names } : input;
}

/** Reads from after `CREATE ... VIEW`. */
export function createView(cursor: Cursor, scope: Scope, replace: boolean): Statement {
  const ifNotExists = cursor.accept("IF", "NOT", "EXISTS");
  if (ifNotExists && replace) {
    throw cursor.error(
      "CREATE_VIEW_WITH_IF_NOT_EXISTS_AND_REPLACE",
      "A view takes OR REPLACE or IF NOT EXISTS, not both.",
    );
  }
  if (ifNotExists && scope !== "permanent") throw cursor.error(null, "A temporary view cannot have IF NOT EXISTS.");
  const viewName = multipartName(cursor);
  if (scope !== "permanent" && viewName.length > 1 && viewName[0].toLowerCase() !== "session") {
    throw cursor.error(
      "INVALID_TEMP_OBJ_QUALIFIER",
      "A temporary view belongs to no database: give it a name of one part.",
    );
  }
  const fromFile = scope !== "permanent" && cursor.peek(cursor.at("(") ? cursor.pastParentheses() : 0).key === "USING";
  const otherwise = replace ? "overwrite" : "error";
  const ifExists = ifNotExists ? "ignore" : otherwise;
  return { kind: "createView", name: viewName, plan: fromFile ? fileView(cursor) : queryView(cursor), scope, ifExists };
}
