import type { Plan } from "../../plan/plan.ts";

/** Applies the step for as long as it finds something to read. */
export function repeatedly(first: Plan, step: (input: Plan) => Plan | undefined): Plan {
  let plan = first;
  for (let next = step(plan); next; next = step(plan)) plan = next;
  return plan;
}
