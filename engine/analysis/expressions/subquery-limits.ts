/** The subqueries that Spark cannot turn into joins. We could run them, and a cluster would refuse them. */
import { analysisError, type SparkError } from "../../errors.ts";
import { fingerprint } from "../../resolved/fingerprint.ts";
import { childrenOf, contains, isAggregate } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";

export function unsupportedSubquery(subclass: string, message: string): SparkError {
  return analysisError(`UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.${subclass}`, message);
}

export const readsOuterQuery = (value: Typed): boolean => contains(value, ({ kind }) => kind === "captured");

const isCorrelatedValue = (part: Typed): boolean =>
  part.kind === "subquery" && part.form === "scalar" && part.captures.length > 0;

export function checkSubqueriesIn(value: Typed, place: "ORDER BY" | "JOIN"): void {
  const advice = `is not allowed in ${place}. Compute it as a column first.`;
  if (contains(value, isCorrelatedValue)) {
    throw unsupportedSubquery("UNSUPPORTED_CORRELATED_SCALAR_SUBQUERY", `A correlated subquery ${advice}`);
  }
  if (place === "ORDER BY" && contains(value, (part) => part.kind === "subquery" && part.form !== "scalar")) {
    throw unsupportedSubquery("UNSUPPORTED_IN_EXISTS_SUBQUERY", `An IN or EXISTS subquery ${advice}`);
  }
}

export function checkAggregatingList(values: readonly Typed[], keys: readonly Typed[]): void {
  if (values.some(readsOuterQuery)) {
    throw unsupportedSubquery(
      "CORRELATED_REFERENCE",
      "A subquery that aggregates cannot select a column of the query around it.",
    );
  }
  const grouped = new Set(keys.map(fingerprint));
  const strays = (part: Typed): boolean =>
    !isAggregate(part) && !grouped.has(fingerprint(part)) && (isCorrelatedValue(part) || childrenOf(part).some(strays));
  if (values.some(strays)) {
    throw analysisError(
      "SCALAR_SUBQUERY_IS_IN_GROUP_BY_OR_AGGREGATE_FUNCTION",
      "A correlated subquery beside GROUP BY must be a grouping key, or stand inside an aggregate function.",
    );
  }
}
