/** Spark's calls are synchronous, and work that waits for later would come after the answers are taken. */
import { notSupported, type SparkError } from "../../../engine/errors.ts";

const KEYWORDS = /\b(async|await)\b/g;

export const asynchronyRefusal = (): SparkError =>
  notSupported("promises, async and await: every call of its API gives its result at once");

function compiles(body: string): boolean {
  try {
    Function(body);
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

/** Asks JavaScript's own parser: respelling these words breaks the code only where they are keywords. */
export function isAsynchronous(code: string): boolean {
  // `await (x)` would still compile as the call of another name, so it becomes a reserved word.
  const changed = code.replace(KEYWORDS, (word) => (word === "async" ? "async_" : "enum"));
  return changed !== code && !compiles(changed) && compiles(`async () => {${code}\n}`);
}

/** Stands for `Promise`, and refuses every use. */
export function refusingPromise(refuse: (refusal: SparkError) => never): unknown {
  const trap = () => refuse(asynchronyRefusal());
  return new Proxy(function () {}, { get: trap, apply: trap, construct: trap });
}
