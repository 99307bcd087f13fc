import type { FileSystem } from "../../../engine/files/file-system.ts";
import type { Stopwatch } from "../stopwatch.ts";

/** All that CPython can reach. Its system calls end here, and it has no other way out of its memory. */
export interface Machine {
  readonly files: FileSystem;
  changeFolder(path: string): void;
  print(bytes: Uint8Array): void;
  printError(bytes: Uint8Array): void;
  /** Replies to a message that Python wrote to its channel. */
  ask(message: string): string;
  /** From 0 up to 1. */
  random(): number;
  readonly clock: Clock;
}

export interface Clock {
  /** Milliseconds since 1970-01-01 UTC. */
  readonly now: number;
  readonly stopwatch: Stopwatch;
  /** Between seconds since 1970-01-01 UTC and the same count on the local wall clock. */
  toLocal(seconds: number): number;
  fromLocal(seconds: number): number;
}
