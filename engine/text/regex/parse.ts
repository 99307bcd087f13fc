import { notSupported } from "../../errors.ts";
import { anchorSource, anyCharacter, LINE_BREAK } from "./anchors.ts";
import { checkDepth, rangeClass, readCharacter, readClass } from "./characters.ts";
import { Scanner } from "./scanner.ts";
import { childrenOf, hasChoices, type RegexNode, type RegexTree } from "./tree.ts";

const MAX_COUNT = 2 ** 31 - 1;
const EMPTY: RegexNode = { kind: "sequence", items: [] };

/** Java must see how far back to look. It lets one character repeat freely, and a group only a fixed way. */
function hasObviousLength(node: RegexNode): boolean {
  if (node.kind === "reference") return false;
  if (node.kind === "look") return true;
  if (node.kind === "repeat" && node.max > 1 && hasChoices(node.body)) return false;
  return childrenOf(node).every(hasObviousLength);
}

class Parser {
  readonly #scanner: Scanner;
  readonly #names = new Map<string, number>();
  #groupCount = 0;
  #depth = 0;

  constructor(pattern: string) {
    this.#scanner = new Scanner(pattern);
  }

  tree(): RegexTree {
    const root = this.#choice();
    if (this.#scanner.take(/^\)/)) this.#scanner.fail("a ) closes no group");
    return { root, groupCount: this.#groupCount, names: this.#names };
  }

  #choice(): RegexNode {
    const items = [this.#sequence()];
    while (this.#scanner.take(/^\|/)) items.push(this.#sequence());
    return items.length === 1 ? items[0] : { kind: "choice", items };
  }

  #sequence(): RegexNode {
    const items: RegexNode[] = [];
    while (!this.#scanner.take(/^(?=[|)]|$)/)) {
      const flags = this.#scanner.take(/^\(\?([idmsuxUc]*)(?:-([idmsuxUc]*))?\)/);
      if (flags) this.#setFlags(flags);
      else items.push(this.#repeated(this.#atom()));
    }
    return items.length === 1 ? items[0] : { kind: "sequence", items };
  }

  #setFlags([, on, off = ""]: RegExpExecArray): void {
    if (on.includes("c")) throw notSupported("the flag (?c) in a regular expression");
    const [added, removed] = [on, off].map((letters) => letters.replace("U", "Uu"));
    this.#scanner.flags = new Set([...this.#scanner.flags, ...added].filter((flag) => !removed.includes(flag)));
  }

  #counts(): readonly [min: number, max: number] | undefined {
    const scanner = this.#scanner;
    const symbol = scanner.take(/^[?*+{]/)?.[0];
    if (symbol === undefined) return undefined;
    if (symbol !== "{") return [symbol === "+" ? 1 : 0, symbol === "?" ? 1 : Infinity];
    const [least] = scanner.takeAdjacent(/^\d+/) ?? scanner.fail("a { must start a count such as {2,5}, or be escaped");
    const most = scanner.take(/^,/) ? scanner.take(/^\d+/)?.[0] : least;
    if (!scanner.take(/^\}/)) scanner.fail("a count is not closed with }");
    const [min, max] = [Number(least), Number(most ?? MAX_COUNT)];
    if (min > max || max > MAX_COUNT) scanner.fail("a count is out of range");
    return [min, max === MAX_COUNT ? Infinity : max];
  }

  #repeated(body: RegexNode): RegexNode {
    const counts = this.#counts();
    if (!counts) return body;
    const mode = this.#scanner.take(/^[?+]/)?.[0];
    const [min, max] = counts;
    if (mode !== "+") return { kind: "repeat", body, min, max, lazy: mode === "?" };
    // Java gives back neither a whole turn of a possessive repeat nor a part of one.
    const turn: RegexNode = hasChoices(body) ? { kind: "atomic", body } : body;
    return { kind: "atomic", body: { kind: "repeat", body: turn, min, max, lazy: false } };
  }

