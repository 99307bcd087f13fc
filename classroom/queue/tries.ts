import { once } from "node:events";
import type { JobHelpers } from "graphile-worker";
import { messageOf } from "../errors.ts";

export const MOST_TRIES = 4;

/** One run of a job. The queue calls it an attempt, which here is a student's. */
export interface Try {
  /** From 1. One that was cut short by the worker's death counts. */
  readonly number: number;
  /** Says that the worker is stopping and will not wait any longer. */
  readonly signal: AbortSignal;
}

export const tryOf = ({ job, abortSignal }: JobHelpers): Try => ({ number: job.attempts, signal: abortSignal });

interface Steps {
  work(): Promise<unknown>;
  giveUp(cause: string): Promise<void>;
}

/** Throws to ask the queue for another try, until none is left. */
export async function workOrGiveUp({ number, signal }: Try, { work, giveUp }: Steps): Promise<void> {
  if (number > MOST_TRIES) return giveUp("no try ran to its end");
  try {
    await work();
  } catch (error) {
    if (number < MOST_TRIES || signal.aborted) throw error;
    await giveUp(messageOf(error));
  }
}

export async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  const finished = new AbortController();
  const aborted = once(signal, "abort", { signal: finished.signal }).then(() => {
    throw new Error("The worker stopped before the verdict");
  });
  return Promise.race([work, aborted]).finally(() => finished.abort());
}
