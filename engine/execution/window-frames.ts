import type { Bound, Typed, WindowCall } from "../resolved/typed.ts";
import { comparator } from "../values/ordering.ts";
import type { Vector } from "../values/value.ts";
import type { Batch } from "./batch.ts";
import { evaluate } from "./evaluate.ts";
import type { Run } from "./run.ts";
import { directedComparator } from "./sort.ts";

/** For each row of a sorted batch, a range of rows that leaves its end out. */
export interface Spans {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** The runs of sorted rows that tie on every key. */
export function runsOf(vectors: readonly Vector[], keys: readonly Typed[], rowCount: number): Spans {
  const opensRun = new Uint8Array(rowCount);
  vectors.forEach((vector, i) => {
    const compare = comparator(keys[i].type);
    for (let row = 1; row < rowCount; row++) {
      if (vector[row] !== vector[row - 1] && compare(vector[row], vector[row - 1]) !== 0) opensRun[row] = 1;
    }
  });
  const starts = new Int32Array(rowCount);
  const ends = new Int32Array(rowCount);
  for (let row = 1; row < rowCount; row++) starts[row] = opensRun[row] ? row : starts[row - 1];
  for (let row = rowCount - 1; row >= 0; row--) {
    ends[row] = row + 1 === rowCount || opensRun[row + 1] ? row + 1 : ends[row + 1];
  }
  return { starts, ends };
}

export interface SortedRows {
  readonly batch: Batch;
  readonly partitions: Spans;
  /** The rows that tie on every key. They are found only if asked for, and many functions never ask. */
  peers(): Spans;
  /** The values of the first sort key. */
  key(): Vector;
}

/** Where each row's frame starts, or where it ends. */
function edgeOf(call: WindowCall, bound: Bound, side: keyof Spans, rows: SortedRows, run: Run): Int32Array {
  const { partitions } = rows;
  const past = side === "ends" ? 1 : 0;
  const shifted = (offset: number): Int32Array =>
    partitions.starts.map((start, row) => Math.max(start, Math.min(partitions.ends[row], row + offset + past)));
  switch (bound.kind) {
    case "unbounded":
      return partitions[side];
    case "current":
      return call.frame.unit === "range" ? rows.peers()[side] : shifted(0);
    case "rows":
      return shifted(bound.offset);
    case "value": {
      const limits = evaluate(bound.value, rows.batch, run);
      const keys = rows.key();
      const compare = directedComparator(call.orderBy[0]);
      let edge = 0;
      // Limits grow with the keys, so the edge only ever moves forward.
      return partitions.starts.map((start, row) => {
        edge = Math.max(edge, start);
        while (edge < partitions.ends[row] && Math.sign(compare(keys[edge], limits[row])) < past) edge++;
        return edge;
      });
    }
  }
}

export function framesOf(call: WindowCall, rows: SortedRows, run: Run): Spans {
  const starts = edgeOf(call, call.frame.lower, "starts", rows, run);
  const ends = edgeOf(call, call.frame.upper, "ends", rows, run);
  return { starts, ends: ends.map((end, row) => Math.max(end, starts[row])) };
}
