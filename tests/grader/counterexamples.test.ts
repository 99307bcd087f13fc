import * as fc from "fast-check";
import colors from "picocolors";
import { afterAll, describe, expect, test, vi } from "vitest";
import { fewest } from "../../grader/counterexamples/removal.ts";
import { counterexampleScene } from "../../grader/counterexamples/scene.ts";
import { loadExercise } from "../../grader/exercises/load-exercise.ts";
import type { Exercise } from "../../grader/exercises/exercise.ts";
import { reportIn } from "../../grader/feedback/wording.ts";
import { DEFAULT_BUDGET, gradeSubmission, type GradingOptions } from "../../grader/grading/grade.ts";
import { counterexampleLines } from "../../grader/reports/text/counterexample-text.ts";
import { type Counterexample, type Report, reportSchema } from "../../grader/reports/report.ts";
import { SandboxFault } from "../../grader/sandbox/fault.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { exerciseOf, TEMPLATE, templateWith } from "./scratch-exercise.ts";

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

const orders = templateWith({});
const greeting = loadExercise("exercises/udfs/greeting");
const READ = TEMPLATE["starter.py"];
const RIGHT = TEMPLATE["reference.py"];
const ABOVE_100 = `${READ}big_orders = orders.filter("amount > 100")`;

const grade = (exercise: Exercise, source: string, options: GradingOptions = {}) =>
  gradeSubmission(sandbox, exercise, { filename: "answer.py", source }, options);
const mistake = (id: string) => greeting.answerKey.mistakes.filter((each) => each.id === id)[0].source;

function exampleIn(report: Report): Counterexample {
  const { counterexample } = report.tasks[0];
  if (!counterexample) throw new Error(`There is no counterexample in ${JSON.stringify(report.tasks[0])}`);
  return counterexample;
}

test("what is left of a list holds all that is needed, and nothing that could go", async () => {
  const cases = fc.nat(60).chain((count) => fc.tuple(fc.constant(count), fc.subarray([...Array(count).keys()])));
  const property = fc.asyncProperty(cases, async ([count, needed]) => {
    expect(await fewest(count, async (kept) => needed.every((i) => kept.includes(i)))).toEqual(needed);
  });
  await fc.assert(property, { seed: 1 });
});

describe("an answer that is wrong only on hidden data", () => {
  test("is shown one row, the same each time, on which a page can run it", async () => {
    const report = await grade(orders, ABOVE_100);
    const example = exampleIn(reportSchema.parse(JSON.parse(JSON.stringify(report))));
    expect(example).toMatchObject({
      inputs: [{ name: "orders", path: "data/orders.csv", rows: [["1", "100.0"]] }],
      expected: { rows: [["1", "100.0"]], marked: [[0, 1]] },
      actual: { rows: [] },
      error: null,
    });
    expect(await grade(templateWith({}), ABOVE_100)).toEqual(report);
    const program = { language: "python", source: `${READ}print(orders.collect())` } as const;
    const { stdout } = await sandbox.use((isolate) => isolate.run(program, counterexampleScene(orders, example)));
    expect(stdout).toBe("[Row(id=1, amount=100.0)]\n");
  });

  test("has the cell that differs marked, in a terminal too", async () => {
    const example = exampleIn(await grade(greeting, mistake("days-over-365")));
    expect(example.inputs[0].rows).toEqual([[expect.any(String), expect.stringMatching(/^\d{4}-10-[0-2]\d$/)]]);
    expect([example.expected.marked, example.actual?.marked]).toEqual([[[2]], [[2]]]);
    const text = counterexampleLines(example, "pt", colors.createColors(false)).join("\n");
    expect(text).toMatch(/pessoas:\n.*Esperado:\n.*»Olá, .*«\n +Sua resposta:\n.*»Olá, .*«$/s);
  });

  test("that repeats a known mistake is shown its counterexample, with no search of its own", async () => {
    const first = await grade(greeting, mistake("days-over-365"));
    using use = vi.spyOn(sandbox, "use");
    const again = await grade(greeting, `# In other words.\n${mistake("days-over-365")}`);
    expect(exampleIn(again)).toEqual(exampleIn(first));
    // One isolate grades, and one confirms.
    expect(use).toHaveBeenCalledTimes(2);
  });

  test("is shown the error that it raises there, explained in any language", async () => {
    const source = `${RIGHT}big_orders = big_orders.filter(1 / (orders.amount - 101) != 0)`;
    const report = await grade(orders, source);
    expect(report).toMatchObject({ status: "error", error: null, feedback: [{ code: "hidden-error" }] });
    expect(exampleIn(reportIn(report, "es"))).toMatchObject({
      inputs: [{ rows: [["1", "101.0"]] }],
      actual: null,
      error: { condition: "DIVIDE_BY_ZERO", explanation: { message: expect.stringMatching(/^En alguna fila/) } },
    });
  });
});

