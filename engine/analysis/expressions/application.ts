import { analysisError } from "../../errors.ts";
import { parameterAt } from "../../execution/kernels.ts";
import type { Builder, Definition, Site, TypedSite } from "../../functions/definition.ts";
import type { Parameter } from "../../functions/parameters.ts";
import { findFunction, type FunctionEntry } from "../../functions/table.ts";
import { constantOf } from "../../resolved/nodes.ts";
import { isFoldable } from "../../resolved/traversal.ts";
import type { SortKey, Typed } from "../../resolved/typed.ts";
import { arrayType, BOOLEAN, DOUBLE, INTEGER, mapType, STRING, VOID, type DataType } from "../../types/data-type.ts";
import type { Value } from "../../values/value.ts";
import type { Analysis } from "../context.ts";
import { typeMismatch, unexpectedInput } from "../failures.ts";
import { coerce } from "./casts.ts";

export type Callee = Pick<FunctionEntry, "name" | "mainName" | "definition">;

/** The clauses that only aggregate and window functions take. */
export interface Clauses {
  readonly distinct?: boolean;
  readonly ignoreNulls?: boolean;
  readonly filter?: Typed;
  readonly order?: readonly SortKey[];
}

function rangeText(least: number, most: number): string {
  if (least === most) return String(least);
  return most === Infinity ? `at least ${least}` : `${least} to ${most}`;
}

export function checkArity({ name, definition: { params } }: Callee, count: number): void {
  const least = params.filter(({ arity }) => arity === "one").length;
  const most = params.at(-1)?.arity === "many" ? Infinity : params.length;
  if (count >= least && count <= most) return;
  throw analysisError(
    "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
    `The function \`${name}\` takes ${rangeText(least, most)} arguments, and was given ${count}.`,
  );
}

function typeOfDefault(value: Required<Parameter>["default"]): DataType {
  if (value === null) return VOID;
  if (typeof value === "number") return Number.isInteger(value) ? INTEGER : DOUBLE;
  return typeof value === "string" ? STRING : BOOLEAN;
}

function withDefaults(params: readonly Parameter[], given: readonly Typed[], analysis: Analysis): Typed[] {
  const args = [...given];
  for (const { default: fallback } of params.slice(given.length)) {
    if (fallback === undefined) break;
    args.push(constantOf(fallback, typeOfDefault(fallback), analysis.semantics));
  }
  return args;
}

/** What an untyped `NULL` may stand for. */
const NULL_TYPES = [INTEGER, arrayType(VOID), mapType(VOID, VOID)];

/** The argument, cast to a type that the parameter takes. */
export function accept(
  parameter: Parameter,
  argument: Typed,
  position: number,
  label: () => string,
  analysis: Analysis,
): Typed {
  const { accepts } = parameter;
  for (const type of argument.type.kind === "void" ? [VOID, ...NULL_TYPES] : [argument.type]) {
    const target = accepts.coerce(type, analysis.semantics.ansi);
    if (target) return coerce(argument, target, analysis);
  }
  if (accepts.label !== "ORDERABLE") throw unexpectedInput(label(), position, accepts.label, argument);
  throw typeMismatch(label(), "INVALID_ORDERING_TYPE", `values of "${argument.label}" cannot be put in order.`);
}

function plainLabel(name: string, args: readonly Typed[]): string {
  return `${name}(${args.map(({ label }) => label).join(", ")})`;
}

function siteOf({ name, definition }: Callee, args: readonly Typed[], analysis: Analysis): Site {
  const constants = new Map<number, Value | undefined>();
  const site: Site = {
    name,
    args,
    semantics: analysis.semantics,
    constant(index) {
      if (!constants.has(index)) {
        constants.set(
          index,
          index < args.length && isFoldable(args[index]) ? analysis.state.fold(args[index]) : undefined,
        );
      }
      return constants.get(index);
    },
    isLiteral: (index) => args.at(index)?.kind === "constant",
    elements(index) {
      const argument = args[index];
      return argument.kind === "call" && argument.function === "array" ? argument.args : undefined;
    },
    mismatch(subclass, detail) {
      throw typeMismatch(definition.label?.(site) ?? plainLabel(name, args), subclass, detail);
    },
  };
  return site;
}

