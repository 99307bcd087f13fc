import { onFaisca, onPeer, requireSameAnswer, type Session } from "../engines.ts";
import { median, race, type Row } from "../figures.ts";
import type { Workbench } from "../workbench.ts";

/** How many times faster than Spark Faísca should be. */
const GOALS = [
  { name: "small", overSpark: 20 },
  { name: "large", overSpark: 15 },
] as const;

/** Each takes a quarter of a minute. The median of two is the faster. */
const SPARK_RUNS = 2;

async function repeated(count: number, run: () => Promise<Session<{ stdout: string }>>) {
  const sessions = [];
  for (let i = 0; i < count; i++) sessions.push(await run());
  return { seconds: median(sessions.map(({ seconds }) => seconds)), runs: sessions.flatMap(({ runs }) => runs) };
}

/** One file, from the start of the process to its end. */
export async function cold(bench: Workbench): Promise<Row[]> {
  const { coldRuns } = bench.counts;
  const rows: Row[] = [];
  for (const { name, overSpark } of GOALS) {
    const { folder, file } = bench.program(name);
    const own = await repeated(3 * coldRuns, () => onFaisca(folder, [file]));
    const sail = await repeated(3 * coldRuns, () => onPeer("Sail", folder, [file]));
    const spark = await repeated(Math.min(coldRuns, SPARK_RUNS), () => onPeer("Spark", folder, [file]));
    requireSameAnswer(name, { Faísca: own.runs, Spark: spark.runs, Sail: sail.runs });
    const measure = `cold, ${name} program`;
    rows.push(race(measure, own.seconds, "Spark", spark.seconds, overSpark));
    rows.push(race(measure, own.seconds, "Sail", sail.seconds, 1));
  }
  return rows;
}
