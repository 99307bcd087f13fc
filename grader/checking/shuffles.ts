import { sparkRandom } from "../../engine/random/xorshift.ts";
import { rowsOf, type Table, tableOfRows } from "../../engine/values/value.ts";
import { reversed } from "../datasets/tables.ts";
import type { Exercise } from "../exercises/exercise.ts";
import { hasRows } from "../grading/marks.ts";
import type { RunProgram } from "../grading/runs.ts";
import { sceneOf } from "../grading/scenes.ts";
import type { Trial } from "../grading/trials.ts";
import type { Checked } from "./check.ts";

/** Reversing turns every tie round, which a shuffle does only by chance. */
const ORDERS = [reversed, shuffled];

/** An answer that depends on the order of its input has more than one right value, and would fail right programs. */
export async function checkShuffles(run: RunProgram, exercise: Exercise, trials: readonly Trial[]): Promise<Checked> {
  const problems = new Set<string>();
  for (const [position, { name, tables, expected }] of trials.entries()) {
    for (const reorder of ORDERS) {
      const scene = sceneOf(exercise, tables.map(reorder), { leftovers: position > 0 });
      const { answers } = await run(exercise.answerKey.reference, scene);
      for (const task of exercise.tasks.filter((each, i) => !hasRows(each, expected[i], answers[i]))) {
        problems.add(
          `the answer to ${task.id} changes when the rows of ${name} are shuffled. Break the tie in the statement and the reference, or keep it out of the data with \`ties\`.`,
        );
      }
    }
  }
  return { problems: [...problems], proved: [] };
}

function shuffled(table: Table): Table {
  const random = sparkRandom(1n);
  const drawn = rowsOf(table).map((row) => ({ row, place: random.nextDouble() }));
  return tableOfRows(
    table.fields,
    drawn.sort((a, b) => a.place - b.place).map(({ row }) => row),
  );
}
