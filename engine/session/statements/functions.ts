/** The functions that SQL defines. */
import type { Analysis } from "../../analysis/context.ts";
import { resolveBody } from "../../analysis/expressions/sql-functions.ts";
import { quotedPath } from "../../analysis/failures.ts";
import { analysisError } from "../../errors.ts";
import type { StatementOf } from "../../plan/statement.ts";
import type { Name } from "../catalog.ts";
import type { Workspace } from "../workspace.ts";

function homeOf({ name, temporary }: { name: Name; temporary: boolean }, { catalog }: Workspace) {
  return temporary
    ? { functions: catalog.temporary.functions, key: name.join(".").toLowerCase() }
    : { functions: catalog.functions, key: catalog.fullName(name) };
}

export function createFunction(
  statement: StatementOf<"createFunction">,
  workspace: Workspace,
  analysis: Analysis,
): void {
  const { definition, ifExists } = statement;
  const { functions, key } = homeOf(statement, workspace);
  const existing = functions.get(key);
  if (existing && ifExists === "ignore") return;
  if ((existing ?? workspace.findUdf(key)) && ifExists === "error")
    throw analysisError("ROUTINE_ALREADY_EXISTS", `There is already a function ${quotedPath(statement.name)}.`);
  // Out of sight while its new body is checked, so that it cannot come to call itself.
  functions.delete(key);
  try {
    resolveBody(definition, analysis);
  } catch (error) {
    if (existing) functions.set(key, existing);
    throw error;
  }
  functions.set(key, definition);
  workspace.udfs.delete(key);
}

export function dropFunction(statement: StatementOf<"dropFunction">, workspace: Workspace): void {
  const { functions, key } = homeOf(statement, workspace);
  if (!functions.delete(key) && !workspace.udfs.delete(key) && !statement.ifExists)
    throw analysisError("ROUTINE_NOT_FOUND", `There is no function ${quotedPath(statement.name)}.`);
}
