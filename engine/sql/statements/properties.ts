import type { Options } from "../../plan/plan.ts";
import type { Cursor } from "../cursor.ts";
import { multipartName } from "../names.ts";
import { string } from "../strings.ts";

const PROPERTY_LISTS = [["TBLPROPERTIES"], ["WITH", "DBPROPERTIES"], ["WITH", "PROPERTIES"]];

function property(cursor: Cursor): [key: string, value: string] {
  // Two strings side by side are a key and its value here, so only one is taken.
  const key = cursor.peek().kind === "string" ? cursor.next().text.slice(1, -1) : multipartName(cursor).join(".");
  cursor.accept("=");
  if (cursor.peek().kind === "number" || cursor.at("TRUE") || cursor.at("FALSE")) {
    return [key, cursor.next().text.toLowerCase()];
  }
  return [key, string(cursor)];
}

/** The list after `OPTIONS` or `TBLPROPERTIES`. */
export function properties(cursor: Cursor): Options {
  return Object.fromEntries(cursor.listInParentheses(property));
}

/** Reads past what only documents a view, a column, a function or a database. */
export function skipDescriptions(cursor: Cursor): void {
  for (;;) {
    if (cursor.accept("COMMENT")) string(cursor);
    else if (PROPERTY_LISTS.some((keys) => cursor.accept(...keys))) properties(cursor);
    else return;
  }
}
