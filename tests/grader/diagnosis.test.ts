import { afterAll, expect, test } from "vitest";
import { LANGUAGES } from "../../grader/feedback/language.ts";
import { reportIn } from "../../grader/feedback/wording.ts";
import { gradeSubmission } from "../../grader/grading/grade.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { exerciseOf } from "./scratch-exercise.ts";

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

const READ = `from pyspark.sql import functions as F\ndf = spark.read.parquet("cities")\n`;
const RIGHT = `${READ}doubled = df.withColumn("twice", df.size * 2).orderBy("size")\n`;
const cities = exerciseOf(
  `inputs: { cities: { format: parquet, path: cities, columns: { city: string, size: int } } }
sample: { cities: [[São Luís, 10], [Lima, 9], [Lima, 9]] }
hidden:
  few: { cities: [[Nada, 0], [Quito, 3]] }
  many: { cities: { generate: 20, columns: { city: { choose: [Cali, Natal] }, size: { from: 1, to: 99 } } } }
tasks: { t: { variable: doubled, orderedBy: [size] } }`,
  RIGHT,
);

const grade = (source: string, { filename = "a.py", counterexamples = false } = {}) =>
  gradeSubmission(sandbox, cities, { filename, source }, { counterexamples });
const then = (step: string) => `${RIGHT}doubled = doubled.${step}`;
const city = (change: string) => then(`withColumn("city", F.udf(lambda text: ${change})("city"))`);

test.each([
  ["row-order", {}, then("orderBy(F.desc('size'))")],
  ["rows-lost", {}, then("filter('size < 10')")],
  ["repeats-dropped", {}, then("distinct()")],
  ["rows-duplicated", {}, then("union(doubled)")],
  ["rows-not-filtered", {}, then("union(spark.sql(\"SELECT 'Rio', 1, 2\"))")],
  ["one-column-wrong", { column: "twice" }, then("withColumn('twice', F.col('size') + 1)")],
  [
    "unexpected-nulls",
    { column: "twice", everywhere: false },
    then("withColumn('twice', F.when(F.col('size') > 9, 20))"),
  ],
  [
    "udf-nulls",
    { column: "twice", everywhere: true },
    `spark.conf.set("spark.sql.execution.pythonUDF.arrow.enabled", "false")\n${then("withColumn('twice', F.udf(lambda n: n * 2, 'double')('size'))")}`,
  ],
  ["number-as-text", { column: "twice", expected: "int" }, then("withColumn('twice', F.udf(lambda n: n * 2)('size'))")],
  ["misspelt-column", { expected: "twice", actual: "twise" }, then("withColumnRenamed('twice', 'twise')")],
  ["extra-columns", { columns: ["double"], othersMissing: true }, then("withColumnRenamed('twice', 'double')")],
  ["column-in-text", { column: "city" }, then(`withColumn("city", F.lit(f"{df.city}"))`)],
  ["missing-variable", { candidate: "dubled" }, `${READ}dubled = df`],
  ["text-differs", { column: "city", by: ["spaces"] }, city("text + ' '")],
  ["text-differs", { by: ["case"] }, city("text.upper()")],
  ["text-differs", { by: ["case", "accents"] }, city("text.lower().replace('ã', 'a')")],
  ["text-differs", { by: ["unicode"] }, city("text.replace('ã', 'a\\u0303')")],
  [
    "never-assigned",
    { method: "withColumn", line: 4 },
    `${READ}doubled = df\ndoubled.withColumn("twice", df.size * 2)`,
  ],
  [
    "never-assigned",
    { method: "orderBy", line: 3 },
    `${READ}df.withColumn("twice", df.size * 2).orderBy("size").show()`,
  ],
])("a wrong answer is told %s %j", async (code, params, source) => {
  const report = await grade(source);
  expect(report.tasks[0].feedback.at(-1)).toMatchObject({ code, params });
  const messages = LANGUAGES.map((lang) => reportIn(report, lang).tasks[0].feedback.at(-1)?.message);
  expect(new Set(messages).size).toBe(LANGUAGES.length);
});

test("a frame that was only looked at is not taken for the answer", async () => {
  const report = await grade(
    `${then("withColumn('city', F.lit('?')).withColumn('twice', F.lit(1))")}\ndf.filter("size > 1").show()`,
  );
  expect(report.tasks[0].feedback.map(({ code }) => code)).toEqual(["rows-differ"]);
});

test("a failure on hidden data is diagnosed from its counterexample, and not at all without one", async () => {
  const source = city("text.upper() if text == 'Quito' else text");
  const codes = async (counterexamples: boolean) =>
    (await grade(source, { counterexamples })).tasks[0].feedback.map(({ code }) => code);
  expect(await codes(false)).toEqual(["hidden-data"]);
  expect(await codes(true)).toEqual(["hidden-data", "text-differs"]);
});

test("an error in a notebook is explained at its cell and line", async () => {
  const cells = [READ, "big = 5\ndf.filter(df.size > big and df.size < 20)"].map((source) => ({
    cell_type: "code",
    source,
  }));
  const report = await grade(JSON.stringify({ nbformat: 4, metadata: {}, cells }), { filename: "a.ipynb" });
  expect(report.error).toMatchObject({ cell: 2, line: 2, explanation: { code: "python-and-or" } });
  expect(reportIn(report, "pt").feedback[0].message).toContain("na célula 2, linha 2");
});
