import { dirname } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import { LANGUAGES } from "../../grader/feedback/language.ts";
import { checkLesson } from "../../grader/lessons/check-lesson.ts";
import { lessonOf } from "../../grader/lessons/lesson.ts";
import { splitLesson } from "../../grader/lessons/split.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { faisca } from "../cli/faisca.ts";
import { folderWith, TEMPLATE } from "./scratch-exercise.ts";

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

const block = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
const example = (marks: string, code: string) => block(`python example=${marks}`, code);

/** A lab of the template's exercise, and these files. */
async function labWith(files: Record<string, string>) {
  const inLab = Object.entries(files).map(([name, text]) => [`../${name}`, text]);
  return (await loadCurriculum(dirname(folderWith({ ...TEMPLATE, ...Object.fromEntries(inLab) })))).labs[0];
}

async function outputsOf(lesson: string, files = {}) {
  const { parts } = await lessonOf(sandbox, await labWith({ "lesson.md": lesson, ...files }), "en");
  return parts.flatMap((part) => (part.kind === "example" ? [part.output] : []));
}

async function problemsOf(files: Record<string, string>) {
  const { problems } = await checkLesson(sandbox, await labWith(files));
  return problems.map((problem) => problem.replace(/^.*?(?=lesson\.)/, ""));
}

test("marked blocks are examples, and all other code stays in the prose", () => {
  const shown = block("scala", "val a = 1") + "````md\n" + example("quoted", "1") + "````\n";
  const { parts, problems } = splitLesson(`Before\n\n${example("a fails=KeyError", "x = 1\ny = 2")}${shown}`);
  expect(problems).toEqual([]);
  expect(parts).toEqual([
    { kind: "prose", markdown: "Before\n\n" },
    { kind: "example", id: "a", source: "x = 1\ny = 2", setup: "", shared: false, fails: "KeyError", line: 3 },
    { kind: "prose", markdown: `\n\n${shown}` },
  ]);
});

test.each([
  ["a misspelt mark", block("python exmaple=a", "1"), 1, "mark an example as"],
  ["a mark without a language", block("example=a", "1"), 1, "mark an example as"],
  ["an example in Scala", block("scala example=a", "1"), 1, "mark an example as"],
  ["a shared example that fails", example("a shared fails=KeyError", "1"), 1, "mark an example as"],
  ["a repeated name", example("a", "1") + example("a", "2"), 5, "Rename one"],
  ["an example in a quote", "> ```python example=a\n> 1\n> ```", 1, "out of its list or quote"],
])("%s is reported with its line, and is only shown", (_, markdown, line, advice) => {
  const { parts, problems } = splitLesson(markdown);
  expect(problems).toEqual([{ line, message: expect.stringContaining(advice) }]);
  expect(parts.at(-1)?.kind).toBe("prose");
});

test("an example has the variables of shared examples alone, and none of their output", async () => {
  const outputs = await outputsOf(
    example("a shared", "a = 1\nspark.range(1).show()") +
      example("b", "b = a = a + 1\nprint(b)") +
      example("c", "print(a, 'b' in globals())"),
  );
  expect(outputs.map(({ stdout }) => stdout)).toEqual([expect.stringContaining("| id|"), "2\n", "1 False\n"]);
});

test("an error's line counts from the example's first, even if a shared function raised it", async () => {
  const [, { error }] = await outputsOf(
    example("a shared", "\n\n\ndef broken():\n    return 1 / 0") + example("b", "x = 1\nbroken()"),
  );
  expect(error).toMatchObject({ type: "ZeroDivisionError", line: 2 });
});

test("examples read the exercises' samples and the lesson's own files", async () => {
  const lab = await labWith({
    "lesson.md": example("a", "print(len(open('data/orders.csv').readlines()) - 1, open('more/a.txt').read())"),
    "lesson-files/more/a.txt": "olá",
  });
  const { parts } = await lessonOf(sandbox, lab, "en");
  expect(parts).toMatchObject([{ output: { stdout: `${lab.exercises[0].sample[0].rows.length} olá\n` } }]);
});

test("a lesson runs once, on a clock that ticks", async () => {
  const lab = await labWith({ "lesson.md": example("a", "print(1)") });
  const lesson = await lessonOf(sandbox, lab, "pt");
  expect(await lessonOf(sandbox, lab, "pt")).toBe(lesson);
  expect(lesson.scene.clock.ticking).toBe(true);
});

test("check refuses an example that errs unexpectedly, fails to fail, or prints nothing", async () => {
  const lesson = [
    example("errs", "1 / 0"),
    example("errs-otherwise fails=KeyError", "1 / 0"),
    example("runs fails=KeyError", "print(1)"),
    example("silent", "x = 1"),
    example("by-class fails=ZeroDivisionError", "1 / 0"),
    example("by-condition fails=UNRESOLVED_COLUMN.WITH_SUGGESTION", "spark.range(1).select('di')"),
    block("python run", "print(1)"),
  ];
  expect(await problemsOf({ "lesson.md": lesson.join("") })).toEqual([
    expect.stringContaining("lesson.md:25: mark an example as"),
    expect.stringContaining("lesson.md:1: the example errs ends in ZeroDivisionError on line 1"),
    expect.stringContaining("lesson.md:5: the example errs-otherwise ends in ZeroDivisionError"),
    expect.stringContaining("lesson.md:9: the example runs is marked `fails=KeyError`, but runs to its end"),
    expect.stringContaining("lesson.md:13: the example silent prints nothing"),
  ]);
});

test("check refuses an example that one language lacks", async () => {
  const [a, b] = [example("a", "print(1)"), example("b", "print(2)")];
  expect(await problemsOf({ "lesson.pt.md": a + b, "lesson.es.md": a })).toEqual([
    "lesson.es.md: another language has the example b. Add it here too.",
  ]);
});

test("faisca check runs the lesson of a whole lab, and not for one exercise of it", () => {
  const exercise = folderWith({ ...TEMPLATE, "../lesson.md": example("a", "1 / 0") });
  const check = (folder: string) => faisca(["check", folder]);
  expect(check(dirname(exercise))).toMatchObject({ status: 2, stdout: expect.stringContaining("/lesson: 1 problem") });
  expect(check(exercise).status).toBe(0);
});

test("display shows a listing of files as a table", async () => {
  const [{ stdout }] = await outputsOf(example("a", "display(dbutils.fs.ls('/home/student/data'))"));
  expect(stdout).toMatch(/\|path +\|name +\|size *\|modificationTime\|\n.*\n.*\|orders\.csv\|/);
});

describe.each((await loadCurriculum()).labs)("the lesson of $id", (lab) => {
  test("passes check", async () => {
    expect((await checkLesson(sandbox, lab)).problems).toEqual([]);
  });

  test.each(LANGUAGES)("leads to every exercise in order, in %s", (lang) => {
    const links = lab.lesson?.[lang].matchAll(/\]\(\.\.\/exercises\/(.+?)\)/g) ?? [];
    expect([...links].map(([, id]) => id)).toEqual(lab.exercises.map(({ id }) => id));
  });
});
