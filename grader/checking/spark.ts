import { execFile } from "node:child_process";
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { encodeFile } from "../../engine/formats/encode.ts";
import { defaultSemantics } from "../../engine/session/settings.ts";
import type { Table } from "../../engine/values/value.ts";
import { compareFrames } from "../comparison/compare.ts";
import { readTable } from "../datasets/read-table.ts";
import { asRead } from "../datasets/tables.ts";
import type { Exercise, ProgramFile } from "../exercises/exercise.ts";
import { word } from "../feedback/wording.ts";
import { WORKING_FOLDER } from "../grading/scenes.ts";
import type { Trial } from "../grading/trials.ts";
import { packageRoot } from "../package-root.ts";
import { TIME_ZONE_SETTING } from "../time-zone.ts";
import type { Checked } from "./check.ts";

const execute = promisify(execFile);
const LONGEST_JOB_MS = 15 * 60_000;
const MOST_PRINTED_BYTES = 2 ** 28;

export interface Spark {
  readonly python: string;
  readonly version: string;
}

export async function findSpark(): Promise<Spark | undefined> {
  const named = process.env.PYSPARK_PYTHON;
  const probe = "import sys, pyspark; print(sys.executable); print(pyspark.__version__)";
  for (const command of named ? [named] : ["python3", "python"]) {
    const found = await execute(command, ["-c", probe]).catch(() => undefined);
    const [python, version] = found?.stdout.trim().split(/\r?\n/) ?? [];
    if (version) return { python, version };
  }
  return undefined;
}

/** Runs Python programs, by default the reference, on a real Spark, outside the sandbox. */
export async function checkOnSpark(
  spark: Spark,
  exercise: Exercise,
  trials: readonly Trial[],
  programs: readonly ProgramFile[] = [exercise.answerKey.reference],
): Promise<Checked> {
  const folder = await mkdtemp(join(tmpdir(), "faisca-spark-"));
  try {
    await writeJob(folder, exercise, trials, programs);
    const failure = await runJob(spark, folder, exercise);
    if (failure !== undefined) {
      return { problems: [`Spark did not run. Is Java 17 or later installed?\n${failure}`], proved: [] };
    }
    const problems: string[] = [];
    for (const [p, { filename }] of programs.entries()) {
      for (const [t, trial] of trials.entries()) {
        const found = await differencesIn(join(folder, "results", `${p}-${t}`), exercise, trial);
        problems.push(...found.map((difference) => `${filename} differs on Spark, on ${trial.name}: ${difference}`));
      }
    }
    return { problems, proved: [`same on Spark ${spark.version}`] };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** The layout is described in on_spark.py. */
async function writeJob(
  folder: string,
  exercise: Exercise,
  trials: readonly Trial[],
  programs: readonly ProgramFile[],
) {
  const { inputs, sampleTables, tasks, clock, settings } = exercise;
  const write = async (path: string, content: Uint8Array | string) => {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content);
  };
  const inline = [...inputs.keys()].filter((i) => !inputs[i].storage);
  const parquet = (tables: readonly Table[], i: number) =>
    encodeFile(asRead(tables[i], inputs[i]), "parquet", {}, defaultSemantics());
  for (const [t, { scene, tables }] of trials.entries()) {
    await mkdir(join(folder, "datasets", String(t), WORKING_FOLDER), { recursive: true });
    for (const [path, bytes] of Object.entries(scene.files)) await write(join("datasets", String(t), path), bytes);
    for (const i of inline) await write(`inline/${t}-${i}.parquet`, parquet(tables, i));
  }
  for (const i of inline) await write(`inline/sample-${i}.parquet`, parquet(sampleTables, i));
  const wanted = tasks.map(({ place }) => place);
  const paths = [
    ...inputs.map(({ storage }) => storage?.path),
    ...wanted.map((place) => ("path" in place ? place.path : undefined)),
  ];
  const job = {
    programs: programs.map(({ source }) => source),
    datasets: trials.length,
    workingFolder: WORKING_FOLDER,
    // The top folders of the absolute paths, such as /mnt.
    roots: [...new Set(paths.flatMap((path) => /^\/[^/]+/.exec(path ?? "") ?? []))],
    inline,
    wanted,
    now: clock.now / 1000,
    settings: { [TIME_ZONE_SETTING]: clock.timeZone, ...settings },
  };
  await write("job.json", JSON.stringify(job));
}

/** Gives the end of what was printed, if the job as a whole failed. */
async function runJob({ python }: Spark, folder: string, { clock }: Exercise): Promise<string | undefined> {
  const driver = join(packageRoot(), "grader", "checking", "on_spark.py");
  const env = { ...process.env, PYSPARK_PYTHON: python, TZ: clock.timeZone };
  try {
    await execute(python, [driver], { cwd: folder, env, timeout: LONGEST_JOB_MS, maxBuffer: MOST_PRINTED_BYTES });
    return undefined;
  } catch (error) {
    return String(error).trim().split("\n").slice(-5).join("\n");
  }
}

async function differencesIn(results: string, { tasks }: Exercise, { expected }: Trial): Promise<string[]> {
  if ((await readdir(results)).includes("error.txt")) return [await readFile(join(results, "error.txt"), "utf8")];
  const found: string[] = [];
  for (const [i, { id, comparison }] of tasks.entries()) {
    const onSpark = readTable("parquet", new Uint8Array(await readFile(join(results, `${i}.parquet`))));
    const { faults, differences } = compareFrames(expected[i], onSpark, comparison);
    const example = differences ? ` For example: ${JSON.stringify(differences.rows[0])}` : "";
    const described = faults.map((fault) =>
      fault.code === "rows-differ" ? `the rows are not the same.${example}` : word(fault, "en").message,
    );
    found.push(...described.map((text) => `${id}: ${text}`));
  }
  return found;
}
