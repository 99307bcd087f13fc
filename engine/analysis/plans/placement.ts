import { analysisError } from "../../errors.ts";
import { find, isAggregate } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import { checkSubqueriesIn } from "../expressions/subquery-limits.ts";
import { misplacedGenerator } from "../failures.ts";

type Place = "SELECT" | "WHERE" | "HAVING" | "ORDER BY" | "GROUP BY" | "DISTRIBUTE BY" | "JOIN";

/** Spark's condition for an aggregate or a window in that place. */
function misplacement(part: Typed, place: Place): string {
  if (place === "WHERE" || place === "HAVING") {
    return part.kind === "window" ? "WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE" : "INVALID_WHERE_CONDITION";
  }
  if (place !== "GROUP BY") return "UNSUPPORTED_EXPR_FOR_OPERATOR";
  return part.kind === "window" && part.over.kind !== "aggregate" ? "MISSING_AGGREGATION" : "GROUP_BY_AGGREGATE";
}

/** Refuses what is left of the functions that need a plan step of their own, once those steps have been made. */
export function checkRowWise(node: Typed, place: Place): void {
  if (place === "ORDER BY" || place === "JOIN") checkSubqueriesIn(node, place);
  const part = find(
    node,
    (each) => isAggregate(each) || ["window", "analytic", "generator", "grouping"].includes(each.kind),
  );
  if (!part) return;
  const label = `"${part.label}"`;
  if (part.kind === "analytic") {
    throw analysisError("WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE", `The window function ${label} needs .over(window).`);
  }
  if (part.kind === "grouping") {
    throw analysisError("UNSUPPORTED_GROUPING_EXPRESSION", `${label} needs a rollup, a cube or grouping sets.`);
  }
  if (part.kind === "generator") throw misplacedGenerator(part, place === "SELECT");
  throw analysisError(misplacement(part, place), `${label} is not allowed in ${place}. Compute it as a column first.`);
}
