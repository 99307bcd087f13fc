// The inspector's orders that load an exercise: its preview and its check.
import type { Input, Output, Preview } from "../../classroom/authoring/orders.ts";
import type { Files } from "../../grader/authoring/files.ts";
import { checkExercise } from "../../grader/checking/check.ts";
import { BrokenExercise, type Exercise } from "../../grader/exercises/exercise.ts";
import { inMemory } from "../../grader/exercises/file-source.ts";
import { loadExercise } from "../../grader/exercises/load-exercise.ts";
import { trialsOf } from "../../grader/grading/trials.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { weighData, weighTexts } from "./weight.ts";

const FOLDER = "this-exercise";

/** With files named as their author knows them. */
export const withAuthorsPaths = (problem: string) => problem.replaceAll(new RegExp(`\\b${FOLDER}(/|\\\\|: )`, "g"), "");

const load = (files: Files): Exercise => loadExercise(FOLDER, inMemory(FOLDER, files));

export function preview({ files }: Input<"preview">): Preview {
  const exercise = load(files);
  weighTexts(exercise);
  const { title, statement, hints, sample } = exercise;
  return { title, statement, hints, sample };
}

/** `faisca check`, and then what only a shared server needs: that the exercise is light enough for it. */
export async function check({ files }: Input<"check">): Promise<Output<"check">> {
  await using sandbox = new Sandbox();
  const exercise = await weighData(async () => {
    const loaded = load(files);
    // The check meets the same failure, and reports it with the others.
    const trials = await trialsOf(sandbox, loaded).catch((error) => {
      if (error instanceof BrokenExercise) return [];
      throw error;
    });
    return { exercise: loaded, trials };
  });
  weighTexts(exercise);
  const { problems, proved, survivors = [] } = await checkExercise(sandbox, exercise);
  const result = {
    passed: problems.length === 0,
    problems: problems.filter((text) => !survivors.some(({ problem }) => problem === text)).map(withAuthorsPaths),
    survivors: survivors.map(({ line, before, after, name }) => ({
      line,
      before: [...before],
      after: [...after],
      name,
    })),
    proved: [...proved],
  };
  return { title: exercise.title, result };
}
