import { SparkError } from "../errors.ts";
import type { Expression } from "../plan/expression.ts";
import type { Plan } from "../plan/plan.ts";
import { tokenize, type Token } from "./tokens.ts";

/** Far beyond what people write, and far within the stack of any JavaScript engine. */
const MAX_DEPTH = 200;

export type Rule<T> = (cursor: Cursor) => T;

/** The rules of recursive-rules.ts. */
export interface Grammar {
  readonly expression: Rule<Expression>;
  readonly value: Rule<Expression>;
  readonly query: Rule<Plan>;
}

/** Gives the text of a constant expression, which may name the session's variables and the statement's parameters. */
export type Speller = (expression: Expression) => string;

/** A place in a text's tokens. The grammar's rules are functions of it; they look ahead and never go back. */
export class Cursor {
  readonly source: string;
  readonly grammar: Grammar;
  readonly spell?: Speller;
  readonly #tokens: readonly Token[];
  /** For the position of each `(`, that of its `)`. */
  readonly #closers = new Map<number, number>();
  #position = 0;
  #depth = 0;
  #markers = 0;

  constructor(source: string, grammar: Grammar, spell?: Speller) {
    this.source = source;
    this.grammar = grammar;
    this.spell = spell;
    this.#tokens = tokenize(source);
    const open: number[] = [];
    this.#tokens.forEach((token, position) => {
      if (token.kind === "unclosedComment") {
        throw this.error("UNCLOSED_BRACKETED_COMMENT", "A comment starts with /* and has no */.", token);
      }
      if (token.key === "(") open.push(position);
      if (token.key === ")") this.#closers.set(open.pop() ?? -1, position);
    });
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#position + ahead, this.#tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.#position++;
    return token;
  }

  /** How far ahead the token after the matching `)` is. */
  pastParentheses(ahead = 0): number {
    return (this.#closers.get(this.#position + ahead) ?? this.#tokens.length) + 1 - this.#position;
  }

  /** Whether these keywords and symbols come next, in this order. */
  at(...keys: string[]): boolean {
    return keys.every((key, ahead) => this.peek(ahead).key === key);
  }

  accept(...keys: string[]): boolean {
    const found = this.at(...keys);
    if (found) this.#position += keys.length;
    return found;
  }

  /** Takes the keyword only where `following` comes after it, and leaves that to be read. */
  acceptBefore(key: string, following: string): boolean {
    return this.at(key, following) && this.accept(key);
  }

  acceptOneOf<const Key extends string>(...keys: Key[]): Key | undefined {
    return keys.find((key) => this.accept(key));
  }

  expect(...keys: string[]): void {
    for (const key of keys) if (!this.accept(key)) throw this.unexpected(`'${key}'`);
  }

  expectOneOf<const Key extends string>(...keys: Key[]): Key {
    const key = this.acceptOneOf(...keys);
    if (key === undefined) throw this.unexpected(keys.join(" or "));
    return key;
  }

  /** One or more, parted by commas. */
  list<T>(rule: Rule<T>): T[] {
    const items = [rule(this)];
    while (this.accept(",")) items.push(rule(this));
    return items;
  }

  parenthesized<T>(rule: Rule<T>): T {
    this.expect("(");
    const result = this.nested(rule);
    this.expect(")");
    return result;
  }

  listInParentheses<T>(rule: Rule<T>): T[] {
    return this.parenthesized(() => this.list(rule));
  }

  /** Every recursion of the grammar passes through here. */
  nested<T>(rule: Rule<T>): T {
    if (++this.#depth > MAX_DEPTH) throw this.error("FAILED_TO_PARSE_TOO_COMPLEX", "The text is nested too deeply.");
    const result = rule(this);
    this.#depth--;
    return result;
  }

  /** The position of the next `?` among the text's. */
  nextMarker(): number {
    return this.#markers++;
  }

  error(condition: string | null, message: string, { start }: Token = this.peek()): SparkError {
    const lines = this.source.slice(0, start).split("\n");
    const column = lines[lines.length - 1].length;
    const line = this.source.slice(start - column).split("\n", 1)[0];
    const place = `(line ${lines.length}, pos ${column})\n\n== SQL ==\n${line}\n${"-".repeat(column)}^^^`;
    return new SparkError("ParseException", condition, `${message} ${place}`);
  }

  unexpected(expected?: string): SparkError {
    const { kind, text } = this.peek();
    const near = kind === "end" ? "end of input" : `'${text}'`;
    return this.error(
      "PARSE_SYNTAX_ERROR",
      `Syntax error at or near ${near}${expected ? `: expected ${expected}` : ""}.`,
    );
  }
}
