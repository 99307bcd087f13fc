import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { strToU8, zipSync } from "fflate";
import { SaxesParser } from "saxes";
import { beforeAll, expect, test } from "vitest";
import { folderWith, TEMPLATE } from "../grader/scratch-exercise.ts";
import { notebook } from "../hand-in/notebooks.ts";
import { faisca, jsonLines } from "./faisca.ts";

const RIGHT = TEMPLATE["reference.py"];
const WRONG = RIGHT.replace(">=", ">");
const NOISY = String.raw`print("\x00\x1b[2J\ufffe]]></system-out>&")
raise ValueError("\x07\ud800<b>\"\n::error::forged\n${"```"}\n##[error]forged")`;

const moodle = (name, id, file) => `${name}_${id}_assignsubmission_file/${file}`;
const zip = zipSync({
  [moodle("Ana Conceição", 1, "lab.ipynb")]: strToU8(notebook(["!pip install pyspark", RIGHT])),
  [moodle("Bia", 2, "lab.zip")]: zipSync({ "draft.py": strToU8(""), "final.py": strToU8(WRONG) }),
  [moodle("Bia", 3, "a.PY")]: Buffer.from(`\uFEFF${WRONG}`, "utf16le"),
  [moodle("=Caio, Jr", 4, "lab.pdf")]: strToU8("%PDF-1.7"),
  [moodle("Davi", 5, "a&b.py")]: strToU8(NOISY),
  [moodle("Eva", 6, "a.py")]: strToU8("%run ./answer"),
});
const cwd = folderWith({ "class.zip": zip, "cut.zip": zip.slice(0, 500), "empty.py": "", "empty.sql": "" });
const MANIFEST = TEMPLATE["exercise.yaml"].replace(/(leaves-out-100:).*/, '$1 "Keep exactly 100.\\nUse `>=`."');
const curriculum = folderWith({ ...TEMPLATE, "exercise.yaml": MANIFEST });
const grade = (args, env?) => faisca(["grade", "big-orders", "--exercises", curriculum, ...args], { cwd, env });
const saved = (format) => readFileSync(join(cwd, "out", format), "utf8");

let result;
beforeAll(() => {
  const formats = ["json", "csv", "junit", "gradescope", "markdown", "github"];
  const outside = { GITHUB_STEP_SUMMARY: "", GITHUB_OUTPUT: "", CI: "true" };
  result = grade(["class.zip", ...formats.map((format) => `--save=${format}=out/${format}`)], outside);
});

test("a class's zip is graded past its bad files, with no colour or progress in a pipe", () => {
  expect(result).toMatchObject({ status: 1, stderr: "", stdout: expect.not.stringContaining("\x1b") });
  expect(jsonLines(saved("json")).map(({ student, status, feedback }) => [student, status, feedback[0]?.code])).toEqual(
    [
      ["=Caio, Jr", "failed", "not-a-program"],
      ["Ana Conceição", "passed", undefined],
      ["Bia", "failed", "empty-file"],
      ["Bia", "failed", undefined],
      ["Bia", "failed", undefined],
      ["Davi", "error", "program-error"],
      ["Eva", "unsupported", "unsupported"],
    ],
  );
});

test("the text ends with each student's best file, and the commonest mistake first", () => {
  const summary = result.stdout.slice(result.stdout.indexOf("By student"));
  expect(summary).toMatch(/Bia \(2\) +failed +0\/10 +leaves-out-100, best of 2 files\n +Bia \(3\)/);
  expect(summary).toMatch(/By mistake\n +2 +leaves-out-100\n.*exactly 100/);
  expect(summary).toMatch(/Passed: 1\/6. Mean: 2\/10.\n$/);
});

test("an explanation of several lines takes one in the summary and in the CSV", () => {
  const summary = result.stdout.slice(result.stdout.indexOf("By mistake"));
  for (const text of [summary, saved("csv")]) expect(text).toContain("Keep exactly 100. Use `>=`.");
});

test("the CSV is marked as UTF-8, holds no formula, and gives no score where there is none yet", () => {
  expect(saved("csv")).toMatch(/^\uFEFFstudent,.*\r\n/);
  const rows = parse(saved("csv"), { bom: true, columns: true });
  expect(rows.map(({ student, score, best }) => [student, score, best]).toSpliced(4, 2)).toEqual([
    ["'=Caio, Jr", "0", "yes"],
    ["Ana Conceição", "10", "yes"],
    ["Bia", "0", "no"],
    ["Bia", "0", "yes"],
    ["Eva", "", "yes"],
  ]);
});

test("the JUnit report is well formed whatever was printed or raised, and unsupported is an error", () => {
  const [parser, tags] = [new SaxesParser(), []];
  parser.on("opentag", (tag) => tags.push(tag));
  parser.write(saved("junit")).close();
  const named = (wanted) => tags.filter(({ name }) => name === wanted).map(({ attributes }) => attributes);
  expect(named("testsuites")).toMatchObject([{ tests: "7", failures: "4", errors: "2" }]);
  expect(named("error")).toMatchObject([{ type: "error" }, { type: "unsupported" }]);
  expect(named("testcase")[5]).toMatchObject({ file: expect.stringMatching(/a&b.py$/), line: "2" });
  expect(saved("junit")).toContain(String.raw`\x00\x1b[2J`);
});

test("Gradescope's results are plain text, with a test for each task", () => {
  const { score, tests } = JSON.parse(saved("gradescope"));
  expect([score, tests.length]).toEqual([10, 7]);
  expect(tests[5]).toMatchObject({ score: 0, max_score: 10, status: "failed", output_format: "text" });
  expect(tests[5].output).toContain("<b>");
  expect(tests[5].output.isWellFormed()).toBe(true);
});

test("what a student raised can neither command GitHub's runner nor leave its Markdown fence", () => {
  const obeyed = saved("github").replaceAll(/^::stop-commands::(.+)\n[^]*?^::\1::\n/gm, "");
  expect(obeyed.trim().split("\n")).toEqual(Array(6).fill(expect.stringMatching(/^::error file=class.zip/)));
  expect(obeyed).toContain("file=class.zip/=Caio%2C Jr_4");
  expect(saved("markdown")).toMatch(/^````text\n.*a&b.py: error[^]*^ +```\n[^]*^````$/m);
});

test("the CSV has semicolons where the locale writes a decimal comma", () => {
  expect(grade(["empty.py", "--format", "csv"], { LC_ALL: "pt_BR.UTF-8" }).stdout).toMatch(
    /^\uFEFFstudent;.*está vazio/s,
  );
});

test.each([
  [["cut.zip"], /cut.zip: .*damaged/],
  [["empty.py", "--save", "grades.csv"], /csv=grades.csv/],
  [["empty.py", "--save", "csv=empty.sql/x/y"], /a file stands where a folder should/],
  [["empty.py", "--jobs", "0"], /whole number/],
])("%j is wrong usage", (args, message) => {
  expect(grade(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
