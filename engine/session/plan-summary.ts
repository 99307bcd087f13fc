import { optimize } from "../optimization/optimize.ts";
import { projection } from "../resolved/nodes.ts";
import { expressionsOf, inputsOf, type Relation } from "../resolved/relation.ts";
import { childrenOf } from "../resolved/traversal.ts";
import type { Typed } from "../resolved/typed.ts";

/** What a frame's plan uses. Steps that cannot affect its rows are left out. */
export interface PlanSummary {
  /** Built-in functions, by their main SQL name. */
  readonly functions: readonly string[];
  readonly udfs: readonly { readonly name: string; readonly pandas: boolean }[];
  /** Each is listed for every `column` that depends on it. `frame` is the declared one; null is the default frame. */
  readonly windows: readonly {
    readonly function: string;
    readonly frame: "rows" | "range" | null;
    readonly column: string;
  }[];
  /** Kinds of analysed plan nodes: `join`, `aggregate`, `sort`, `filter`. */
  readonly operators: readonly string[];
  /** Whether this very frame is cached. */
  readonly cached: boolean;
}

export function summarize(root: Relation, cached: boolean): PlanSummary {
  const whole = featuresOf(root);
  const windows = (whole.windows.length > 0 ? root.output : []).flatMap((column) =>
    featuresOf(projection(root, [column])).windows.map((window) => ({ ...window, column: column.name })),
  );
  return { ...whole, windows, cached };
}

/** Reads the optimised plan, so that a column which was computed and then dropped counts for nothing. */
function featuresOf(root: Relation) {
  const functions = new Set<string>();
  const operators = new Set<string>();
  const udfs = new Map<number, PlanSummary["udfs"][number]>();
  const windows: Omit<PlanSummary["windows"][number], "column">[] = [];

  function visitExpression(node: Typed): void {
    const call = node.kind === "window" ? node.over : node;
    if (call.standsFor) functions.add(call.standsFor);
    if ("function" in call) functions.add(call.function);
    if (call.kind === "udf") udfs.set(call.udf.id, { name: call.udf.name, pandas: call.udf.pandas });
    if (node.kind === "window") {
      const name = node.over.kind === "udf" ? node.over.udf.name : node.over.function;
      windows.push({ function: name, frame: node.frame.declared ? node.frame.unit : null });
    }
    if (node.kind === "subquery") visit(optimize(node.relation));
    childrenOf(node).forEach(visitExpression);
  }

  function visit(step: Relation): void {
    operators.add(step.kind);
    if (step.kind === "mapGroups") udfs.set(step.udf.id, { name: step.udf.name, pandas: step.udf.pandas });
    expressionsOf(step).forEach(visitExpression);
    inputsOf(step).forEach(visit);
  }

  visit(optimize(root));
  return { functions: [...functions], udfs: [...udfs.values()], windows, operators: [...operators] };
}
