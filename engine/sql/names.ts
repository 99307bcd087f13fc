import { notSupported } from "../errors.ts";
import { Cursor } from "./cursor.ts";
import { isName } from "./lookahead.ts";
import { expression } from "./recursive-rules.ts";

function invalidName(cursor: Cursor, text: string): Error {
  return cursor.error(
    "INVALID_IDENTIFIER",
    `The name ${text} must stand between backticks: \`${text}\`. Without them a name has only ASCII letters, digits and _.`,
  );
}

export function identifier(cursor: Cursor): string {
  const { kind, text } = cursor.peek();
  if (!isName(cursor.peek())) throw cursor.unexpected("a name");
  if (kind === "word" && /\W/.test(text)) throw invalidName(cursor, text);
  cursor.next();
  return kind === "word" ? text : text.slice(1, -1).replaceAll("``", "`");
}

/** A name where no subtraction can follow, so that `first-name` is a name that lacks its backticks. */
export function name(cursor: Cursor): string {
  if (isName(cursor.peek()) && cursor.peek(1).key === "-" && isName(cursor.peek(2))) {
    throw invalidName(cursor, `${cursor.peek().text}-${cursor.peek(2).text}`);
  }
  return identifier(cursor);
}

export const nameList = (cursor: Cursor): string[] => cursor.listInParentheses(name);

/** `IDENTIFIER('a.b')` is the name that its string spells. */
function spelledName(cursor: Cursor): string[] {
  cursor.expect("IDENTIFIER");
  const given = cursor.parenthesized(expression);
  const text = given.kind === "literal" && typeof given.value === "string" ? given.value : cursor.spell?.(given);
  if (text === undefined) throw notSupported("IDENTIFIER of anything but a string literal, outside spark.sql");
  const inner = new Cursor(text, cursor.grammar);
  const parts = dottedName(inner, identifier);
  if (inner.peek().kind !== "end") throw inner.unexpected();
  return parts;
}

function dottedName(cursor: Cursor, part: (cursor: Cursor) => string): string[] {
  const parts = [part(cursor)];
  while (cursor.at(".") && isName(cursor.peek(1))) {
    cursor.next();
    parts.push(part(cursor));
  }
  return parts;
}

export function multipartName(cursor: Cursor, part = name): string[] {
  return cursor.at("IDENTIFIER", "(") ? spelledName(cursor) : dottedName(cursor, part);
}
