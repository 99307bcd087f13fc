/** Where JavaScript's matcher would answer otherwise than Java's, whatever the translation. */
import { canBeEmpty, certainGroups, childrenOf, groupsOf, hasChoices, nodesOf, type RegexNode } from "./tree.ts";

export interface Divergences {
  /** Groups whose text may differ. Group 0 stands for the match itself: only whether there is one is certain. */
  readonly unsure: ReadonlySet<number>;
  /** Groups that JavaScript clears on each turn of a repeat, where Java keeps what an earlier turn caught. */
  readonly cleared: ReadonlySet<number>;
}

/** Whether the node may match nothing although it could have matched something. */
function prefersEmpty(node: RegexNode): boolean {
  if (!canBeEmpty(node) || node.kind === "look" || node.kind === "atomic") return false;
  if (node.kind === "repeat" && node.lazy) return true;
  if (node.kind === "choice" && node.items.slice(0, -1).some(canBeEmpty)) return true;
  return childrenOf(node).some(prefersEmpty);
}

export function divergencesOf(root: RegexNode): Divergences {
  const [unsure, cleared] = [new Set<number>(), new Set<number>()];
  for (const node of nodesOf(root)) {
    // Java tries a look-behind forwards from its nearest start, and JavaScript backwards.
    if (node.kind === "look" && (node.negated || (node.behind && hasChoices(node.body)))) {
      for (const group of groupsOf(node)) unsure.add(group);
    }
    if (node.kind !== "repeat" || node.max <= 1) continue;
    const certain = certainGroups(node.body);
    for (const group of groupsOf(node)) if (!certain.includes(group)) cleared.add(group);
    // A turn that matches nothing ends Java's loop, and JavaScript refuses such a turn.
    if (canBeEmpty(node.body)) for (const group of groupsOf(node)) unsure.add(group);
    if (prefersEmpty(node.body)) unsure.add(0);
  }
  return { unsure, cleared };
}
