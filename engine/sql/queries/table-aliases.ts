import type { Plan } from "../../plan/plan.ts";
import type { Cursor } from "../cursor.ts";
import { atClause, isName, keywords, startsExpression } from "../lookahead.ts";
import { identifier, nameList } from "../names.ts";

/** The only words that Spark never takes for a table's alias. */
const NEVER_ALIASES = keywords(
  "ANTI CROSS EXCEPT FULL INNER INTERSECT JOIN LATERAL LEFT MINUS NATURAL ON RIGHT SEMI UNION USING",
);
/** Spark takes these for an alias only where nothing follows that they could start. */
const STEP_KEYWORDS = keywords("PIVOT UNPIVOT SELECT ASOF");

export function atAlias(cursor: Cursor): boolean {
  const token = cursor.peek();
  if (!isName(token) || NEVER_ALIASES.has(token.key) || atClause(cursor)) return false;
  return !(STEP_KEYWORDS.has(token.key) && startsExpression(cursor.peek(1)));
}

/** The input under the alias that comes next, if any. */
export function aliased(cursor: Cursor, input: Plan, fallback?: string): Plan {
  if (!cursor.accept("AS") && !atAlias(cursor)) return fallback ? { kind: "alias", input, name: fallback } : input;
  if (NEVER_ALIASES.has(cursor.peek().key)) throw cursor.unexpected("a name");
  const alias = identifier(cursor);
  return {
    kind: "alias",
    name: alias,
    input: cursor.at("(") ? { kind: "columnNames", input, names: nameList(cursor) } : input,
  };
}
