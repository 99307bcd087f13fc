import type { Exercise } from "../exercises/exercise.ts";
import { totalOf } from "../exercises/task.ts";
import { type Student, studentKey } from "../hand-in/students.ts";
import type { Report, Status } from "./report.ts";

/** One of the files that a command graded. */
export interface Graded {
  readonly exercise: Pick<Exercise, "id" | "tasks" | "maxScore">;
  readonly student: Student;
  readonly file: string;
  /** Null where a fault of ours left it without one. */
  readonly report: Report | null;
  readonly seconds: number;
}

export type Standing = Status | "ungraded";

export const standingOf = ({ report }: Graded): Standing => report?.status ?? "ungraded";

/** Null is no score yet, which is not a zero. */
export const scoreOf = ({ report }: Graded): number | null =>
  report && report.status !== "unsupported" ? report.score : null;

export const scoreText = (graded: Graded): string => `${scoreOf(graded) ?? "-"}/${graded.exercise.maxScore}`;

export function totalsOf(all: readonly Graded[]): { score: number; maxScore: number } {
  return {
    score: totalOf(all.map((graded) => scoreOf(graded) ?? 0)),
    maxScore: totalOf(all.map(({ exercise }) => exercise.maxScore)),
  };
}

/** Of one student's files. One without a score yet may deserve more than any but a pass, so it comes next. */
export function bestOf(files: readonly Graded[]): Graded {
  const rank = (graded: Graded) => {
    if (standingOf(graded) === "passed") return Infinity;
    const score = scoreOf(graded);
    if (score === null) return Number.MAX_VALUE;
    // A zero for a program comes before one for a file that holds none.
    return graded.report?.usesAttempt ? score : -1;
  };
  return files.reduce((best, next) => (rank(next) > rank(best) ? next : best));
}

/** Whether some exercise has several files, whose scores then add up to nothing of use. */
export const isClass = (all: readonly Graded[]): boolean =>
  new Set(all.map(({ exercise }) => exercise.id)).size < all.length;

/** The files that each student has for each exercise. */
export function byStudent(all: readonly Graded[]): Graded[][] {
  return [...Map.groupBy(all, ({ exercise, student }) => `${exercise.id}/${studentKey(student)}`).values()];
}
