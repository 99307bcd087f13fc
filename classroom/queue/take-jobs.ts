import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { runTaskList, type Task, type TaskList } from "graphile-worker";
import type { Database } from "../database/database.ts";
import { messageOf } from "../errors.ts";
import { logProblem } from "../log.ts";
import { HEARTBEAT_MS, recordHeartbeat, releaseAbandonedJobs } from "./heartbeats.ts";
import { GRADE_JOB } from "./jobs.ts";
import { queueLogger } from "./logger.ts";

export interface Worker extends AsyncDisposable {
  /** Settles when the worker has stopped taking jobs, as it does by itself if a newer release changes the queue. */
  readonly stopped: Promise<void>;
}

/** How long a stopping worker lets its running jobs go on. Then their `abortSignal` tells them to give up. */
const GRACE_MS = 3000;

const OPTIONS = {
  logger: queueLogger,
  noHandleSignals: true,
  gracefulShutdownAbortTimeout: GRACE_MS,
  // Unbatched, nobody awaits the query that ends a job, and its failure would end the process. Batched, it ends the pool.
  preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
};

/** Runs the queue's jobs, `concurrency` at a time, until it is disposed of. It outlasts an absence of the database. */
export async function takeJobs({ prisma, pool }: Database, tasks: TaskList, concurrency: number): Promise<Worker> {
  const running = new Set<string>();
  const watched =
    (task: Task): Task =>
    async (payload, helpers) => {
      const { id } = helpers.job;
      running.add(id);
      try {
        await task(payload, helpers);
      } catch (error) {
        // A try that we cut short is not held against the job.
        if (helpers.abortSignal.aborted) {
          await pool.query("UPDATE graphile_worker._private_jobs SET attempts = attempts - 1 WHERE id = $1", [id]);
        }
        throw error;
      } finally {
        running.delete(id);
      }
    };
  const watchedTasks = Object.fromEntries(Object.entries(tasks).map(([name, task]) => [name, task && watched(task)]));

  function startPool() {
    const started = runTaskList({ ...OPTIONS, concurrency }, watchedTasks, pool);
    setMaxListeners(0, started.abortSignal);
    return started;
  }
  let jobs = startPool();
  const stopping = new AbortController();
  // The heartbeats go on while the last jobs end, or another worker would take them.
  const silence = new AbortController();

  async function keepRunning(): Promise<void> {
    for (;;) {
      try {
        return await jobs.promise;
      } catch (error) {
        logProblem("Lost the queue", { cause: messageOf(error) });
      }
      if (!(await pause(stopping.signal))) return;
      jobs = startPool();
    }
  }

  async function beat(): Promise<void> {
    try {
      await recordHeartbeat(prisma, jobs.id, GRADE_JOB in tasks);
      await releaseAbandonedJobs(prisma, jobs.id, [...running]);
    } catch (error) {
      logProblem("Missed a heartbeat", { cause: messageOf(error) });
    }
  }

  async function keepBeating(): Promise<void> {
    while (await pause(silence.signal)) await beat();
  }

  const stopped = keepRunning();
  await beat();
  const beating = keepBeating();
  return {
    stopped,
    async [Symbol.asyncDispose]() {
      stopping.abort();
      // `stopped` logs a failure.
      await Promise.allSettled([jobs.gracefulShutdown(), stopped]);
      silence.abort();
      await beating;
      // If the database is away, the row grows old and another worker removes it.
      await prisma.worker.deleteMany({ where: { id: jobs.id } }).catch(() => {});
    },
  };
}

/** Whether a heartbeat's time went by with no signal. */
const pause = (signal: AbortSignal) => sleep(HEARTBEAT_MS, true, { signal }).catch(() => false);
