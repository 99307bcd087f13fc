import { useEffect, useSyncExternalStore } from "react";
import type { RunRequest } from "../../grader/practice/run-result.ts";
import type { WorkerNotice } from "../../grader/practice/worker-messages.ts";
import { ConfinedWorker } from "./confined-worker.ts";
import { downloadRuntime, type RuntimeFiles } from "./download-runtime.ts";

export const TIME_LIMIT_SECONDS = 15;
const BOOT_TIMEOUT_MS = 60_000;

/** A number is the percentage that has been downloaded. */
export type RuntimeState = number | "ready" | "failed";

/** Why an order got no answer, where that is no fault. */
export class Interrupted extends Error {
  readonly reason: "stopped" | "timeLimit";

  constructor(reason: Interrupted["reason"]) {
    super(reason);
    this.reason = reason;
  }
}

// One runtime serves every editor of every page, until the tab is reloaded.
let state: RuntimeState = 0;
let files: RuntimeFiles | undefined;
let booted: Promise<ConfinedWorker> | undefined;
let interruptCurrent: (() => void) | undefined;
const listeners = new Set<() => void>();

function setState(next: RuntimeState): void {
  state = next;
  for (const listener of listeners) listener();
}

async function boot(): Promise<ConfinedWorker> {
  files ??= await downloadRuntime((share) => setState(Math.floor(share * 100)));
  const worker = new ConfinedWorker(files);
  // An iframe that fails to load says nothing.
  const timeout = setTimeout(() => worker.end(), BOOT_TIMEOUT_MS);
  try {
    await worker.ready;
  } catch (error) {
    worker.end();
    throw error;
  } finally {
    clearTimeout(timeout);
  }
  setState("ready");
  return worker;
}

function start(): Promise<ConfinedWorker> {
  if (!booted) {
    booted = boot();
    booted.catch(() => {
      booted = undefined;
      setState("failed");
    });
  }
  return booted;
}

export const isRuntimeReady = () => state === "ready";

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Also starts loading it. */
export function useRuntime(): RuntimeState {
  useEffect(() => void start(), []);
  return useSyncExternalStore(
    subscribe,
    () => state,
    () => 0,
  );
}

/** Waits for the runtime. An order interrupts the one before it. */
export async function askRuntime(
  kind: "run" | "trace",
  request: RunRequest,
  signal: AbortSignal,
  onPrint?: (text: string) => void,
): Promise<WorkerNotice> {
  let worker = await start();
  while (interruptCurrent && !signal.aborted) {
    interruptCurrent();
    worker = await start();
  }
  if (signal.aborted) throw new Interrupted("stopped");

  let interrupted: Interrupted | undefined;
  const stop = () => interrupt("stopped");
  const timer = setTimeout(() => interrupt("timeLimit"), TIME_LIMIT_SECONDS * 1000);
  signal.addEventListener("abort", stop);
  interruptCurrent = stop;

  function release(replace: boolean): void {
    clearTimeout(timer);
    signal.removeEventListener("abort", stop);
    if (interruptCurrent !== stop) return;
    interruptCurrent = undefined;
    if (!replace) return;
    worker.end();
    booted = undefined;
    void start();
  }

  function interrupt(reason: Interrupted["reason"]): void {
    interrupted = new Interrupted(reason);
    release(true);
  }

  try {
    const notice = await worker.ask({ kind, request }, onPrint);
    // A TypeScript program shares its JavaScript with the engine, and may have left something in it.
    release(request.program.language === "typescript");
    return notice;
  } catch (error) {
    release(true);
    throw interrupted ?? error;
  }
}
