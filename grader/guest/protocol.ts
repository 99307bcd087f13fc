import type { Options, Plan } from "../../engine/plan/plan.ts";
import type { PlanSummary } from "../../engine/session/plan-summary.ts";
import type { WireTable } from "../../engine/session/requests.ts";
import type { ProgramLanguage } from "../program-languages.ts";

export interface Program {
  readonly language: ProgramLanguage;
  readonly source: string;
}

/** The world of one run. Nothing of an earlier run is left in it. */
export interface Scene {
  /** By absolute path. */
  readonly files: Readonly<Record<string, Uint8Array>>;
  readonly workingFolder: string;
  /** `now` is in milliseconds since 1970-01-01 UTC. `ticking` lets `perf_counter` run on. */
  readonly clock: { readonly now: number; readonly timeZone: string; readonly ticking: boolean };
  readonly seed: number;
  readonly settings?: Readonly<Record<string, string>>;
  /** A `createDataFrame` call whose rows equal `sample`, in any order of rows or columns, gets `rows` instead. */
  readonly inline: readonly { readonly sample: WireTable; readonly rows: WireTable }[];
  /** Temporary views that exist before the program starts: how a SQL program gets its inputs. */
  readonly views?: Readonly<Record<string, Plan>>;
  /** Python that runs first, printing nothing, and leaves its variables: how a lesson's example builds on others. */
  readonly setup?: string;
  readonly wanted: readonly AnswerPlace[];
}

/**
 * A variable that holds a frame, or files to read back as Spark would. A SQL program's variables are the views and
 * tables that it creates; where a lone variable is wanted and it creates none of that name, its last query answers.
 */
export type AnswerPlace =
  { readonly variable: string } | { readonly path: string; readonly format: string; readonly options?: Options };

export interface ProgramError {
  /** The Python class: `AnalysisException`, `TypeError`, `NotSupportedError`. */
  readonly type: string;
  readonly condition: string | null;
  readonly message: string;
  /** The student's own line, from 1: the innermost one, so inside the UDF if that is where it failed. */
  readonly line: number | null;
}

export const LIMITS = ["time", "memory", "output", "files", "answer", "nesting", "plan"] as const;

export type Limit = (typeof LIMITS)[number];

export type Answer =
  /** `arrow` is an Arrow IPC stream. */
  | { readonly kind: "frame"; readonly arrow: Uint8Array; readonly plan: PlanSummary }
  | { readonly kind: "missing" }
  /** `found` is the name of the value's class. */
  | { readonly kind: "notAFrame"; readonly found: string }
  /** Frames are lazy, so this one failed only when its rows were asked for. */
  | { readonly kind: "error"; readonly error: ProgramError };

export interface Outcome extends Ending {
  readonly stdout: string;
  /** Warnings and `logging`. It is cut where it grows long. */
  readonly stderr: string;
}

/** What the guest says of a run. What was printed leaves by another way, so that it outlives a run that is killed. */
export interface Ending {
  /** What ended the program, unless it ran to its end. */
  readonly error: ProgramError | null;
  /** A `NOT_SUPPORTED` that the run met, even if the program caught it and went on. */
  readonly unsupported: ProgramError | null;
  readonly limit: Limit | null;
  /** One for each wanted place, gathered after an error too. After a limit they may all be missing. */
  readonly answers: readonly Answer[];
  /** For each inline input, whether some call matched its sample. */
  readonly inlineMatched: readonly boolean[];
  /** The program's global variables that hold frames, with their column names. */
  readonly frames: readonly { readonly variable: string; readonly columns: readonly string[] }[];
}

/** The error of a program that broke the runner, or forged what it says. */
export const TAMPERING: ProgramError = {
  type: "RuntimeError",
  condition: null,
  message: "The program changed the runtime, so that its results cannot be read.",
  line: null,
};

/** The ending of a run that gave nothing. */
export function emptyEnding({ wanted, inline }: Scene): Ending {
  const answers = wanted.map((): Answer => ({ kind: "missing" }));
  return { error: null, unsupported: null, limit: null, answers, inlineMatched: inline.map(() => false), frames: [] };
}
