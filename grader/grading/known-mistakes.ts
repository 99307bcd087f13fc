import { isDeepStrictEqual } from "node:util";
import type { Mistake } from "../exercises/exercise.ts";
import type { Task } from "../exercises/task.ts";
import type { ProgramError } from "../guest/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { authorRuns } from "./author-runs.ts";
import type { Evidence } from "./evidence.ts";
import { hasRows, isRight } from "./marks.ts";
import { planFaults } from "./plan-rules.ts";
import type { Run } from "./runs.ts";

/** The first known mistake that behaves as the wrong answer to the task at `index` does, however it was written. */
export async function recognizeMistake(
  sandbox: Sandbox,
  evidence: Evidence,
  index: number,
  wrongOn: number,
): Promise<Mistake | undefined> {
  const { exercise, trials, runs } = evidence;
  const { mistakes } = exercise.answerKey;
  const task = exercise.tasks[index];
  const failed = runs.at(wrongOn);
  if (!failed || (failed.answers[index].kind !== "frame" && !errorAt(failed, index))) return undefined;

  // One trial rules out nearly all of them, so the rest run only for the few that remain.
  const first = await authorRuns(sandbox, mistakes, [trials[wrongOn]]);
  const suspects = mistakes.filter((_, i) => {
    const [run] = first[i];
    return !isRight(task, trials[wrongOn].expected[index], run.answers[index]) && behavesAs(failed, run, task, index);
  });
  const all = await authorRuns(sandbox, suspects, trials.slice(0, runs.length));
  return suspects.find((_, i) => runs.every((run, j) => behavesAs(run, all[i][j], task, index)));
}

function behavesAs(own: Run, mistake: Run, task: Task, index: number): boolean {
  const [answer, known] = [own.answers[index], mistake.answers[index]];
  if (known.kind !== "frame") return answer.kind !== "frame" && sameError(errorAt(own, index), errorAt(mistake, index));
  if (mistake.error && !sameError(own.error, mistake.error)) return false;
  if (!hasRows(task, known.table, answer)) return false;
  const ownFaults = planFaults(task, answer.plan);
  return planFaults(task, known.plan).every((fault) => ownFaults.some((each) => isDeepStrictEqual(each, fault)));
}

function errorAt({ answers, error }: Run, index: number): ProgramError | null {
  const answer = answers[index];
  return answer.kind === "error" ? answer.error : error;
}

function sameError(a: ProgramError | null, b: ProgramError | null): boolean {
  return a !== null && b !== null && a.type === b.type && gistOf(a) === gistOf(b);
}

/** Spark's messages quote the student's own names, and a UDF's begins with its traceback. */
function gistOf({ type, condition, message }: ProgramError): string | undefined {
  return condition !== null && type !== "PythonException" ? condition : message.trim().split("\n").at(-1);
}
