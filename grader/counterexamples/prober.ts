import type { Table } from "../../engine/values/value.ts";
import { reversed } from "../datasets/tables.ts";
import type { Exercise, ProgramFile } from "../exercises/exercise.ts";
import { hasRows } from "../grading/marks.ts";
import type { Run, RunProgram } from "../grading/runs.ts";
import { sceneOf } from "../grading/scenes.ts";
import type { Program } from "../guest/protocol.ts";
import { type Failure, failureOf, type Subject } from "./failure.ts";
import { fingerprint, type Specimen } from "./specimen.ts";

/** A class makes the same few mistakes, and the search takes the same steps for each. */
const REMEMBERED_RUNS = 1000;

const authorRunsByExercise = new WeakMap<Exercise, Map<string, Run>>();

/** The search has used its time. */
export class OutOfTime extends Error {}

/** Tries specimens on a submission, and on the author's programs in an isolate of their own. */
export class Prober {
  readonly #exercise: Exercise;
  readonly #program: Program;
  readonly #runStudent: RunProgram;
  readonly #runAuthor: RunProgram;
  readonly #studentRuns = new Map<string, Run>();
  readonly #authorRuns: Map<string, Run>;

  constructor(exercise: Exercise, program: Program, runStudent: RunProgram, runAuthor: RunProgram) {
    this.#exercise = exercise;
    this.#program = program;
    this.#runStudent = runStudent;
    this.#runAuthor = runAuthor;
    this.#authorRuns = authorRunsByExercise.get(exercise) ?? new Map();
    authorRunsByExercise.set(exercise, this.#authorRuns);
  }

  /** Undefined where the reference cannot answer, which puts the specimen outside the statement. */
  async expected({ index }: Subject, specimen: Specimen): Promise<Table | undefined> {
    const { error, answers } = await this.#authorRun(this.#exercise.answerKey.reference, specimen);
    const answer = answers[index];
    return !error && answer.kind === "frame" ? answer.table : undefined;
  }

  async failure(subject: Subject, specimen: Specimen): Promise<Failure | undefined> {
    const expected = await this.expected(subject, specimen);
    if (!expected) return undefined;
    const key = fingerprint(specimen);
    const run = this.#studentRuns.get(key) ?? (await this.#run(this.#runStudent, this.#program, specimen));
    this.#studentRuns.set(key, run);
    return failureOf(subject, expected, run);
  }

  /** Whether there is one right answer: every solution gives it, and so does the reference on the rows reversed. */
  async isSettled(subject: Subject, specimen: Specimen): Promise<boolean> {
    const expected = await this.expected(subject, specimen);
    if (!expected) return false;
    const agrees = ({ answers }: Run) => hasRows(subject.task, expected, answers[subject.index]);
    const { reference, solutions } = this.#exercise.answerKey;
    if (!agrees(await this.#authorRun(reference, { ...specimen, tables: specimen.tables.map(reversed) }))) return false;
    for (const solution of solutions) if (!agrees(await this.#authorRun(solution, specimen))) return false;
    return true;
  }

  async #authorRun(program: ProgramFile, specimen: Specimen): Promise<Run> {
    const key = `${program.filename} ${fingerprint(specimen)}`;
    const run = this.#authorRuns.get(key) ?? (await this.#run(this.#runAuthor, program, specimen));
    // A map keeps its order, so the first key is the one that has gone unused the longest.
    this.#authorRuns.delete(key);
    this.#authorRuns.set(key, run);
    const [oldest] = this.#authorRuns.keys();
    if (this.#authorRuns.size > REMEMBERED_RUNS) this.#authorRuns.delete(oldest);
    return run;
  }

  async #run(runProgram: RunProgram, program: Program, { tables, leftovers }: Specimen): Promise<Run> {
    const run = await runProgram(program, sceneOf(this.#exercise, tables, { leftovers }));
    if (run.limit === "time" || run.limit === "memory") throw new OutOfTime();
    return { ...run, stdout: "", stderr: "" };
  }
}
