import type { Finding } from "../feedback/findings.ts";
import type { ProgramError } from "../guest/protocol.ts";
import { shortened } from "../reports/display.ts";
import type { Status } from "../reports/report.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import type { Evidence } from "./evidence.ts";
import { recognizeMistake } from "./known-mistakes.ts";
import { type Mark, markTask } from "./marks.ts";
import { markCases } from "./rule-tests.ts";
import { changedInlineRows, errorsOf, isUnsupported, type Run } from "./runs.ts";

/** A report before it is worded. */
export interface Verdict {
  readonly status: Status;
  /** About the program as a whole. */
  readonly findings: readonly Finding[];
  /** One for each task. Null where the program was not graded, which uses no attempt. */
  readonly marks: readonly Mark[] | null;
  readonly error: ProgramError | null;
  readonly stdout: string;
}

/** The verdict on a file that is not graded. */
export function refusal(finding: Finding): Verdict {
  return { status: "failed", findings: [finding], marks: null, error: null, stdout: "" };
}

/** Decides the status, and each task's share of its points. */
export async function judge(sandbox: Sandbox, evidence: Evidence): Promise<Verdict> {
  const { runs } = evidence;
  const [sample] = runs;
  const { stdout } = sample;
  const unsupported: Verdict = {
    status: "unsupported",
    findings: [{ code: "unsupported", params: {} }],
    marks: null,
    error: errorsOf(sample).find(isUnsupported) ?? sample.unsupported,
    stdout,
  };
  if (runs.flatMap(errorsOf).some(isUnsupported)) return unsupported;

  const stops = stopsOf(runs);
  const dataChanged = changedInlineRows(sample);
  const marks = dataChanged ? null : await markAll(sandbox, evidence);
  const allRight = marks?.every(({ share }) => share === 1) ?? false;
  const error = errorsOf(sample).at(0) ?? null;
  if (marks && allRight && stops.length === 0) return { status: "passed", findings: [], marks, error, stdout };

  // The program caught what we lack and went on, so whatever is wrong may come from that.
  if (runs.some((run) => run.unsupported)) return unsupported;
  if (!marks) return { ...refusal({ code: "inline-data-changed", params: {} }), stdout };
  const withheld: Mark = { share: 0, findings: [{ code: "right-but-stopped", params: {} }] };
  return {
    status: stops.length > 0 ? "error" : "failed",
    findings: stops,
    marks: allRight ? marks.with(-1, withheld) : marks,
    error,
    stdout,
  };
}

/** Why the program did not run to its end. An error on hidden data may quote it, so it is never described. */
function stopsOf(runs: readonly Run[]): Finding[] {
  const limit = runs.find((run) => run.limit)?.limit;
  const error = errorsOf(runs[0]).at(0);
  const stops: Finding[] = limit ? [{ code: `${limit}-limit`, params: {} }] : [];
  if (error && !runs[0].limit) {
    stops.push({ code: "program-error", params: { type: shortened(error.type), line: error.line } });
  }
  if (stops.length === 0 && runs.flatMap(errorsOf).length > 0) stops.push({ code: "hidden-error", params: {} });
  return stops;
}

async function markAll(sandbox: Sandbox, evidence: Evidence): Promise<Mark[]> {
  const marks: Mark[] = [];
  for (const [index, { tests }] of evidence.exercise.tasks.entries()) {
    marks.push(
      tests ? await markCases(sandbox, evidence, index, tests) : await markWithMistake(sandbox, evidence, index),
    );
  }
  return marks;
}

/** The task's mark, with the known mistake that a wrong answer behaves as. That never changes the score. */
async function markWithMistake(sandbox: Sandbox, evidence: Evidence, index: number): Promise<Mark> {
  const mark = markTask(evidence, index);
  if (mark.wrongOn === undefined) return mark;
  const mistake = await recognizeMistake(sandbox, evidence, index, mark.wrongOn);
  if (!mistake) return mark;
  const { id, explanation } = mistake;
  return { ...mark, findings: [...mark.findings, { code: "known-mistake", params: { id, explanation } }] };
}
