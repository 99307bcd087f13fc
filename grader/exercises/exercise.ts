import type { Table } from "../../engine/values/value.ts";
import type { Dataset, Input, Leftover } from "../datasets/dataset.ts";
import type { Language, Texts } from "../feedback/language.ts";
import type { Program } from "../guest/protocol.ts";
import type { ProgramLanguage } from "../program-languages.ts";
import type { DisplayTable } from "../reports/report.ts";
import type { FileSource } from "./file-source.ts";
import type { Task } from "./task.ts";

export interface Curriculum {
  readonly labs: readonly Lab[];
  /** Those of every lab, in the curriculum's order. */
  readonly exercises: readonly Exercise[];
}

export interface Lab {
  readonly id: string;
  readonly title: Texts;
  readonly summary: Texts;
  readonly position?: number;
  /** Markdown. */
  readonly lesson: Texts | null;
  readonly exercises: readonly Exercise[];
}

export interface Exercise {
  readonly id: string;
  /** Its folder. */
  readonly path: string;
  readonly lab: string;
  /** A hash of every file that the exercise is made of. */
  readonly version: string;
  readonly title: Texts;
  /** Within its lab; lower comes first. */
  readonly position?: number;
  /** The languages that the statement was written in. */
  readonly languages: readonly Language[];
  /** Markdown, without the title and the sample. */
  readonly statement: Texts;
  /** Markdown, from a nudge to nearly the answer. */
  readonly hints: readonly Texts[];
  /** An answer may be written in the programming languages that have a starter. */
  readonly starters: { readonly python: Texts } & Readonly<Partial<Record<ProgramLanguage, Texts>>>;
  readonly sample: readonly SampleTable[];
  readonly inputs: readonly Input[];
  /** The sample as programs get it: one table for each input, in its stored types. */
  readonly sampleTables: readonly Table[];
  /** `now` is in milliseconds since 1970-01-01 UTC. */
  readonly clock: { readonly now: number; readonly timeZone: string };
  readonly settings: Readonly<Record<string, string>>;
  /** The zone in which Spark reads and shows timestamps: the clock's, unless the settings name another. */
  readonly timeZone: string;
  readonly tasks: readonly Task[];
  readonly maxScore: number;
  /** Whether a report may show a small input on which the answer is wrong. */
  readonly counterexamples: boolean;
  /** Never to be sent to a student. */
  readonly answerKey: AnswerKey;
}

export interface SampleTable extends DisplayTable {
  /** The input's name. */
  readonly name: string;
  /** Null for rows that the starter holds inline. */
  readonly path: string | null;
}

export interface AnswerKey {
  readonly reference: ProgramFile;
  /** Other right answers. */
  readonly solutions: readonly ProgramFile[];
  readonly mistakes: readonly Mistake[];
  /** The sample, then the hidden ones. */
  readonly datasets: readonly Dataset[];
  readonly leftovers: readonly Leftover[];
  /** The programs that tasks name, by the name that the manifest gives. */
  readonly rules: ReadonlyMap<string, ProgramFile>;
  /** Mutants of the reference that no allowed data can tell from it, each by its changed line. */
  readonly equivalent: readonly { readonly line: string; readonly reason: string }[];
  /** Every file that the exercise is made of, from its folder. */
  readonly files: readonly string[];
  readonly source: FileSource;
}

export interface ProgramFile extends Program {
  readonly filename: string;
}

export interface Mistake extends ProgramFile {
  readonly id: string;
  readonly explanation: Texts;
}

/** The author's fault: neither the student's nor ours. The message says where, and what to do. */
export class BrokenExercise extends Error {
  override readonly name = "BrokenExercise";
}
