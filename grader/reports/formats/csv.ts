import { bestOf, byStudent, type Graded, scoreOf, standingOf } from "../graded.ts";
import { mistakesIn } from "../mistakes.ts";
import { BYTE_ORDER_MARK, type Field, type Separator, spreadsheetOf } from "../spreadsheet.ts";

const HEADER = ["student", "studentId", "file", "exercise", "status", "score", "maxScore", "best", "late"];

const yesOrNo = (flag?: boolean) => (flag ? "yes" : "no");

/** A row for each file. */
export function csvOf(all: readonly Graded[], separator: Separator): string {
  const best = new Set(byStudent(all).map(bestOf));
  const isOneExercise = all.every(({ exercise }) => exercise === all[0].exercise);
  const tasks = isOneExercise && all[0].exercise.tasks.length > 1 ? all[0].exercise.tasks : [];
  const rows = all.map((graded): Field[] => {
    const { student, file, exercise, report } = graded;
    const score = scoreOf(graded);
    const mistakes = report ? mistakesIn(report) : [];
    return [
      student.name,
      student.id,
      file,
      exercise.id,
      standingOf(graded),
      score,
      exercise.maxScore,
      yesOrNo(best.has(graded)),
      yesOrNo(student.late),
      ...tasks.map((_, i) => (score === null ? null : report?.tasks[i].score)),
      mistakes.map(({ name }) => name).join(", "),
      mistakes.map(({ message }) => message).join(" "),
    ];
  });
  const header = [...HEADER, ...tasks.map(({ id }) => `task:${id}`), "mistakes", "feedback"];
  return BYTE_ORDER_MARK + spreadsheetOf([header, ...rows], separator);
}
