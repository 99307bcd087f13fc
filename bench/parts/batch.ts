import { onFaisca, type Ran, requireSameAnswer } from "../engines.ts";
import { median, race, type Row } from "../figures.ts";
import type { Workbench } from "../workbench.ts";

/** How many times faster than each peer Faísca should be. */
const GOALS = [
  { name: "small", overSpark: 2, overSail: undefined },
  { name: "large", overSpark: 4, overSail: 1 / 2 },
] as const;

const typical = (runs: readonly Ran[]) => median(runs.map(({ seconds }) => seconds));

/** What one more file adds to `faisca run`, beside one more run in a peer's session. */
export async function batch(bench: Workbench): Promise<Row[]> {
  const { batch: count, coldRuns } = bench.counts;
  const [spark, sail] = [await bench.warm("Spark"), await bench.warm("Sail")];
  const rows: Row[] = [];
  for (const { name, overSpark, overSail } of GOALS) {
    const { folder, file } = bench.program(name);
    const added: number[] = [];
    for (let i = 0; i < coldRuns; i++) {
      const [one, many] = [await onFaisca(folder, [file]), await onFaisca(folder, Array<string>(count).fill(file))];
      requireSameAnswer(name, { Faísca: many.runs, Spark: spark[name], Sail: sail[name] });
      added.push((many.seconds - one.seconds) / (count - 1));
    }
    const measure = `one more file, ${name} program`;
    rows.push(race(measure, median(added), "warm Spark", typical(spark[name]), overSpark));
    rows.push(race(measure, median(added), "warm Sail", typical(sail[name]), overSail));
  }
  return rows;
}
