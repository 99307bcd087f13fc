import colors from "picocolors";
import { counterexampleLines } from "./counterexample-text.ts";
import type { Standing } from "../graded.ts";
import { type Labels, labels, numbered } from "../labels.ts";
import { ownFeedback } from "../own-feedback.ts";
import type { Cell, Difference, Differences, Feedback, Report, TaskReport } from "../report.ts";
import { cellText, type Colors, errorLines, harmless, indented } from "./terminal.ts";

export const NO_COLORS = colors.createColors(false);

/** A report for a terminal of this width, in the report's language. */
export function reportText(report: Report, paint: Colors, width = Infinity): string {
  const { file, status, score, maxScore, lang } = report;
  const points = status === "unsupported" ? "" : ` ${score}/${maxScore}`;
  const tasks = (report.usesAttempt ? report.tasks : []).flatMap((task) => [
    `${task.passed ? paint.green("✓") : paint.red("✗")} ${task.id} ${paint.dim(`(${task.answer})`)} ${task.score}/${task.maxScore}`,
    ...indented(taskLines(report, task, paint, width - 4)),
  ]);
  return [
    `${paint.bold(harmless(file))}: ${tintOf(status, paint)(labels[lang][status])}${points}`,
    ...indented([...programLines(report, paint, width - 2), ...tasks]),
  ].join("\n");
}

/** What is said of the program as a whole. */
export function programLines({ feedback, error, lang }: Report, paint: Colors, width = Infinity): string[] {
  return [...messageLines(feedback, width), ...indented(error ? errorLines(error, lang, paint) : [])];
}

/** What is said of one task, beyond that. */
export function taskLines(report: Report, task: TaskReport, paint: Colors, width = Infinity): string[] {
  return [
    ...messageLines(ownFeedback(report, task), width),
    ...(task.differences ? differenceLines(task.differences, labels[report.lang], paint) : []),
    ...(task.counterexample ? counterexampleLines(task.counterexample, report.lang, paint) : []),
  ];
}

export function tintOf(standing: Standing, paint: Colors): Colors["red"] {
  return standing === "passed" ? paint.green : standing === "failed" || standing === "error" ? paint.red : paint.yellow;
}

/** Broken between words. A word that is too long keeps a line to itself. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of harmless(text).split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

function messageLines(feedback: readonly Feedback[], width: number): string[] {
  return feedback.flatMap(({ message }) => wrapped(message.trim().replaceAll(/\s*\n\s*/g, " "), width));
}

function differenceLines({ columns, rows, omitted }: Differences, words: Labels, paint: Colors): string[] {
  const lines = [{ label: "", cells: columns, marked: [] }, ...rows.flatMap((row) => linesOf(row, words))];
  const texts = lines.map(({ label, cells }) => [label, ...cells.map(cellText)]);
  const widths = texts[0].map((_, i) => Math.max(...texts.map((line) => line[i].length)));
  const table = texts.map((line, row) => {
    const padded = line.map((text, i) => (i === line.length - 1 ? text : text.padEnd(widths[i])));
    if (row === 0) return paint.dim(padded.join("  "));
    return padded
      .map((text, i) => (lines[row].marked.some((at) => at === i - 1) ? paint.yellow(text) : text))
      .join("  ");
  });
  return omitted > 0 ? [...table, paint.dim(`… ${numbered(words.more, omitted)}`)] : table;
}

function linesOf(row: Difference, words: Labels): { label: string; cells: Cell[]; marked: number[] }[] {
  if (row.kind === "missing") return [{ label: words.missing, cells: row.expected, marked: [] }];
  if (row.kind === "extra") return [{ label: words.extra, cells: row.actual, marked: [] }];
  // Leaving out what is the same shows the change where there is no colour.
  const changed = row.actual.map((cell, i) => (row.differing.includes(i) ? cell : ""));
  return [
    { label: words.expected, cells: row.expected, marked: [] },
    { label: words.yours, cells: changed, marked: row.differing },
  ];
}
