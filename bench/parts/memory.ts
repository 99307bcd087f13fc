import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import type { Exercise } from "../../grader/exercises/exercise.ts";
import { gradeSubmission } from "../../grader/grading/grade.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { submissionOf, exerciseNamed } from "../submissions.ts";
import { FAISCA } from "../engines.ts";
import { median, megabytes, type Row, sum } from "../figures.ts";
import { familyOf, megabytesOf, peaksDuring, sandboxesOf } from "../processes.ts";
import type { Workbench } from "../workbench.ts";

const PROCESSES = 2;
/** What counts as flat. */
const MOST_GROWTH = 1.1;
const GRADESCOPE_MEGABYTES = 768;

async function overManySubmissions(exercise: Exercise, count: number): Promise<Row> {
  await using sandbox = new Sandbox({ processes: PROCESSES });
  const seen = new Set<number>();
  const held: number[] = [];
  const students = Array(count).keys();
  const lane = async () => {
    for (const student of students) {
      const submission = submissionOf(exercise, exercise.answerKey.reference, student);
      const { status } = await gradeSubmission(sandbox, exercise, submission);
      if (status !== "passed") throw new Error(`The reference of ${exercise.id} got the verdict ${status}.`);
      const sandboxes = sandboxesOf(process.pid);
      for (const id of sandboxes) seen.add(id);
      held.push(sum([process.pid, ...sandboxes].map((id) => megabytesOf(id, "VmRSS"))));
    }
  };
  await Promise.all(Array.from({ length: PROCESSES }, lane));
  const [early, late] = [median(held.slice(count / 10, count / 5)), median(held.slice(-count / 10))];
  return {
    measure: `a grader and its ${PROCESSES} sandbox processes after ${count.toLocaleString("en")} submissions`,
    faisca: megabytes(late),
    beside: `${megabytes(early)} after ${count / 5}; ${seen.size - PROCESSES} processes replaced`,
    goal: "flat",
    met: late <= MOST_GROWTH * early && seen.size === PROCESSES,
  };
}

/** A wrong answer costs the most, since it is searched for a counterexample. */
async function ofOneGrade({ id, path, answerKey }: Exercise): Promise<Row> {
  const grading = promisify(execFile)(process.execPath, [
    FAISCA,
    "grade",
    id,
    join(path, answerKey.mistakes[0].filename),
  ]);
  const graded = grading.catch((error) => (error.code === 1 ? undefined : Promise.reject(error)));
  const peak = sum(await peaksDuring(graded, () => familyOf(Number(grading.child.pid))));
  return {
    measure: `\`faisca grade\` of a wrong \`${id}\`, all its processes at their peaks`,
    faisca: megabytes(peak),
    beside: "",
    goal: `under ${GRADESCOPE_MEGABYTES} MB`,
    met: peak < GRADESCOPE_MEGABYTES,
  };
}

export async function memory({ counts }: Workbench): Promise<Row[]> {
  const { exercises } = await loadCurriculum();
  return [
    await overManySubmissions(exerciseNamed(exercises, "greeting"), counts.submissions),
    await ofOneGrade(exerciseNamed(exercises, "sales-reports")),
  ];
}
