import { analysisError } from "../../errors.ts";
import { parameterAt } from "../../execution/kernels.ts";
import type { Parameter } from "../../functions/parameters.ts";
import type { FunctionEntry } from "../../functions/table.ts";
import type { Call, Expression } from "../../plan/expression.ts";
import type { Attribute } from "../../resolved/relation.ts";
import { contains } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import { newAttribute, resolve, type Scope } from "../context.ts";
import { accept, checkArity } from "./application.ts";
import { unwrapped } from "./column-text.ts";
import { LAMBDA_VARIABLE } from "./names.ts";
import { unsupportedSubquery } from "./subquery-limits.ts";

export function lambdaOf(variables: readonly Attribute[], body: Typed): Typed {
  const label = `lambdafunction(${[body.label, ...variables.map(() => LAMBDA_VARIABLE)].join(", ")})`;
  const { type, nullable } = body;
  return { kind: "lambda", parameters: variables.map(({ id }) => id), args: [body], type, nullable, label };
}

/** Where a lambda is wanted, any other expression is one that ignores its parameters. */
function resolveLambda(expression: Expression, parameter: Parameter, before: readonly Typed[], scope: Scope): Typed {
  const { parameters, body } = expression.kind === "lambda" ? expression : { parameters: undefined, body: expression };
  const typesBefore = before.map(({ type }) => type);
  const types = parameter.binds?.(typesBefore, parameters?.length ?? 1) ?? [];
  if (parameters && parameters.length !== types.length) {
    throw analysisError(
      "INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH",
      `The lambda has ${parameters.length} parameters, and the function passes ${types.length}.`,
    );
  }
  if (parameters && new Set(parameters).size < parameters.length) {
    throw analysisError(
      "INVALID_LAMBDA_FUNCTION_CALL.DUPLICATE_ARG_NAMES",
      `The lambda names a parameter twice: ${parameters.join(", ")}.`,
    );
  }
  const variables = types.map((each, i) =>
    newAttribute({ ...each, name: parameters?.[i] ?? "" }, scope.analysis.state),
  );
  const value = resolve(body, { ...scope, variables: [...variables, ...(scope.variables ?? [])] });
  if (contains(value, ({ kind }) => kind === "udf")) {
    throw analysisError(
      "UNSUPPORTED_FEATURE.LAMBDA_FUNCTION_WITH_PYTHON_UDF",
      "A lambda cannot call a Python UDF. Use built-in functions in it, or give the whole array to a UDF.",
    );
  }
  return lambdaOf(variables, value);
}

/** A lambda's parameters take their types from the arguments before it, so those are checked first. */
export function higherOrderArguments(entry: FunctionEntry, call: Call, scope: Scope): Typed[] {
  checkArity(entry, call.args.length);
  const args: Typed[] = [];
  call.args.forEach((expression, i) => {
    const parameter = parameterAt(entry.definition.params, i);
    args.push(
      parameter.role === "lambda"
        ? resolveLambda(unwrapped(expression), parameter, args, scope)
        : accept(parameter, resolve(expression, scope), i, () => `${entry.name}(...)`, scope.analysis),
    );
  });
  if (args.some((arg) => contains(arg, ({ kind }) => kind === "subquery"))) {
    throw unsupportedSubquery(
      "HIGHER_ORDER_FUNCTION",
      `${entry.name} cannot hold a subquery. Compute it as a column first.`,
    );
  }
  return args;
}
