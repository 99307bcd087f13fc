import type { Table } from "../../engine/values/value.ts";
import { diagnose } from "../comparison/diagnosis.ts";
import { counterexampleOf } from "../counterexamples/display.ts";
import { findCounterexamples, type Found } from "../counterexamples/find.ts";
import { type Discarded, discardedFrames } from "../feedback/discarded.ts";
import type { Code, Finding } from "../feedback/findings.ts";
import type { Program } from "../guest/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import type { Evidence } from "./evidence.ts";
import type { Mark } from "./marks.ts";
import type { ReadAnswer } from "./runs.ts";
import type { Verdict } from "./verdict.ts";

/** The faults that a forgotten step would cause. */
const WRONG_FRAME = new Set<Code>(["rows-differ", "row-order", "missing-columns", "extra-columns"]);

/**
 * Adds to a verdict what helps a student to mend a wrong answer: a counterexample and a diagnosis. Status and score
 * are settled before, and stay. With `searchSeconds` at 0 there is no counterexample.
 */
export async function coach(
  sandbox: Sandbox,
  evidence: Evidence,
  program: Program,
  verdict: Verdict,
  searchSeconds: number,
): Promise<Verdict> {
  const { exercise, runs } = evidence;
  const { marks, status } = verdict;
  // A verdict that took all of its time must not wait for more.
  if (!marks || status === "passed" || runs.some(({ limit }) => limit)) return verdict;
  const wrong = [...marks.keys()].filter((i) => marks[i].share < 1);
  const mistake = exercise.answerKey.mistakes.find(({ id }) =>
    wrong.every((i) => marks[i].findings.some((each) => each.code === "known-mistake" && each.params.id === id)),
  );
  const found =
    searchSeconds > 0
      ? await findCounterexamples(sandbox, evidence, program, wrong, searchSeconds, mistake).catch(noneOnFault)
      : [];
  const discarded = program.language === "python" ? discardedFrames(program.source) : [];

  const coached = marks.map((mark, index): Mark => {
    const task = exercise.tasks[index];
    const example = found.find(({ subject }) => subject.index === index);
    const shown = example ? { ...mark, counterexample: counterexampleOf(exercise, example) } : mark;
    if (mark.share === 1 || task.tests || mark.findings.some(({ code }) => code === "known-mistake")) return shown;
    const advice = [...neverAssigned(mark, example, discarded), ...diagnosis(evidence, index, mark, example)];
    return { ...shown, findings: [...mark.findings, ...advice] };
  });
  return { ...verdict, marks: coached };
}

/** The grade is already made, and is worth more than its illustration. */
function noneOnFault(error: unknown): Found[] {
  process.emitWarning(`The search for a counterexample failed: ${error instanceof Error ? error.stack : error}`);
  return [];
}

/** Like all that is said of an answer, it rests only on inputs that the student is shown. */
function diagnosis({ exercise, trials, runs }: Evidence, index: number, mark: Mark, example?: Found): Finding[] {
  const { comparison } = exercise.tasks[index];
  const patternIn = (expected: Table, answer: ReadAnswer) =>
    answer.kind === "frame" ? diagnose(expected, answer.table, comparison, answer.plan.udfs.length > 0) : [];
  const wrongOnSample = mark.wrongOn === 0 && mark.findings.length > 0;
  const onSample = wrongOnSample ? patternIn(trials[0].expected[index], runs[0].answers[index]) : [];
  // A pattern in one row may be chance, where the sample's rows show none.
  if (onSample.length > 0 || mark.differences || !example || example.failure.kind === "error") return onSample;
  if (example.specimen.leftovers) return [{ code: "earlier-files", params: {} }];
  return patternIn(example.expected, example.answer);
}

/**
 * Points to a discarded frame that may well have been meant for the answer. One that was printed may only have been
 * looked at, so it counts only if there is no answer, or if it names a column that the answer lacks.
 */
function neverAssigned({ findings }: Mark, example: Found | undefined, discarded: readonly Discarded[]): Finding[] {
  const lacking = findings.flatMap((each) => (each.code === "missing-columns" ? each.params.columns : []));
  const absent = findings.some((each) => each.code === "missing-variable" && each.params.candidate === null);
  const wrongFrame = example?.failure.kind === "rows" || findings.some(({ code }) => WRONG_FRAME.has(code));
  const meant =
    discarded.findLast(({ text }) => lacking.some((column) => text.includes(column))) ??
    discarded.findLast(({ shown }) => absent || (wrongFrame && !shown));
  return meant ? [{ code: "never-assigned", params: { method: meant.method, line: meant.line } }] : [];
}
