import type { Exercise } from "../exercises/exercise.ts";
import type { Language } from "../feedback/language.ts";
import { reportOf } from "../reports/report-of.ts";
import type { Report } from "../reports/report.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { admit, type Submission } from "./admission.ts";
import { coach } from "./coaching.ts";
import { gatherEvidence } from "./evidence.ts";
import { judge, refusal } from "./verdict.ts";

/** Seconds of processor time. A run's own limit is the sandbox's. */
export interface Budget {
  /** For the program on all datasets together. Past it, the verdict is `time-limit`. */
  readonly grading: number;
  /** For the search for counterexamples, the author's programs included. Past it, there are fewer or none. */
  readonly searching: number;
}

export const DEFAULT_BUDGET: Budget = { grading: 10, searching: 6 };

export interface GradingOptions {
  readonly budget?: Budget;
  readonly lang?: Language;
  /** False for an exam. An exercise that turns them off has none either way. */
  readonly counterexamples?: boolean;
}

/** Throws `BrokenExercise` for the author's fault and any other error for ours: neither is ever a report. */
export async function gradeSubmission(
  sandbox: Sandbox,
  exercise: Exercise,
  submission: Submission,
  { lang = "en", counterexamples = true, budget = DEFAULT_BUDGET }: GradingOptions = {},
): Promise<Report> {
  const admitted = admit(exercise, submission);
  if ("code" in admitted) return reportOf(refusal(admitted), exercise, submission.filename, lang);
  const evidence = await gatherEvidence(sandbox, exercise, admitted, budget.grading);
  const searching = counterexamples && exercise.counterexamples ? budget.searching : 0;
  const verdict = await coach(sandbox, evidence, admitted, await judge(sandbox, evidence), searching);
  return reportOf(verdict, exercise, submission.filename, lang, admitted);
}
