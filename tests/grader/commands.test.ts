import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { faisca as command, jsonLines } from "../cli/faisca.ts";
import { folderWith, TEMPLATE } from "./scratch-exercise.ts";

const faisca = (...args: string[]) => command(args);
const curriculum = folderWith(TEMPLATE);
const RIGHT = TEMPLATE["reference.py"];

test("list prints a line for each exercise", () => {
  const title = { pt: expect.any(String), es: expect.any(String), en: "A greeting with the age" };
  expect(jsonLines(faisca("list", "--format", "json").stdout)).toContainEqual({ id: "greeting", lab: "udfs", title });
});

test("grade goes through a folder in order, and exits with 1 if any answer fails", () => {
  const handedIn = folderWith({ "s2/a.py": RIGHT, "s10/a.py": "", "s2/notes.txt": "", ".hidden.py": "" });
  const { stdout, status } = faisca("grade", "big-orders", handedIn, "--exercises", curriculum, "--format", "json");
  expect(jsonLines(stdout)).toMatchObject([
    { file: join(handedIn, "s2/a.py"), exercise: "big-orders", status: "passed", score: 10, maxScore: 10 },
    {
      file: join(handedIn, "s10/a.py"),
      status: "failed",
      tasks: [{ id: "filter", passed: false, feedback: [{ code: "empty-file" }] }],
    },
  ]);
  expect(status).toBe(1);
});

test("grade shows the differing rows as text, with a student's control characters made harmless", () => {
  const handedIn = folderWith({ "a.py": `${RIGHT}big_orders = orders\nraise ValueError("\\x1b[2J")` });
  const { stdout } = faisca("grade", "big-orders", handedIn, "--exercises", curriculum, "--lang", "es");
  expect(stdout).toMatch(/a.py: error 0\/10\n.*ValueError \(línea 10\): \\x1b\[2J\n.*sobra +1 +40.5/s);
});

test.each([
  [["grade", "nothing", "a.py"], /no exercise "nothing".*add --exercises DIR/],
  [["grade-repo", curriculum, "--require", "udf"], /no exercise or lab "udf"/],
  [["grade", "greeting", "absent.py"], /absent.py: there is no such file/],
  [["check", folderWith({ ...TEMPLATE, "exercise.yaml": "format: 2" })], /exercise.yaml:1: format/],
  [["new", curriculum], /is not empty/],
])("%j exits with 2 and says why", (args, message) => {
  expect(faisca(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("new writes an exercise that passes check", () => {
  expect(faisca("new", folderWith({}))).toMatchObject({ status: 0, stdout: expect.stringContaining("✓ big-orders") });
});

test("new builds an exercise that passes check from a reference and a spreadsheet's CSV", () => {
  const own = folderWith({
    "sales.csv": "city;units;price\r\nLima;3;10,5\r\nQuito;12;7,25\r\nLima;25;3\r\n",
    "totals.py": `from pyspark.sql import functions as F
sales = spark.read.csv("data/sales.csv", header=True, inferSchema=True)
totals = sales.filter(F.col("units") >= 10).groupBy("city").agg(F.sum(sales.units * sales.price).alias("total"))`,
  });
  const folder = folderWith({}, "totals");
  const made = faisca("new", folder, "--reference", join(own, "totals.py"), "--data", join(own, "sales.csv"));
  expect(made).toMatchObject({ status: 0, stdout: expect.stringContaining("✓ totals") });
  expect(readFileSync(join(folder, "exercise.yaml"), "utf8")).toContain("- [Quito, 12, 7.25]");
});

test("new makes a task of each variable that --answer names", () => {
  const own = folderWith({
    "sales.csv": "city,units\nLima,3\nQuito,12\nLima,25\n",
    "large.py": `sales = spark.read.csv("sales.csv", header=True, inferSchema=True)
large = sales.filter(sales.units >= 10)
counts = large.groupBy("city").count()`,
  });
  const folder = folderWith({}, "large");
  const work = ["--reference", join(own, "large.py"), "--data", join(own, "sales.csv")];
  expect(faisca("new", folder, ...work, "--answer", "large", "--answer", "counts")).toMatchObject({ status: 0 });
  expect(readFileSync(join(folder, "exercise.yaml"), "utf8")).toMatch(/variable: large\n.*\n *variable: counts\n/);
});
