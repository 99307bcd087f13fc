import type { Exercise } from "../exercises/exercise.ts";
import type { FileFinding } from "../feedback/files/findings.ts";
import { type HandedProgram, readProgram } from "../hand-in/read-program.ts";
import { handInExtensions, PROGRAM_LANGUAGES } from "../program-languages.ts";

/** A file that was handed in. */
export interface Submission {
  readonly filename: string;
  /** Text, a file's bytes, or why there are none. */
  readonly source: string | Uint8Array | FileFinding;
}

/** The program that a handed-in file holds, or why it holds none that this exercise takes. */
export function admit(exercise: Exercise, { filename, source }: Submission): HandedProgram | FileFinding {
  if (typeof source !== "string" && "code" in source) return source;
  const program = readProgram({ filename, source });
  if ("code" in program || exercise.starters[program.language]) return program;
  const allowed = handInExtensions(PROGRAM_LANGUAGES.filter((language) => exercise.starters[language]));
  return { code: "file-type", params: { allowed } };
}
