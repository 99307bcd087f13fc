import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { type Checked, checkExercise } from "../../grader/checking/check.ts";
import { findSpark } from "../../grader/checking/spark.ts";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import type { Curriculum, Exercise, Lab } from "../../grader/exercises/exercise.ts";
import { checkLesson } from "../../grader/lessons/check-lesson.ts";
import { folderOf } from "../../grader/lessons/scene.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { EXIT, reportFailure } from "../exit-status.ts";
import { inLanes } from "../in-lanes.ts";
import { paint } from "../terminal.ts";
import { UsageError } from "../usage-error.ts";

export interface CheckOptions {
  readonly spark?: boolean;
  readonly exercises?: string;
}

export async function check(targets: string[], options: CheckOptions): Promise<number> {
  const { exercises, labs } = await courseAt(targets, options.exercises);
  const spark = options.spark ? await findSpark() : undefined;
  if (options.spark && !spark) {
    throw new UsageError(
      "--spark needs a Python that has PySpark, and Java. Put it on PATH, or name it in PYSPARK_PYTHON.",
    );
  }
  // One JVM already keeps several cores busy.
  const processes = spark ? 1 : Math.min(availableParallelism(), exercises.length);
  await using sandbox = new Sandbox({ processes });

  const checks = [
    ...exercises.map((each) => ({ id: each.id, run: () => checkExercise(sandbox, each, { spark }) })),
    ...labs
      .filter(({ lesson }) => lesson)
      .map((lab) => ({ id: `${lab.id}/lesson`, run: () => checkLesson(sandbox, lab) })),
  ];
  let status: number = EXIT.passed;
  for await (const [{ id }, outcome] of inLanes(checks, processes, ({ run }) => run())) {
    if (outcome.status === "rejected") {
      console.log(`${paint.red("✗")} ${id}: the check did not finish`);
      status = Math.max(status, await reportFailure(outcome.reason));
    } else {
      console.log(checkedText(id, outcome.value));
      if (outcome.value.problems.length > 0) status = Math.max(status, EXIT.usage);
    }
  }
  return status;
}

/**
 * The exercises that the targets name, and the labs that they name whole.
 * A folder is loaded by itself, so that a broken exercise elsewhere is not in the way.
 */
async function courseAt(targets: readonly string[], dir: string | undefined): Promise<Curriculum> {
  if (targets.length === 0) return loadCurriculum(dir);
  let curriculum: Curriculum | undefined;
  const found: Exercise[] = [];
  const labs: Lab[] = [];
  for (const target of targets) {
    if (statSync(target, { throwIfNoEntry: false })?.isDirectory()) {
      const loaded = await loadCurriculum(target);
      found.push(...loaded.exercises);
      if (loaded.exercises[0].path !== resolve(target)) labs.push(...loaded.labs);
      continue;
    }
    curriculum ??= await loadCurriculum(dir);
    const named = curriculum.exercises.filter(({ id, lab }) => id === target || lab === target);
    if (named.length === 0) throw new UsageError(`"${target}" is not an exercise, a lab or a folder.`);
    found.push(...named);
    labs.push(...curriculum.labs.filter(({ id }) => id === target));
  }
  return {
    exercises: [...new Map(found.map((exercise) => [exercise.path, exercise])).values()],
    labs: [...new Map(labs.map((lab) => [folderOf(lab), lab])).values()],
  };
}

function checkedText(id: string, { problems, proved }: Checked): string {
  if (problems.length === 0) return `${paint.green("✓")} ${id}: ${proved.join(", ")}`;
  const heading = `${paint.red("✗")} ${id}: ${problems.length} ${problems.length === 1 ? "problem" : "problems"}`;
  return [heading, ...problems.map((problem) => `  - ${problem.replaceAll("\n", "\n    ")}`)].join("\n");
}
