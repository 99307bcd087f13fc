import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { EXPRESSION_DEPTH, OUTPUT_BYTES, PLAN_DEPTH } from "../../grader/guest/limits.ts";
import { SandboxFault } from "../../grader/sandbox/fault.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { openSandbox, python, SCENE, sql, typescript } from "./scenes.ts";

const wanted = [{ variable: "df" }];

const children = () => readFileSync(`/proc/self/task/${process.pid}/children`, "utf8").match(/\d+/g) ?? [];

async function expectLimit(run, program, limit) {
  const outcome = await run(program, { wanted });
  expect(outcome).toMatchObject({ limit, error: null, answers: [{ kind: "missing" }] });
  expect(await run(python("print('next')"))).toMatchObject({ stdout: "next\n", limit: null, error: null });
  return outcome;
}

describe("time", () => {
  const { sandbox, run } = openSandbox({ cpuSeconds: 1 });

  test("a loop that catches everything is stopped, and what it printed is kept", async () => {
    const program = python(`
      print("before")
      while True:
          try:
              while True: pass
          except BaseException: pass`);
    expect((await expectLimit(run, program, "time")).stdout).toBe("before\n");
  });

  test.for([
    ["a catastrophic regex", python("import re; re.match('(a+)+$', 'a' * 60 + 'b')")],
    [
      "a UDF that never returns",
      python(
        "from pyspark.sql.functions import udf\ndf = spark.range(1).select(udf(lambda n: sum(iter(int, 1)))('id'))",
      ),
    ],
    ["an endless join in SQL", sql("SELECT count(*) FROM range(90000) a JOIN range(90000) b ON a.id * b.id < 0")],
    ["a catastrophic regex in SQL", sql("SELECT repeat('a', 60) || 'b' RLIKE '^(a+)+$'")],
    [
      "a TypeScript loop that catches everything",
      typescript("for (;;) try { /(a+)+$/.test('a'.repeat(60) + 'b') } catch {}"),
    ],
  ])("%s is stopped", ([, program]) => expectLimit(run, program, "time"));

  test("sleeping moves the clock and uses no time", async () => {
    const outcome = await run(python("import time; time.sleep(120); print(round(time.perf_counter()))"));
    expect(outcome).toMatchObject({ stdout: "120\n", limit: null });
  });

  test("a submission's next dataset runs after one that overran", () =>
    sandbox.use(async (isolate) => {
      expect((await isolate.run(python("while True: pass"), SCENE)).limit).toBe("time");
      expect((await isolate.run(python("print(1)"), SCENE)).stdout).toBe("1\n");
    }));
});

const mebibytes = (count) => `SELECT repeat('x', 1048576) AS s FROM range(${count})`;

const GROWING_BUFFERS = `for (const kept = []; ; ) {
  kept.push(new ArrayBuffer(0, { maxByteLength: 2 ** 26 }));
  kept.at(-1).resize(2 ** 26);
  new Uint8Array(kept.at(-1)).fill(1);
}`;

describe("space", () => {
  const { sandbox, run } = openSandbox({ heapMegabytes: 192, cpuSeconds: 60 });

  test.for([
    ["memory", "an endless list", "kept = []\nwhile True:\n try: kept.append(bytes(2**22))\n except MemoryError: pass"],
    ["memory", "one huge string", "text = 'x' * 2**30"],
    ["memory", "a huge cross join", "df = spark.range(10**5).crossJoin(spark.range(10**5).toDF('b')).sort('b')"],
    ["files", "an endless file", "with open('f', 'wb') as file:\n while True: file.write(bytes(2**20))"],
    ["files", "endless folders", "import os\nfor i in range(10**9): os.mkdir(str(i))"],
    ["answer", "an answer of five million cells", "df = spark.range(50_000).selectExpr(*['id'] * 100)"],
    ["answer", "as many cells inside arrays", "df = spark.range(5000).selectExpr('array_repeat(true, 1000)')"],
  ])("the %s limit stops %s", ([limit, , source]) => expectLimit(run, python(source), limit));

  test.for([
    ["memory", "a huge range in SQL", sql("SELECT max(id) FROM range(1000000000000)")],
    [
      "memory",
      "an endless list in TypeScript",
      typescript("const kept = []; for (;;) kept.push(Array(2 ** 20).fill(0))"),
    ],
    ["memory", "a huge cross join in TypeScript", typescript("spark.range(1e5).crossJoin(spark.range(1e5)).show(1e9)")],
    ["memory", "buffers that V8 does not count", typescript(GROWING_BUFFERS)],
    [
      "files",
      "a table that SQL keeps filling",
      sql(`CREATE TABLE t (s STRING) USING text;${`INSERT INTO t ${mebibytes(1)};`.repeat(65)}`),
    ],
    [
      "files",
      "a caught write in TypeScript",
      typescript(`try { for (;;) spark.sql("${mebibytes(1)}").write.mode("append").text("t") } catch {}`),
    ],
    ["answer", "an answer of too many bytes", sql(`CREATE TEMP VIEW df AS ${mebibytes(33)}`)],
    ["answer", "an oversized reply", python("raise ValueError('x' * 37 * 2**20)")],
  ])("the %s limit stops %s", ([limit, , program]) => expectLimit(run, program, limit));

  test.for([
    python("while True: print('x' * 999)"),
    sql("SELECT repeat('x', 20) AS a, 1 AS b FROM range(20);".repeat(2000)),
    typescript("for (;;) try { console.log('x'.repeat(999)) } catch {}"),
  ])("endless printing in $language is cut at the limit", async (program) => {
    const { stdout } = await expectLimit(run, program, "output");
    expect(stdout).toHaveLength(OUTPUT_BYTES);
  });

  test("removing a file gives its room back", async () => {
    const source = "import os\nfor _ in range(10):\n open('f', 'wb').write(bytes(2**23))\n os.remove('f')";
    expect(await run(python(source))).toMatchObject({ limit: null, error: null });
  });

  test("Python starts afresh after a limit cut it short", () =>
    sandbox.use(async (isolate) => {
      expect((await isolate.run(python("text = 'x' * 2**30"), SCENE)).limit).toBe("memory");
      expect((await isolate.run(python("print(spark.range(3).count())"), SCENE)).stdout).toBe("3\n");
    }));
});

