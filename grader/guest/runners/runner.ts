import type { SparkError } from "../../../engine/errors.ts";
import type { UdfHost } from "../../../engine/session/environment.ts";
import type { FrameId } from "../../../engine/session/requests.ts";
import type { ProgramError } from "../protocol.ts";

/** A global variable: its frame, or else the name of its value's class. */
export type Variable = { readonly frame: FrameId } | { readonly found: string };

/** Where a program is making a frame: its line, the method that it called, and a number that is that call's own. */
export interface Caller {
  readonly line: number;
  readonly name: string;
  readonly call?: number;
}

/** Runs a program in one language. Each run gets a new runner. */
export interface Runner {
  /** Gives what ended the program, or null if it ran to its end. */
  run(source: string): ProgramError | null;
  /** The program's global variables, once it has ended. */
  variables(): ReadonlyMap<string, Variable>;
  /** Describes the error that the engine met in a variable's frame, with its line where the language can tell. */
  failureOf(variable: string, error: SparkError): ProgramError;
  /** A `NOT_SUPPORTED` that the program met, even if it caught it. */
  unsupported?(): ProgramError | null;
  /** The program's error, if it is to blame for what was thrown out of this runner or the engine. */
  blame?(thrown: unknown): ProgramError | null;
  /** Asked while the session makes a frame. Null where no line of the program is making it. */
  caller(): Caller | null;
  /** Absent where the language has no UDFs. */
  readonly runUdf?: UdfHost;
}

export function programError({ type, condition, message }: SparkError, line: number | null = null): ProgramError {
  return { type, condition, message, line };
}
