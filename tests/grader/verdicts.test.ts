import { afterAll, describe, expect, test, vi } from "vitest";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import { BrokenExercise, type Exercise } from "../../grader/exercises/exercise.ts";
import { reportIn } from "../../grader/feedback/wording.ts";
import { gradeSubmission } from "../../grader/grading/grade.ts";
import { type Report, reportSchema } from "../../grader/reports/report.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { exerciseOf, TEMPLATE, templateWith } from "./scratch-exercise.ts";

const sandbox = new Sandbox({ cpuSeconds: 3 });
afterAll(() => sandbox.close());

const curriculum = await loadCurriculum();
const [greeting, sales] = ["greeting", "sales-reports"].flatMap((id) =>
  curriculum.exercises.filter((each) => each.id === id),
);
const orders = templateWith({});
const RIGHT = TEMPLATE["reference.py"];
const READ = TEMPLATE["starter.py"];

const grade = (exercise: Exercise, source: string | Uint8Array, filename = "answer.py") =>
  gradeSubmission(sandbox, exercise, { filename, source });
const codes = (report: Report, task = 0) => report.tasks[task].feedback.map(({ code }) => code);

describe("a wrong answer", () => {
  test("that is right on the sample is told its mistake, however it was written, in any language", async () => {
    const report = await grade(orders, `${READ}big_orders = orders.where("NOT amount <= 100")`);
    expect(reportSchema.parse(JSON.parse(JSON.stringify(report)))).toEqual(report);
    expect(report).toMatchObject({ status: "failed", score: 0, maxScore: 10, usesAttempt: true });
    expect(codes(report)).toEqual(["hidden-data", "known-mistake"]);
    expect(reportIn(report, "pt").tasks[0].feedback[0].message).toMatch(/^Sua resposta acerta a amostra/);
  });

  test("gets the sample's differences, and no explanation that does not fit", async () => {
    const report = await grade(orders, `${READ}big_orders = orders`);
    expect(codes(report)).toEqual(["rows-differ", "rows-not-filtered"]);
    expect(report.tasks[0].differences?.rows).toEqual([{ kind: "extra", actual: ["1", "40.5"] }]);
  });

  test("under another name, or that is no frame, is told so", async () => {
    const renamed = await grade(orders, RIGHT.replace("big_orders", "bigOrders"));
    expect(renamed.tasks[0].feedback).toMatchObject([{ code: "missing-variable", params: { candidate: "bigOrders" } }]);
    expect(codes(await grade(orders, `${READ}big_orders = orders.show()`))).toEqual(["not-a-frame"]);
  });

  test("cannot satisfy a plan rule with a step that its rows do not depend on", async () => {
    const native = `${greeting.starters.python.en}
unused = F.udf(lambda name: name)("nome")
age = F.floor(F.months_between(F.current_date(), "data_nascimento") / 12)
df = df.withColumn("x", unused).withColumn("saudacao", F.format_string("Olá, %s! Você tem %d anos.", "nome", age)).drop("x")`;
    expect(codes(await grade(greeting, native))).toEqual(["must-use"]);
  });
});

describe("a copy of the sample's result fails", () => {
  test("as new inline rows, at no attempt", async () => {
    const report = await grade(
      greeting,
      `df = spark.createDataFrame([("Ivan", "1989-06-05", "Olá")], "nome string, data_nascimento string, saudacao string")`,
    );
    expect(report).toMatchObject({ status: "failed", usesAttempt: false, feedback: [{ code: "inline-data-changed" }] });
  });

  test.each(["greeting", "fraud-flag", "tax-rules", "sales-reports"])("in %s", async (id) => {
    const [exercise] = curriculum.exercises.filter((each) => each.id === id);
    const names = exercise.tasks.flatMap(({ place }) => ("variable" in place ? [place.variable] : []));
    const { source } = exercise.answerKey.reference;
    const dump = names.map(
      (name) => `print(f"${name} = spark.createDataFrame({${name}.collect()}, {${name}.schema.simpleString()!r})")`,
    );
    const { stdout } = await grade(exercise, [source, ...dump].join("\n"));
    // Without plan rules, only the hidden data stands in its way.
    const lenient = { ...exercise, tasks: exercise.tasks.map((task) => ({ ...task, mustUse: [] })) };
    const report = await grade(lenient, `${source}\nimport datetime\nfrom pyspark.sql import Row\n${stdout}`);
    expect(report).toMatchObject({ status: "failed", score: 0 });
    expect(names.map((_, i) => codes(report, i)[0])).toEqual(names.map(() => "hidden-data"));
  });
});

