import { afterAll, describe, expect, test, vi } from "vitest";
import { checkExercise } from "../../grader/checking/check.ts";
import { mutantsOf } from "../../grader/checking/mutants/mutants.ts";
import type { Exercise } from "../../grader/exercises/exercise.ts";
import { DEFAULT_BUDGET } from "../../grader/grading/grade.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { exerciseOf, TEMPLATE, templateWith } from "./scratch-exercise.ts";

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

const problemsOf = async (exercise: Exercise) => (await checkExercise(sandbox, exercise)).problems;
const like = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));
const RIGHT = TEMPLATE["reference.py"];

test("a wrong solution, a solved starter, a twin mistake and a missing text are each reported", async () => {
  const exercise = templateWith(
    {
      "solutions/wrong.py": RIGHT.replace(">= 100", ">= 99"),
      "starter.py": RIGHT,
      "starter.sql": "SELECT 1",
      "mistakes/twin.py": RIGHT.replace(">= 100", "> 100.0"),
      "statement.es.md": "Pedidos",
    },
    ["Use `>=`.", "Use `>=`.\n  twin: { en: The same. }"],
  );
  expect(await problemsOf(exercise)).toEqual(
    like(
      /exercise.yaml:34: mistakes.twin: add the text in es/,
      /^solutions\/wrong.py should pass.*\nfilter, on threshold/,
      /^mistakes\/twin.py gets the explanation of leaves-out-100/,
      /^starter.py already passes/,
      /nothing shows that a .sql answer can pass/,
    ),
  );
});

test("data without its threshold lets the mistake pass, and a mutant survive, which is shown as a diff", async () => {
  expect(await problemsOf(templateWith({}, ["[3, 100], ", ""]))).toEqual(
    like(/^mistakes\/leaves-out-100.py passes/, /^reference.py:8: .*\n- .* >= 100\)\n\+ .* > 100\)\n/),
  );
});

test("a survivor may be marked as equivalent, and a mark that fits none is stale", async () => {
  const marks = `equivalent:
  - { line: "big_orders = big_orders", reason: Ids are never null. }
  - { line: "x = 1", reason: Gone. }
hints:`;
  const exercise = templateWith({ "reference.py": `${RIGHT}big_orders = big_orders.dropna()\n` }, ["hints:", marks]);
  expect(await problemsOf(exercise)).toEqual(like(/no surviving mutant has the line x = 1/));
});

test("a reference that depends on the order of its input is reported", async () => {
  const problems = await problemsOf(templateWith({ "reference.py": `${RIGHT}big_orders = big_orders.limit(2)\n` }));
  expect(problems).toContainEqual(expect.stringMatching(/changes when the rows of threshold are shuffled/));
});

test("rules that could never apply, and a task that a copy of the sample passes, are reported", async () => {
  const tasks = `variable: big_orders
    columns: { amuont: { otherNames: [value] }, note: { presence: ignored } }
    mustNotUse: [UDF, mean, when]
  first:
    variable: first`;
  const files = { "reference.py": `${RIGHT}first = spark.sql("SELECT 'one'")\n`, "solutions/sql-condition.py": null };
  const exercise = templateWith(files, ["variable: big_orders", tasks]);
  expect(await problemsOf(exercise)).toEqual(
    like(
      /^the task filter: UDF is not a built-in function/,
      /^the task filter: plans know mean as avg/,
      /^the task filter: it has a rule for the column amuont/,
      /^the task first: no hidden dataset changes its answer/,
    ),
  );
});

const NUMBERS = `inputs: { numbers: { format: parquet, path: in, columns: { n: int } } }\nsample: { numbers: [[1], [2]] }`;

test("a wrong rule that any rows would catch is reported, and one that only some rows break is not", async () => {
  const exercise = exerciseOf(
    `${NUMBERS}
tasks: { t: { variable: cases, tests: { input: numbers, maxRows: 1, result: out, right: a.py, wrong: [b.py, c.py] } } }`,
    `cases = spark.sql("SELECT 1 AS n")`,
    {
      "a.py": `out = spark.read.parquet("in")`,
      "b.py": `out = spark.read.parquet("in").selectExpr("n / (n - 1) AS n")`,
      "c.py": `ouy = spark.read.parquet("in")`,
    },
  );
  expect(await problemsOf(exercise)).toEqual(like(/^the task t: c.py fails, or leaves no DataFrame in out/));
});

test("a reference that adds to the files already there passes", async () => {
  const exercise = exerciseOf(
    `${NUMBERS}
hidden: { again: {} }
leftovers: [{ path: out, format: parquet, files: 1, columns: { n: int }, rows: [[-1]] }]
tasks: { t: { written: { path: out, format: parquet } } }`,
    `spark.read.parquet("in").write.mode("append").parquet("out")`,
  );
  expect(await problemsOf(exercise)).toEqual([]);
});

test("a reference that needs more time than a submission has is reported", async () => {
  const use = sandbox.use.bind(sandbox);
  using _hurried = vi
    .spyOn(sandbox, "use")
    .mockImplementation((work, seconds) => use(work, seconds === DEFAULT_BUDGET.grading ? 1e-6 : seconds));
  expect(await problemsOf(templateWith({}))).toEqual(like(/^reference.py should pass.*\n.*reached the time limit/));
});

describe("mutants", () => {
  test.each([
    ["x = a >= 0.21", ["x = a > 0.21", "x = a <= 0.21", "x = a >= 0.22", "x = a >= 0.20"]],
    ["x = a and not b", ["x = a or not b", "x = a and b", "x = a", "x = not b"]],
    ["x = 'hi' if a else b", ["x = 'hi?' if a else b", "x = 'hi' if False else b", "x = 'hi' if True else b"]],
    ["x = a.join(b, 'k')", [`x = a.join(b, 'k', how="left")`]],
    ["x = a.join(b, 'k', how='left_anti')", [`x = a.join(b, 'k', how="semi")`]],
    [
      "w = W.partitionBy('a').orderBy('b')",
      ["w = W.partitionBy().orderBy('b')", "w = W.partitionBy('a').orderBy(desc('b'))"],
    ],
    ["x = w.rowsBetween(a, b)", ["x = w", "x = w.rangeBetween(a, b)"]],
    [
      `x = expr("exists(a, s -> s = '1 < 2')")`,
      [`x = expr("forall(a, s -> s = '1 < 2')")`, `x = expr("exists(a, s -> s != '1 < 2')")`],
    ],
    [`x = spark.sql("SELECT * FROM a JOIN b")`, [`x = spark.sql("SELECT * FROM a LEFT JOIN b")`]],
    ["df.filter(a > 1).show(5)  # 1 < 2", []],
    ["df = spark.read.csv('a.csv', header=True)", []],
  ])("of %s", (source, expected) => {
    expect(
      mutantsOf(source)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(expected.toSorted());
  });

  test("import the function that they swap in, so that they do not die of its absence", () => {
    const [mutant] = mutantsOf("from pyspark.sql.functions import lag\nx = lag('a')");
    expect(mutant.source).toMatch(/import lead\n.*x = lead/s);
  });
});
