// Stand-ins for the sandbox, for tests of what is done with a verdict.
import type { Try } from "../../classroom/queue/tries.ts";
import type { Grader } from "../../classroom/submissions/settle.ts";
import type { Report, Status } from "../../grader/reports/report.ts";

export const reportOf = (status: Status, version = "1"): Report => ({
  file: "a.py",
  exercise: "greeting",
  version,
  lang: "en",
  status,
  score: Number(status === "passed"),
  maxScore: 1,
  usesAttempt: status !== "unsupported",
  tasks: [],
  feedback: [],
  error: null,
  stdout: "",
});

export function giving(status: Status, version?: string): Grader {
  return async () => reportOf(status, version);
}

export const failing: Grader = () => Promise.reject(new Error("The sandbox broke"));

export const nthTry = (number: number): Try => ({ number, signal: new AbortController().signal });
