import { availableParallelism } from "node:os";
import { BrokenExercise, type Exercise } from "../../grader/exercises/exercise.ts";
import type { Language } from "../../grader/feedback/language.ts";
import { gradeSubmission } from "../../grader/grading/grade.ts";
import type { Entry } from "../../grader/hand-in/entry.ts";
import type { Student } from "../../grader/hand-in/students.ts";
import { bestOf, type Graded } from "../../grader/reports/graded.ts";
import { harmless } from "../../grader/reports/harmless.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { EXIT, reportFailure } from "../exit-status.ts";
import { localLanguage } from "../terminal.ts";
import { inLanes } from "../in-lanes.ts";
import { type OutputOptions, Outputs } from "./outputs.ts";
import { Progress } from "./progress.ts";

export interface GradeOptions extends OutputOptions {
  readonly lang?: Language;
  readonly exercises?: string;
  readonly counterexamples?: boolean;
  readonly jobs?: number;
}

/** What a student handed in for an exercise. It gets one report: that of its best file. */
export interface HandIn {
  readonly exercise: Exercise;
  readonly student: Student;
  readonly files: readonly Entry[];
}

/** With fewer, another process would cost more to start than it saves. */
const FILES_PER_PROCESS = 3;

/** Grades and prints, and gives the exit status. */
export async function gradeAll(handIns: readonly HandIn[], options: GradeOptions): Promise<number> {
  const { lang = localLanguage(), counterexamples, jobs = availableParallelism() } = options;
  const outputs = new Outputs(options, lang, handIns.length);
  const processes = Math.min(jobs, Math.ceil(handIns.length / FILES_PER_PROCESS));
  await using sandbox = new Sandbox({ processes });
  using progress = new Progress(handIns.length);

  async function gradeHandIn({ exercise, student, files }: HandIn): Promise<Graded> {
    const all: Graded[] = [];
    for (const { path: file, read } of files) {
      const start = performance.now();
      const submission = { filename: file, source: await read() };
      const report = await gradeSubmission(sandbox, exercise, submission, { lang, counterexamples });
      all.push({ exercise, student, file, report, seconds: (performance.now() - start) / 1000 });
    }
    return bestOf(all);
  }

  let status: number = EXIT.passed;
  const outcomes = inLanes(handIns, processes, (handIn) => gradeHandIn(handIn).finally(() => progress.advance()));
  for await (const [{ exercise, student, files }, outcome] of outcomes) {
    progress.clear();
    if (outcome.status === "fulfilled") {
      if (outcome.value.report?.status !== "passed") status = Math.max(status, EXIT.failed);
      outputs.add(outcome.value);
    } else {
      if (outcome.reason instanceof BrokenExercise) throw outcome.reason;
      const file = files[0].path;
      console.error(`faisca: ${harmless(file)} was not graded, through no fault of its own.`);
      status = Math.max(status, await reportFailure(outcome.reason));
      outputs.add({ exercise, student, file, report: null, seconds: 0 });
    }
    progress.draw();
  }
  progress.clear();
  outputs.end();
  return status;
}
