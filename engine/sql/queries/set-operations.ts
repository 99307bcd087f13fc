import type { Plan } from "../../plan/plan.ts";
import type { Cursor, Rule } from "../cursor.ts";
import { multipartName } from "../names.ts";
import { query } from "../recursive-rules.ts";
import { fromClause, inlineTable } from "./relations.ts";
import { repeatedly } from "./repetition.ts";
import { select } from "./select.ts";

export function queryPrimary(cursor: Cursor): Plan {
  if (cursor.at("(")) return cursor.parenthesized(query);
  if (cursor.at("VALUES")) return inlineTable(cursor);
  if (cursor.accept("TABLE")) return { kind: "table", name: multipartName(cursor) };
  if (!cursor.accept("FROM")) return select(cursor);
  const input = fromClause(cursor);
  return cursor.at("SELECT") ? select(cursor, input) : input;
}

const OPERATORS = { UNION: "union", EXCEPT: "except", MINUS: "except", INTERSECT: "intersect" } as const;

export function setOperation(
  cursor: Cursor,
  left: Plan,
  operand: Rule<Plan>,
  keys: (keyof typeof OPERATORS)[] = ["UNION", "EXCEPT", "MINUS", "INTERSECT"],
): Plan | undefined {
  const key = cursor.acceptOneOf(...keys);
  if (!key) return undefined;
  const all = cursor.acceptOneOf("ALL", "DISTINCT") === "ALL";
  return { kind: "setOperation", operator: OPERATORS[key], left, right: operand(cursor), all };
}

/** INTERSECT binds tighter than UNION and EXCEPT. */
function intersection(cursor: Cursor): Plan {
  return repeatedly(queryPrimary(cursor), (left) => setOperation(cursor, left, queryPrimary, ["INTERSECT"]));
}

export function setOperations(cursor: Cursor): Plan {
  return repeatedly(intersection(cursor), (left) => setOperation(cursor, left, intersection));
}
