import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Guest } from "../../grader/guest/guest.ts";
import { STACK_FRAMES } from "../../grader/guest/limits.ts";
import { PRINTOUTS_BYTES, printoutsIn } from "../../grader/guest/printout.ts";
import { FlowRecorder } from "../../grader/practice/flow.ts";
import type { ProgramLanguage } from "../../grader/program-languages.ts";
import { RUNTIME_FILES, RUNTIME_FOLDER } from "../../grader/sandbox/runtime-files.ts";
import { SCENE } from "../sandbox/scenes.ts";

const built = (name: string) => Uint8Array.from(readFileSync(join(RUNTIME_FOLDER, name))).buffer;
const image = built(RUNTIME_FILES.image);
const guest = new Guest(new WebAssembly.Module(built(RUNTIME_FILES.python)), () => image);

Error.stackTraceLimit = STACK_FRAMES;

function stepsOf(source: string, language: ProgramLanguage = "python") {
  const recorder = new FlowRecorder();
  guest.run({ language, source }, SCENE, printoutsIn(new ArrayBuffer(PRINTOUTS_BYTES)), recorder);
  return recorder.flow.steps;
}

const START = `from pyspark.sql import Window, functions as F
df = spark.createDataFrame([("a", 1), ("a", 1), ("a", 3), ("b", 9)], "k string, n int")
`;
const after = (code: string) => stepsOf(START + code).at(-1)?.frame;

test.for([
  ["python", "df = (spark.range(3)\n  .where('id > 0')\n  .orderBy('id'))\ndf.first()", ["range", "where", "orderBy"]],
  ["typescript", "const df = spark.range(3)\n  .filter('id > 0')\n  .drop('id2');", ["range", "filter", "drop"]],
  [
    "sql",
    "CREATE TEMP VIEW a AS SELECT 1 x;\nCREATE TEMP VIEW b AS SELECT x FROM a;\nSELECT * FROM b",
    ["a", "b", "SELECT"],
  ],
] as const)("each transformation in %s is a step on its own line", ([language, source, names]) => {
  expect(stepsOf(source, language)).toMatchObject(names.map((name, i) => ({ name, line: i + 1 })));
});

test("a step names the frame that it builds on", () => {
  const steps = stepsOf(`${START}a = df.limit(1)\nb = df.limit(2)\nc = a.drop("n")`);
  expect(steps.map(({ frame }) => frame?.parent)).toEqual([undefined, 0, 0, 1]);
  expect(steps[3].frame?.droppedColumns).toEqual(["n"]);
});

test("a changed column has its old values, and its rows count as kept", () => {
  expect(after(`df.withColumn("n", F.col("n") % 3)`)).toMatchObject({
    addedColumns: [],
    changedColumns: [{ position: 1, before: ["1", "1", "3", "9"] }],
    rows: { added: [], dropped: { rows: [] } },
  });
});

test("repeated rows are followed one by one", () => {
  expect(after("df.distinct()")?.rows?.dropped.rows).toEqual([["a", "1"]]);
  expect(after("df.union(df.limit(1))")).toMatchObject({ addedColumns: [], rows: { added: [4] } });
});

test("an aggregation adds its column, and claims no row as added or dropped", () => {
  const frame = after(`df.groupBy("k").count()`);
  expect(frame).toMatchObject({ addedColumns: [1], droppedColumns: ["n"] });
  expect(frame?.rows).toBeUndefined();
});

test("a range frame is bounded by values, and a rows frame by positions", () => {
  const framesOf = (frame: string) =>
    after(
      `df.orderBy(F.desc("n")).withColumn("s", F.sum("n").over(Window.partitionBy("k").orderBy("n").${frame}))`,
    )?.windows[0].functions[0].frames.join(" ");
  expect(framesOf("rangeBetween(-1, 0)")).toBe("0,2 0,2 2,3 3,4");
  expect(framesOf("rowsBetween(-1, 0)")).toBe("0,1 0,2 1,3 3,4");
});

test("a lambda's column has what went in and what came out", () => {
  const calls = after(`df.withColumn("m", F.transform(F.array("n", "n"), lambda x: x + 1))`)?.calls;
  expect(calls).toMatchObject([{ position: 2, name: "transform" }]);
  expect(calls?.[0].values.rows[3]).toEqual(["[9, 9]", "[10, 10]"]);
});

test("a frame that fails is a step with its error, and the steps before it are whole", () => {
  const steps = stepsOf(`${START}df.withColumn("q", F.col("n") / 0)`);
  expect(steps).toMatchObject([
    { frame: { table: { rowCount: 4 } } },
    { failure: expect.stringContaining("DIVIDE_BY_ZERO") },
  ]);
});

test("details stay with their rows where a window reorders them", () => {
  const ranked = `df.withColumn("r", F.rank().over(Window.orderBy(F.desc("n"))))`;
  const called = after(`${ranked}.withColumn("m", F.udf(lambda n: n)("n"))`);
  expect(called?.calls[0].values.rows.map(([n]) => n)).toEqual(["9", "3", "1", "1"]);
  const overwritten = after(`${ranked}.withColumn("r", F.col("n"))`);
  expect(overwritten?.table.rows.map(([, n]) => n)).toEqual(["1", "1", "3", "9"]);
  expect(overwritten?.changedColumns[0].before).toEqual(["3", "3", "2", "1"]);
});
