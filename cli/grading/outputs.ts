import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Language } from "../../grader/feedback/language.ts";
import { csvOf } from "../../grader/reports/formats/csv.ts";
import type { Separator } from "../../grader/reports/spreadsheet.ts";
import { annotationsOf, shielded, stepOutputs } from "../../grader/reports/formats/github.ts";
import type { Graded } from "../../grader/reports/graded.ts";
import { gradescopeResults } from "../../grader/reports/formats/gradescope.ts";
import { junitOf } from "../../grader/reports/formats/junit.ts";
import { markdownOf } from "../../grader/reports/formats/markdown.ts";
import { summaryText } from "../../grader/reports/text/summary-text.ts";
import { type Colors, NO_COLORS } from "../../grader/reports/text/terminal.ts";
import { reportText } from "../../grader/reports/text/report-text.ts";
import { onFiles } from "../file-errors.ts";
import { paint } from "../terminal.ts";
import type { FormatName } from "./format-names.ts";

export interface OutputOptions {
  readonly format: FormatName;
  readonly save?: readonly { readonly format: FormatName; readonly file: string }[];
  readonly separator?: Separator;
}

/** How a target's text is written. */
interface Look {
  readonly lang: Language;
  readonly paint: Colors;
  readonly width?: number;
  readonly separator: Separator;
  /** Whether there is one report, not a class's. */
  readonly lone: boolean;
}

/** What a format writes as each report comes in, and after the last. */
interface Format {
  each?(graded: Graded, look: Look): string;
  end?(all: readonly Graded[], look: Look): string;
}

const text = {
  each: ({ report }, { paint, width }) => (report ? `${reportText(report, paint, width)}\n\n` : ""),
  end: (all, { lang, paint, width }) => (all.length > 1 ? `${summaryText(all, lang, paint, width)}\n` : ""),
} satisfies Format;

const formats: Record<FormatName, Format> = {
  text,
  json: {
    each: ({ report, student: { name, id, late } }, { lone }) => {
      const whose = lone && id === undefined ? {} : { student: name, studentId: id, late };
      return report ? `${JSON.stringify({ ...report, ...whose })}\n` : "";
    },
  },
  csv: { end: (all, { separator }) => csvOf(all, separator) },
  junit: { end: (all, { lang }) => junitOf(all, lang) },
  gradescope: { end: (all, { lang }) => `${JSON.stringify(gradescopeResults(all, lang))}\n` },
  markdown: { end: (all, { lang }) => markdownOf(all, lang) },
  github: {
    each: (graded, look) => shielded(text.each(graded, look)) + annotationsOf(graded, look.lang),
    end(all, look) {
      const { GITHUB_STEP_SUMMARY, GITHUB_OUTPUT } = process.env;
      if (GITHUB_STEP_SUMMARY) onFiles(() => appendFileSync(GITHUB_STEP_SUMMARY, markdownOf(all, look.lang)));
      if (GITHUB_OUTPUT) onFiles(() => appendFileSync(GITHUB_OUTPUT, stepOutputs(all)));
      return shielded(text.end(all, look));
    },
  },
};

/** Standard output, and each file of `--save`. */
export class Outputs {
  readonly #all: Graded[] = [];
  readonly #targets: { format: Format; look: Look; write(text: string): unknown }[];

  constructor({ format, save = [], separator = localSeparator() }: OutputOptions, lang: Language, reportCount: number) {
    const look = { lang, separator, paint: NO_COLORS, lone: reportCount === 1 };
    const screen = { ...look, paint, width: process.stdout.columns || undefined };
    this.#targets = [{ format: formats[format], look: screen, write: (text) => process.stdout.write(text) }];
    for (const { format, file } of save) {
      // A path that cannot be written is better known before a whole class is graded.
      onFiles(() => {
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, "");
      });
      this.#targets.push({ format: formats[format], look, write: (text) => onFiles(() => appendFileSync(file, text)) });
    }
  }

  add(graded: Graded): void {
    this.#all.push(graded);
    for (const { format, look, write } of this.#targets) if (format.each) write(format.each(graded, look));
  }

  end(): void {
    for (const { format, look, write } of this.#targets) if (format.end) write(format.end(this.#all, look));
  }
}

/** Excel splits at semicolons wherever the comma is the decimal mark. */
function localSeparator(): Separator {
  return (0.5).toLocaleString().includes(",") ? ";" : ",";
}
