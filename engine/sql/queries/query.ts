import type { Plan } from "../../plan/plan.ts";
import type { Cursor } from "../cursor.ts";
import { withClause } from "./common-tables.ts";
import { pipeStep } from "./pipes.ts";
import { repeatedly } from "./repetition.ts";
import { resultClauses } from "./result-clauses.ts";
import { setOperations } from "./set-operations.ts";

export function wholeQuery(cursor: Cursor): Plan {
  const under = withClause(cursor);
  const enclosed = cursor.at("(");
  const plan = resultClauses(cursor, setOperations(cursor), !enclosed);
  return under(repeatedly(plan, (input) => (cursor.accept("|>") ? pipeStep(cursor, input) : undefined)));
}
