/** What a table's column remembers beyond its type, under the keys that Spark gives it in a field's metadata. */
import type { Field } from "./data-type.ts";

export const SIZED_TEXT = "__CHAR_VARCHAR_TYPE_STRING";
export const COLUMN_DEFAULT = "CURRENT_DEFAULT";

function textAt({ metadata }: Field, key: string): string | undefined {
  const text = metadata?.[key];
  return typeof text === "string" ? text : undefined;
}

/** `varchar(10)` or `char(2)`, for a column whose type is otherwise a string. */
export const sizedTextOf = (column: Field): string | undefined => textAt(column, SIZED_TEXT);

/** The SQL text after `DEFAULT`. */
export const defaultOf = (column: Field): string | undefined => textAt(column, COLUMN_DEFAULT);

export const commentOf = (column: Field): string | undefined => textAt(column, "comment");
