import { SparkError } from "../../engine/errors.ts";
import { rowsOf, type Table } from "../../engine/values/value.ts";
import type { Dataset, Input, RowSource } from "../datasets/dataset.ts";
import { asStored } from "../datasets/tables.ts";
import { tieAdvice, TieKeeper } from "../datasets/ties.ts";
import { BrokenExercise, type Exercise } from "../exercises/exercise.ts";
import type { Scene } from "../guest/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { remembered } from "./remembered.ts";
import { inOneIsolate, type RunProgram, vouchedFrames } from "./runs.ts";
import { emptyScene, sceneOf } from "./scenes.ts";

/** A dataset that is ready to grade with. */
export interface Trial {
  readonly name: string;
  /** One for each input. */
  readonly tables: readonly Table[];
  readonly scene: Scene;
  /** The reference's frame for each task. */
  readonly expected: readonly Table[];
}

const trialsByExercise = new WeakMap<Exercise, Promise<Trial[]>>();

/** The sample's trial, then the hidden ones. The reference runs once for each loaded exercise. */
export function trialsOf(sandbox: Sandbox, exercise: Exercise): Promise<Trial[]> {
  return remembered(trialsByExercise, exercise, () =>
    inOneIsolate(sandbox, async (run) => {
      const trials: Trial[] = [];
      for (const dataset of exercise.answerKey.datasets) trials.push(await prepare(run, exercise, dataset));
      return trials;
    }),
  );
}

async function prepare(run: RunProgram, exercise: Exercise, dataset: Dataset): Promise<Trial> {
  const { reference, datasets } = exercise.answerKey;
  const tables = await tablesOf(run, exercise, dataset);
  const scene = sceneOf(exercise, tables, { leftovers: dataset !== datasets[0] });
  const expected = await vouchedFrames(run, scene, { exercise, program: reference, dataset: dataset.name });
  exercise.tasks.forEach(({ id, comparison }, i) => {
    const lost = comparison.orderedBy.find((key) => !expected[i].fields.some(({ name }) => name === key));
    if (lost !== undefined) {
      throw new BrokenExercise(`${exercise.id}: the task ${id} is ordered by ${lost}, which its answer lacks.`);
    }
  });
  return { name: dataset.name, tables, scene, expected };
}

/** The dataset's rows, one table for each input. */
export async function tablesOf(run: RunProgram, exercise: Exercise, dataset: Dataset): Promise<Table[]> {
  const tables: Table[] = [];
  for (const [i, source] of dataset.sources.entries()) {
    tables.push(await rowsFrom(source, exercise.inputs[i], run, exercise, dataset.name));
  }
  return tables;
}

async function rowsFrom(source: RowSource, input: Input, run: RunProgram, exercise: Exercise, dataset: string) {
  if (source.kind === "written") return source.table;
  if (source.kind === "generated") return source.generate(source.seed);
  const { program, seed } = source;
  const scene = { ...emptyScene(exercise), seed, wanted: [{ variable: input.name }] };
  const [made] = await vouchedFrames(run, scene, { exercise, program, dataset });
  const broken = (problem: string) => new BrokenExercise(`${exercise.id}/${program.filename}: ${problem}`);

  const lacking = input.fields.find(({ name }) => !made.fields.some((each) => each.name === name));
  if (lacking) throw broken(`add the column ${lacking.name} to ${input.name}.`);
  try {
    const table = asStored(made, input);
    const ties = new TieKeeper(input);
    for (const row of rowsOf(table)) {
      const rule = ties.add(row);
      if (rule) throw broken(tieAdvice(rule));
    }
    return table;
  } catch (error) {
    throw error instanceof SparkError ? broken(error.message) : error;
  }
}
