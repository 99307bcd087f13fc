/**
 * Reads JSON as Spark does. `JSON.parse` cannot: it rounds longs, forgets the order and repetition of keys, and
 * refuses single quotes and NaN.
 */
import type { FormatOptions } from "../options.ts";

export type Json = null | boolean | string | JsonNumber | JsonArray | JsonObject;

/** `text` is the value as it was written. */
export interface JsonNumber {
  readonly kind: "whole" | "fraction";
  readonly text: string;
}

export interface JsonArray {
  readonly kind: "array";
  readonly text: string;
  readonly values: readonly Json[];
}

export interface JsonObject {
  readonly kind: "object";
  readonly text: string;
  readonly keys: readonly string[];
  readonly values: readonly Json[];
}

export const isArray = (json: Json | undefined): json is JsonArray =>
  typeof json === "object" && json?.kind === "array";
export const isObject = (json: Json | undefined): json is JsonObject =>
  typeof json === "object" && json?.kind === "object";
export const isNumber = (json: Json | undefined): json is JsonNumber =>
  typeof json === "object" && (json?.kind === "whole" || json?.kind === "fraction");

/** What is allowed beyond the standard. */
export interface Syntax {
  readonly singleQuotes?: boolean;
  readonly nonNumbers?: boolean;
  readonly comments?: boolean;
  readonly bareKeys?: boolean;
  readonly leadingZeros?: boolean;
  readonly anyEscape?: boolean;
  readonly controlCharacters?: boolean;
}

export function syntaxOf(options: FormatOptions): Syntax {
  return {
    singleQuotes: options.flag("allowSingleQuotes", true),
    nonNumbers: options.flag("allowNonNumericNumbers", true),
    comments: options.flag("allowComments"),
    bareKeys: options.flag("allowUnquotedFieldNames"),
    leadingZeros: options.flag("allowNumericLeadingZeros"),
    anyEscape: options.flag("allowBackslashEscapingAnyCharacter"),
    controlCharacters: options.flag("allowUnquotedControlChars"),
  };
}

const MAX_DEPTH = 1000;
const SPACE = 0x20;
const BACKSLASH = 0x5c;
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /[+-]?[\w$@#*+\-\u0080-\uffff]+/y;
export const NON_NUMBER = /^(NaN|[+-]?Infinity|[+-]INF)$/;
const COMMENT = /\/\/[^\r\n]*|\/\*.*?\*\//sy;
const ESCAPES: Readonly<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  '"': '"',
  "\\": "\\",
  "/": "/",
};
const LITERALS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/** Each method gives undefined for bad syntax: a file may have a million bad lines, and exceptions are slow. */
class Parser {
  #at = 0;
  readonly #text: string;
  readonly #syntax: Syntax;

  constructor(text: string, syntax: Syntax) {
    this.#text = text;
    this.#syntax = syntax;
  }

  /** The next character that is not white space, which it does not consume. */
  peek(): string | undefined {
    for (;;) {
      const next = this.#text.at(this.#at);
      if (next === " " || next === "\n" || next === "\r" || next === "\t") this.#at++;
      else if (next !== "/" || !this.#syntax.comments || !this.#match(COMMENT)) return next;
    }
  }

  value(depth: number): Json | undefined {
    const next = this.peek();
    if (this.#isQuote(next)) return this.#string();
    if (next === "{" || next === "[") return depth < MAX_DEPTH ? this.#container(next === "{", depth + 1) : undefined;
    const text = this.#match(NUMBER);
    if (text === undefined) return this.#word();
    if (!this.#syntax.leadingZeros && /^-?0\d/.test(text)) return undefined;
    // A number that stands alone must be followed by white space, or by nothing.
    if (depth === 0 && this.#text[this.#at] > " ") return undefined;
    return { kind: /[.eE]/.test(text) ? "fraction" : "whole", text };
  }

  #match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.#at);
    return pattern.test(this.#text) ? this.#text.slice(start, (this.#at = pattern.lastIndex)) : undefined;
  }

  #take(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.#at++;
    return isNext;
  }

  #isQuote(character: string | undefined): boolean {
    return character === '"' || (character === "'" && this.#syntax.singleQuotes === true);
  }

  #word(): Json | undefined {
    const text = this.#match(WORD) ?? "";
    const isNonNumber = this.#syntax.nonNumbers && NON_NUMBER.test(text);
    return isNonNumber ? { kind: "fraction", text } : LITERALS.get(text);
  }

  #container(hasKeys: boolean, depth: number): Json | undefined {
    const start = this.#at++;
    const closing = hasKeys ? "}" : "]";
    const keys: string[] = [];
    const values: Json[] = [];
    while (!this.#take(closing)) {
      if (values.length > 0 && !this.#take(",")) return undefined;
      if (hasKeys) {
        const key = this.#key();
        if (key === undefined || !this.#take(":")) return undefined;
        keys.push(key);
      }
      const value = this.value(depth);
      if (value === undefined) return undefined;
      values.push(value);
    }
    const text = this.#text.slice(start, this.#at);
    return hasKeys ? { kind: "object", text, keys, values } : { kind: "array", text, values };
  }

  #key(): string | undefined {
    if (this.#isQuote(this.peek())) return this.#string();
    return this.#syntax.bareKeys ? this.#match(WORD) : undefined;
  }

  #string(): string | undefined {
    const text = this.#text;
    const quote = text.charCodeAt(this.#at);
    let value = "";
    for (let from = ++this.#at; this.#at < text.length;) {
      const code = text.charCodeAt(this.#at++);
      if (code === quote) return value + text.slice(from, this.#at - 1);
      if (code < SPACE && !this.#syntax.controlCharacters) return undefined;
      if (code !== BACKSLASH) continue;
      value += text.slice(from, this.#at - 1);
      const escaped = this.#escaped();
      if (escaped === undefined) return undefined;
      value += escaped;
      from = this.#at;
    }
    return undefined;
  }

  #escaped(): string | undefined {
    const name = this.#text.charAt(this.#at++);
    if (name !== "u") return ESCAPES[name] ?? (this.#syntax.anyEscape || this.#isQuote(name) ? name : undefined);
    const digits = this.#match(/[\da-f]{4}/iy);
    return digits && String.fromCharCode(parseInt(digits, 16));
  }
}

/** The first value of a text, for Spark ignores what follows it; no value if it is blank; undefined if it is malformed. */
export function parseJson(text: string, syntax: Syntax): readonly [Json] | readonly [] | undefined {
  const parser = new Parser(text, syntax);
  if (parser.peek() === undefined) return [];
  const value = parser.value(0);
  return value === undefined ? undefined : [value];
}

export function numberOf({ text }: JsonNumber): number {
  return Number(text.endsWith("INF") ? text.replace("INF", "Infinity") : text);
}
