import { fromArrow } from "../../engine/formats/arrow.ts";
import type { PlanSummary } from "../../engine/session/plan-summary.ts";
import type { Table } from "../../engine/values/value.ts";
import { BrokenExercise, type Exercise, type ProgramFile } from "../exercises/exercise.ts";
import { placeName } from "../exercises/task.ts";
import type { Answer, Outcome, Program, ProgramError, Scene } from "../guest/protocol.ts";
import type { Isolate, Sandbox } from "../sandbox/sandbox.ts";

/** An answer whose frame, if it is one, has been read. */
export type ReadAnswer =
  Exclude<Answer, { kind: "frame" }> | { readonly kind: "frame"; readonly table: Table; readonly plan: PlanSummary };

/** An outcome whose frames have been read. */
export interface Run extends Omit<Outcome, "answers"> {
  readonly answers: readonly ReadAnswer[];
}

export type RunProgram = (program: Program, scene: Scene) => Promise<Run>;

/** Every run of `job` is in one isolate: those of one submission, or any number of the author's. */
export function inOneIsolate<T>(
  sandbox: Sandbox,
  job: (run: RunProgram) => Promise<T>,
  cpuSeconds?: number,
): Promise<T> {
  return sandbox.use((isolate) => job(runIn(isolate)), cpuSeconds);
}

export function runIn(isolate: Isolate): RunProgram {
  return async ({ language, source }, scene) => {
    // SQL gets every input as a view, inline ones too. Any other program reads its own, as it must on a cluster.
    const given = language === "sql" ? { ...scene, inline: [] } : { ...scene, views: undefined };
    const outcome = await isolate.run({ language, source }, given);
    return { ...outcome, answers: scene.wanted.map((_, i) => readAnswer(outcome.answers.at(i))) };
  };
}

function readAnswer(answer: Answer = { kind: "missing" }): ReadAnswer {
  return answer.kind === "frame" ? { kind: "frame", table: fromArrow(answer.arrow), plan: answer.plan } : answer;
}

/** What ended the program, and what its frames raised when their rows were asked for. */
export function errorsOf({ error, answers }: Run): ProgramError[] {
  const lazy = answers.flatMap((answer) => (answer.kind === "error" ? [answer.error] : []));
  return error ? [error, ...lazy] : lazy;
}

/** A program that stopped early may not have reached its `createDataFrame`. */
export function changedInlineRows({ inlineMatched, error, limit }: Run): boolean {
  return inlineMatched.includes(false) && !error && !limit;
}

export function isUnsupported({ condition }: ProgramError): boolean {
  return condition === "NOT_SUPPORTED";
}

export function describeError({ type, message, line }: ProgramError): string {
  return `${type}${line === null ? "" : ` on line ${line}`}: ${message}`;
}

/** Whom to blame, and where, when an author's program fails. */
interface Context {
  readonly exercise: Exercise;
  readonly program: ProgramFile;
  readonly dataset: string;
}

/** The wanted frames of a program that the author vouches for. */
export async function vouchedFrames(run: RunProgram, scene: Scene, context: Context): Promise<Table[]> {
  const { exercise, program, dataset } = context;
  const broken = (problem: string) =>
    new BrokenExercise(`${exercise.id}/${program.filename}, on the dataset ${dataset}: ${problem}`);
  const ran = await run(program, scene);
  const error = errorsOf(ran).at(0);
  if (error) throw broken(describeError(error));
  if (ran.limit) throw broken(`it reached the ${ran.limit} limit.`);
  if (ran.inlineMatched.includes(false)) throw broken("it must pass the sample's rows to createDataFrame.");
  return ran.answers.map((answer, i) => {
    if (answer.kind !== "frame") throw broken(`it leaves no DataFrame in ${placeName(scene.wanted[i])}.`);
    return answer.table;
  });
}
