import type { Table } from "../../engine/values/value.ts";
import { nearestName } from "../comparison/columns.ts";
import { compareFrames, framesMatch } from "../comparison/compare.ts";
import type { Exercise } from "../exercises/exercise.ts";
import { placeName, type Task } from "../exercises/task.ts";
import type { Finding } from "../feedback/findings.ts";
import { shortened } from "../reports/display.ts";
import type { Counterexample, Differences } from "../reports/report.ts";
import type { Evidence } from "./evidence.ts";
import { planFaults } from "./plan-rules.ts";
import type { ReadAnswer, Run } from "./runs.ts";

/** How one task went. */
export interface Mark {
  /** Of the task's points: 1 for a right answer. */
  readonly share: number;
  /** Faults; for a right answer, notes. */
  readonly findings: readonly Finding[];
  readonly differences?: Differences;
  readonly counterexample?: Counterexample;
  /** The first trial on which the answer is wrong. */
  readonly wrongOn?: number;
}

/**
 * Marks the task at `index`. Only the sample's run is ever described: a hidden one gives a yes or a no, since even a
 * column's name could carry its rows out.
 */
export function markTask({ exercise, trials, runs }: Evidence, index: number): Mark {
  const task = exercise.tasks[index];
  const answer = runs[0].answers[index];
  if (answer.kind !== "frame") return markAbsent(exercise, index, runs[0], trials[0].expected[index]);

  const { faults, notes, differences } = compareFrames(trials[0].expected[index], answer.table, task.comparison);
  // The error came before the line that would have finished this frame.
  if (runs[0].error && faults.some(({ code }) => code === "missing-columns")) {
    return { share: 0, findings: [], wrongOn: 0 };
  }
  const findings = [...faults, ...planFaults(task, answer.plan)];
  if (findings.length > 0) return { share: 0, findings, differences, wrongOn: 0 };

  const wrongOn = trials.findIndex(
    (trial, i) => i > 0 && !isRight(task, trial.expected[index], runs.at(i)?.answers[index]),
  );
  if (wrongOn === -1) return { share: 1, findings: notes };
  // Where an error or a limit left no frame, the report's own feedback says so.
  const stopped = runs.at(wrongOn)?.answers[index].kind !== "frame" && runs.some(didNotFinish);
  return { share: 0, findings: stopped ? [] : [{ code: "hidden-data", params: {} }], wrongOn };
}

export function isRight(task: Task, expected: Table, answer: ReadAnswer | undefined): boolean {
  return hasRows(task, expected, answer) && planFaults(task, answer.plan).length === 0;
}

/** Whether the answer is the expected frame, whatever its plan. */
export function hasRows(
  task: Task,
  expected: Table,
  answer?: ReadAnswer,
): answer is Extract<ReadAnswer, { kind: "frame" }> {
  return answer?.kind === "frame" && framesMatch(expected, answer.table, task.comparison);
}

function didNotFinish({ error, limit, answers }: Run): boolean {
  return error !== null || limit !== null || answers.some(({ kind }) => kind === "error");
}

/** The mark of a task that has no frame on the sample. */
export function markAbsent(exercise: Pick<Exercise, "tasks">, index: number, run: Run, expected: Table): Mark {
  const { place } = exercise.tasks[index];
  const answer = run.answers[index];
  const because = (...findings: Finding[]): Mark => ({ share: 0, findings, wrongOn: 0 });
  // The report's own feedback tells of the error, and the answer may well come after its line.
  if (answer.kind === "error" || run.error || run.limit) return because();
  if (!("variable" in place)) return because({ code: "missing-files", params: { path: place.path } });
  const { variable } = place;
  if (answer.kind === "notAFrame") {
    return because({ code: "not-a-frame", params: { variable, found: shortened(answer.found) } });
  }
  const answers = exercise.tasks.map((task) => placeName(task.place));
  const others = run.frames.filter((frame) => !answers.includes(frame.variable));
  const names = others.map((frame) => frame.variable);
  const withItsColumns = others.findLast(({ columns }) => expected.fields.every(({ name }) => columns.includes(name)));
  const candidate = nearestName(variable, names) ?? withItsColumns?.variable;
  return because({
    code: "missing-variable",
    params: { variable, candidate: candidate === undefined ? null : shortened(candidate) },
  });
}
