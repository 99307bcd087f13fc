import { mountFolder } from "../../cli/running/data-folder.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { onPeer, requireSameAnswer } from "../engines.ts";
import { megabytes, type Row, seconds, times } from "../figures.ts";
import { cpuSecondsOf, megabytesOf, sandboxesOf } from "../processes.ts";
import { GROWING, place } from "../programs.ts";
import type { Workbench } from "../workbench.ts";

const FACTORS = [1, 10, 100];
const FEW_ORDERS = 31;
const CLOCK = { now: 0, timeZone: "UTC", ticking: false };

/** What a run adds to a process that has run the same program on a few rows. */
async function costOf(source: string, fewRows: string, folder: string) {
  await using sandbox = new Sandbox({ cpuSeconds: 60, heapMegabytes: 1024 });
  await sandbox.ready();
  const [id] = sandboxesOf(process.pid);
  return await sandbox.use(async (isolate) => {
    const run = async (data: string) => {
      const scene = { ...mountFolder(data), clock: CLOCK, seed: 0, inline: [], wanted: [] };
      const { stdout, error, limit } = await isolate.run({ language: "python", source }, scene);
      if (error || limit) throw new Error(`${source}\n${error?.message ?? `It reached the ${limit} limit.`}`);
      return stdout;
    };
    await run(fewRows);
    const [cpu, resident] = [cpuSecondsOf(id), megabytesOf(id, "VmRSS")];
    const stdout = await run(folder);
    return { stdout, time: cpuSecondsOf(id) - cpu, memory: megabytesOf(id, "VmHWM") - resident };
  });
}

/** How processor time and memory grow with the rows. The peers check the answers on the fewest. */
export async function growth(bench: Workbench): Promise<Row[]> {
  const { baseRows } = bench.counts;
  const folders = FACTORS.map((factor) => bench.folder(factor * baseRows));
  const files = GROWING.map(({ name, source }) => place(folders[0], name, source));
  const [spark, sail] = [await onPeer("Spark", folders[0], files), await onPeer("Sail", folders[0], files)];
  // The growth of n log n.
  const bounds = FACTORS.map((factor) => (factor * Math.log(factor * baseRows)) / Math.log(baseRows));

  const rows: Row[] = [];
  for (const [i, { name, source }] of GROWING.entries()) {
    const costs: Awaited<ReturnType<typeof costOf>>[] = [];
    for (const folder of folders) costs.push(await costOf(source, bench.folder(FEW_ORDERS), folder));
    requireSameAnswer(name, { Faísca: [costs[0]], Spark: [spark.runs[i]], Sail: [sail.runs[i]] });
    for (const [what, unit] of [["time", seconds] as const, ["memory", megabytes] as const]) {
      const ratios = costs.map((cost) => cost[what] / costs[0][what]);
      rows.push({
        measure: `${name}: ${what} on ${baseRows.toLocaleString("en")} rows, 10× and 100×`,
        faisca: costs.map((cost) => unit(cost[what])).join(", "),
        beside: ratios.slice(1).map(times).join(", "),
        goal: `within ${bounds.slice(1).map(times).join(", ")}`,
        met: ratios.every((ratio, size) => ratio <= bounds[size]),
      });
    }
  }
  return rows;
}