describe("a program that does not reach its end", () => {
  const reference = sales.answerKey.reference.source;

  test("keeps the tasks that were already right, and is given its own line", async () => {
    const before = reference.slice(0, reference.indexOf("ate_aqui"));
    const report = await grade(sales, `${before}df.select("nowhere")`);
    const error = { type: "AnalysisException", line: before.split("\n").length };
    expect(report).toMatchObject({ status: "error", score: 20, error, feedback: [{ code: "program-error" }] });
  });

  test("never has full marks", async () => {
    const report = await grade(sales, `${reference}1 / 0`);
    expect(report).toMatchObject({ status: "error", score: 20, maxScore: 30 });
    expect(codes(report, 2)).toEqual(["program-error", "right-but-stopped"]);
  });

  test("includes one whose frame fails only when it is computed", async () => {
    const report = await grade(
      orders,
      `${READ}big_orders = orders.withColumn("id", F.udf(lambda x: 1 // 0, "int")("id"))`,
    );
    expect(report).toMatchObject({ status: "error", score: 0, error: { type: "PythonException" } });
  });

  test.each([
    ["time-limit", "while True: pass"],
    ["memory-limit", "held = []\nwhile True: held.append(bytearray(10**7))"],
  ])("is told of its %s, and the next is graded as usual", async (code, source) => {
    expect(await grade(orders, source)).toMatchObject({ status: "error", score: 0, feedback: [{ code }] });
    expect(await grade(orders, RIGHT)).toMatchObject({ status: "passed", score: 10 });
  });
});

describe("hidden rows reach a report only as its counterexample, and never", () => {
  test.each([
    ["an error", "error", "raise ValueError(seen)"],
    ["an error's class", "error", "raise type(seen, (Exception,), {})()"],
    ["a column's name", "failed", "print(seen); big_orders = big_orders.withColumnRenamed('id', seen)"],
    [
      "a missing module's name",
      "unsupported",
      "from pyspark.errors import NotSupportedError; raise NotSupportedError(seen)",
    ],
  ])("through %s", async (_, status, leak) => {
    const source = `${RIGHT}seen = str(orders.collect())\nif "99.99" in seen: ${leak}`;
    // It fails for one row, and tries to tell of those beside it.
    expect(JSON.stringify(await grade(orders, source))).not.toContain("100.01");
    const report = await gradeSubmission(sandbox, orders, { filename: "a.py", source }, { counterexamples: false });
    expect(report).toMatchObject({ status, score: 0, error: null });
    expect(JSON.stringify(report)).not.toContain("99.99");
  });
});

describe("what is not the student's failure", () => {
  test.each(["import numpy; numpy.e", "try: orders.writeStream\nexcept Exception: pass"])(
    "%j uses no attempt",
    async (line) => {
      const report = await grade(orders, READ + line);
      expect(report).toMatchObject({
        status: "unsupported",
        usesAttempt: false,
        error: { condition: "NOT_SUPPORTED" },
      });
    },
  );

  test("a broken reference, or a sandbox that is gone, gives no report", async () => {
    await expect(grade(templateWith({ "reference.py": "1 / 0" }), RIGHT)).rejects.toThrow(BrokenExercise);
    const closed = new Sandbox();
    await closed.close();
    const exercise = templateWith({});
    await expect(gradeSubmission(closed, exercise, { filename: "a.py", source: RIGHT })).rejects.toThrow();
    expect((await grade(exercise, RIGHT)).status).toBe("passed");
  });

  test.each([
    ["empty-file", " \n", "a.py"],
    ["not-text", "%PDF\0", "a.py"],
    ["file-type", "SELECT 1", "a.sql"],
  ])("%s uses no attempt", async (code, source, filename) => {
    expect(await grade(orders, source, filename)).toMatchObject({ usesAttempt: false, feedback: [{ code }] });
  });
});

test("a right answer in UTF-16 needs one isolate once the reference has run", async () => {
  await grade(orders, RIGHT);
  using use = vi.spyOn(sandbox, "use");
  const report = await grade(orders, Buffer.from(`\uFEFF${RIGHT}import sys\r\nsys.exit(0)`, "utf16le"), "ANSWER.PY");
  expect(report.status).toBe("passed");
  expect(use).toHaveBeenCalledOnce();
});

const NUMBERS = `
inputs: { numbers: { format: parquet, path: /mnt/in.parquet, columns: { n: int } } }
sample: { numbers: [[1], [20]] }`;
const NUMBERS_READ = `numbers = spark.read.parquet("/mnt/in.parquet")\n`;

test("a frame rule that names a column is met under its other name, and not by another column's window", async () => {
  const summing = (total: string, spare: string) =>
    `${NUMBERS_READ}sums = numbers.selectExpr("sum(n) OVER (ORDER BY n ${total}) total", "sum(n) OVER (ORDER BY n ${spare}) spare")`;
  const rows = "ROWS UNBOUNDED PRECEDING";
  const exercise = exerciseOf(
    `${NUMBERS}\ntasks: { sums: { variable: sums, columns: { total: { otherNames: [all] } }, mustUse: [{ function: sum, frame: rows, column: total }] } }`,
    summing(rows, ""),
  );
  expect((await grade(exercise, summing(rows, ""))).status).toBe("passed");
  expect((await grade(exercise, summing(rows, "").replace("total", "all"))).status).toBe("passed");
  expect(codes(await grade(exercise, summing("", rows)))).toEqual(["must-use"]);
});

