import { afterAll, expect, test } from "vitest";
import { checkExercise } from "../../grader/checking/check.ts";
import { faultIn } from "../../grader/comparison/compare.ts";
import { counterexampleTables } from "../../grader/counterexamples/scene.ts";
import { rowKeys } from "../../grader/counterexamples/specimen.ts";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import { LANGUAGES } from "../../grader/feedback/language.ts";
import { authorRuns } from "../../grader/grading/author-runs.ts";
import { gradeSubmission } from "../../grader/grading/grade.ts";
import { trialsOf } from "../../grader/grading/trials.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

const { exercises } = await loadCurriculum();

test.each(exercises)("$id passes check, in three languages", async (exercise) => {
  expect((await checkExercise(sandbox, exercise)).problems).toEqual([]);
  expect(exercise.languages).toEqual(LANGUAGES);
});

const compared = exercises.filter(({ tasks }) => tasks.every(({ tests }) => !tests));

test.each(compared)("$id shows its rarest mistake on rows other than those that expose it", async (exercise) => {
  const { tasks, answerKey } = exercise;
  const trials = await trialsOf(sandbox, exercise);
  const runs = await authorRuns(sandbox, answerKey.mistakes, trials);
  const exposing = runs.map((own) =>
    trials.filter(({ expected }, i) =>
      own[i].answers.some(
        (answer, j) => answer.kind === "frame" && faultIn(expected[j], answer.table, tasks[j].comparison) === "rows",
      ),
    ),
  );
  const [rarest] = [...exposing.keys()]
    .filter((i) => exposing[i].length > 0)
    .sort((a, b) => exposing[a].length - exposing[b].length);

  const report = await gradeSubmission(sandbox, exercise, answerKey.mistakes[rarest]);
  const shown = new Set(
    report.tasks.flatMap(({ counterexample }) =>
      counterexample ? rowKeys(counterexampleTables(exercise, counterexample)) : [],
    ),
  );
  expect(shown.size).toBeGreaterThan(0);
  // So an answer that was right on every dataset holding a shown row would still fail.
  expect(exposing[rarest].some(({ tables }) => shown.isDisjointFrom(new Set(rowKeys(tables))))).toBe(true);
});
