import { notSupported } from "../../errors.ts";
import { call } from "../../plan/builders.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Cursor } from "../cursor.ts";
import { argument } from "../expressions/calls.ts";
import { membersOf } from "../expressions/rows.ts";
import { atClause, atSubquery, startsExpression } from "../lookahead.ts";
import { identifier, multipartName, name } from "../names.ts";
import { expression, query } from "../recursive-rules.ts";
import { join, type RightSide } from "./joins.ts";
import { pivot } from "./pivots.ts";
import { repeatedly } from "./repetition.ts";
import { sample } from "./samples.ts";
import { aliased, atAlias } from "./table-aliases.ts";

export function inlineTable(cursor: Cursor): Plan {
  cursor.expect("VALUES");
  return aliased(cursor, { kind: "values", rows: cursor.list(expression).map(membersOf) });
}

function argumentList(cursor: Cursor): Expression[] {
  return cursor.accept("(", ")") ? [] : cursor.listInParentheses(argument);
}

/** `VERSION AS OF 3`, `FOR SYSTEM_TIME AS OF '2024-01-31'` and their kin. */
function atTimeTravel(cursor: Cursor): boolean {
  const start = cursor.at("FOR") ? 1 : 0;
  const [subject, second, third] = [0, 1, 2].map((ahead) => cursor.peek(start + ahead).key);
  return /^(SYSTEM_)?(VERSION|TIME(STAMP)?)$/.test(subject) && second === "AS" && third === "OF";
}

function namedRelation(cursor: Cursor): Plan {
  if (cursor.at("STREAM") && cursor.peek(1).key === "(") throw notSupported("streaming");
  if (cursor.at("UNNEST", "(") || cursor.at("JSON_TABLE", "(")) throw notSupported(cursor.peek().key);
  const parts = multipartName(cursor);
  if (cursor.at("(")) return { kind: "tableFunction", name: parts.join("."), args: argumentList(cursor) };
  if (cursor.at("WITH", "(")) throw notSupported("options on a table in FROM");
  if (atTimeTravel(cursor)) throw notSupported("time travel");
  return { kind: "table", name: parts };
}

function relationPrimary(cursor: Cursor): Plan {
  if (cursor.at("VALUES") && startsExpression(cursor.peek(1)) && !atClause(cursor, 1)) return inlineTable(cursor);
  const subquery = atSubquery(cursor);
  const source = cursor.at("(") ? cursor.parenthesized(subquery ? query : relation) : namedRelation(cursor);
  const sampled = source.kind === "tableFunction" ? undefined : sample(cursor, source);
  // Spark gives a subquery a name of its own, which hides the names of the tables inside it.
  return aliased(cursor, sampled ?? source, subquery ? "__auto_generated_subquery_name" : undefined);
}

export function lateralRelation(cursor: Cursor): RightSide {
  if (cursor.at("LATERAL", "VIEW")) throw cursor.unexpected("a table");
  if (!cursor.accept("LATERAL")) return { right: relationPrimary(cursor) };
  if (atSubquery(cursor) || cursor.peek(1).key === "(") return { right: relationPrimary(cursor), lateral: true };
  throw cursor.error(
    "INVALID_SQL_SYNTAX.LATERAL_WITHOUT_SUBQUERY_OR_TABLE_VALUED_FUNC",
    "LATERAL goes before a subquery or a table function.",
  );
}

function withJoinsAndPivots(cursor: Cursor, first: Plan): Plan {
  return repeatedly(first, (left) => join(cursor, left, lateralRelation) ?? pivot(cursor, left));
}

function relation(cursor: Cursor): Plan {
  return withJoinsAndPivots(cursor, lateralRelation(cursor).right);
}

function lateralView(cursor: Cursor, input: Plan): Plan {
  const outer = cursor.peek(1).key !== "(" && cursor.accept("OUTER");
  const generator = { ...call(multipartName(cursor).join(".")), args: argumentList(cursor) };
  // In `explode(a) AS x` the word AS is the table's name, to Spark too.
  const table = identifier(cursor);
  const named = cursor.accept("AS") || atAlias(cursor);
  return { kind: "lateralView", input, generator, outer, table, names: named ? cursor.list(name) : [] };
}

export function lateralViews(cursor: Cursor, first: Plan): Plan {
  return repeatedly(first, (input) => (cursor.accept("LATERAL", "VIEW") ? lateralView(cursor, input) : undefined));
}

/** A comma joins as loosely as JOIN does: in `a, b JOIN c ON ...` the condition may name `a`. */
export function fromClause(cursor: Cursor): Plan {
  const joined = repeatedly(relation(cursor), (left) =>
    cursor.accept(",")
      ? withJoinsAndPivots(cursor, { kind: "join", type: "inner", left, ...lateralRelation(cursor) })
      : undefined,
  );
  const plan = lateralViews(cursor, joined);
  if (plan === joined || !(cursor.at("PIVOT") || cursor.at("UNPIVOT"))) return plan;
  const { key } = cursor.peek();
  throw cursor.error(`NOT_ALLOWED_IN_FROM.LATERAL_WITH_${key}`, `LATERAL VIEW and ${key} cannot share a FROM.`);
}
