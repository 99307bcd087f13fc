import type { Limit } from "./protocol.ts";

export const MEBIBYTE = 2 ** 20;

export const PYTHON_MEMORY_BYTES = 256 * MEBIBYTE;
/** What one run may print. */
export const OUTPUT_BYTES = MEBIBYTE;
/** More than this on `stderr` is cut, and ends nothing. */
export const STDERR_BYTES = MEBIBYTE / 16;
/** How much one run may add to its file tree. */
export const WRITTEN_BYTES = 64 * MEBIBYTE;
export const WRITTEN_FILES = 20_000;
/** One run's answers together, as Arrow. */
export const ANSWER_BYTES = 32 * MEBIBYTE;
export const ANSWER_CELLS = 4_000_000;
/** Levels of one expression, and steps from a source to a frame. */
export const EXPRESSION_DEPTH = 2000;
export const PLAN_DEPTH = 5000;
/** A longer error message is cut. */
export const MESSAGE_LENGTH = 10_000;

/** Ends a run. It unwinds through the interpreter, so no `except` sees it. */
export class LimitReached extends Error {
  readonly limit: Limit;

  constructor(limit: Limit) {
    super(`The program reached the ${limit} limit.`);
    this.limit = limit;
  }
}

/** V8 and JavaScriptCore throw a RangeError; Firefox has a class of its own. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack size|too much recursion)/.test(error.message);
}

/** What JavaScript engines say of a value that they cannot allocate. */
const TOO_LARGE =
  /allocation failed|Invalid (string|array|typed array|array buffer) length|maximum (\w+ )?size exceeded|BigInt.* too big/i;

/** The limit that an exception stands for, if any. */
export function limitOf(error: unknown): Limit | undefined {
  if (error instanceof LimitReached) return error.limit;
  if (isStackOverflow(error)) return "nesting";
  return error instanceof RangeError && TOO_LARGE.test(error.message) ? "memory" : undefined;
}

/** For `Error.stackTraceLimit`: enough to reach a TypeScript program's own line from inside the engine. */
export const STACK_FRAMES = 30;
