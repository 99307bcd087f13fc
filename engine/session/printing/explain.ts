import { sortKeyLabel } from "../../analysis/expressions/sort-keys.ts";
import { inputsOf, type Binding, type Relation } from "../../resolved/relation.ts";
import type { Cache } from "../cache.ts";

const list = (texts: readonly string[]): string => `[${texts.join(", ")}]`;
const names = (columns: readonly { name: string }[]): string => list(columns.map(({ name }) => name));
const labels = (values: readonly { label: string }[]): string => list(values.map(({ label }) => label));
const bound = (bindings: readonly Binding[]): string => labels(bindings.map(({ value }) => value));

function headline(step: Relation): string {
  switch (step.kind) {
    case "scan":
      return `Scan ${step.description} ${names(step.output)}`;
    case "project": {
      const computed = new Map(step.computed.map(({ attribute, value }) => [attribute.id, value.label]));
      return `Project ${list(step.output.map(({ id, name }) => computed.get(id) ?? name))}`;
    }
    case "filter":
      return `Filter ${labels(step.conditions)}`;
    case "sort":
      return `Sort ${list(step.keys.map(sortKeyLabel))}`;
    case "limit":
      return `Limit ${step.count === Infinity ? "all" : step.count}${step.offset === 0 ? "" : `, offset ${step.offset}`}`;
    case "distinct":
      return `Distinct ${names(step.keys)}`;
    case "sample":
      return `Sample ${step.upper - step.lower}, seed ${step.seed}`;
    case "hint":
      return `Hint ${step.name} ${labels(step.args)}`;
    case "window":
      return `Window ${bound(step.functions)}`;
    case "generate":
      return `Generate ${step.generator.label} ${names(step.generated)}`;
    case "mapGroups":
      return `MapGroups ${step.udf.name} ${labels(step.keys ?? [])}`;
    case "aggregate":
      return `Aggregate keys ${bound(step.keys)}, functions ${bound(step.aggregates)}`;
    case "join":
      return `Join ${step.type} ${labels(step.conditions)}`;
    case "setOperation":
      return `${step.operator[0].toUpperCase()}${step.operator.slice(1)}${step.all ? " all" : ""}`;
    case "recursion":
      return `Recursion ${names(step.output)}`;
    case "previousRound":
      return "PreviousRound";
  }
}

function linesOf(step: Relation, cache: Cache): string[] {
  const inputs = inputsOf(step).flatMap((input, i, all) => {
    const [first, rest] = i === all.length - 1 ? ["+- ", "   "] : [":- ", ":  "];
    return linesOf(input, cache).map((line, at) => (at === 0 ? first : rest) + line);
  });
  return [headline(step) + (cache.has(step) ? " (cached)" : ""), ...inputs];
}

export function explain(relation: Relation, cache: Cache): string {
  return `== Faísca's plan (Spark's own will look different) ==\n${linesOf(relation, cache).join("\n")}\n`;
}
