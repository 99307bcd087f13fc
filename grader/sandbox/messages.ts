import type { Limit, Program, Scene } from "../guest/protocol.ts";

export interface Allowance {
  /** Processor time for one run. Waiting for a busy machine costs none. */
  readonly cpuSeconds: number;
  /** A guest has nothing to wait for, so a run that takes this long is starved or stuck: our fault, and no verdict. */
  readonly wallSeconds: number;
  /** The engine's heap and the file tree. Python's memory has a limit of its own. */
  readonly heapMegabytes: number;
}

/** What a process is started with. It may read nothing but these paths, so it cannot search for them. */
export interface Setup {
  readonly folder: string;
  readonly addon: string;
  readonly allowance: Allowance;
}

/** A submission has two isolates, which share nothing. */
export type IsolateName = "first" | "second";

export interface RunOrder {
  readonly program: Program;
  readonly scene: Scene;
  readonly isolate: IsolateName;
  /** The processor time that this run may take. */
  readonly cpuSeconds: number;
}

/** From the sandbox to one of its processes. `release` ends a submission: the next run is in another isolate. */
export type Order = ({ readonly kind: "run" } & RunOrder) | { readonly kind: "release" };

interface Printed {
  readonly stdout: string;
  readonly stderr: string;
}

/** From a process to its sandbox. */
export type Notice =
  | { readonly kind: "ready" }
  /** `ending` is whatever the guest gave, serialized. */
  | ({
      readonly kind: "ended";
      readonly ending: Uint8Array;
      readonly residentBytes: number;
      readonly cpuSeconds: number;
    } & Printed)
  /** The guest had to be stopped from outside, so its process is no longer trusted. */
  | ({ readonly kind: "overrun"; readonly limit: Limit } & Printed)
  | { readonly kind: "fault"; readonly detail: string };
