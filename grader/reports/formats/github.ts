// GitHub Actions' workflow commands.
import type { Language } from "../../feedback/language.ts";
import { type Graded, totalsOf } from "../graded.ts";
import { taskResults } from "./task-results.ts";

/** Text for the log, in which the runner obeys no command: a student's error could spell one. */
export function shielded(text: string): string {
  const token = crypto.randomUUID();
  return text && `::stop-commands::${token}\n${text}::${token}::\n`;
}

/** One for each task that did not pass, or one for all where they failed alike. A notebook's has no line. */
export function annotationsOf(graded: Graded, lang: Language): string {
  const { file, exercise, report } = graded;
  const failed = taskResults(graded, lang).filter(({ standing }) => standing !== "passed");
  const annotations = [...Map.groupBy(failed, ({ lines }) => lines.join("\n"))].map(([message, tasks]) => {
    const error = report?.error ?? report?.tasks.find(({ id }) => id === tasks[0].id)?.counterexample?.error;
    const properties = {
      file,
      ...(error?.line && error.cell === undefined && { line: String(error.line) }),
      title: `${exercise.id}: ${tasks.map(({ id }) => id).join(", ")}`,
    };
    const written = Object.entries(properties).map(([key, value]) => `${key}=${escaped(value, /[%\r\n:,]/g)}`);
    return `::error ${written.join(",")}::${escaped(message, /[%\r\n]/g)}\n`;
  });
  return annotations.join("");
}

export function stepOutputs(all: readonly Graded[]): string {
  const { score, maxScore } = totalsOf(all);
  return `score=${score}\nmax-score=${maxScore}\n`;
}

function escaped(text: string, reserved: RegExp): string {
  return text.replaceAll(reserved, encodeURIComponent);
}