function coercedArguments(callee: Callee, given: readonly Typed[], analysis: Analysis): Typed[] {
  const { definition } = callee;
  checkArity(callee, given.length);
  const filled = withDefaults(definition.params, given, analysis);
  const label = (): string => plainLabel(callee.name, filled);
  const args = filled.map((argument, i) => {
    const parameter = parameterAt(definition.params, i);
    const accepted = accept(parameter, argument, i, label, analysis);
    if (parameter.role !== "constant" || isFoldable(argument)) return accepted;
    throw typeMismatch(
      label(),
      "NON_FOLDABLE_INPUT",
      `\`${parameter.name}\` must be a constant, and "${argument.label}" is not.`,
    );
  });
  const targets = definition.coerce?.(siteOf(callee, args, analysis));
  return targets ? args.map((argument, i) => coerce(argument, targets.at(i) ?? argument.type, analysis)) : args;
}

function labelWithClauses(label: string, { distinct, filter }: Clauses): string {
  return (distinct ? label.replace("(", "(DISTINCT ") : label) + (filter ? ` FILTER (WHERE ${filter.label})` : "");
}

/** Types a function's call, casting its arguments as its definition asks. */
export function apply(callee: Callee, given: readonly Typed[], analysis: Analysis, clauses: Clauses = {}): Typed {
  const { definition, mainName } = callee;
  const args = coercedArguments(callee, given, analysis);
  const untyped = siteOf(callee, args, analysis);
  const label = labelWithClauses(definition.label?.(untyped) ?? plainLabel(callee.name, args), clauses);
  if (definition.kind === "rewrite") {
    const expanded = definition.expand(args, builder(analysis), untyped);
    // A bare argument would pass for the column itself, and take its name.
    const node = args.includes(expanded) ? builder(analysis).call("coalesce", expanded) : expanded;
    return { ...node, label, name: undefined, selectName: undefined, aliased: undefined, standsFor: mainName };
  }
  if (definition.kind === "generator") {
    const columns = definition.columns(untyped);
    const type = arrayType({ kind: "struct", fields: columns });
    return {
      kind: "generator",
      function: mainName,
      definition,
      site: untyped,
      columns,
      args,
      label,
      type,
      nullable: false,
    };
  }
  const type = typeof definition.returns === "function" ? definition.returns(untyped) : definition.returns;
  const rowWise = definition.kind === "scalar" || definition.kind === "columnar";
  const { nullable: rule = !rowWise || args.some((argument) => argument.nullable) } = definition;
  const order = clauses.order ?? [];
  const site: TypedSite = {
    ...untyped,
    result: type,
    seed: definition.deterministic === false ? analysis.state.newSeed() : 0,
    ignoreNulls: clauses.ignoreNulls ?? false,
    descending: order.at(0)?.descending ?? false,
  };
  const node = {
    function: mainName,
    site,
    args,
    label,
    type,
    nullable: typeof rule === "function" ? rule(untyped) : rule,
  };
  if (definition.kind === "analytic") return { kind: "analytic", definition, ...node };
  if (definition.kind !== "aggregate") return { kind: "call", definition, ...node };
  return { kind: "aggregate", definition, ...node, distinct: clauses.distinct ?? false, filter: clauses.filter, order };
}

/** Applies a definition that no name reaches: the meaning of a piece of syntax. */
export function applySyntax(name: string, definition: Definition, args: readonly Typed[], analysis: Analysis): Typed {
  return apply({ name, mainName: name, definition }, args, analysis);
}

export function builder(analysis: Analysis): Builder<Typed> {
  return {
    call(name, ...args) {
      const entry = findFunction(name);
      if (!entry) throw new Error(`The function table has no ${name}`);
      return apply(entry, args, analysis);
    },
    apply: (name, definition, ...args) => applySyntax(name, definition, args, analysis),
    cast: (operand: Typed, type: DataType, mode?: "try") => coerce(operand, type, analysis, mode),
    constant: (value, type) => constantOf(value, type, analysis.semantics),
  };
}
