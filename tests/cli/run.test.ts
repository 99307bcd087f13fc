import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../grader/scratch-exercise.ts";
import { notebook } from "../hand-in/notebooks.ts";
import { faisca, jsonLines } from "./faisca.ts";

const cwd = folderWith({
  "data/in.csv": "a\n",
  "good.py":
    "import datetime\nprint(datetime.datetime.now())\ndf = spark.read.csv('in.csv')\ndf.write.csv('out')\ndisplay(df)",
  "bad.py": "print('so far')\nspark.range(1).select('nope')",
  "lab.ipynb": notebook(["!pip install pyspark\nx = 1\nx, 2  # shown", "print(x)", "x;", "if x:\n  x", "\n1 / 0"]),
  "lab.py": "%PDF-1.7",
});

const run = (...args) => faisca(["run", ...args], { cwd });

test("each file runs in a fresh copy of the data, and gets a line of JSON", () => {
  const options = ["--data", "data", "--now", "2023-10-01T09:00-03:00", "--format", "json"];
  const { stdout, status } = run("good.py", "bad.py", "good.py", ...options);
  const good = { file: "good.py", stdout: "2023-10-01 12:00:00\n+---+\n|_c0|\n+---+\n|  a|\n+---+\n\n", error: null };
  const error = {
    type: "AnalysisException",
    condition: "UNRESOLVED_COLUMN.WITH_SUGGESTION",
    message: expect.any(String),
    line: 2,
  };
  expect(jsonLines(stdout)).toEqual([good, { file: "bad.py", stdout: "so far\n", error }, good]);
  expect(status).toBe(1);
  expect(readdirSync(join(cwd, "data"))).toEqual(["in.csv"]);
});

test("as text, an error goes to stderr with its file and line", () => {
  expect(run("bad.py")).toMatchObject({
    status: 1,
    stdout: "so far\n",
    stderr: expect.stringMatching(/^bad.py:2: AnalysisException: /),
  });
});

test("a notebook shows each cell's last value, and its error has a cell and a line", () => {
  expect(run("lab.ipynb")).toMatchObject({
    stdout: "(1, 2)\n1\n",
    stderr: expect.stringMatching(/^lab.ipynb, cell 6, line 2: ZeroDivisionError: .*\n +1 \/ 0\n/),
  });
  expect(JSON.parse(run("lab.ipynb", "--format", "json").stdout)).toMatchObject({
    stdout: "1\n",
    error: { cell: 6, line: 2 },
  });
});

test("a program that ends well gives the status 0", () => {
  expect(run("good.py", "--data", "data")).toMatchObject({ status: 0, stderr: "" });
});

test.for([
  ["lab.py", "is a PDF"],
  ["absent.py", "no such file"],
  ["data/in.csv", "ends in .py"],
  ["good.py --data absent", "not a folder"],
  ["good.py --now 2023-02-30", "not a date"],
  ["good.py --now tomorrow", "not a date"],
  ["good.py --format xml", "text, json"],
])("`run %s` is wrong usage", ([args, cause]) => {
  expect(run(...args.split(" "))).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});
