import type { Language } from "../../feedback/language.ts";
import { studentKey } from "../../hand-in/students.ts";
import { bestOf, byStudent, type Graded, isClass, scoreOf, standingOf, totalsOf } from "../graded.ts";
import { type Labels, labels, numbered } from "../labels.ts";
import { commonMistakes, mistakesIn } from "../mistakes.ts";
import { type Colors, harmless, indented } from "./terminal.ts";
import { tintOf, wrapped } from "./report-text.ts";

const MOST_NAMES = 8;

/** For a class, a line for each student and then the mistakes; for one student, a line for each exercise. */
export function summaryText(all: readonly Graded[], lang: Language, paint: Colors, width = Infinity): string {
  const words = labels[lang];
  const groups = byStudent(all);
  const best = groups.map(bestOf);
  const ofClass = isClass(all);
  const nameOf = ({ student, exercise }: Graded) => {
    const isShared = best.some(
      (other) => other.student.name === student.name && studentKey(other.student) !== studentKey(student),
    );
    return ofClass ? harmless(student.name) + (isShared ? ` (${student.id})` : "") : exercise.id;
  };
  const rows = best.map((graded) => [nameOf(graded), words[standingOf(graded)], scoreText(graded)]);
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const table = rows.map(([name, standing, score], i) =>
    [
      name.padEnd(widths[0]),
      tintOf(standingOf(best[i]), paint)(standing.padEnd(widths[1])),
      score.padStart(widths[2]),
      paint.dim(notesOn(best[i], groups[i].length, words)),
    ].join("  "),
  );
  const mistakes = ofClass ? mistakeLines(best, lang, paint, width - 8) : [];
  return [
    paint.bold(ofClass ? words.byStudent : words.byExercise),
    ...indented(table),
    ...(mistakes.length > 0 ? ["", paint.bold(words.byMistake), ...indented(mistakes)] : []),
    "",
    paint.bold(totalsText(best, ofClass, words)),
  ].join("\n");
}

export const scoreText = (graded: Graded): string => `${scoreOf(graded) ?? "-"}/${graded.exercise.maxScore}`;

function notesOn({ report, student }: Graded, files: number, words: Labels): string {
  const mistakes = report ? mistakesIn(report).map(({ name }) => harmless(name)) : [];
  return [...mistakes, files > 1 && numbered(words.bestOf, files), student.late && words.late]
    .filter(Boolean)
    .join(", ");
}

function mistakeLines(best: readonly Graded[], lang: Language, paint: Colors, width: number): string[] {
  return commonMistakes(best, lang).flatMap(({ name, message, students }) => {
    const others = students.length - MOST_NAMES;
    const names =
      students.slice(0, MOST_NAMES).join(", ") + (others > 0 ? ` ${numbered(labels[lang].more, others)}` : "");
    const details = [...(message ? wrapped(message.trim(), width) : []), ...wrapped(names, width).map(paint.dim)];
    return [
      `${String(students.length).padStart(3)}  ${paint.red(harmless(name))}`,
      ...details.map((line) => `     ${line}`),
    ];
  });
}

function totalsText(best: readonly Graded[], ofClass: boolean, words: Labels): string {
  const passed = `${words.passedOf}: ${best.filter((graded) => standingOf(graded) === "passed").length}/${best.length}.`;
  const { score, maxScore } = totalsOf(best);
  if (!ofClass) return `${passed} ${words.total}: ${score}/${maxScore}.`;
  const scored = best.filter((graded) => scoreOf(graded) !== null).length;
  if (scored === 0) return passed;
  return `${passed} ${words.mean}: ${Math.round((100 * score) / scored) / 100}/${best[0].exercise.maxScore}.`;
}
