import type { Texts } from "../language.ts";

/** An error that beginners meet, with its cause and its fix. In the texts, `{name}` is the pattern's group of that name. */
export interface Explanation extends Texts {
  /** Found in `Type: message`. Spark's messages begin with their condition, and a UDF's holds Python's own. */
  readonly pattern: RegExp;
  /** Found in the student's line too, where the message alone fits several causes. */
  readonly line?: RegExp;
}

/** By feedback code. The first that fits is given, so the narrower come first. */
export type Explanations = Readonly<Record<string, Explanation>>;
