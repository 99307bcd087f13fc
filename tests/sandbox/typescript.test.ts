import { expect, test } from "vitest";
import { field, LONG, STRING } from "../../engine/types/data-type.ts";
import { openSandbox, python, rows, SCENE, typescript } from "./scenes.ts";

const { sandbox, run: runProgram } = openSandbox();
const run = (source: string, scene = {}) =>
  runProgram(typescript(source), { wanted: [{ variable: "result" }], ...scene });

test("top-level variables hold the answers, and the starter's rows become the dataset's", async () => {
  const fields = [field("name", STRING), field("age", LONG)];
  const inline = [
    {
      sample: { fields, columns: [["Ana"], [30]], rowCount: 1 },
      rows: { fields, columns: [["Bia"], [7]], rowCount: 1 },
    },
  ];
  const source = `
    import { createSession, udf, type Row } from "faisca";
    const spark = createSession();
    const people: Row[] = [{ name: "Ana", age: 30 }];
    const greet = udf((name: string, age: number): string => name + (age + 1));
    export const result = spark.createDataFrame(people).select(greet("name", "age"));
    function later() { const inner = result; }`;
  const wanted = ["result", "people", "inner"].map((variable) => ({ variable }));
  const { error, answers, inlineMatched } = await run(source, { inline, wanted });
  expect({ error, inlineMatched }).toEqual({ error: null, inlineMatched: [true] });
  expect(rows(answers[0])).toEqual([["Bia8"]]);
  expect(answers[0].plan.udfs).toHaveLength(1);
  expect(answers.slice(1)).toEqual([{ kind: "notAFrame", found: "Array" }, { kind: "missing" }]);
});

test("errors give the student's line, and earlier answers are kept", async () => {
  const start = "interface Unused {\n  a: number;\n}\nconst result = spark.range(1);\n";
  const failing = "const f = udf((x: any) => {\n  return x.a.b;\n});\n";
  await sandbox.use(async (isolate) => {
    const ending = (rest: string, variable = "result") =>
      isolate.run(typescript(start + rest), { ...SCENE, wanted: [{ variable }] });
    const wrongName = await ending('result.select("nope");');
    expect(wrongName.error).toMatchObject({ type: "AnalysisException", line: 5 });
    expect(rows(wrongName.answers[0])).toEqual([[0n]]);
    expect((await ending("const a = (;")).error).toMatchObject({ type: "SyntaxError", line: 5 });
    expect((await ending(`${failing}result.select(f("id")).show();`)).error).toMatchObject({
      type: "TypeError",
      line: 6,
    });
    expect((await ending(`${failing}const lazy = result.select(f("id"));`, "lazy")).answers[0].error).toMatchObject({
      type: "TypeError",
      line: 6,
    });
    expect((await ending('const lazy = result.selectExpr("1 / id");', "lazy")).answers[0].error).toMatchObject({
      condition: "DIVIDE_BY_ZERO",
      line: 5,
    });
    expect((await ending("const again = (): number => again() + 1; again();")).error).toMatchObject({
      type: "RangeError",
      line: 5,
    });
    expect((await ending("throw null;")).error).toMatchObject({ message: "null" });
    for (const lacking of ['import fs from "node:fs"; fs;', "async function main() {}"]) {
      expect((await ending(lacking)).error).toMatchObject({ condition: "NOT_SUPPORTED" });
    }
    expect((await ending('try { spark.sql("CALL p()"); } catch {}')).unsupported).toMatchObject({ line: 5 });
  });
});

test("dates follow the scene's clock and zone", async () => {
  const { stdout } = await run(`
    const now = new Date();
    console.log(now, now.getFullYear(), now.getHours(), Date.now() === +now, String(now));
    now.setDate(now.getDate() + 1);
    console.log(now, new Date(2024, 5, 1), new Date("2024-06-01T00:00"), new Date("2024-06-01"), new Date("June 1, 2024"));
    const { day } = spark.sql("SELECT current_date() AS day").first();
    console.log(day, day.getDate(), day instanceof Date, day.toLocaleDateString("pt-BR"));`);
  expect(stdout.split("\n")).toEqual([
    "2024-01-01T01:30:00.000Z 2023 22 true Sun Dec 31 2023 22:30:00 GMT-0300",
    "2024-01-02T01:30:00.000Z 2024-06-01T03:00:00.000Z 2024-06-01T03:00:00.000Z 2024-06-01T00:00:00.000Z 2024-06-01T03:00:00.000Z",
    "2023-12-31T03:00:00.000Z 31 true 31/12/2023",
    "",
  ]);
});

