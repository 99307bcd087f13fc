// GitHub Actions' workflow commands.
import type { Language } from "../../feedback/language.ts";
import { type Graded, totalsOf } from "../graded.ts";
import { taskResults } from "./task-results.ts";

const asMessage = (text: string) => text.replaceAll(/[%\r\n]/g, encodeURIComponent);
const asProperty = (text: string) => text.replaceAll(/[%\r\n:,]/g, encodeURIComponent);

/** Text for the log, in which the runner obeys no command: a student's error could spell one. */
export function shielded(text: string): string {
  const token = crypto.randomUUID();
  return text && `::stop-commands::${token}\n${text}::${token}::\n`;
}

/** One for each task that did not pass, or one for all where they failed alike. A notebook's has no line. */
export function annotationsOf(graded: Graded, lang: Language): string {
  const { file, exercise } = graded;
  const failed = taskResults(graded, lang).filter(({ standing }) => standing !== "passed");
  const annotations = [...Map.groupBy(failed, ({ lines }) => lines.join("\n"))].map(([message, tasks]) => {
    const [{ errorLine }] = tasks;
    const line = errorLine === undefined ? "" : `line=${errorLine},`;
    const title = `${exercise.id}: ${tasks.map(({ id }) => id).join(", ")}`;
    return `::error file=${asProperty(file)},${line}title=${asProperty(title)}::${asMessage(message)}\n`;
  });
  return annotations.join("");
}

export function stepOutputs(all: readonly Graded[]): string {
  const { score, maxScore } = totalsOf(all);
  return `score=${score}\nmax-score=${maxScore}\n`;
}
