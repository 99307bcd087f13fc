import type { Accumulator, Mergeable } from "../functions/definition.ts";
import type { AggregateCall } from "../resolved/typed.ts";
import type { Value, Vector } from "../values/value.ts";
import { feeder, type Feed } from "./kernels.ts";
import type { Spans } from "./window-frames.ts";

/** Merging costs each row about as much as adding this many. */
const MERGING_COST = 8;

/**
 * A frame that only grew keeps its accumulator. Others start again, as on Spark, so that floats add up the same.
 * `whole` is the first argument, where no row is filtered out.
 */
function byRestarting(start: () => Accumulator, feed: Feed, { starts, ends }: Spans, whole?: Vector): Vector {
  const results = new Array<Value>(starts.length);
  let accumulator = start();
  let [from, to] = [0, 0];
  for (let row = 0; row < starts.length; row++) {
    if (row > 0 && starts[row] === from && ends[row] === to) {
      results[row] = results[row - 1];
      continue;
    }
    if (starts[row] !== from) {
      accumulator = start();
      from = to = starts[row];
      if (whole && accumulator.addRange) {
        to = ends[row];
        accumulator.addRange(whole, from, to);
      }
    }
    while (to < ends[row]) feed(accumulator, to++);
    results[row] = accumulator.result();
  }
  return results;
}

/**
 * Splits each frame at `middle`. Every tail of the part before it is known, and the part after it only grows. Neither
 * edge of a frame ever moves back, so each row is added at most twice, however wide the frames are.
 */
function byMerging(start: () => Mergeable, feed: Feed, { starts, ends }: Spans): Vector {
  const results = new Array<Value>(starts.length);
  /** `tails[n]` is the state of the `n` rows before `middle`. */
  const tails = [start().state()];
  let after = start();
  let [middle, to] = [0, 0];
  for (let row = 0; row < starts.length; row++) {
    if (starts[row] > middle) {
      after = start();
      middle = to = ends[row];
      for (let n = 1; n <= middle - starts[row]; n++) {
        const tail = start();
        feed(tail, middle - n);
        tail.merge(tails[n - 1]);
        tails[n] = tail.state();
      }
    }
    while (to < ends[row]) feed(after, to++);
    const whole = start();
    whole.merge(tails[middle - starts[row]]);
    whole.merge(after.state());
    results[row] = whole.result();
  }
  return results;
}

function restartingCost({ starts, ends }: Spans): number {
  return starts.reduce((cost, start, row) => (start === starts[row - 1] ? cost : cost + ends[row] - start), 0);
}

/** `kept` tells which rows pass the call's `FILTER`. */
export function aggregateOverFrames(
  call: AggregateCall,
  vectors: readonly Vector[],
  frames: Spans,
  kept?: Vector,
): Vector {
  const { definition } = call;
  const site = { ...call.site, overWindow: true };
  const feedAny = feeder(call, vectors);
  const feed: Feed = kept ? (accumulator, row) => kept[row] && feedAny(accumulator, row) : feedAny;
  const wide = restartingCost(frames) > MERGING_COST * frames.starts.length;
  const merging = wide ? definition.merging?.(site, vectors) : undefined;
  if (merging) return byMerging(merging, feed, frames);
  return byRestarting(definition.kernel(site), feed, frames, kept ? undefined : vectors.at(0));
}
