import type { Exercise } from "../exercises/exercise.ts";
import type { Program } from "../guest/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { changedInlineRows, errorsOf, inOneIsolate, isUnsupported, type Run } from "./runs.ts";
import { type Trial, trialsOf } from "./trials.ts";

/** What a verdict rests on: a program's runs, one for each trial, as far as it was worth going on. */
export interface Evidence {
  readonly exercise: Exercise;
  readonly trials: readonly Trial[];
  readonly runs: readonly Run[];
}

/** Runs a program as a submission: in an isolate of its own, within `cpuSeconds` for all the datasets. */
export async function gatherEvidence(
  sandbox: Sandbox,
  exercise: Exercise,
  program: Program,
  cpuSeconds: number,
): Promise<Evidence> {
  const trials = await trialsOf(sandbox, exercise);
  const runs: Run[] = [];
  // The sample goes first: all that the student is shown leaves the isolate before hidden rows enter it.
  await inOneIsolate(
    sandbox,
    async (run) => {
      for (const { scene } of trials) {
        const latest = await run(program, scene);
        runs.push(latest);
        if (!worthGoingOn(latest)) break;
      }
    },
    cpuSeconds,
  );
  return { exercise, trials, runs };
}

/** Whether more datasets could still change the verdict of a program whose latest run is this one. */
function worthGoingOn(run: Run): boolean {
  const errors = errorsOf(run);
  if (run.limit || errors.some(isUnsupported) || changedInlineRows(run)) return false;
  return errors.length === 0 || run.answers.some(({ kind }) => kind === "frame");
}
