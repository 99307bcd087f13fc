import { harmless, onOneLine } from "../harmless.ts";
import { type Labels, labels, numbered } from "../labels.ts";
import { ownFeedback } from "../own-feedback.ts";
import type { Cell, Difference, Differences, Feedback, Report, TaskReport } from "../report.ts";
import { counterexampleLines } from "./counterexample-text.ts";
import { aligned, cellText, type Colors, errorLines, indented, tintOf, wrapped } from "./terminal.ts";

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

function messageLines(feedback: readonly Feedback[], width: number): string[] {
  return feedback.flatMap(({ message }) => wrapped(onOneLine(message), width));
}

function differenceLines({ columns, rows, omitted }: Differences, words: Labels, paint: Colors): string[] {
  const lines = [{ label: "", cells: columns, marked: [] }, ...rows.flatMap((row) => linesOf(row, words))];
  const texts = lines.map(({ label, cells }) => [label, ...cells.map(cellText)]);
  // The labels take the first column.
  const isMarked = (row: number, column: number) => lines[row].marked.some((at) => at + 1 === column);
  const [header, ...body] = aligned(texts, (cell, row, column) => (isMarked(row, column) ? paint.yellow(cell) : cell));
  const table = [paint.dim(header), ...body];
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
