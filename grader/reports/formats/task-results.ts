import type { Language } from "../../feedback/language.ts";
import { type Graded, type Standing, standingOf } from "../graded.ts";
import { labels } from "../labels.ts";
import type { ReportError } from "../report.ts";
import { programLines, taskLines } from "../text/report-text.ts";
import { NO_COLORS } from "../text/terminal.ts";

/** A task as a test of a CI service, with all that is said of it in plain text. */
export interface TaskResult {
  readonly id: string;
  readonly standing: Standing;
  readonly score: number;
  readonly maxScore: number;
  readonly lines: readonly string[];
  /** Where in the file the error was raised that failed it. */
  readonly errorLine?: number;
}

/** A line within a notebook's cell is no line of its file. */
function lineInFile(error: ReportError | null | undefined): number | undefined {
  return error?.line && error.cell === undefined ? error.line : undefined;
}

export function taskResults(graded: Graded, lang: Language): TaskResult[] {
  const { exercise, report } = graded;
  const standing = standingOf(graded);
  if (!report) {
    return exercise.tasks.map(({ id, points }) => ({
      id,
      standing,
      score: 0,
      maxScore: points,
      lines: [labels[lang].fault],
    }));
  }
  return report.tasks.map((task) => ({
    id: task.id,
    standing: task.passed ? "passed" : standing,
    score: task.score,
    maxScore: task.maxScore,
    lines: [...(task.passed ? [] : programLines(report, NO_COLORS)), ...taskLines(report, task, NO_COLORS)],
    errorLine: task.passed ? undefined : lineInFile(report.error ?? task.counterexample?.error),
  }));
}