test("timestamps are written, compared and shown in the exercise's zone", async () => {
  const read = `visits = spark.read.csv("visits.csv", "at timestamp", header=True)\nprint(visits.first().at)\n`;
  const exercise = exerciseOf(
    `clock: { now: 2024-02-01T12:00:00, zone: America/Sao_Paulo }
inputs: { visits: { format: csv, path: visits.csv, columns: { at: timestamp } } }
sample: { visits: [[2024-01-31T23:30:00]] }
tasks: { t: { variable: visits, columns: { at: { otherTypes: [string] } } } }`,
    read,
  );
  expect(exercise.sample[0].rows).toEqual([["2024-01-31 23:30:00"]]);
  const asText = await grade(exercise, `${read}visits = visits.selectExpr("string(at) AS at")`);
  expect(asText).toMatchObject({ status: "passed", stdout: "2024-01-31 23:30:00\n" });
  const late = await grade(exercise, `${read}visits = visits.selectExpr("at + INTERVAL 1 HOUR AS at")`);
  expect(late.tasks[0].differences?.rows).toMatchObject([{ actual: ["2024-02-01 00:30:00"] }]);
  expect(late.tasks[0].counterexample?.expected.rows).toEqual([["2024-01-31 23:30:00"]]);
});

describe("written files and cached frames", () => {
  const saving = (mode: string, frame = "numbers.selectExpr('n * 2 AS n').cache()") =>
    `${NUMBERS_READ}twice = ${frame}\ntwice.write.mode("${mode}").parquet("/mnt/out.parquet")`;
  const exercise = exerciseOf(
    `${NUMBERS}
hidden: { drawn: { numbers: { program: draw.py, seed: 3 } } }
leftovers: [{ path: /mnt/out.parquet, format: parquet, files: 1, columns: { n: int }, rows: [[-1]] }]
tasks:
  frame: { variable: twice, mustUse: [cache], points: 4 }
  files: { written: { path: /mnt/out.parquet, format: parquet }, points: 6 }
mistakes: { no-mode: Overwrite it. }`,
    saving("overwrite"),
    {
      "draw.py": `import random\nnumbers = spark.createDataFrame([(random.randrange(99),) for _ in range(9)], ["n"])`,
      "mistakes/no-mode.py": saving("error"),
    },
  );

  test.each([
    ["overwriting", saving("overwrite"), 10, []],
    ["appending", saving("append"), 4, ["hidden-data", "earlier-files"]],
    ["ignoring what is there", saving("ignore"), 4, ["hidden-data", "earlier-files"]],
    ["failing on what is there", saving("errorifexists"), 4, ["hidden-error", "hidden-data", "known-mistake"]],
    ["writing another format", saving("overwrite").replace(").parquet(", ").json("), 4, ["missing-files"]],
    ["caching only the input", saving("overwrite", "numbers.cache().selectExpr('n * 2 AS n')"), 6, []],
  ])("%s scores what it gets right", async (_, source, score, feedback) => {
    const report = await grade(exercise, source);
    expect([report.score, codes(report, 1)]).toEqual([score, feedback]);
  });
});

describe("test data as the answer", () => {
  const rule = (condition: string) => `${NUMBERS_READ}big = numbers.filter("${condition}")`;
  const cases = (...values: number[]) => `cases = spark.createDataFrame([(n,) for n in [${values}]], ["n"])`;
  const exercise = exerciseOf(
    `${NUMBERS}
tasks:
  cases:
    variable: cases
    tests: { input: numbers, maxRows: 2, result: big, right: right.py, wrong: [strict.py, lower.py] }`,
    cases(9, 10),
    { "right.py": rule("n >= 10"), "strict.py": rule("n > 10"), "lower.py": rule("n >= 9") },
  );

  test.each([
    [[10, 9], 10, []],
    [[10, 50], 5, ["uncaught-rules"]],
    [[8, 9, 10], 0, ["too-many-cases"]],
    [[10, 2 ** 40], 0, ["unusable-cases"]],
  ])("%j scores %d", async (values, score, feedback) => {
    const report = await grade(exercise, cases(...values));
    expect([report.score, codes(report)]).toEqual([score, feedback]);
  });

  const flooding = (n: number) => `${rule("n >= 10")}\nif numbers.first().n == ${n}: print("x" * 10**8)`;
  const inFifths = exerciseOf(
    `${NUMBERS}
tasks:
  cases:
    variable: cases
    points: 3
    tests: { input: numbers, maxRows: 1, result: big, right: a.py, wrong: [b.py, b.py, b.py, a.py, a.py] }`,
    cases(2),
    { "a.py": flooding(1), "b.py": flooding(2) },
  );

  test("that takes the right rule to a limit is unusable", async () => {
    expect(codes(await grade(inFifths, cases(1)))).toEqual(["unusable-cases"]);
  });

  test("that takes three wrong rules of five to a limit earns exactly three fifths", async () => {
    expect((await grade(inFifths, cases(2))).score).toBe(1.8);
  });
});
