/** The functions that SQL defines. */
import type { Analysis } from "../../analysis/context.ts";
import { resolveBody } from "../../analysis/expressions/sql-functions.ts";
import { quotedPath } from "../../analysis/failures.ts";
import { analysisError } from "../../errors.ts";
import type { StatementOf } from "../../plan/statement.ts";
import type { Name } from "../catalog.ts";
import type { SessionState } from "../session-state.ts";

function homeOf({ name, temporary }: { name: Name; temporary: boolean }, { catalog }: SessionState) {
  return temporary
    ? { functions: catalog.temporary.functions, key: name.join(".").toLowerCase() }
    : { functions: catalog.functions, key: catalog.fullName(name) };
}

export function createFunction(
  statement: StatementOf<"createFunction">,
  state: SessionState,
  analysis: Analysis,
): void {
  const { definition, ifExists } = statement;
  const { functions, key } = homeOf(statement, state);
  const existing = functions.get(key);
  if (existing && ifExists === "ignore") return;
  if ((existing ?? state.findUdf(key)) && ifExists === "error") {
    throw analysisError("ROUTINE_ALREADY_EXISTS", `There is already a function ${quotedPath(statement.name)}.`);
  }
  // Out of sight while its new body is checked, so that it cannot come to call itself.
  functions.delete(key);
  try {
    resolveBody(definition, analysis);
  } catch (error) {
    if (existing) functions.set(key, existing);
    throw error;
  }
  functions.set(key, { ...definition, semantics: analysis.semantics });
  state.udfs.delete(key);
}

export function dropFunction(statement: StatementOf<"dropFunction">, state: SessionState): void {
  const { functions, key } = homeOf(statement, state);
  if (!functions.delete(key) && !state.udfs.delete(key) && !statement.ifExists) {
    throw analysisError("ROUTINE_NOT_FOUND", `There is no function ${quotedPath(statement.name)}.`);
  }
}
