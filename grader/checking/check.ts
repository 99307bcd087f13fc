import { BrokenExercise, type Exercise } from "../exercises/exercise.ts";
import { inOneIsolate } from "../grading/runs.ts";
import { trialsOf } from "../grading/trials.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { checkAnswers } from "./answers.ts";
import { checkMutants } from "./mutants/check-mutants.ts";
import type { Mutant } from "./mutants/mutants.ts";
import { checkShuffles } from "./shuffles.ts";
import { checkOnSpark, type Spark } from "./spark.ts";
import { checkTasks } from "./tasks.ts";
import { checkTexts } from "./texts.ts";

export interface Checked {
  /** Each says where it is and what to do. None where the exercise can be trusted. */
  readonly problems: readonly string[];
  /** What was tried, in a few words each. */
  readonly proved: readonly string[];
  /** The mutants behind some of the problems. */
  readonly survivors?: readonly (Mutant & { readonly problem: string })[];
}

export async function checkExercise(
  sandbox: Sandbox,
  exercise: Exercise,
  { spark }: { spark?: Spark } = {},
): Promise<Checked> {
  const parts: Checked[] = [checkTexts(exercise)];
  try {
    const trials = await trialsOf(sandbox, exercise);
    parts.push(await checkAnswers(sandbox, exercise, trials));
    await inOneIsolate(sandbox, async (run) => {
      for (const check of [checkTasks, checkShuffles, checkMutants]) parts.push(await check(run, exercise, trials));
    });
    if (spark) parts.push(await checkOnSpark(spark, exercise, trials));
  } catch (error) {
    if (!(error instanceof BrokenExercise)) throw error;
    parts.push({ problems: [error.message], proved: [] });
  }
  return {
    problems: parts.flatMap(({ problems }) => problems),
    proved: parts.flatMap(({ proved }) => proved),
    survivors: parts.flatMap(({ survivors = [] }) => survivors),
  };
}
