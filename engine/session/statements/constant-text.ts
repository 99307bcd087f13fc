import { emptyScope, resolve, type Analysis } from "../../analysis/context.ts";
import { analysisError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";

/** The text that `IDENTIFIER` and `EXECUTE IMMEDIATE` are given. */
export function constantText(expression: Expression, analysis: Analysis): string {
  const text = analysis.state.fold(resolve(expression, emptyScope(analysis)));
  if (typeof text === "string") return text;
  throw analysisError("NOT_A_CONSTANT_STRING.WRONG_TYPE", "A name or a statement must be given as a string.");
}
