import type { Program } from "../guest/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { remembered } from "./remembered.ts";
import { inOneIsolate, type Run } from "./runs.ts";
import type { Trial } from "./trials.ts";

const runsByTrial = new WeakMap<Trial, WeakMap<Program, Promise<Run>>>();

function memoryOf(trial: Trial): WeakMap<Program, Promise<Run>> {
  const memory = runsByTrial.get(trial) ?? new WeakMap();
  runsByTrial.set(trial, memory);
  return memory;
}

/** The run of each of an author's programs on each trial. Those that were not made before share one isolate. */
export async function authorRuns(
  sandbox: Sandbox,
  programs: readonly Program[],
  trials: readonly Trial[],
): Promise<Run[][]> {
  const earlier = programs.map((program) => trials.flatMap((trial) => memoryOf(trial).get(program) ?? []));
  if (earlier.every((runs) => runs.length === trials.length)) {
    return Promise.all(earlier.map((runs) => Promise.all(runs)));
  }
  return inOneIsolate(sandbox, async (run) => {
    const all: Run[][] = [];
    for (const program of programs) {
      const runs: Run[] = [];
      for (const trial of trials) {
        runs.push(await remembered(memoryOf(trial), program, () => run(program, trial.scene)));
      }
      all.push(runs);
    }
    return all;
  });
}
