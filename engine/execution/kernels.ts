import type { Accumulator } from "../functions/definition.ts";
import type { Parameter } from "../functions/parameters.ts";
import type { AggregateCall } from "../resolved/typed.ts";
import type { Value, Vector } from "../values/value.ts";

export function parameterAt(params: readonly Parameter[], index: number): Parameter {
  return params[Math.min(index, params.length - 1)];
}

/** Whether a null in this argument settles the row without the kernel. */
export function stopsAtNull(params: readonly Parameter[], index: number): boolean {
  return !parameterAt(params, index).accepts.keepsNull;
}

/** Reads a row's arguments as a kernel takes them, or gives undefined where a null settles the row. */
export function argumentReader(
  params: readonly Parameter[],
  vectors: readonly Vector[],
): (row: number) => unknown[] | undefined {
  const strict = vectors.filter((_, i) => stopsAtNull(params, i));
  const variadic = params.at(-1)?.arity === "many";
  const fixed = variadic ? vectors.slice(0, params.length - 1) : vectors;
  const rest = vectors.slice(fixed.length);
  return (row) => {
    for (const vector of strict) if (vector[row] === null) return undefined;
    const args: unknown[] = fixed.map((vector) => vector[row]);
    if (variadic) args[params.length - 1] = rest.map((vector) => vector[row]);
    return args;
  };
}

/** Runs a scalar kernel down whole vectors. */
export function applyKernel(
  kernel: (...args: unknown[]) => Value,
  params: readonly Parameter[],
  vectors: readonly Vector[],
  rowCount: number,
): Vector {
  const results = new Array<Value>(rowCount);
  const plain = params.every(({ arity, accepts }) => arity !== "many" && !accepts.keepsNull);
  const [a, b] = vectors;
  // Nearly every call has one or two plain arguments, and these loops allocate nothing for them.
  if (plain && vectors.length === 1) {
    for (let row = 0; row < rowCount; row++) results[row] = a[row] === null ? null : kernel(a[row]);
  } else if (plain && vectors.length === 2) {
    for (let row = 0; row < rowCount; row++) {
      results[row] = a[row] === null || b[row] === null ? null : kernel(a[row], b[row]);
    }
  } else {
    const read = argumentReader(params, vectors);
    for (let row = 0; row < rowCount; row++) {
      const args = read(row);
      results[row] = args === undefined ? null : kernel(...args);
    }
  }
  return results;
}

export type Feed = (accumulator: Accumulator, row: number) => void;

/** Feeds one row of the vectors to an accumulator. */
export function feeder({ definition: { params } }: AggregateCall, vectors: readonly Vector[]): Feed {
  const [first] = vectors;
  if (params.length === 1 && params[0].arity === "one" && !params[0].accepts.keepsNull) {
    return (accumulator, row) => {
      if (first[row] !== null) accumulator.add(first[row]);
    };
  }
  const read = argumentReader(params, vectors);
  return (accumulator, row) => {
    const args = read(row);
    if (args) accumulator.add(...args);
  };
}
