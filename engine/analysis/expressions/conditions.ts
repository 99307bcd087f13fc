import { analysisError } from "../../errors.ts";
import { caseWhen } from "../../functions/syntax/case-when.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Typed } from "../../resolved/typed.ts";
import { BOOLEAN } from "../../types/data-type.ts";
import { resolve, type Analysis, type Scope } from "../context.ts";
import { quotedType } from "../failures.ts";
import { applySyntax } from "./application.ts";
import { coerce } from "./casts.ts";

/** `condition` names the error for a value that is not a boolean. Most clauses count a bare NULL as one of those. */
export function resolveCondition(
  expression: Expression,
  scope: Scope,
  condition: string,
  { takesNull = false } = {},
): Typed {
  const value = resolve(expression, { ...scope, isCondition: true });
  if (value.type.kind === "boolean" || (takesNull && value.type.kind === "void")) {
    return coerce(value, BOOLEAN, scope.analysis);
  }
  throw analysisError(
    condition,
    `The condition "${value.label}" has the type ${quotedType(value)}, and must be a boolean.`,
  );
}

/** `parts` are each condition and its value in turn, and last the `ELSE` if there is one. */
export function caseOf(parts: readonly Typed[], analysis: Analysis): Typed {
  return applySyntax("when", caseWhen, parts, analysis);
}