test("the console's tables, timers and assertions print, and stop nothing", async () => {
  const outcome = await run(`
    console.time("load");
    console.table([{ n: 1 }]);
    console.assert(false, "no rows");
    console.timeEnd("load");`);
  expect(outcome).toMatchObject({
    error: null,
    stdout: "[ { n: 1 } ]\nload: 0.001ms\n",
    stderr: "Assertion failed no rows\n",
  });
});

test("Math.random follows the scene's seed", async () => {
  const draws = await sandbox.use((isolate) =>
    Promise.all(
      [1, 1, 2].map(
        async (seed) => (await isolate.run(typescript("console.log(Math.random())"), { ...SCENE, seed })).stdout,
      ),
    ),
  );
  expect(draws[1]).toBe(draws[0]);
  expect(draws[2]).not.toBe(draws[0]);
});

test("a program has no WebAssembly, no shared memory and no way to the host", async () => {
  const names = ["WebAssembly", "SharedArrayBuffer", "faisca", "process", "fetch"];
  const { stdout } = await run(
    `console.log(...${JSON.stringify(names)}.map((name) => typeof Function("return this")()[name]))`,
  );
  expect(stdout.trim().split(" ")).toEqual(names.map(() => "undefined"));
});

test("a program cannot change what the engine or a later run works with", async () => {
  const changes = [
    "globalThis.kept = 1",
    "Object.prototype.cached = true",
    "Array.prototype.map = null",
    "Object.getPrototypeOf([].values()).next = null",
    "Object.prototype.toString.kept = 1",
    "F.sum = null",
    "Object.getPrototypeOf(DataFrame).frameOf = null",
    "Object.getPrototypeOf(spark.read).load = null",
    "Object.getPrototypeOf(spark.range(1).groupBy()).agg = null",
    "TextEncoder.prototype.encode = null",
  ];
  await sandbox.use(async (isolate) => {
    for (const change of changes) {
      expect((await isolate.run(typescript(change), SCENE)).error?.type, change).toBe("TypeError");
    }
    const ordinary =
      'class Mine extends Error { name = "Mine" }; const counts: any = {}; counts.constructor = 1; const e = new Error(); e.name = "x";';
    expect((await isolate.run(typescript(ordinary), SCENE)).error).toBeNull();
    expect((await isolate.run(python("print(1 + 1)"), SCENE)).stdout).toBe("2\n");
  });
});

test("asynchronous code is NOT_SUPPORTED however it is written, and the next run is clean", () =>
  sandbox.use(async (isolate) => {
    const sources = [
      "const o = { async *[Symbol.asyncIterator]() {} };",
      "const f = async (a = (1)) => a;",
      "console.log(1 + await (2));",
      "const P = Promise; new P(() => {});",
      'import("faisca");',
      'for (const n of [1, 2]) eval("(as" + "ync () => { throw n })()");',
    ];
    for (const source of sources) {
      expect((await isolate.run(typescript(source), SCENE)).error?.condition, source).toBe("NOT_SUPPORTED");
    }
    const mentions = 'const async = { await: "async function f() {}" }; console.log(async.await); // Promise.all(x)';
    expect(await isolate.run(typescript(mentions), SCENE)).toMatchObject({
      error: null,
      stdout: "async function f() {}\n",
    });
  }));

test("a promise that never settles holds nothing up", async () => {
  const { error, answers } = await run("new globalThis.Promise(() => {}).then(); const result = spark.range(1);");
  expect({ error, rows: rows(answers[0]) }).toEqual({ error: null, rows: [[0n]] });
});

test("catching the output limit does not undo it", async () => {
  expect((await run('try { console.log("x".repeat(2 ** 21)); } catch {}')).limit).toBe("output");
});
