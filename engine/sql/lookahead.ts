/**
 * Spark reserves no keyword: `end`, `order` and `from` can all name a column. What follows a word tells which it is.
 */
import type { Cursor } from "./cursor.ts";
import type { Token } from "./tokens.ts";

export const keywords = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const CLOSERS = keywords(", ) ] ; |>");
const PREFIXES = keywords("( * + - ~ ! ? :");
const SET_OPERATORS = keywords("UNION EXCEPT MINUS INTERSECT");
const CLAUSES = keywords("FROM WHERE HAVING QUALIFY WINDOW LIMIT OFFSET");
const BY_CLAUSES = keywords("GROUP ORDER SORT CLUSTER DISTRIBUTE");

export const isName = ({ kind }: Token): boolean => kind === "word" || kind === "quotedName";

export const isCloser = ({ kind, key }: Token): boolean => kind === "end" || CLOSERS.has(key);

export function startsExpression({ kind, key }: Token): boolean {
  return kind === "symbol" ? PREFIXES.has(key) : kind !== "end";
}

/** Whether the word that far ahead has something to work on, which a keyword needs and a name does not. */
export function hasOperand(cursor: Cursor, ahead = 0): boolean {
  const next = cursor.peek(ahead + 1);
  if (next.key === "FROM" || next.key === "AS") return !startsExpression(cursor.peek(ahead + 2));
  return startsExpression(next);
}

export function atClause(cursor: Cursor, ahead = 0): boolean {
  const [{ key }, next] = [cursor.peek(ahead), cursor.peek(ahead + 1)];
  if (BY_CLAUSES.has(key)) return next.key === "BY";
  if (key === "LATERAL") return next.key === "VIEW";
  if (SET_OPERATORS.has(key)) return !isCloser(next);
  return CLAUSES.has(key) && hasOperand(cursor, ahead);
}

export function atQuery(cursor: Cursor, ahead = 0): boolean {
  let at = ahead;
  for (; cursor.peek(at).key === "("; at++) {
    // In `((SELECT 1) + 1)` and `((SELECT 1) t JOIN u)` the query is only the first part of something else.
    const after = cursor.pastParentheses(at);
    if (!isCloser(cursor.peek(after)) && !atClause(cursor, after)) return false;
    if (cursor.peek(after).key === ",") return false;
  }
  const [{ key }, next] = [cursor.peek(at), cursor.peek(at + 1)];
  if (key === "SELECT") return startsExpression(next) || next.key === "/*+";
  if (key === "VALUES") return startsExpression(next);
  return (key === "WITH" || key === "FROM" || key === "TABLE") && (isName(next) || next.key === "(");
}

export const atSubquery = (cursor: Cursor, ahead = 0): boolean =>
  cursor.peek(ahead).key === "(" && atQuery(cursor, ahead + 1);
