import { analysisError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import { fingerprint } from "../../resolved/fingerprint.ts";
import { above, columnOf, projection } from "../../resolved/nodes.ts";
import type { Attribute, Binding, Relation } from "../../resolved/relation.ts";
import { childrenOf, contains, replace } from "../../resolved/traversal.ts";
import type { GeneratorCall, Typed, WindowCall } from "../../resolved/typed.ts";
import { newAttribute, type Analysis, type Scope } from "../context.ts";
import { resolveAll } from "../expressions/stars.ts";
import { checkAliasUses } from "./lateral-aliases.ts";
import { checkRowWise } from "./placement.ts";
import { lowerTimeWindow } from "./time-windows.ts";

/**
 * One column of a select list. Its name is settled first, because lowering replaces the parts that it was made from.
 */
export interface Item {
  readonly name: string;
  readonly value: Typed;
  readonly aliased?: boolean;
  readonly metadata?: Attribute["metadata"];
}

export function itemOf(value: Typed, name = value.selectName ?? value.label): Item {
  return { name, value, aliased: value.aliased, metadata: value.metadata };
}

/** Resolves a list in which each expression may use the aliases before it. */
export function resolveList(expressions: readonly Expression[], scope: Scope): Typed[] {
  const values: Typed[] = [];
  for (const expression of expressions) {
    values.push(...resolveAll([expression], { ...scope, aliases: values.filter(({ aliased }) => aliased) }));
  }
  for (const value of values) checkAliasUses(value, scope.columns);
  return values;
}

export function bind<Value extends Typed>(value: Value, { state }: Analysis, name = value.label): Binding<Value> {
  return { attribute: newAttribute({ name, type: value.type, nullable: value.nullable }, state), value };
}

/** An outer generator gives a row of nulls where it would give none. */
export function generatedColumns({ columns }: GeneratorCall, outer: boolean, { state }: Analysis): Attribute[] {
  return columns.map((column) => newAttribute({ ...column, nullable: column.nullable || outer }, state));
}

const isWindow = (node: Typed): boolean => node.kind === "window";

function windowPrint({ partitionBy, orderBy }: WindowCall): string {
  const order = orderBy.map(({ value, descending, nullsFirst }) => `${fingerprint(value)} ${descending} ${nullsFirst}`);
  return `${partitionBy.map(fingerprint).join()} | ${order.join()}`;
}

/** Gives each window a step below the values that use it, the inner ones first. */
export function lowerWindows(
  input: Relation,
  values: readonly Typed[],
  analysis: Analysis,
): { relation: Relation; values: readonly Typed[] } {
  if (!values.some((value) => contains(value, isWindow))) return { relation: input, values };
  const steps = new Map<string, Binding<WindowCall>[]>();
  const lowered = values.map((value) =>
    replace(value, (part) => {
      if (part.kind !== "window" || childrenOf(part).some((child) => contains(child, isWindow))) return undefined;
      for (const child of childrenOf(part)) checkRowWise(child, "SELECT");
      const binding = bind(part, analysis);
      steps.set(windowPrint(part), [...(steps.get(windowPrint(part)) ?? []), binding]);
      return columnOf(binding.attribute);
    }),
  );
  const relation = [...steps.values()].reduce(
    (below: Relation, functions): Relation => ({ kind: "window", ...above(below), functions }),
    input,
  );
  return lowerWindows(relation, lowered, analysis);
}

/** Gives each generator a step, and puts its columns in its place. */
export function lowerGenerators(
  input: Relation,
  items: readonly Item[],
  analysis: Analysis,
): { relation: Relation; items: readonly Item[] } {
  let relation = input;
  const lowered = items.flatMap((item) => {
    const generator = item.value;
    if (generator.kind !== "generator") return [item];
    if (contains(generator, isWindow)) {
      throw analysisError(
        "UNSUPPORTED_EXPR_FOR_OPERATOR",
        `${generator.function} cannot hold a window. Compute the window as a column first.`,
      );
    }
    for (const argument of generator.args) checkRowWise(argument, "SELECT");
    const outer = generator.definition.outer ?? false;
    const generated = generatedColumns(generator, outer, analysis);
    relation = { kind: "generate", ...above(relation), generator, outer, generated };
    return generated.map((column) => itemOf(columnOf(column), column.name));
  });
  return { relation, items: lowered };
}

/**
 * Turns a select list without aggregate functions into steps: its windows, its generators, and a projection. That is
 * Spark's order above an aggregation. Any other list has its generators lowered first, so its windows see their rows.
 */
export function projectItems(input: Relation, items: readonly Item[], analysis: Analysis): Relation {
  const values = items.map(({ value }) => value);
  const timed = lowerTimeWindow(input, values, analysis);
  const windowed = lowerWindows(timed.relation, values.map(timed.lower), analysis);
  const remaining = items.map((item, i) => ({ ...item, value: windowed.values[i] }));
  const lowered = lowerGenerators(windowed.relation, remaining, analysis);
  const computed: Binding[] = [];
  const output = lowered.items.map(({ name, value, aliased, metadata }): Attribute => {
    checkRowWise(value, "SELECT");
    if (value.kind === "column" && !aliased) return { ...value.attribute, name };
    const attribute = newAttribute({ name, type: value.type, nullable: value.nullable, metadata }, analysis.state);
    computed.push({ attribute, value });
    return attribute;
  });
  return projection(lowered.relation, output, computed);
}
