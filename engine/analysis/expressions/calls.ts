import { analysisError, notSupported, type SparkError } from "../../errors.ts";
import { isMissingSparkFunction, TIME_FUNCTIONS, timeIsOff } from "../../functions/missing.ts";
import { findFunction, type FunctionEntry } from "../../functions/table.ts";
import { literal } from "../../plan/builders.ts";
import type { Call } from "../../plan/expression.ts";
import type { Typed } from "../../resolved/typed.ts";
import { BOOLEAN } from "../../types/data-type.ts";
import type { Scope } from "../context.ts";
import { resolveOwnOrOuterAggregate } from "./aggregate-calls.ts";
import { apply } from "./application.ts";
import { resolveArguments } from "./arguments.ts";
import { resolveSpecialCall } from "./special-calls.ts";
import { resolveSqlFunction } from "./sql-functions.ts";
import { resolveUdf } from "./udf-calls.ts";

function unsupportedSyntax(name: string, syntax: string): SparkError {
  return analysisError(
    "INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX",
    `The function \`${name}\` does not take ${syntax}.`,
  );
}

const TAKES_NULL_TREATMENT = new Set([
  "first",
  "last",
  "any_value",
  "lag",
  "lead",
  "nth_value",
  "collect_list",
  "collect_set",
]);

function checkClauses({ name, mainName, definition }: FunctionEntry, call: Call): void {
  const aggregates = definition.kind === "aggregate";
  if (call.distinct && !aggregates) throw unsupportedSyntax(name, "DISTINCT");
  if (call.filter && !aggregates) throw unsupportedSyntax(name, "FILTER");
  if (call.withinGroup && !(aggregates && definition.withinGroup)) throw unsupportedSyntax(name, "WITHIN GROUP");
  if (call.ignoreNulls && !TAKES_NULL_TREATMENT.has(mainName)) throw unsupportedSyntax(name, "IGNORE NULLS");
  if (call.ignoreNulls === false && mainName.startsWith("collect_")) throw notSupported(`${name} with RESPECT NULLS`);
}

/** A UDF or a SQL function. A built-in function of the same name wins, and only `session.name` then reaches this. */
function resolveDefinedCall(call: Call, scope: Scope): Typed {
  const name = call.name.replace(/^(system\.)?session\./i, "");
  const udf = scope.analysis.state.findUdf(name);
  if (udf) return resolveUdf(udf, call.args, scope);
  const defined = resolveSqlFunction({ ...call, name }, scope);
  if (defined) return defined;
  if (TIME_FUNCTIONS.test(call.name)) throw timeIsOff();
  if (isMissingSparkFunction(call.name)) throw notSupported(`the function ${call.name}`);
  throw analysisError(
    "UNRESOLVED_ROUTINE",
    `There is no function named \`${name}\`. A UDF must be registered before SQL can call it.`,
  );
}

export function resolveCall(call: Call, scope: Scope): Typed {
  const special = resolveSpecialCall(call, scope);
  if (special) return special;
  const entry = findFunction(call.name);
  if (!entry) return resolveDefinedCall(call, scope);
  checkClauses(entry, call);
  if (entry.mainName === "nth_value" && call.ignoreNulls) {
    return resolveCall({ ...call, ignoreNulls: undefined, args: [...call.args, literal(true, BOOLEAN)] }, scope);
  }
  if (entry.definition.kind !== "aggregate") {
    return apply(entry, resolveArguments(entry, call, scope), scope.analysis, { ignoreNulls: call.ignoreNulls });
  }
  return resolveOwnOrOuterAggregate(
    entry,
    call,
    scope.aggregated ? { ...scope.aggregated, variables: scope.variables } : scope,
  );
}
