import type { Language } from "../feedback/language.ts";
import type { Graded } from "./graded.ts";
import { onOneLine } from "./harmless.ts";
import { ownFeedback } from "./own-feedback.ts";
import type { Feedback, Report } from "./report.ts";

/** What went wrong, named alike for everyone to whom it happened. */
export interface Mistake {
  readonly name: string;
  /** On one line. */
  readonly message: string;
}

/** The most telling cause of each failure in a report. */
export function mistakesIn(report: Report): Mistake[] {
  const { error, feedback, tasks } = report;
  const ofProgram = feedback.map((item): Mistake => {
    if (!error || (item.code !== "program-error" && item.code !== "unsupported")) return mistakeOf(item);
    const name = item.code === "unsupported" ? item.code : [error.type, error.condition].filter(Boolean).join(" ");
    return { name, message: error.explanation?.message ?? error.message.split("\n")[0] };
  });
  const ofTasks = tasks
    .filter(({ passed }) => !passed)
    .flatMap((task) => {
      const own = ownFeedback(report, task);
      // After a program's error, a task's other findings are mostly its effects.
      const cause = own.find(({ code }) => code === "known-mistake") ?? (feedback.length === 0 ? own.at(0) : undefined);
      if (!cause) return [];
      const { name, message } = mistakeOf(cause);
      return [{ name: tasks.length > 1 ? `${task.id}: ${name}` : name, message }];
    });
  return [...ofProgram, ...ofTasks];
}

function mistakeOf({ code, params, message }: Feedback): Mistake {
  return { name: code === "known-mistake" ? String(params.id) : code, message: onOneLine(message) };
}

/** The commonest first. A message is given where everyone got the same one. */
export function commonMistakes(all: readonly Graded[], lang: Language) {
  const made = all.flatMap(({ report, student }) =>
    (report ? mistakesIn(report) : []).map((mistake) => ({ ...mistake, student: student.name })),
  );
  return [...Map.groupBy(made, ({ name }) => name)]
    .map(([name, cases]) => ({
      name,
      message: cases.every(({ message }) => message === cases[0].message) ? cases[0].message : undefined,
      students: cases.map(({ student }) => student),
    }))
    .sort((a, b) => b.students.length - a.students.length || a.name.localeCompare(b.name, lang));
}
