/** Java's regular expressions, run by JavaScript's matcher. */
import { notSupported } from "../errors.ts";
import { pointCount } from "./code-points.ts";
import { isLatin } from "./regex/anchors.ts";
import { divergencesOf, type Divergences } from "./regex/divergences.ts";
import { parseRegex } from "./regex/parse.ts";
import { parseReplacement } from "./regex/replacement.ts";
import { translate } from "./regex/translate.ts";
import { emptyWays, nodesOf, type RegexNode, type RegexTree } from "./regex/tree.ts";
import { remember } from "./remember.ts";

/** The time to compile a pattern grows with the square of its Unicode classes, and of its repeats. */
const MAX_PROPERTIES = 2000;
const MAX_REPEATS = 1000;
const MAX_EMPTY_WAYS = 2 ** 16;

const tooLarge = (): Error => notSupported("so large a regular expression");

export class JavaRegex {
  readonly groupCount: number;
  readonly #pattern: string;
  readonly #tree: RegexTree;
  readonly #kinds: ReadonlySet<RegexNode["kind"]>;
  readonly #divergences: Divergences;
  readonly #slots: readonly number[];
  readonly #searches = remember((latin: boolean) =>
    remember((previousEnd: number) =>
      this.#native(translate(this.#tree, { previousEnd, latin }, this.#divergences.unsure).source),
    ),
  );
  readonly #whole = remember((search: RegExp) => this.#native(`^(?:${search.source})$`));
  readonly #replacement = remember((template: string) => parseReplacement(template, this.#tree));

  constructor(pattern: string) {
    this.#pattern = pattern;
    this.#tree = parseRegex(pattern);
    this.groupCount = this.#tree.groupCount;
    const kinds = nodesOf(this.#tree.root).map(({ kind }) => kind);
    if (kinds.filter((kind) => kind === "repeat").length > MAX_REPEATS) throw tooLarge();
    if (emptyWays(this.#tree.root) > MAX_EMPTY_WAYS) throw tooLarge();
    this.#kinds = new Set(kinds);
    this.#divergences = divergencesOf(this.#tree.root);
    this.#slots = translate(this.#tree, { previousEnd: 0, latin: true }, this.#divergences.unsure).slots;
  }

  #native(source: string): RegExp {
    if (source.split("\\p{").length > MAX_PROPERTIES) throw tooLarge();
    try {
      const native = new RegExp(source, "gv");
      // A pattern is compiled, and found too large, only on its first use.
      native.test("");
      return native;
    } catch {
      throw notSupported(`the regular expression '${this.#pattern}'`);
    }
  }

  #search(text: string, previousEnd = 0): RegExp {
    return this.#searches(!this.#kinds.has("boundary") || isLatin(text))(previousEnd);
  }

  /** Whether it matches anywhere. */
  test(text: string): boolean {
    return text.search(this.#search(text)) >= 0;
  }

  /** Whether it matches the whole text. */
  matches(text: string): boolean {
    return text.search(this.#whole(this.#search(text))) >= 0;
  }

  /** The first `limit` matches. Read their groups with `group`. */
  find(text: string, limit = Infinity): RegExpExecArray[] {
    const found: RegExpExecArray[] = [];
    let search = this.#search(text);
    let from = 0;
    while (found.length < limit) {
      search.lastIndex = from;
      const match = search.exec(text);
      if (!match) break;
      if (this.#divergences.unsure.has(0)) {
        throw notSupported(`repeating a part that prefers to match nothing, as in '${this.#pattern}'`);
      }
      found.push(match);
      const end = match.index + match[0].length;
      from = end > match.index ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
      if (this.#kinds.has("previousEnd")) search = this.#search(text, pointCount(text.slice(0, end)));
    }
    return found;
  }

  /** Empty if the group took no part in the match. */
  group(match: RegExpExecArray, index: number): string {
    const text = match.at(this.#slots[index]);
    const { unsure, cleared } = this.#divergences;
    if (unsure.has(index) || (text === undefined && cleared.has(index))) {
      throw notSupported(`reading group ${index} of '${this.#pattern}', which is inside a repeat or a look-around`);
    }
    return text ?? "";
  }

  /** As in Java, a faulty replacement goes unnoticed until something matches. */
  replace(text: string, template: string): string {
    let result = "";
    let end = 0;
    for (const match of this.find(text)) {
      result += text.slice(end, match.index);
      for (const part of this.#replacement(template)) {
        result += typeof part === "string" ? part : this.group(match, part);
      }
      end = match.index + match[0].length;
    }
    return result + text.slice(end);
  }

  /** At most `limit` parts if it is positive. An empty match at the very start cuts nothing off. */
  split(text: string, limit: number): string[] {
    const parts: string[] = [];
    let end = 0;
    for (const match of this.find(text)) {
      if (parts.length === limit - 1) break;
      if (match.index === 0 && match[0] === "") continue;
      parts.push(text.slice(end, match.index));
      end = match.index + match[0].length;
    }
    return [...parts, text.slice(end)];
  }
}

/** Throws Java's `IllegalArgumentException` for an invalid pattern. */
export const compileRegex = remember((pattern: string) => new JavaRegex(pattern));

/** Spark's `split`, where an empty pattern gives the characters and no empty last part. */
export function splitByRegex(text: string, pattern: string, limit: number): string[] {
  if (pattern !== "" || text === "") return compileRegex(pattern).split(text, limit);
  const characters = Array.from(text);
  if (limit <= 0 || limit >= characters.length) return characters;
  return [...characters.slice(0, limit - 1), characters.slice(limit - 1).join("")];
}
