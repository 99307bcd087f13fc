import { notSupported } from "../../errors.ts";
import { wordBoundary } from "./anchors.ts";
import { canBeEmpty, certainGroups, nodesOf, type RegexNode, type RegexTree, type Repeat } from "./tree.ts";

/** What a translation may assume about the text that it will search. */
export interface Subject {
  /** The number of code points before `\G`. */
  readonly previousEnd: number;
  readonly latin: boolean;
}

export interface Translation {
  /** For the `v` flag. */
  readonly source: string;
  /** Where JavaScript keeps each of Java's groups: an atomic group takes up a number too. */
  readonly slots: readonly number[];
}

function checkLookBehind(body: RegexNode): void {
  const nodes = nodesOf(body);
  if (nodes.some(({ kind }) => kind === "atomic" || kind === "reference")) {
    throw notSupported("an atomic group, a possessive repeat or a back-reference inside a look-behind");
  }
  // Java adds up the lengths in an int, and what it matches after the overflow is an accident.
  const repeats = nodes.filter((node) => node.kind === "repeat");
  const endless = repeats.find(({ max }) => max === Infinity);
  if (endless && (repeats.length > 1 || endless.lazy || endless.body.kind !== "characters")) {
    throw notSupported("a look-behind of unlimited length, other than one greedy repeat of one character");
  }
}

function repeatSource({ body, min, max, lazy }: Repeat, source: string): string {
  // JavaScript's `?` refuses to match nothing.
  if (min === 0 && max === 1 && canBeEmpty(body)) return lazy ? `(?:|${source})` : `(?:${source}|)`;
  return `(?:${source}){${min},${max === Infinity ? "" : max}}${lazy ? "?" : ""}`;
}

/** Nothing may refer back to an `unsure` group. */
export function translate(tree: RegexTree, { previousEnd, latin }: Subject, unsure: ReadonlySet<number>): Translation {
  const slots = [0];
  let slotCount = 0;

  /** `filled` holds the groups that are certain to have matched by now. */
  function sourceOf(node: RegexNode, filled: readonly number[]): string {
    switch (node.kind) {
      case "characters":
      case "anchor":
        return node.source;
      case "boundary":
        return node.negated ? `(?!${wordBoundary(node.flags, latin)})` : wordBoundary(node.flags, latin);
      case "previousEnd":
        return `(?<=^[\\s\\S]{${previousEnd}})`;
      case "sequence": {
        const before = [...filled];
        let source = "";
        for (const item of node.items) {
          source += sourceOf(item, before);
          before.push(...certainGroups(item));
        }
        return source;
      }
      case "choice":
        return `(?:${node.items.map((item) => sourceOf(item, filled)).join("|")})`;
      case "group":
        slots[node.index] = ++slotCount;
        return `(${sourceOf(node.body, filled)})`;
      case "atomic": {
        // A look-ahead never gives back what it matched.
        const slot = ++slotCount;
        return `(?=(${sourceOf(node.body, filled)}))(?:\\${slot})`;
      }
      case "look":
        if (node.behind) checkLookBehind(node.body);
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${sourceOf(node.body, filled)})`;
      case "repeat":
        return repeatSource(node, sourceOf(node.body, filled));
      case "reference":
        if (node.index > tree.groupCount) return "(?!)";
        // An unmatched group fails a reference in Java, and passes for empty in JavaScript.
        if (!filled.includes(node.index) || unsure.has(node.index) || unsure.has(0)) {
          throw notSupported("a back-reference to a group that may have matched nothing");
        }
        return `(?${node.ignoreCase ? "i" : ""}:\\${slots[node.index]})`;
    }
  }

  return { source: sourceOf(tree.root, []), slots };
}
