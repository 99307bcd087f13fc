import type { Table } from "../../engine/values/value.ts";
import type { Dataset } from "../datasets/dataset.ts";
import { BrokenExercise, type Exercise } from "../exercises/exercise.ts";
import { remembered } from "../grading/remembered.ts";
import { inOneIsolate, type RunProgram } from "../grading/runs.ts";
import { tablesOf, type Trial } from "../grading/trials.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { Bounds } from "./bounds.ts";
import { type Stock, stocksIn } from "./replacement.ts";
import { keysOfRows, rowKeys } from "./specimen.ts";

/** Added to a dataset's seed. They are far from any seed that an author would give another dataset. */
const TWIN_SEEDS = [1_000_003, 2_000_003, 3_000_017];

/** What an exercise's counterexamples are made from. It is the same for every submission. */
export interface Material {
  /** For each trial, inputs to search in: its own if it is written out; if it is generated, others drawn like it. */
  readonly sources: readonly (readonly (readonly Table[])[])[];
  /** Those of the sources that were drawn with another seed. */
  readonly twins: readonly (readonly Table[])[];
  /** For each input, the tables that generators made for grading. */
  readonly generated: readonly (readonly Table[])[];
  /** The keys of those tables' rows, without the sample's. */
  readonly generatedRows: ReadonlySet<string>;
  /** The keys of all the rows that grade, without the sample's. */
  readonly hiddenRows: ReadonlySet<string>;
  readonly bounds: Bounds;
  readonly stocks: readonly Stock[];
}

const materialByExercise = new WeakMap<Exercise, Promise<Material>>();

export function isGenerated({ sources }: Dataset): boolean {
  return sources.some(({ kind }) => kind !== "written");
}

export function materialOf(sandbox: Sandbox, exercise: Exercise, trials: readonly Trial[]): Promise<Material> {
  return remembered(materialByExercise, exercise, async () => {
    const { datasets } = exercise.answerKey;
    const drawAll = async (run: RunProgram) => {
      const all: (readonly Table[])[][] = [];
      for (const [i, dataset] of datasets.entries()) {
        all.push(isGenerated(dataset) ? await twinsOf(run, exercise, dataset, trials[i]) : [trials[i].tables]);
      }
      return all;
    };
    const sources = await inOneIsolate(sandbox, drawAll);
    const twins = sources.filter((_, i) => isGenerated(datasets[i])).flat();
    const sample = new Set(rowKeys(exercise.sampleTables));
    const generated = exercise.inputs.map((_, input) =>
      trials.filter((_, i) => datasets[i].sources[input].kind !== "written").map(({ tables }) => tables[input]),
    );
    const generatedKeys = generated.flatMap((tables, input) => tables.flatMap((table) => keysOfRows(table, input)));
    return {
      sources,
      twins,
      generated,
      bounds: new Bounds(
        exercise.inputs,
        trials.map(({ tables }) => tables),
      ),
      stocks: stocksIn(twins.at(0) ?? exercise.sampleTables),
      generatedRows: new Set(generatedKeys).difference(sample),
      hiddenRows: new Set(trials.flatMap(({ tables }) => rowKeys(tables))).difference(sample),
    };
  });
}

async function twinsOf(run: RunProgram, exercise: Exercise, dataset: Dataset, graded: Trial): Promise<Table[][]> {
  const twins: Table[][] = [];
  for (const offset of TWIN_SEEDS) {
    const sources = dataset.sources.map((each) => ("seed" in each ? { ...each, seed: each.seed + offset } : each));
    try {
      const tables = await tablesOf(run, exercise, { ...dataset, sources });
      // A program may ignore its seed.
      if (rowKeys(tables).join() !== rowKeys(graded.tables).join()) twins.push(tables);
    } catch (error) {
      // Its author vouched for one seed only.
      if (!(error instanceof BrokenExercise)) throw error;
    }
  }
  return twins;
}
