import { SparkError } from "../errors.ts";
import type { RelationOf } from "../resolved/relation.ts";
import { Batch } from "./batch.ts";
import type { Run } from "./run.ts";

/** The default of `spark.sql.cteRecursionLevelLimit`. */
const MAX_ROUNDS = 100;

export function executeRecursion(
  { left, right, slot, output, limit = Infinity }: RelationOf<"recursion">,
  run: Run,
): Batch {
  const first = run.execute(left, run);
  const rounds = [{ columns: first.columns(left.output), rowCount: first.rowCount }];
  const rowCount = (): number => rounds.reduce((sum, round) => sum + round.rowCount, 0);
  for (let last = rounds[0]; last.rowCount > 0 && rowCount() < limit; last = rounds[rounds.length - 1]) {
    if (rounds.length > MAX_ROUNDS) {
      throw new SparkError(
        "Py4JJavaError",
        "RECURSION_LEVEL_LIMIT_EXCEEDED",
        `The recursive query still gives rows after ${MAX_ROUNDS} rounds.`,
      );
    }
    const next = run.execute(right, { ...run, rounds: new Map([...run.rounds, [slot, last]]) });
    rounds.push({ columns: next.columns(right.output), rowCount: next.rowCount });
  }
  const columns = output.map((_, i) => rounds.flatMap((round) => round.columns[i]));
  return Batch.of(output, columns, rowCount());
}
