import { SparkError } from "../errors.ts";
import type { Relation } from "../resolved/relation.ts";
import type { Capture, Subquery } from "../resolved/typed.ts";
import type { Value, Vector } from "../values/value.ts";
import type { Batch, Evaluator } from "./batch.ts";
import { groupRows } from "./groups.ts";
import { membership } from "./membership.ts";
import type { Run } from "./run.ts";

/** Runs a plan once for each distinct set of captured values, and gives what `use` makes of it for each row. */
export function runCorrelated<Result>(
  relation: Relation,
  captures: readonly Capture[],
  vectors: readonly Vector[],
  rowCount: number,
  run: Run,
  use: (batch: Batch) => Result,
): Result[] {
  const typed = captures.map(({ value }) => value);
  const { groupOfRow, firstRows } = groupRows(vectors, typed, rowCount);
  const results = firstRows.map((row) => {
    const captured = new Map([...run.captured, ...captures.map(({ slot }, i) => [slot, vectors[i][row]] as const)]);
    return use(run.execute(relation, { ...run, captured }));
  });
  return Array.from(groupOfRow, (group) => results[group]);
}

function answerer(node: Subquery, batch: Batch): (values: readonly Value[]) => Value {
  if (node.form === "exists") return () => batch.rowCount > 0;
  const columns = batch.columns(node.relation.output);
  if (node.form === "in") return membership(node, columns, batch.rowCount);
  if (batch.rowCount > 1) {
    throw new SparkError(
      "Py4JJavaError",
      "SCALAR_SUBQUERY_TOO_MANY_ROWS",
      "A subquery that is used as a value gave more than one row.",
    );
  }
  return () => columns[0][0] ?? null;
}

export function subqueryEvaluator(
  node: Subquery,
  args: readonly Evaluator[],
  captures: readonly Evaluator[],
  run: Run,
): Evaluator {
  const relation = run.optimize(
    node.form === "exists" ? { kind: "project", input: node.relation, output: [], computed: [] } : node.relation,
  );
  return (batch) => {
    const captured = captures.map((capture) => capture(batch));
    const answerers = runCorrelated(relation, node.captures, captured, batch.rowCount, run, (result) =>
      answerer(node, result),
    );
    const left = args.map((arg) => arg(batch));
    return answerers.map((answer, row) => answer(left.map((vector) => vector[row])));
  };
}
