import type { Value } from "../../values/value.ts";
import type { Accumulator, Mergeable } from "../definition.ts";

/** Combines the values two at a time. With none, the result is null. */
export function folding<T extends Value>(combine: (state: T, value: T) => T): () => Mergeable<[T], T | null> {
  return () => {
    let state: T | null = null;
    const add = (value: T | null): void => {
      if (value !== null) state = state === null ? value : combine(state, value);
    };
    const result = (): T | null => state;
    return { add, result, merge: add, state: result };
  };
}

/** Keeps every row's arguments until the end. */
export function gathering<Args extends unknown[]>(finish: (rows: readonly Args[]) => Value): () => Accumulator<Args> {
  return () => {
    const rows: Args[] = [];
    return {
      add(...args) {
        rows.push(args);
      },
      result: () => finish(rows),
    };
  };
}

export function counting<Args extends unknown[]>(counts: (...args: Args) => boolean): () => Mergeable<Args, number> {
  return () => {
    let count = 0;
    return {
      add(...args) {
        if (counts(...args)) count++;
      },
      result: () => BigInt(count),
      state: () => count,
      merge(later) {
        count += later;
      },
    };
  };
}