describe("a small heap", () => {
  const { sandbox } = openSandbox({ heapMegabytes: 48, cpuSeconds: 60 });

  test("is not used up by the runs that came before", () =>
    sandbox.use(async (isolate) => {
      const program = python('spark.range(3000).selectExpr("id % 7 AS k").groupBy("k").count().show()');
      for (let i = 0; i < 100; i++) {
        expect(await isolate.run(program, SCENE)).toMatchObject({ limit: null, error: null });
      }
    }));
});

describe("depth", () => {
  const { run } = openSandbox({ cpuSeconds: 60 });
  const sumOf = (terms) => `id${" + 1".repeat(terms - 1)}`;

  test("loops of several hundred calls run", async () => {
    const program = python(`
      from pyspark.sql.functions import col
      df, total = spark.range(1), col("id")
      for _ in range(700):
          df, total = df.withColumn("id", col("id") + 1).union(spark.range(1)), total + 1
      print(df.select(total.alias("n")).filter("n > 700").count())`);
    expect(await run(program)).toMatchObject({ stdout: "700\n", limit: null });
  });

  test.for([
    ["plan", "a frame that Python extends", python("df = spark.range(1)\nwhile True: df = df.limit(1)")],
    ["plan", "a long union in SQL", sql(`SELECT 1${" UNION ALL SELECT 1".repeat(PLAN_DEPTH)}`)],
    [
      "plan",
      "a caught loop in TypeScript",
      typescript("try { for (let f = spark.range(1); ; ) f = f.limit(1) } catch {}"),
    ],
    ["nesting", "a long sum", python(`spark.range(1).selectExpr("${sumOf(EXPRESSION_DEPTH + 1)}")`)],
    ["nesting", "a sum that overflows the engine's stack", sql(`SELECT ${sumOf(50_000)} FROM range(1)`)],
    ["nesting", "a sum that overflows Python's compiler", python(sumOf(200_000))],
    [
      "nesting",
      "a caught overflow in TypeScript",
      typescript(`try { spark.range(1).selectExpr("${sumOf(50_000)}") } catch {}`),
    ],
    [
      "nesting",
      "recursion through C, past a raised limit",
      python("import sys\nsys.setrecursionlimit(10**7)\nclass A:\n def __repr__(self): return repr(self)\nrepr(A())"),
    ],
  ])("the %s limit stops %s", ([limit, , program]) => expectLimit(run, program, limit));

  test.for([
    ["RecursionError", python("def f(): f()\nf()")],
    ["ParseException", sql(`SELECT ${"(".repeat(5000)}1${")".repeat(5000)}`)],
    ["RangeError", typescript("const f = (): number => 1 + f(); f()")],
    ["RangeError", typescript("throw new RangeError('The age is too big.')")],
  ])("a %s is the program's own error, with its line", async ([type, program]) => {
    expect(await run(program)).toMatchObject({ limit: null, error: { type, line: 1 } });
  });

  test("a recursive query without an end fails as on Spark", async () => {
    const endless = sql("WITH RECURSIVE t(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM t) SELECT count(*) FROM t");
    expect((await run(endless)).error).toMatchObject({ condition: "RECURSION_LEVEL_LIMIT_EXCEEDED", line: 1 });
  });
});

test.runIf(process.platform === "linux")("a process that was stopped is gone, as are all once closed", async () => {
  const others = children();
  const own = () => children().filter((pid) => !others.includes(pid));
  const sandbox = new Sandbox({ cpuSeconds: 0.5 });
  const [first] = own();
  await sandbox.use((isolate) => isolate.run(python("while True: pass"), SCENE));
  await expect.poll(own, { timeout: 60_000 }).not.toContain(first);
  expect(own()).toHaveLength(1);
  await sandbox.close();
  expect(own()).toEqual([]);
});

test.runIf(process.platform === "linux")("time that a run spends without a processor is not counted", async () => {
  // The other sandboxes of this file are idle, so the one new child is this one's.
  const others = children();
  await using sandbox = new Sandbox({ cpuSeconds: 2 });
  const child = Number(children().find((pid) => !others.includes(pid)));
  await sandbox.ready();
  const outcome = sandbox.use((isolate) => isolate.run(python("for n in range(3 * 10**6): pass"), SCENE));
  await sleep(50);
  process.kill(child, "SIGSTOP");
  await sleep(2500);
  process.kill(child, "SIGCONT");
  expect(await outcome).toMatchObject({ limit: null, error: null });
});

describe("a starved run", () => {
  const { run } = openSandbox({ cpuSeconds: 600, wallSeconds: 0.2 });

  test("is our fault, and no verdict", async () => {
    await expect(run(python("while True: pass"))).rejects.toThrow(SandboxFault);
  });
});
