import { analyze, type Analysis } from "../../analysis/context.ts";
import { quotedPath } from "../../analysis/failures.ts";
import { analysisError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { constantOf } from "../../resolved/nodes.ts";
import type { Typed } from "../../resolved/typed.ts";
import type { DataType } from "../../types/data-type.ts";
import { variableKey } from "../catalog.ts";
import type { SessionState } from "../session-state.ts";

/** Through a query, because the expression may hold a subquery. */
function valueOf(child: Expression, type: DataType | undefined, analysis: Analysis): Typed {
  const columns: Expression[] = [type ? { kind: "cast", child, type } : child];
  const relation = analyze({ kind: "project", input: { kind: "oneRow" }, columns }, analysis);
  return constantOf(analysis.state.collect(relation).columns[0][0], relation.output[0].type, analysis.semantics);
}

export function declare(
  { names, type, value, replace }: StatementOf<"declare">,
  { catalog }: SessionState,
  analysis: Analysis,
): void {
  const { variables } = catalog.temporary;
  const taken = names.find((name) => variables.has(variableKey(name)));
  if (taken && !replace) {
    throw analysisError("VARIABLE_ALREADY_EXISTS", `There is already a variable ${quotedPath(taken)}.`);
  }
  const initial = valueOf(value, type, analysis);
  for (const name of names) variables.set(variableKey(name), initial);
}

export function assign({ assignments }: StatementOf<"assign">, { catalog }: SessionState, analysis: Analysis): void {
  const { variables } = catalog.temporary;
  const values = assignments.map(([name, value]) => {
    const before = variables.get(variableKey(name));
    if (!before) {
      throw analysisError("UNRESOLVED_VARIABLE", `There is no variable ${quotedPath(name)}. DECLARE it first.`);
    }
    return [variableKey(name), valueOf(value, before.type, analysis)] as const;
  });
  for (const [key, value] of values) variables.set(key, value);
}

export function dropVariable({ name, ifExists }: StatementOf<"dropVariable">, { catalog }: SessionState): void {
  if (!catalog.temporary.variables.delete(variableKey(name)) && !ifExists) {
    throw analysisError("VARIABLE_NOT_FOUND", `There is no variable ${quotedPath(name)}.`);
  }
}