describe("the grade is the same", () => {
  const without = async (exercise: Exercise, options: GradingOptions) => {
    const { status, score, tasks } = await grade(exercise, ABOVE_100, options);
    expect([status, score, tasks[0].counterexample]).toEqual(["failed", 0, undefined]);
    expect(tasks[0].feedback.map(({ code }) => code)).toEqual(["hidden-data", "known-mistake"]);
  };

  test("in an exam", () => without(orders, { counterexamples: false }));
  test("where the manifest turns them off", () =>
    without(templateWith({}, ["tasks:", "counterexamples: false\ntasks:"]), {}));
  test("when the search runs out of time", () => without(orders, { budget: { ...DEFAULT_BUDGET, searching: 1e-6 } }));

  test("when the sandbox fails during the search", async () => {
    const use = sandbox.use.bind(sandbox);
    using _failing = vi
      .spyOn(sandbox, "use")
      .mockImplementation((work, seconds) =>
        seconds === DEFAULT_BUDGET.searching ? Promise.reject(new SandboxFault("It is gone.")) : use(work, seconds),
      );
    using warn = vi.spyOn(process, "emitWarning").mockReturnValue();
    await without(templateWith({}), {});
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("It is gone."));
  });
});

describe("hidden rows stay hidden", () => {
  test("where a program fails only on more than ten of them", async () => {
    const report = await grade(orders, `${RIGHT}if orders.count() > 10: raise ValueError(orders.collect())`);
    expect(report).toMatchObject({ status: "error", error: null });
    expect(report.tasks[0].counterexample).toBeUndefined();
  });

  test("where it fails on ten, and prints all that it sees: none is a row that grades", async () => {
    const example = exampleIn(await grade(orders, `${RIGHT}if orders.count() > 9: raise ValueError(orders.collect())`));
    const shown = example.inputs[0].rows.map(([id, amount]) => `Row(id=${id}, amount=${amount})`);
    expect(example.error?.message).toBe(`[${shown.join(", ")}]`);
    const [source] = orders.answerKey.datasets[2].sources;
    const [ids, amounts] = source.kind === "generated" ? source.generate(source.seed).columns : [];
    expect(example.data[0]).toHaveLength(10);
    expect(example.data[0].filter(([id, amount]) => amounts[ids.indexOf(Number(id))] === amount)).toEqual([]);
  });

  test("the isolate whose rows are shown ran once, and no student's isolate holds an author's program", async () => {
    const use = sandbox.use.bind(sandbox);
    const isolates: string[][] = [];
    using _watching = vi.spyOn(sandbox, "use").mockImplementation((work, seconds) =>
      use((...pair) => {
        const [first, second] = pair.map((isolate) => {
          const ran: string[] = [];
          isolates.push(ran);
          return {
            run: (program, scene) => (ran.push(program.source), isolate.run(program, scene)),
          } satisfies typeof isolate;
        });
        return work(first, second);
      }, seconds),
    );
    // No known mistake, so that it is searched itself.
    const source = `${READ}big_orders = orders.filter("amount > 150")`;
    exampleIn(await grade(templateWith({}), source));
    const students = isolates.filter((ran) => ran.includes(source));
    expect(students.map((ran) => new Set(ran).size)).toEqual([1, 1, 1]);
    expect(students[2]).toHaveLength(1);
  });
});

describe("an answer that special-cases every counterexample it was shown still fails", () => {
  /** The wrong answer, but for the rows that agree with a shown one in `keys`, where it takes the right answer's. */
  const patched = (wrong: string, right: string, answer: string, keys: string[], shown: string[]) => `${right}
right = ${answer}
${wrong}
from pyspark.sql import functions as F
seen = F.concat_ws("|", *${JSON.stringify(keys)}).isin(${JSON.stringify(["", ...shown])})
${answer} = ${answer}.filter(~seen).select(right.columns).union(right.filter(seen))`;

  const amounts = "{ mix: [{ from: 0, to: 300, step: 0.01 }, { choose: [7777] }] }";
  const largeAmounts = templateWith({
    "exercise.yaml": TEMPLATE["exercise.yaml"]
      .replace("[5, 101]", "[5, 5000]")
      .replace("{ from: 0, to: 300, step: 0.01 }", amounts),
  });
  const BELOW_1000 = `${READ}big_orders = orders.filter("amount >= 100 AND amount < 1000")`;

  test.each([
    ["a threshold that only a written row has, by the row", orders, ABOVE_100, "big_orders", ["id", "amount"]],
    ["the same, by its id", orders, ABOVE_100, "big_orders", ["id"]],
    ["a value that the generator keeps drawing, by that value", largeAmounts, BELOW_1000, "big_orders", ["amount"]],
    ["a birthday, by the row", greeting, mistake("misses-the-birthday"), "df", ["nome", "data_nascimento"]],
  ])("%s", async (_, exercise, wrong, answer, keys) => {
    const shown: string[] = [];
    const source = () => patched(wrong, exercise.answerKey.reference.source, answer, keys, shown);
    let report = await grade(exercise, source());
    for (let round = 0; round < 3 && report.tasks[0].counterexample; round++) {
      const [{ columns, rows }] = exampleIn(report).inputs;
      shown.push(...rows.map((row) => row.filter((_, i) => keys.includes(columns[i].name)).join("|")));
      report = await grade(exercise, source());
    }
    // Each patch took: the next counterexample was another.
    expect(new Set(shown).size).toBe(shown.length);
    expect(shown).not.toEqual([]);
    expect(report).toMatchObject({ status: "failed", score: 0 });
  });
});

