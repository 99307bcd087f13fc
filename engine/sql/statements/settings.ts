import { notSupported } from "../../errors.ts";
import type { Statement } from "../../plan/statement.ts";
import type { Cursor } from "../cursor.ts";
import { string } from "../strings.ts";

/** A setting is not made of tokens: its value is the rest of the text. */
function restOfText(cursor: Cursor): string {
  const { start } = cursor.peek();
  let end = start;
  while (cursor.peek().kind !== "end") {
    const token = cursor.next();
    if (token.key !== ";") end = token.start + token.text.length;
  }
  return cursor.source.slice(start, end);
}

const unquoted = (text: string): string => text.trim().replace(/^`(.*)`$/s, "$1");

function checkedKey(cursor: Cursor, text: string, command: string): string {
  if (/^([\w.:]+|`.+`)$/.test(text.trim())) return unquoted(text);
  throw cursor.error(
    command === "SET" ? "INVALID_SET_SYNTAX" : "INVALID_RESET_COMMAND_FORMAT",
    `${command} expects the name of a setting.`,
  );
}

export function set(cursor: Cursor): Statement {
  if (cursor.accept("TIME", "ZONE")) {
    if (cursor.peek().kind !== "string") throw notSupported("SET TIME ZONE without a zone's name in quotes");
    return { kind: "set", key: "spark.sql.session.timeZone", value: string(cursor) };
  }
  if (["CATALOG", "PATH"].includes(cursor.peek().key) && cursor.peek(1).kind === "word") {
    throw notSupported(`SET ${cursor.peek().key}`);
  }
  const text = restOfText(cursor);
  if (text === "" || text === "-v") throw notSupported("listing every setting with SET");
  const [key, ...value] = text.split("=");
  return {
    kind: "set",
    key: checkedKey(cursor, key, "SET"),
    value: value.length > 0 ? unquoted(value.join("=")) : undefined,
  };
}

export function reset(cursor: Cursor): Statement {
  const text = restOfText(cursor);
  if (text === "") throw notSupported("RESET of every setting");
  return { kind: "set", key: checkedKey(cursor, text, "RESET"), reset: true };
}
