import { call, literal } from "../../plan/builders.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import { BOOLEAN } from "../../types/data-type.ts";
import type { Cursor } from "../cursor.ts";
import { namedExpression } from "../expressions/list-items.ts";
import { name } from "../names.ts";
import { expression } from "../recursive-rules.ts";
import { join } from "./joins.ts";
import { pivot } from "./pivots.ts";
import { lateralRelation } from "./relations.ts";
import { resultClauses } from "./result-clauses.ts";
import { sample } from "./samples.ts";
import { select } from "./select.ts";
import { queryPrimary, setOperation } from "./set-operations.ts";

function aggregate(cursor: Cursor, input: Plan): Plan {
  const aggregates = cursor.at("GROUP", "BY") ? [] : cursor.list(namedExpression);
  const keys = cursor.accept("GROUP", "BY") ? cursor.list(namedExpression) : [];
  return { kind: "aggregate", input, grouping: { keys }, aggregates };
}

function assignments(cursor: Cursor, first: Plan): Plan {
  let input = first;
  do {
    const column = name(cursor);
    cursor.expect("=");
    // SET only replaces. A filter that always holds makes a missing column fail.
    const existing: Expression = { kind: "name", parts: [column] };
    input = { kind: "filter", input, condition: call("or", literal(true, BOOLEAN), call("isnull", existing)) };
    input = { kind: "withColumns", input, names: [column], columns: [expression(cursor)] };
  } while (cursor.accept(","));
  return input;
}

const allExcept = (columns: readonly string[]): Expression => ({ kind: "star", except: columns.map((each) => [each]) });

/** What follows a `|>`. */
export function pipeStep(cursor: Cursor, input: Plan): Plan {
  if (cursor.at("SELECT")) return select(cursor, input);
  if (cursor.accept("EXTEND")) {
    return { kind: "select", input, columns: [{ kind: "star" }, ...cursor.list(namedExpression)] };
  }
  if (cursor.accept("SET")) return assignments(cursor, input);
  if (cursor.accept("DROP")) return { kind: "select", input, columns: [allExcept(cursor.list(name))] };
  if (cursor.accept("AS")) return { kind: "alias", input, name: name(cursor) };
  if (cursor.accept("WHERE")) return { kind: "filter", input, condition: expression(cursor) };
  if (cursor.accept("AGGREGATE")) return aggregate(cursor, input);
  const plan =
    join(cursor, input, lateralRelation) ??
    pivot(cursor, input) ??
    sample(cursor, input) ??
    setOperation(cursor, input, queryPrimary) ??
    resultClauses(cursor, input, false);
  if (plan === input) throw cursor.unexpected("a pipe operator");
  return plan;
}
