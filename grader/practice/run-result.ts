import { compareFrames } from "../comparison/compare.ts";
import { diagnose } from "../comparison/diagnosis.ts";
import { placeName } from "../exercises/task.ts";
import { explainError } from "../feedback/errors/explain.ts";
import type { Finding } from "../feedback/findings.ts";
import type { Language } from "../feedback/language.ts";
import { word } from "../feedback/wording.ts";
import { markAbsent } from "../grading/marks.ts";
import { planFaults } from "../grading/plan-rules.ts";
import { changedInlineRows, errorsOf, type Run, runIn } from "../grading/runs.ts";
import type { Limit, Program, Scene } from "../guest/protocol.ts";
import type { Differences, Feedback, ReportError } from "../reports/report.ts";
import type { Isolate } from "../sandbox/sandbox.ts";
import { expectedIn, sceneIn, taskIn, type Brief } from "./brief.ts";
import { shownTable, type ShownTable } from "./shown-table.ts";

export interface RunRequest {
  readonly program: Program;
  readonly brief: Brief;
  readonly lang: Language;
  /** The student's own files, by their names in the working folder. */
  readonly files?: Scene["files"];
}

/** What Run shows. It is never a grade. */
export interface RunResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly error: ReportError | null;
  readonly limit: Limit | null;
  readonly feedback: readonly Feedback[];
  readonly checks: readonly CheckResult[];
}

export interface CheckResult {
  /** The variable or path that holds the answer. */
  readonly answer: string;
  /** Null where only Submit can tell. */
  readonly right: boolean | null;
  readonly feedback: readonly Feedback[];
  readonly differences?: Differences;
  readonly table?: ShownTable;
}

/** Run, in the browser's worker and on the server alike. */
export async function runResult(isolate: Isolate, { program, brief, lang, files }: RunRequest): Promise<RunResult> {
  const run = await runIn(isolate)(program, sceneIn(brief, files));
  const { stdout, stderr, limit } = run;
  const error = errorsOf(run).at(0) ?? null;
  const changedData = changedInlineRows(run);
  const findings: Finding[] = limit ? [{ code: `${limit}-limit`, params: {} }] : [];
  if (changedData) findings.push({ code: "inline-data-changed", params: {} });
  return {
    stdout,
    stderr,
    error: error && { ...error, explanation: explainError(error, program, lang) },
    limit,
    feedback: findings.map((finding) => word(finding, lang)),
    checks: error || limit || changedData ? [] : brief.checks.map((_, i) => check(brief, i, run, lang)),
  };
}

function check({ checks }: Brief, index: number, run: Run, lang: Language): CheckResult {
  const task = taskIn(checks[index]);
  const answer = run.answers[index];
  const expected = expectedIn(checks[index]);
  const shown = {
    answer: placeName(task.place),
    table: answer.kind === "frame" ? shownTable(answer.table, task.comparison.timeZone) : undefined,
  };
  const judged = (faults: readonly Finding[]) => ({
    ...shown,
    right: faults.length === 0,
    feedback: faults.map((fault) => word(fault, lang)),
  });
  if (answer.kind !== "frame") {
    const tasks = checks.map(taskIn);
    const nothing = { fields: [], columns: [], rowCount: 0 };
    return { ...judged(markAbsent({ tasks }, index, run, expected ?? nothing).findings), right: false };
  }
  if (!expected) return { ...shown, right: null, feedback: [] };
  const { faults, differences } = compareFrames(expected, answer.table, task.comparison);
  const usesUdf = answer.plan.udfs.length > 0;
  const pattern = faults.length > 0 ? diagnose(expected, answer.table, task.comparison, usesUdf) : [];
  return { ...judged([...faults, ...pattern, ...planFaults(task, answer.plan)]), differences };
}
