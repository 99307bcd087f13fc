import { analysisError, notSupported } from "../../errors.ts";
import type { FunctionEntry } from "../../functions/table.ts";
import type { Call, Expression } from "../../plan/expression.ts";
import { constantOf } from "../../resolved/nodes.ts";
import type { Typed } from "../../resolved/typed.ts";
import { INTEGER } from "../../types/data-type.ts";
import type { Scope } from "../context.ts";
import { misplacedGenerator } from "../failures.ts";
import { paddedForComparison } from "./char-padding.ts";
import { unwrapped } from "./column-text.ts";
import { readyToDivide } from "./division.ts";
import { higherOrderArguments } from "./lambdas.ts";
import { resolveCallArguments } from "./stars.ts";
import { withWholeBound } from "./whole-bounds.ts";

/** What Spark does to the operands of some operators before it types them. */
const ADJUSTMENTS = [readyToDivide, paddedForComparison, withWholeBound];

function countsRows({ args, distinct }: Call): boolean {
  if (args.length !== 1 || distinct) return false;
  const star = unwrapped(args[0]);
  if (star.kind === "frameColumn") return star.column === "*";
  if (star.kind !== "star") return false;
  if (!star.target) return true;
  throw analysisError(
    "INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT",
    "count(table.*) is not allowed: use count(*), or name the columns.",
  );
}

function withoutName(argument: Expression, { name, definition }: FunctionEntry): Expression {
  if (argument.kind !== "namedArgument") return argument;
  if (definition.kind === "generator" && /^(collection|input)$/i.test(argument.name)) return argument.value;
  throw notSupported(`named arguments of the function ${name}`);
}

export function resolveArguments(entry: FunctionEntry, call: Call, scope: Scope): Typed[] {
  if (entry.definition.params.some(({ role }) => role === "lambda")) return higherOrderArguments(entry, call, scope);
  if (entry.mainName === "count" && countsRows(call)) return [constantOf(1, INTEGER, scope.analysis.semantics)];
  if (call.args.some(({ kind }) => kind === "lambda")) {
    throw analysisError(
      "INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION",
      `The function \`${entry.name}\` takes no lambda.`,
    );
  }
  const args = resolveCallArguments(
    call.args.map((arg) => withoutName(arg, entry)),
    scope,
  );
  const generator = args.find(({ kind }) => kind === "generator");
  if (generator) throw misplacedGenerator(generator, !scope.isCondition);
  return ADJUSTMENTS.reduce((operands, adjust) => adjust(entry.mainName, operands, scope.analysis), args);
}
