// Times Faísca beside Spark and Sail, and prints the table of docs/speed.md: npm run bench -- [--quick] [PART...]
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { PEERS } from "./engines.ts";
import { markdownTable, type Row } from "./figures.ts";
import { batch } from "./parts/batch.ts";
import { cold } from "./parts/cold.ts";
import { deadline } from "./parts/deadline.ts";
import { growth } from "./parts/growth.ts";
import { memory } from "./parts/memory.ts";
import { verdict } from "./parts/verdict.ts";
import { FULL, QUICK, Workbench } from "./workbench.ts";

const PARTS = { cold, batch, verdict, deadline, growth, memory };
const WITHOUT_PEERS = ["deadline", "memory"];

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const { values, positionals } = parseArgs({ options: { quick: { type: "boolean" } }, allowPositionals: true });
const parts = Object.entries(PARTS).filter(([name]) => positionals.length === 0 || positionals.includes(name));
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
const unset = Object.entries(PEERS).find(([, setting]) => !process.env[setting]);
if (process.platform !== "linux") refuse("The bench reads /proc, so it runs on Linux only.");
if (unknown) refuse(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
if (unset && parts.some(([name]) => !WITHOUT_PEERS.includes(name))) {
  refuse(`Set ${unset[1]} to a Python that has ${unset[0]}. docs/speed.md tells how to get one.`);
}

using bench = new Workbench(values.quick ? QUICK : FULL);
const rows: Row[] = [];
for (const [name, part] of parts) {
  console.error(`${name} (at ${Math.round(performance.now() / 1000)} s)`);
  try {
    const measured = await part(bench);
    for (const { measure, faisca } of measured) console.error(`  ${measure}: ${faisca}`);
    rows.push(...measured);
  } catch (error) {
    // The other parts' figures take minutes, and are still good.
    console.error(error);
    process.exitCode = 1;
  }
}
console.log(`Measured on ${availableParallelism()} cores of ${cpus()[0].model}.\n\n${markdownTable(rows)}`);
