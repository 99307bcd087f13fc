import type { Language } from "../../feedback/language.ts";
import { type Graded, isClass, scoreText, type Standing, standingOf, totalsOf } from "../graded.ts";
import { harmless } from "../harmless.ts";
import { labels } from "../labels.ts";
import { reportText } from "../text/report-text.ts";
import { NO_COLORS } from "../text/terminal.ts";

const SIGNS: Record<Standing, string> = { passed: "✅", failed: "❌", error: "❌", unsupported: "⚠️", ungraded: "⚠️" };
const WIDTH = 110;
/** GitHub drops a whole job summary that is over 1 MiB, and a character takes up to three bytes. */
const DETAILS_LENGTH = 250_000;

/** A table of scores, then the report of each file that did not pass. */
export function markdownOf(all: readonly Graded[], lang: Language): string {
  const words = labels[lang];
  const { score, maxScore } = totalsOf(all);
  const rows = all.map((graded) => {
    const standing = standingOf(graded);
    return [graded.exercise.id, literal(graded.file), `${SIGNS[standing]} ${words[standing]}`, scoreText(graded)];
  });
  const table = [[words.exercise, words.file, words.result, words.score], ["---", "---", "---", "---:"], ...rows];
  const failures = all.filter((graded) => standingOf(graded) !== "passed");
  const details = failures.map(({ exercise, report }) => {
    const text = report ? reportText(report, NO_COLORS, WIDTH) : words.fault;
    return `### ${exercise.id}\n\n${fenced(text.slice(0, DETAILS_LENGTH / failures.length).toWellFormed())}`;
  });
  const heading = isClass(all) ? "## Faísca" : `## Faísca: ${score}/${maxScore}`;
  const lines = table.map((cells) => `| ${cells.join(" | ")} |`);
  return `${[heading, lines.join("\n"), ...details].join("\n\n")}\n`;
}

/** With a backslash before the punctuation that Markdown reads. */
function literal(text: string): string {
  return harmless(text).replaceAll(/[!-,:-@[-`{-~]/g, "\\$&");
}

/** In a fence that nothing in the text can close. */
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}
