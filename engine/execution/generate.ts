import type { RelationOf } from "../resolved/relation.ts";
import type { Value } from "../values/value.ts";
import type { Batch } from "./batch.ts";
import { evaluateAll } from "./evaluate.ts";
import { argumentReader } from "./kernels.ts";
import type { Run } from "./run.ts";

export function executeGenerate(
  { generator, generated, outer }: RelationOf<"generate">,
  input: Batch,
  run: Run,
): Batch {
  const kernel = generator.definition.kernel(generator.site);
  const read = argumentReader(generator.definition.params, evaluateAll(generator.args, input, run));
  const sources: number[] = [];
  const columns = generated.map((): Value[] => []);
  for (let row = 0; row < input.rowCount; row++) {
    const args = read(row);
    const rows = args ? kernel(...args) : [];
    for (const values of rows.length === 0 && outer ? [[]] : rows) {
      sources.push(row);
      columns.forEach((column, i) => column.push(values[i] ?? null));
    }
  }
  return input.take(sources).withColumns(generated, columns);
}
