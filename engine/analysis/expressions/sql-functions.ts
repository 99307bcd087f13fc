/** A function that SQL defined is its body, with the arguments in place of the parameters. */
import { analysisError, notSupported } from "../../errors.ts";
import type { Call, Expression } from "../../plan/expression.ts";
import type { SqlFunction } from "../../plan/statement.ts";
import { contains, isAggregate, isDeterministic, replace } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import { field } from "../../types/data-type.ts";
import { emptyScope, nameMatcher, newAttribute, resolve, scopeOf, type Analysis, type Scope } from "../context.ts";
import { explicitCast } from "./casts.ts";

/** The body sees its parameters, and nothing of the query that calls it. */
export function resolveBody({ parameters, returns, body, semantics }: SqlFunction, caller: Analysis) {
  const analysis = {
    ...caller,
    semantics: semantics ?? caller.semantics,
    commonTables: new Map(),
    enclosing: undefined,
  };
  const output = parameters.map(({ name, type }) => newAttribute(field(name, type), analysis.state));
  const value = resolve(body, scopeOf({ output }, analysis));
  if (contains(value, (part) => isAggregate(part) || part.kind === "window" || part.kind === "generator")) {
    throw analysisError(
      "USER_DEFINED_FUNCTIONS.CANNOT_CONTAIN_COMPLEX_FUNCTIONS",
      "A SQL function gives one value for one row: it cannot aggregate, use a window or explode.",
    );
  }
  return { ids: output.map(({ id }) => id), value: explicitCast(value, returns ?? value.type, false, analysis) };
}

function argumentsOf({ parameters }: SqlFunction, { name, args }: Call, scope: Scope): Typed[] {
  const same = nameMatcher(scope.analysis);
  const given = (parameter: string, i: number): Expression | undefined =>
    args.at(i) && args[i].kind !== "namedArgument"
      ? args[i]
      : args.filter((each) => each.kind === "namedArgument").find((each) => same(each.name, parameter))?.value;
  const written = parameters.map((parameter, i) => given(parameter.name, i));
  const mismatch = () =>
    analysisError(
      "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
      `The arguments of \`${name}\` do not fit its parameters: ${parameters.map((each) => each.name).join(", ")}.`,
    );
  if (written.filter(Boolean).length < args.length) throw mismatch();
  return parameters.map(({ fallback }, i) => {
    if (written[i]) return resolve(written[i], scope);
    if (fallback) return resolve(fallback, emptyScope(scope.analysis));
    throw mismatch();
  });
}

export function resolveSqlFunction(call: Call, scope: Scope): Typed | undefined {
  const { analysis } = scope;
  const found = analysis.state.findSqlFunction(call.name);
  if (!found) return undefined;
  const { parameters } = found.definition;
  const args = argumentsOf(found.definition, call, scope);
  if (!args.every(isDeterministic)) throw notSupported("a random argument of a SQL function");
  const passed = args.map((arg, i) => explicitCast(arg, parameters[i].type, false, analysis));
  const { ids, value } = resolveBody(found.definition, analysis);
  const inlined = replace(value, (part) =>
    part.kind === "column" ? passed[ids.indexOf(part.attribute.id)] : undefined,
  );
  const shown = args.slice(0, call.args.length).map(({ label }) => label);
  return { ...inlined, selectName: undefined, label: `${found.name}(${shown.join(", ")})` };
}
