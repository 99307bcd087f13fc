/** A Java regular expression with its flags already applied. Each `source` is JavaScript's, under the `v` flag. */
export type RegexNode =
  /** Consumes text, and has no groups. */
  | { readonly kind: "characters"; readonly source: string }
  | { readonly kind: "anchor"; readonly source: string }
  | { readonly kind: "boundary"; readonly negated: boolean; readonly flags: ReadonlySet<string> }
  /** `\G` */
  | { readonly kind: "previousEnd" }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly RegexNode[] }
  | { readonly kind: "group"; readonly index: number; readonly body: RegexNode }
  | { readonly kind: "atomic"; readonly body: RegexNode }
  | { readonly kind: "look"; readonly behind: boolean; readonly negated: boolean; readonly body: RegexNode }
  | Repeat
  | { readonly kind: "reference"; readonly index: number; readonly ignoreCase: boolean };

export interface Repeat {
  readonly kind: "repeat";
  readonly body: RegexNode;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

export interface RegexTree {
  readonly root: RegexNode;
  readonly groupCount: number;
  readonly names: ReadonlyMap<string, number>;
}

export function childrenOf(node: RegexNode): readonly RegexNode[] {
  if ("items" in node) return node.items;
  return "body" in node ? [node.body] : [];
}

/** The node and everything in it. */
export function nodesOf(node: RegexNode): RegexNode[] {
  return [node, ...childrenOf(node).flatMap(nodesOf)];
}

export function groupsOf(node: RegexNode): number[] {
  return nodesOf(node).flatMap((each) => (each.kind === "group" ? [each.index] : []));
}

/** The groups that hold a value whenever the node has matched. */
export function certainGroups(node: RegexNode): number[] {
  const skippable =
    node.kind === "choice" || (node.kind === "repeat" && node.min === 0) || (node.kind === "look" && node.negated);
  if (skippable) return [];
  return [...(node.kind === "group" ? [node.index] : []), ...childrenOf(node).flatMap(certainGroups)];
}

export function canBeEmpty(node: RegexNode): boolean {
  if (node.kind === "characters") return false;
  if (node.kind === "choice") return node.items.some(canBeEmpty);
  return node.kind === "look" || (node.kind === "repeat" && node.min === 0) || childrenOf(node).every(canBeEmpty);
}

/** Whether the node can match in more than one way. */
export function hasChoices(node: RegexNode): boolean {
  if (node.kind === "look") return false;
  return node.kind === "choice" || (node.kind === "repeat" && node.min < node.max) || childrenOf(node).some(hasChoices);
}

/** No fewer than the ways in which a run of its parts can match nothing. V8 walks every one as it compiles. */
export function emptyWays(node: RegexNode): number {
  if (node.kind === "choice") {
    const ways = node.items.map(emptyWays);
    const empty = ways.filter((_, i) => canBeEmpty(node.items[i])).reduce((sum, each) => sum + each, 0);
    return ways.reduce((most, each) => Math.max(most, each), empty);
  }
  const inner = childrenOf(node).reduce((product, child) => product * emptyWays(child), 1);
  return node.kind === "repeat" && node.min < node.max && canBeEmpty(node.body) ? inner + 1 : inner;
}
