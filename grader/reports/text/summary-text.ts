import type { Language } from "../../feedback/language.ts";
import type { Student } from "../../hand-in/students.ts";
import { bestOf, byStudent, type Graded, isClass, scoreOf, scoreText, standingOf, totalsOf } from "../graded.ts";
import { harmless } from "../harmless.ts";
import { type Labels, labels, numbered } from "../labels.ts";
import { commonMistakes, mistakesIn } from "../mistakes.ts";
import { aligned, type Colors, indented, tintOf, wrapped } from "./terminal.ts";

const MOST_NAMES = 8;
/** What a mistake's lines lose to their indentation. */
const MISTAKE_MARGIN = 8;

/** For a class, a line for each student and then the mistakes; for one student, a line for each exercise. */
export function summaryText(all: readonly Graded[], lang: Language, paint: Colors, width = Infinity): string {
  const words = labels[lang];
  const groups = byStudent(all);
  const best = groups.map(bestOf);
  const ofClass = isClass(all);
  const scoreWidth = Math.max(...best.map((graded) => scoreText(graded).length));
  const rows = best.map((graded, i) => [
    ofClass ? nameAmong(best, graded.student) : graded.exercise.id,
    words[standingOf(graded)],
    scoreText(graded).padStart(scoreWidth),
    notesOn(graded, groups[i].length, words),
  ]);
  const tints = (row: number) => [String, tintOf(standingOf(best[row]), paint), String, paint.dim];
  const table = aligned(rows, (cell, row, column) => tints(row)[column](cell));
  const mistakes = ofClass ? mistakeLines(best, lang, paint, width - MISTAKE_MARGIN) : [];
  return [
    paint.bold(ofClass ? words.byStudent : words.byExercise),
    ...indented(table),
    ...(mistakes.length > 0 ? ["", paint.bold(words.byMistake), ...indented(mistakes)] : []),
    "",
    paint.bold(totalsText(best, ofClass, words)),
  ].join("\n");
}

/** With the student's id, where another has the same name. */
function nameAmong(all: readonly Graded[], { name, id }: Student): string {
  const isShared = all.some(({ student }) => student.name === name && student.id !== id);
  return harmless(isShared && id !== undefined ? `${name} (${id})` : name);
}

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
    const details = [...(message ? wrapped(message, width) : []), ...wrapped(names, width).map(paint.dim)];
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
