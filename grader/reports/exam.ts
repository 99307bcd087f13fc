import type { Code } from "../feedback/findings.ts";
import type { Report } from "./report.ts";

/** What names a mistake or its cure, as against what only says that the answer differs. */
const COACHING: ReadonlySet<string> = new Set<Code>([
  "known-mistake",
  "earlier-files",
  "rows-lost",
  "rows-not-filtered",
  "rows-duplicated",
  "repeats-dropped",
  "one-column-wrong",
  "udf-nulls",
  "unexpected-nulls",
  "number-as-text",
  "column-in-text",
  "text-differs",
  "never-assigned",
]);

/** What a student may read of a report during an exam. */
export function withoutCoaching(report: Report): Report {
  const tasks = report.tasks.map(({ counterexample, feedback, ...task }) => ({
    ...task,
    feedback: feedback.filter(({ code }) => !COACHING.has(code)),
  }));
  return { ...report, tasks };
}
