import type { Exercise } from "../../exercises/exercise.ts";
import { hasRows } from "../../grading/marks.ts";
import type { RunProgram } from "../../grading/runs.ts";
import type { Trial } from "../../grading/trials.ts";
import type { Checked } from "../check.ts";
import { type Mutant, mutantsOf } from "./mutants.ts";

/** Changes the reference in the ways that students go wrong. A change that no dataset notices would pass. */
export async function checkMutants(run: RunProgram, exercise: Exercise, trials: readonly Trial[]): Promise<Checked> {
  const { reference, equivalent } = exercise.answerKey;
  if (exercise.tasks.every(({ tests }) => tests)) return { problems: [], proved: [] };
  const mutants = mutantsOf(reference.source, Object.values(exercise.starters.python));
  const survivors: Mutant[] = [];
  for (const mutant of mutants) if (await survives(mutant, run, exercise, trials)) survivors.push(mutant);

  const unexplained = survivors
    .filter(({ name }) => !equivalent.some(({ line }) => line === name))
    .map((mutant) => ({ ...mutant, problem: survivorText(reference.filename, mutant) }));
  const stale = equivalent.filter(({ line }) => !survivors.some(({ name }) => name === line));
  return {
    problems: [
      ...unexplained.map(({ problem }) => problem),
      ...stale.map(({ line }) => `no surviving mutant has the line ${line}. Remove it from \`equivalent\`.`),
    ],
    survivors: unexplained,
    proved: [
      `mutants killed ${mutants.length - survivors.length}`,
      ...(survivors.length > 0 ? [`equivalent ${survivors.length}`] : []),
    ],
  };
}

/** Only rows count. A plan rule that stops `rank` would hide that the data cannot tell it from `dense_rank`. */
async function survives({ source }: Mutant, run: RunProgram, { tasks }: Exercise, trials: readonly Trial[]) {
  for (const { scene, expected } of trials) {
    const { answers, error } = await run({ language: "python", source }, scene);
    if (error || tasks.some((task, i) => !task.tests && !hasRows(task, expected[i], answers[i]))) return false;
  }
  return true;
}

function survivorText(filename: string, { line, before, after, name }: Mutant): string {
  return [
    `${filename}:${line}: this mutant gives the same rows on every dataset:`,
    ...before.map((text) => `- ${text}`),
    ...after.map((text) => `+ ${text}`),
    "Add data that tells them apart. If none can, say why under `equivalent`:",
    `  - line: ${JSON.stringify(name)}`,
    "    reason: ...",
  ].join("\n");
}