  #atom(): RegexNode {
    const scanner = this.#scanner;
    if (scanner.take(/^\(/)) return this.#group();
    if (scanner.take(/^\[/)) return { kind: "characters", source: readClass(scanner, this.#depth) };
    if (scanner.take(/^\./)) return { kind: "characters", source: anyCharacter(scanner.flags) };
    if (scanner.take(/^\\R/)) return { kind: "characters", source: LINE_BREAK };
    if (scanner.take(/^\\G/)) return { kind: "previousEnd" };
    if (scanner.take(/^\\(?:X|b\{g\})/)) throw notSupported("grapheme clusters in a regular expression");
    if (scanner.take(/^(?=\{)/)) return EMPTY;
    const dangling = scanner.take(/^[?*+]/);
    if (dangling) scanner.fail(`${dangling[0]} has nothing to repeat; a literal one is written \\${dangling[0]}`);
    const boundary = scanner.take(/^\\([bB])/);
    if (boundary) return { kind: "boundary", negated: boundary[1] === "B", flags: scanner.flags };
    const anchor = scanner.take(/^(?:[$^]|\\[AzZ])/);
    if (anchor) return { kind: "anchor", source: anchorSource(anchor[0], scanner.flags) };
    const index = this.#referencedGroup();
    if (index !== undefined) return { kind: "reference", index, ignoreCase: scanner.flags.has("i") };
    const read = readCharacter(scanner);
    return { kind: "characters", source: typeof read === "string" ? read : rangeClass(read, read, scanner.flags) };
  }

  /** A second digit belongs to the number only while that many groups have been opened. */
  #referencedGroup(): number | undefined {
    const scanner = this.#scanner;
    const name = scanner.take(/^\\k<([A-Za-z][A-Za-z\d]*)>/)?.[1];
    if (name !== undefined) return this.#names.get(name) ?? scanner.fail(`no group is named ${name}`);
    const first = scanner.take(/^\\([1-9])/);
    if (!first) return undefined;
    let index = Number(first[1]);
    for (;;) {
      const next = scanner.takeAdjacent(/^(?=(\d))/);
      if (!next) return index;
      const longer = index * 10 + Number(next[1]);
      if (longer > this.#groupCount) return index;
      scanner.takeAdjacent(/^\d/);
      index = longer;
    }
  }

  #group(): RegexNode {
    const scanner = this.#scanner;
    const { flags } = scanner;
    checkDepth(++this.#depth);
    const node = this.#groupContent();
    if (!scanner.take(/^\)/)) scanner.fail("a group is not closed; a literal ( is written \\(");
    this.#depth--;
    scanner.flags = flags;
    return node;
  }

  #groupContent(): RegexNode {
    const scanner = this.#scanner;
    if (!scanner.take(/^\?/)) return { kind: "group", index: ++this.#groupCount, body: this.#choice() };
    if (scanner.takeAdjacent(/^>/)) return { kind: "atomic", body: this.#choice() };
    const look = scanner.takeAdjacent(/^(<?)([=!])/);
    if (look) {
      const behind = look[1] === "<";
      const body = this.#choice();
      if (behind && !hasObviousLength(body)) scanner.fail("a look-behind has no obvious maximum length");
      return { kind: "look", behind, negated: look[2] === "!", body };
    }
    const name = scanner.takeAdjacent(/^<([A-Za-z][A-Za-z\d]*)>/)?.[1];
    if (name !== undefined) {
      if (this.#names.has(name)) scanner.fail(`two groups are named ${name}`);
      this.#names.set(name, ++this.#groupCount);
      return { kind: "group", index: this.#groupCount, body: this.#choice() };
    }
    this.#setFlags(
      scanner.takeAdjacent(/^([idmsuxUc]*)(?:-([idmsuxUc]*))?:/) ??
        scanner.fail("(? starts no kind of group that Java has; a named one is (?<name>...), with letters and digits"),
    );
    return this.#choice();
  }
}

/** Reads a pattern as `java.util.regex.Pattern` does. */
export function parseRegex(pattern: string): RegexTree {
  return new Parser(pattern).tree();
}
