import { expect, test } from "vitest";
import { checkOnSpark, findSpark } from "../../grader/checking/spark.ts";
import { trialsOf } from "../../grader/grading/trials.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { exerciseOf } from "./scratch-exercise.ts";

const saving = (mode: string, day = "current_date()") => `
from datetime import datetime
from pyspark.sql import functions as F
dated = spark.read.parquet("/mnt/data/in.parquet").selectExpr("n", "${day} AS day", "now() AS in_sql")
dated = dated.withColumns({"in_spark": F.now(), "in_python": F.lit(datetime.now())})
dated.write.mode("${mode}").parquet("/mnt/data/out.parquet")`;

// It needs PySpark and Java, which nothing else in the suite does.
test.runIf(process.env.PYSPARK_PYTHON)(
  "Spark gets the exercise's files and clock, and a difference is told",
  { timeout: 600_000 },
  async () => {
    const exercise = exerciseOf(
      `
clock: { now: 2023-10-01T12:00:00 }
inputs: { numbers: { format: parquet, path: /mnt/data/in.parquet, columns: { n: int } } }
sample: { numbers: [[1]] }
hidden: { other: { numbers: [[2], [3]] } }
leftovers: [{ path: /mnt/data/out.parquet, format: parquet, files: 1, columns: { n: int }, rows: [[-1]] }]
tasks: { files: { written: { path: /mnt/data/out.parquet, format: parquet } } }`,
      saving("overwrite"),
      { "solutions/late.py": saving("error", "current_date() + 1") },
    );
    const spark = await findSpark();
    if (!spark) throw new Error("PYSPARK_PYTHON has no PySpark");
    await using sandbox = new Sandbox();
    const { reference, solutions } = exercise.answerKey;
    const { problems } = await checkOnSpark(spark, exercise, await trialsOf(sandbox, exercise), [
      reference,
      ...solutions,
    ]);
    expect(problems).toEqual([
      expect.stringMatching(/late.py differs on Spark, on sample: .*2023-10-01.*2023-10-02/),
      expect.stringMatching(/late.py differs on Spark, on other: .*PATH_ALREADY_EXISTS/),
    ]);
  },
);
