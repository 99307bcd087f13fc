/** In a UDF's generated name Spark prints the arguments as it does in a plan, which is not how it names columns. */
import type { Typed } from "../../resolved/typed.ts";
import { simpleName } from "../../types/type-names.ts";

/** The arguments that only a plan shows. */
function hiddenArguments(name: string, { ansi, timeZone }: { ansi: boolean; timeZone: string }, count: number) {
  if (name === "collect_list" || name === "collect_set") return ["0", "0", "true"];
  if (name === "size") return [String(!ansi)];
  if (count > 1) return [];
  if (name === "first" || name === "last") return ["false"];
  if (name === "to_date") return ["None", `Some(${timeZone})`, String(ansi)];
  return /^[lr]?trim$/.test(name) ? ["None"] : [];
}

/** The label, with the label of each argument in turn exchanged for its text in a plan. */
function withPlanArguments({ label, args }: Typed): string {
  let [text, from] = [label, label.indexOf("(") + 1];
  for (const argument of args) {
    const at = text.indexOf(argument.label, from);
    if (at < 0) continue;
    const shown = planLabel(argument);
    text = text.slice(0, at) + shown + text.slice(at + argument.label.length);
    from = at + shown.length;
  }
  return text;
}

export function planLabel(node: Typed): string {
  if (node.aliased || node.kind === "udf" || node.args.length === 0) return node.label;
  const args = (): string[] => node.args.map(planLabel);
  if (node.kind === "cast") {
    return node.label === node.args[0].label ? args()[0] : `cast(${args()[0]} as ${simpleName(node.type)})`;
  }
  if (node.kind !== "call" && node.kind !== "aggregate") return node.label;
  const name = node.standsFor ?? node.function;
  if (node.kind === "aggregate" && node.distinct) return `${name}(distinct ${args().join(", ")})`;
  if (name === "isnull" || name === "isnotnull") return `${name}(${args()[0]})`;
  if (name === "not") return `NOT ${args()[0]}`;
  if (name === "negative") return `-${args()[0]}`;
  if (name === "in") return `${args()[0]} IN (${args().slice(1).join(",")})`;
  if (name === "struct" && node.type.kind === "struct") {
    return `struct(${node.type.fields.map((each, i) => `${each.name}, ${planLabel(node.args[i])}`).join(", ")})`;
  }
  const hidden = hiddenArguments(name, node.site.semantics, node.args.length);
  const isRebuilt = hidden.length > 0 || name === "first" || name === "last";
  return isRebuilt ? `${name}(${[...args(), ...hidden].join(", ")})` : withPlanArguments(node);
}
