/** The functions and variables that SQL defines. */
import { emptyScope, resolve, type Analysis } from "../../analysis/context.ts";
import { resolveBody } from "../../analysis/expressions/sql-functions.ts";
import { quotedPath } from "../../analysis/failures.ts";
import { analysisError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { constantOf } from "../../resolved/nodes.ts";
import type { Typed } from "../../resolved/typed.ts";
import type { DataType } from "../../types/data-type.ts";
import { CATALOG, type Catalog, type Name } from "../catalog.ts";
import type { Workspace } from "../workspace.ts";

export function permanentName(name: Name, catalog: Catalog): string {
  const place = catalog.place(name);
  return `${CATALOG}.${place.database}.${place.name}`;
}

function homeOf({ name, temporary }: { name: Name; temporary: boolean }, { catalog }: Workspace) {
  return temporary
    ? { functions: catalog.temporary.functions, key: name.join(".").toLowerCase() }
    : { functions: catalog.functions, key: permanentName(name, catalog) };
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

/** `x`, `session.x` and `system.session.x` are one variable. */
export const variableKey = (name: Name): string =>
  name
    .join(".")
    .toLowerCase()
    .replace(/^(system\.)?session\./, "");

/** Through a query, because the expression may hold a subquery. */
function valueOf(child: Expression, type: DataType | undefined, analysis: Analysis): Typed {
  const columns: Expression[] = [type ? { kind: "cast", child, type } : child];
  const relation = analysis.entry.plan({ kind: "project", input: { kind: "oneRow" }, columns }, analysis);
  return constantOf(analysis.workspace.collect(relation).columns[0][0], relation.output[0].type, analysis.semantics);
}

export function declare(
  { names, type, value, replace }: StatementOf<"declare">,
  { catalog }: Workspace,
  analysis: Analysis,
): void {
  const { variables } = catalog.temporary;
  const taken = names.find((name) => variables.has(variableKey(name)));
  if (taken && !replace)
    throw analysisError("VARIABLE_ALREADY_EXISTS", `There is already a variable ${quotedPath(taken)}.`);
  const initial = valueOf(value, type, analysis);
  for (const name of names) variables.set(variableKey(name), initial);
}

export function assign({ assignments }: StatementOf<"assign">, { catalog }: Workspace, analysis: Analysis): void {
  const { variables } = catalog.temporary;
  const values = assignments.map(([name, value]) => {
    const before = variables.get(variableKey(name));
    if (!before)
      throw analysisError("UNRESOLVED_VARIABLE", `There is no variable ${quotedPath(name)}. DECLARE it first.`);
    return [variableKey(name), valueOf(value, before.type, analysis)] as const;
  });
  for (const [key, value] of values) variables.set(key, value);
}

export function dropVariable({ name, ifExists }: StatementOf<"dropVariable">, { catalog }: Workspace): void {
  if (!catalog.temporary.variables.delete(variableKey(name)) && !ifExists)
    throw analysisError("VARIABLE_NOT_FOUND", `There is no variable ${quotedPath(name)}.`);
}

/** The text that `IDENTIFIER` and `EXECUTE IMMEDIATE` are given. */
export function constantText(expression: Expression, analysis: Analysis): string {
  const text = analysis.workspace.fold(resolve(expression, emptyScope(analysis)));
  if (typeof text === "string") return text;
  throw analysisError("NOT_A_CONSTANT_STRING.WRONG_TYPE", "A name or a statement must be given as a string.");
}
