/** The package's build replaces this file's declarations with one exact signature for each function. */
import { functionSignatures, type FunctionSignature, type ParameterSignature } from "../functions/signatures.ts";
import type { Expression } from "../plan/expression.ts";
import { Column, columnExpression, flat, valueExpression, type ColumnOrValue } from "./column.ts";

type Lambda = (...parameters: Column[]) => ColumnOrValue;

export type BuiltInFunctions = Readonly<Record<string, (...args: (ColumnOrValue | Lambda)[]) => Column>>;

/** How many lambdas are being built around the current one, which keeps their parameters' names apart. */
let depth = 0;

function lambdaExpression(body: unknown): Expression {
  if (typeof body !== "function") throw new TypeError("Expected a function from columns to a column.");
  const parameters = Array.from({ length: Math.max(1, body.length) }, (_, i) => `lambda ${depth} ${i}`);
  depth++;
  try {
    const result: unknown = body(...parameters.map((name) => new Column({ kind: "name", parts: [name] })));
    if (result instanceof Column) return { kind: "lambda", parameters, body: result.expression };
    throw new TypeError("A function that is given to a higher-order function must return a Column.");
  } finally {
    depth--;
  }
}

function argumentExpression({ role }: ParameterSignature, value: unknown): Expression {
  if (role === "lambda") return lambdaExpression(value);
  return role === "column" ? columnExpression(value) : valueExpression(value);
}

function valuesFor({ arity }: ParameterSignature, position: number, given: readonly unknown[]): unknown[] {
  if (arity === "many") return flat(given.slice(position));
  return given[position] === undefined ? [] : [given[position]];
}

/** Puts the arguments in SQL's order. One that was left out before a given one takes its default. */
function callOf({ name, params }: FunctionSignature, given: readonly unknown[]): Column {
  if (given.length > params.length && params.at(-1)?.arity !== "many") {
    throw new TypeError(`${name}() takes at most ${params.length} arguments, and got ${given.length}.`);
  }
  const slots = params
    .map((parameter, i) => {
      if (given[i] === undefined && parameter.arity === "one") {
        throw new TypeError(`${name}() needs its argument ${parameter.name}.`);
      }
      return { parameter, args: valuesFor(parameter, i, given).map((value) => argumentExpression(parameter, value)) };
    })
    .sort((a, b) => a.parameter.position - b.parameter.position);
  const used = slots.slice(0, slots.findLastIndex(({ args }) => args.length > 0) + 1);
  const args = used.flatMap(({ parameter, args }) =>
    args.length > 0 ? args : [valueExpression(parameter.default ?? null)],
  );
  return new Column({ kind: "call", name, args });
}

export const builtInFunctions: BuiltInFunctions = Object.fromEntries(
  functionSignatures().map((signature) => [signature.name, (...given: unknown[]) => callOf(signature, given)]),
);
