import type { FileSystem } from "../files/file-system.ts";
import type { Relation } from "../resolved/relation.ts";
import type { UdfBatch, UdfReply } from "./requests.ts";

/** Runs a batch through a UDF, in the language that defined it. */
export type UdfHost = (batch: UdfBatch) => UdfReply;

/** All that a session knows of the world. */
export interface Environment {
  readonly files: FileSystem;
  /** The clock, in microseconds since 1970-01-01 UTC. */
  readonly now: bigint;
  /** The machine's zone, and so the session's until it is set. */
  readonly timeZone: string;
  readonly seed: number;
  readonly settings?: Readonly<Record<string, string>>;
  readonly udfHost: UdfHost;
  /** Sees each plan before it becomes a frame, and throws to refuse it. */
  readonly checkPlan?: (plan: Relation) => void;
}
