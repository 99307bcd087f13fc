import type { PlanSummary } from "../../engine/session/plan-summary.ts";
import { ruleFor } from "../comparison/columns.ts";
import type { Comparison } from "../comparison/rules.ts";
import type { Task } from "../exercises/task.ts";
import type { Feature, Finding } from "../feedback/findings.ts";

export function planFaults({ mustUse, mustNotUse, comparison }: Task, plan: PlanSummary): Finding[] {
  const lacking = mustUse.filter((feature) => !uses(plan, feature, comparison));
  const forbidden = mustNotUse.filter((feature) => uses(plan, feature, comparison));
  return [
    ...lacking.map((feature): Finding => ({ code: "must-use", params: { feature } })),
    ...forbidden.map((feature): Finding => ({ code: "must-not-use", params: { feature } })),
  ];
}

function uses(
  { udfs, cached, functions, windows, operators }: PlanSummary,
  feature: Feature,
  rules: Comparison,
): boolean {
  switch (feature.kind) {
    case "udf":
      return udfs.length > 0;
    case "pandas_udf":
      return udfs.some(({ pandas }) => pandas);
    case "cache":
      return cached;
    case "function":
      return functions.includes(feature.name);
    case "operator":
      return operators.includes(feature.name);
    case "frame":
      return windows
        .filter(({ column }) => feature.column === undefined || ruleFor(feature.column, rules).names.includes(column))
        .some((window) => window.function === feature.name && window.frame === feature.frame);
  }
}
