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

/** Turns a select list without aggregate functions into steps: its windows, its generators, and a projection. */
export function projectItems(input: Relation, items: readonly Item[], analysis: Analysis): Relation {
  const values = items.map(({ value }) => value);
  const timed = lowerTimeWindow(input, values, analysis);
  const lowered = lowerWindows(timed.relation, values.map(timed.lower), analysis);
  let { relation } = lowered;
  const computed: Binding[] = [];
  const output = items.flatMap(({ name, aliased, metadata }, i): Attribute[] => {
    const value = lowered.values[i];
    for (const part of value.kind === "generator" ? value.args : [value]) checkRowWise(part, "SELECT");
    if (value.kind === "generator") {
      const outer = value.definition.outer ?? false;
      const generated = generatedColumns(value, outer, analysis);
      relation = { kind: "generate", ...above(relation), generator: value, outer, generated };
      return generated;
    }
    if (value.kind === "column" && !aliased) return [{ ...value.attribute, name }];
    const attribute = newAttribute({ name, type: value.type, nullable: value.nullable, metadata }, analysis.state);
    computed.push({ attribute, value });
    return [attribute];
  });
  return projection(relation, output, computed);
}
