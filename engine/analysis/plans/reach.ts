/** A filter or a sort may name a column that an earlier `select` dropped, or aggregate the groups below it. */
import { analysisError, type SparkError } from "../../errors.ts";
import { exposed, idsOf, type Aggregation, type Attribute, type Relation } from "../../resolved/relation.ts";
import { find, isAggregate, referencesOf } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import { scopeOf, type Analysis, type Scope } from "../context.ts";
import { unresolvedColumn } from "../failures.ts";
import { absorb } from "./aggregation.ts";

type Step = Extract<Relation, { input: Relation }>;

function carriesColumns(relation: Relation): relation is Step {
  return (
    "input" in relation &&
    relation.kind !== "aggregate" &&
    relation.kind !== "mapGroups" &&
    !(relation.kind === "project" && relation.sealed)
  );
}

/** The relation and those below it whose columns it still carries. */
function chainOf(top: Relation): Relation[] {
  const chain = [top];
  for (let step = top; carriesColumns(step); step = step.input) chain.push(step.input);
  return chain;
}

function aggregationUnder(top: Relation): Aggregation | undefined {
  const bottom = chainOf(top).at(-1);
  return bottom?.kind === "aggregate" ? bottom : undefined;
}

export function reachingScope(input: Relation, analysis: Analysis): Scope {
  const aggregation = aggregationUnder(input);
  const dropped = (): (readonly Attribute[])[] =>
    chainOf(input)
      .slice(1)
      .map(({ output }) => output);
  if (!aggregation) return { ...scopeOf(input, analysis), behind: dropped };
  // Unlike in HAVING, a name inside an aggregate function is an output column before it is an input one.
  const aggregated = { ...scopeOf(input, analysis), behind: () => [exposed(aggregation.input)] };
  return { ...scopeOf(input, analysis), aggregated, behind: () => [...dropped(), exposed(aggregation.input)] };
}

function checkNotAggregatedTwice(values: readonly Typed[], input: Relation): void {
  if (input.kind !== "project" || input.input.kind !== "aggregate") return;
  const aggregates = values.flatMap((value) => find(value, isAggregate) ?? []);
  const result = input.computed.find(({ attribute }) => referencesOf(aggregates).has(attribute.id))?.attribute;
  if (!result) return;
  const shadows = input.input.input.output.some(({ name }) => name.toLowerCase() === result.name.toLowerCase());
  throw analysisError(
    `MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_${shadows ? "APPEAR_IN_OPERATION" : "MISSING_FROM_INPUT"}`,
    `\`${result.name}\` is the alias of a result here, which cannot be aggregated again. Use the alias alone.`,
  );
}

/** Makes the input compute what values from `reachingScope` need of the aggregation below it. */
export function reach(
  input: Relation,
  values: readonly Typed[],
  analysis: Analysis,
): { relation: Relation; values: readonly Typed[] } {
  const base = aggregationUnder(input);
  if (!base) return { relation: input, values };
  checkNotAggregatedTwice(values, input);
  const available = idsOf(chainOf(input).flatMap(exposed));
  const refuse = (column: Typed): SparkError => unresolvedColumn([column.label], input.output);
  const absorbed = absorb(base, values, analysis, { available, refuse });
  const grouped = idsOf(exposed(base.input));
  const added = absorbed.aggregation.aggregates.slice(base.aggregates.length);
  const stray = added.find(({ value }) => !referencesOf([value]).isSubsetOf(grouped));
  if (stray) {
    throw analysisError(
      "UNSUPPORTED_EXPR_FOR_OPERATOR",
      `"${stray.value.label}" aggregates what is already aggregated.`,
    );
  }
  const rebuilt = (step: Relation): Relation =>
    carriesColumns(step) ? { ...step, input: rebuilt(step.input) } : absorbed.aggregation;
  return { relation: added.length > 0 ? rebuilt(input) : input, values: absorbed.values };
}
