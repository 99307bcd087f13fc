import type { RelationOf } from "../resolved/relation.ts";
import type { TypedOf, UdfCall, WindowCall } from "../resolved/typed.ts";
import { INTEGER } from "../types/data-type.ts";
import type { Value, Vector } from "../values/value.ts";
import { gather, rowRange, type Batch } from "./batch.ts";
import { evaluate, evaluateAll } from "./evaluate.ts";
import { groupRows } from "./groups.ts";
import type { Run } from "./run.ts";
import { ascending, sortRows } from "./sort.ts";
import { callUdf } from "./udf.ts";
import { aggregateOverFrames } from "./window-aggregates.ts";
import { framesOf, runsOf, type SortedRows, type Spans } from "./window-frames.ts";

function analyticOverPartitions(
  call: TypedOf<"analytic">,
  vectors: readonly Vector[],
  { partitions, peers }: SortedRows,
  frames: () => Spans,
): Vector {
  const compute = call.definition.kernel(call.site);
  const results = new Array<Value>(partitions.starts.length);
  // The first row of the partition at hand, from which a kernel counts.
  let first = 0;
  const within = (spans: () => Spans) => (row: number) => {
    const { starts, ends } = spans();
    return [starts[first + row] - first, ends[first + row] - first] as const;
  };
  const [peersOf, frameOf] = [within(peers), within(frames)];
  const partOf = (vector: Vector) => vector.slice(first, partitions.ends[first]);
  for (; first < results.length; first = partitions.ends[first]) {
    const rowCount = partitions.ends[first] - first;
    const values = compute({ rowCount, args: vectors.map(partOf), peers: peersOf, frame: frameOf });
    for (let row = 0; row < rowCount; row++) results[first + row] = values[row];
  }
  return results;
}

/** Rows with the same frame share one call. */
function udfOverFrames(call: UdfCall, vectors: readonly Vector[], { starts, ends }: Spans, run: Run): Vector {
  const edges = [Array.from(starts), Array.from(ends)];
  const { groupOfRow, firstRows } = groupRows(edges, [{ type: INTEGER }, { type: INTEGER }], starts.length);
  const members = firstRows.map((row) => rowRange(starts[row], ends[row]));
  return gather(callUdf(call, vectors, starts.length, run, members), groupOfRow);
}

function windowVector(call: WindowCall, rows: SortedRows, run: Run): Vector {
  const vectors = evaluateAll(call.args, rows.batch, run);
  let known: Spans | undefined;
  const frames = () => (known ??= framesOf(call, rows, run));
  switch (call.over.kind) {
    case "aggregate":
      return aggregateOverFrames(call.over, vectors, frames(), call.filter && evaluate(call.filter, rows.batch, run));
    case "analytic":
      return analyticOverPartitions(call.over, vectors, rows, frames);
    case "udf":
      return udfOverFrames(call.over, vectors, frames(), run);
  }
}

/** Rows come out sorted by partition and then by the window's order, as from one Spark partition. */
export function executeWindow({ functions }: RelationOf<"window">, input: Batch, run: Run): Batch {
  const { partitionBy, orderBy } = functions[0].value;
  const keys = [...partitionBy.map(ascending), ...orderBy];
  const typed = keys.map(({ value }) => value);
  const unsorted = evaluateAll(typed, input, run);
  const order = sortRows(unsorted, keys, input.rowCount);
  const sorted = (vector: Vector) => gather(vector, order);
  const runsOn = (count: number): Spans => runsOf(unsorted.slice(0, count).map(sorted), typed, input.rowCount);
  let peers: Spans | undefined;
  const rows = {
    batch: input.take(order),
    partitions: runsOn(partitionBy.length),
    peers: () => (peers ??= runsOn(keys.length)),
    key: () => sorted(unsorted[partitionBy.length]),
  };
  const attributes = functions.map(({ attribute }) => attribute);
  const vectors = functions.map(({ value }) => windowVector(value, rows, run));
  return rows.batch.withColumns(attributes, vectors);
}
