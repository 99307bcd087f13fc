/**
 * `IN` with a subquery. In SQL, no match and a null on either side leave the answer unknown. Spark computes it by a
 * join, which knows only true and false: it gives whichever of the two makes the condition around it fail, as a null
 * would. A filter keeps the same rows either way, but a selected `IN` or `NOT IN` is false and not null.
 */
import { isFoldable, mapChildren } from "../resolved/traversal.ts";
import type { Subquery, Typed } from "../resolved/typed.ts";
import { keyOf } from "../values/ordering.ts";
import type { Value, Vector } from "../values/value.ts";

function comparesWith(truth: boolean, node: Typed): boolean {
  const isEquality = node.kind === "call" && node.function === "=";
  return isEquality && node.args.some((arg) => arg.kind === "constant" && arg.value === truth);
}

function isNegation(node: Typed): boolean {
  return (node.kind === "call" && node.function === "not") || comparesWith(false, node);
}

/** Whether Spark's optimiser moves a `NOT` through the node, down to its arguments. */
function passesNegation(node: Typed): boolean {
  const isConnective = node.kind === "call" && (node.function === "and" || node.function === "or");
  return isConnective || isNegation(node) || comparesWith(true, node);
}

function withSubqueriesNegated(node: Typed): Typed {
  if (node.kind === "subquery") return { ...node, negated: !node.negated };
  return passesNegation(node) ? mapChildren(node, withSubqueriesNegated) : node;
}

/** The node's arguments, in which each subquery knows whether the node negates it. */
export function operandsOf(node: Typed): readonly Typed[] {
  return isNegation(node) ? node.args.map(withSubqueriesNegated) : node.args;
}

export function membership(
  node: Subquery,
  columns: readonly Vector[],
  rowCount: number,
): (values: readonly Value[]) => Value {
  const keys = node.args.map(({ type }) => keyOf(type));
  const whenUnknown = node.negated ?? false;
  if (columns.length === 1) {
    const members = new Set(columns[0].map((value) => keys[0](value)));
    // Spark settles a constant null before it plans the join.
    const ofNull = isFoldable(node.args[0]) ? null : whenUnknown;
    return ([value]) => {
      if (value === null) return rowCount === 0 ? false : ofNull;
      return members.has(keys[0](value)) || (members.has(null) && whenUnknown);
    };
  }
  return (values) => {
    for (let row = 0; row < rowCount; row++) {
      const matches = keys.every((key, i) =>
        values[i] === null || columns[i][row] === null ? whenUnknown : key(values[i]) === key(columns[i][row]),
      );
      if (matches) return true;
    }
    return false;
  };
}
