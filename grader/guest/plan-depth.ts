import { expressionsOf, inputsOf, type Relation } from "../../engine/resolved/relation.ts";
import { childrenOf } from "../../engine/resolved/traversal.ts";
import type { Typed } from "../../engine/resolved/typed.ts";
import { EXPRESSION_DEPTH, LimitReached, PLAN_DEPTH } from "./limits.ts";

/** Frames share their steps, so each step is measured once. */
const depths = new WeakMap<Relation, number>();

function checkNesting(node: Typed, level: number): void {
  if (level > EXPRESSION_DEPTH) throw new LimitReached("nesting");
  for (const child of childrenOf(node)) checkNesting(child, level + 1);
}

function depthOf(step: Relation): number {
  let depth = depths.get(step);
  if (depth === undefined) {
    for (const expression of expressionsOf(step)) checkNesting(expression, 1);
    depth = 1 + Math.max(0, ...inputsOf(step).map(depthOf));
    depths.set(step, depth);
  }
  return depth;
}

/** The engine walks plans by recursion. Unlike the end of its stack, these limits are the same on every machine. */
export function checkDepth(plan: Relation): void {
  if (depthOf(plan) > PLAN_DEPTH) throw new LimitReached("plan");
}
