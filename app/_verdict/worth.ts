// An assignment gives each exercise points of its own, and its pages show every score in those.
import { roundPoints, shareOf } from "../../classroom/grades/derive.ts";
import type { Report } from "../../grader/reports/report.ts";

type Scored = Pick<Report, "status" | "score" | "maxScore">;

/** `worth` is what the assignment gives the exercise. Practice has none, and keeps the exercise's own points. */
export function scoreOutOf(worth: number | undefined, verdict: Scored): Pick<Scored, "score" | "maxScore"> {
  if (worth === undefined) return { score: verdict.score, maxScore: verdict.maxScore };
  return { score: roundPoints(worth * shareOf(verdict)), maxScore: worth };
}

/** The same for a whole report, whose tasks keep their shares. */
export function reportOutOf(worth: number | undefined, report: Report): Report {
  if (worth === undefined) return report;
  const scaled = (points: number) => (report.maxScore > 0 ? roundPoints((worth * points) / report.maxScore) : 0);
  const tasks = report.tasks.map((task) => ({ ...task, score: scaled(task.score), maxScore: scaled(task.maxScore) }));
  return { ...report, ...scoreOutOf(worth, report), tasks };
}