describe("a counterexample keeps to the statement", () => {
  test("arrays lose elements together, and no more than the datasets allow", async () => {
    const read = `from pyspark.sql import functions as F\ncarts = spark.read.parquet("carts")\n`;
    const exercise = exerciseOf(
      `inputs: { carts: { format: parquet, path: carts, columns: { id: int, a: array<int>, b: array<int> } } }
sample: { carts: [[1, [1, 2], [3, 4]]] }
hidden: { long: { carts: [[2, [1, 2, 3], [1, 1, 1]], [3, [5, 6, -7, 8, 9], [1, 2, 3, 4, 5]]] } }
tasks: { t: { variable: out } }`,
      `${read}out = carts.select("id", F.zip_with("a", "b", lambda x, y: x * y).alias("c"))`,
    );
    const report = await grade(
      exercise,
      `${read}out = carts.select("id", F.zip_with("a", "b", lambda x, y: F.abs(x) * y).alias("c"))`,
    );
    expect(exampleIn(report).data).toEqual([[[1, expect.arrayContaining([-7]), expect.arrayContaining([3])]]]);
    expect(exampleIn(report).data[0][0].slice(1)).toMatchObject([{ length: 2 }, { length: 2 }]);
  });

  test("an order keeps its client", async () => {
    const read = `clients, sales = spark.read.parquet("c"), spark.read.parquet("s")\n`;
    const exercise = exerciseOf(
      `inputs:
  clients: { format: parquet, path: c, columns: { client: int, name: string } }
  sales: { format: parquet, path: s, columns: { client: int, amount: double } }
sample: { clients: [[1, Ana], [2, Rui], [3, Eva]], sales: [[1, 5], [1, 6], [2, -7], [3, 8]] }
tasks: { t: { variable: out } }`,
      `${read}out = sales.join(clients, "client", "left")`,
    );
    const report = await grade(exercise, `${read}out = sales.filter("amount > 0").join(clients, "client", "left")`);
    expect(exampleIn(report).data).toEqual([[[2, "Rui"]], [[2, -7]]]);
  });

  test("a tie that the whole dataset hid is not laid bare", async () => {
    const read = `bids = spark.read.parquet("bids")\n`;
    const exercise = exerciseOf(
      `inputs: { bids: { format: parquet, path: bids, columns: { who: string, bid: int } } }
sample: { bids: [[top, 9], [a, 5], [b, 5]] }
tasks: { t: { variable: out } }`,
      `${read}out = bids.orderBy(bids.bid.desc()).limit(1)`,
    );
    // It is wrong wherever two bids are equal, and a and b alone have no one right answer.
    const tied = `bids.count() > bids.select("bid").distinct().count()`;
    const report = await grade(exercise, `${read}out = bids.orderBy(bids.bid.desc()).limit(0 if ${tied} else 1)`);
    expect(exampleIn(report).data[0]).toHaveLength(3);
  });

  test("files that were already there are shown where they matter", async () => {
    const saving = (mode: string) => `spark.read.parquet("in").write.mode("${mode}").parquet("out")`;
    const exercise = exerciseOf(
      `inputs: { numbers: { format: parquet, path: in, columns: { n: int } } }
sample: { numbers: [[1], [2]] }
hidden: { again: {} }
leftovers: [{ path: out, format: parquet, files: 1, columns: { n: int }, rows: [[-1]] }]
tasks: { t: { written: { path: out, format: parquet } } }`,
      saving("overwrite"),
    );
    expect(exampleIn(await grade(exercise, saving("append"))).leftovers).toMatchObject([
      { path: "out", rows: [["-1"]] },
    ]);
  });
});

test("a submission has one budget for all its datasets, and a limit is not searched", async () => {
  using use = vi.spyOn(sandbox, "use");
  const report = await grade(orders, RIGHT, { budget: { ...DEFAULT_BUDGET, grading: 1e-6 } });
  expect(report).toMatchObject({ status: "error", score: 0, feedback: [{ code: "time-limit" }] });
  expect(use.mock.calls.map(([, seconds]) => seconds)).not.toContain(DEFAULT_BUDGET.searching);
});
