import type { Language } from "../../feedback/language.ts";
import { type Graded, isClass, scoreText, standingOf, totalsOf } from "../graded.ts";
import { harmless } from "../harmless.ts";
import { labels } from "../labels.ts";
import { taskResults } from "./task-results.ts";

/** Every output is declared plain text, so that nothing a student wrote is rendered. */
const PLAIN = { output_format: "text", visibility: "visible" };

/** The content of an autograder's results.json: a test for each task. */
export function gradescopeResults(all: readonly Graded[], lang: Language) {
  const ofClass = isClass(all);
  const tests = all.flatMap((graded, i) =>
    taskResults(graded, lang).map(({ id, standing, score, maxScore, lines }, j) => ({
      name: `${ofClass ? harmless(graded.file) : graded.exercise.id}: ${id}`,
      number: `${i + 1}.${j + 1}`,
      score,
      max_score: maxScore,
      status: standing === "passed" ? "passed" : "failed",
      output: lines.join("\n").toWellFormed(),
      ...PLAIN,
    })),
  );
  const outcomes = all.map(
    (graded) =>
      `${graded.exercise.id} (${harmless(graded.file)}): ${labels[lang][standingOf(graded)]} ${scoreText(graded)}`,
  );
  return {
    score: totalsOf(all).score,
    execution_time: Math.ceil(all.reduce((sum, { seconds }) => sum + seconds, 0)),
    output: outcomes.join("\n"),
    ...PLAIN,
    tests,
  };
}
