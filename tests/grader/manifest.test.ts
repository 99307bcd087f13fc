import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { rowsOf } from "../../engine/values/value.ts";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import { BrokenExercise } from "../../grader/exercises/exercise.ts";
import { jsonSchemas } from "../../grader/exercises/manifest.ts";
import { parametersByCode } from "../../grader/feedback/findings.ts";
import { textsSchema } from "../../grader/feedback/language-schemas.ts";
import { LANGUAGES } from "../../grader/feedback/language.ts";
import { sampleScene } from "../../grader/grading/scenes.ts";
import { exerciseOf, folderWith, TEMPLATE, templateWith } from "./scratch-exercise.ts";

test.each(jsonSchemas())("the published %s is current (node scripts/write-schemas.ts)", (name, schema) => {
  expect(JSON.parse(readFileSync(`exercises/schemas/${name}`, "utf8"))).toEqual(schema);
});

test("the manual shows the manifest that `faisca new` writes, and every feedback code", () => {
  expect(readFileSync("docs/exercises.md", "utf8")).toContain(TEMPLATE["exercise.yaml"]);
  const manual = ["docs/grading.md", "docs/hand-in.md"].map((page) => readFileSync(page, "utf8")).join();
  expect(Object.keys(parametersByCode).filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
});

test.each(jsonSchemas())("the manual has every key and every choice of %s", (_, schema) => {
  const words = new Set<string>();
  JSON.stringify(schema, (key, value) => {
    if (key === "properties") for (const name of Object.keys(value)) words.add(name);
    if (key === "enum") for (const choice of value) words.add(choice);
    return value;
  });
  // A word counts only as code, since most of them are plain English too.
  const code = readFileSync("docs/exercises.md", "utf8")
    .match(/```.*?```|`[^`]+`/gs)
    ?.join(" ");
  const documented = new Set([...LANGUAGES, ...(code?.match(/\w[\w-]*/g) ?? [])]);
  expect(words).toContain("format");
  expect([...words.difference(documented)]).toEqual([]);
});

test.each([
  ["variable: big", "varible: big", /yaml:27: tasks.filter.varible: unknown key. Use one of: variable/],
  ["format: csv", "format: xlsx", /yaml:6: .*write one of: inline, csv/],
  ["amount: double", "amount: real number", /yaml:8: .*not a Spark type/],
  ["[2, 250]", "[2, lots]", /yaml:13: .*"lots" is not a value of type double/],
  ["[2, 250]", "[2]", /yaml:13: .*write a list of 2 values/],
  ["from: 0, to: 300", "from: 300, to: 0", /yaml:23: .*the lower first/],
  ["        id: { sequence: 1 }\n", "", /yaml:21: .*add a recipe for the column id/],
  ["title: Big orders", "title: Big: orders", /yaml:2: .*quote any text/],
  ["hints:", "hints:\n  - Look closely: it is short.", /yaml:30: .*holds ": ", quote all of it/],
  ["leaves-out-100:", "other:", /yaml:32: .*leaves-out-100.py has no explanation/],
  ["hidden:", "ties: { orders: [{ on: [day], agree: [id] }] }\nhidden:", /yaml:15: .*there is no column day/],
  ["hidden:", "settings: { spark.sql.ansi.enabled: maybe }\nhidden:", /yaml:15: .*must be true or false/],
  ["format: csv", "format: inline", /yaml:5: .*inline rows have no path/],
  [
    "inputs:",
    "inputs:\n  old: { format: csv, path: data/orders.csv, columns: { a: int } }",
    /yaml:8: .*the input old has this path too/,
  ],
  [
    "variable: big_orders",
    "variable: a\n    mustNotUse: [{ operator: groupBy }]",
    /yaml:28: .*one of: join, aggregate/,
  ],
  ["variable: big_orders", "written: { path: a, format: csv, options: { sep: [a] } }", /yaml:27: .*options.sep/],
  [
    "variable: big_orders",
    "variable: a\n    columns: { id: { otherNames: [n] } }\n    tests: { input: orders, maxRows: 1, result: r, right: a, wrong: [b] }",
    /yaml:26: .*test data has its input's columns/,
  ],
  ["hidden:", "data: ../../shop.yaml\nhidden:", /yaml:15: .*outside the lab's folder/],
])("a manifest with %j as %j is refused with its line and the fix", (old, replacement, message) => {
  expect(() => templateWith({}, [old, replacement])).toThrow(message);
});

test.each(["long", "decimal(20,0)"])("a %s too long for YAML must be in quotes", (type) => {
  const manifest = `inputs: { t: { format: inline, columns: { n: "${type}" } } }
sample: { t: [[9007199254740993]] }
tasks: { a: { variable: a } }`;
  expect(() => exerciseOf(manifest, "pass")).toThrow(/Put so long a number in quotes/);
});

test("two mistakes of one name are refused", () => {
  expect(() => templateWith({ "mistakes/leaves-out-100.sql": "SELECT 1" })).toThrow(/have the same name/);
});

test("options that Spark's writer refuses are the author's fault", () => {
  const exercise = templateWith({}, ["format: csv", "format: csv\n    options: { header: maybe }"]);
  expect(() => sampleScene(exercise)).toThrow(BrokenExercise);
});

test("names keep their written order, also where they are numbers or come from an anchor", () => {
  const { inputs, tasks, answerKey } = exerciseOf(
    `
inputs:
  a: { format: inline, columns: &columns { city: string, 2024: int } }
  b: { format: inline, columns: *columns }
sample: { a: [], b: [] }
tasks: { first: { variable: a }, 2: { variable: b } }
mistakes: { leap-day: A day short., 365: A year is longer. }`,
    "pass",
    { "mistakes/leap-day.py": "", "mistakes/365.py": "" },
  );
  expect(inputs[1].fields.map(({ name }) => name)).toEqual(["city", "2024"]);
  expect([...tasks, ...answerKey.mistakes].map(({ id }) => id)).toEqual(["first", "2", "leap-day", "365"]);
});

test("a stored value that a program cannot read is null in the sample", () => {
  const { sample } = exerciseOf(
    `
inputs: { t: { format: csv, path: t.csv, columns: { n: { type: int, stored: string } } } }
sample: { t: [["1"], [none]] }
tasks: { a: { variable: a } }`,
    "pass",
  );
  expect(sample[0].rows).toEqual([["1"], [null]]);
});

test("an exercise's version follows its files and not its place", () => {
  expect(templateWith({}).version).toBe(templateWith({}).version);
  expect(templateWith({ "reference.py": "pass" }).version).not.toBe(templateWith({}).version);
});

test("a lab in one language serves every language", async () => {
  const lab = folderWith({
    ...TEMPLATE,
    "statement.md": null,
    "statement.pt.md": "Pedidos",
    "../lesson.pt.md": "Aula",
  });
  const { labs, exercises } = await loadCurriculum(lab);
  expect(exercises[0]).toMatchObject({ languages: ["pt"], statement: { en: "Pedidos" } });
  expect(labs[0].lesson?.es).toBe("Aula");
});

test("texts that were stored without one of the languages are still read, and another stands in", () => {
  expect(textsSchema.parse({ es: "Pedidos", en: "Orders" })).toMatchObject({ pt: "Pedidos", en: "Orders" });
});

test("a generator repeats itself, and keeps to tie rules and copied lengths", () => {
  const { answerKey } = exerciseOf(
    `
inputs: { t: { format: inline, columns: { day: date, n: int, a: array<long>, b: array<double> } } }
ties: { t: [{ on: [day], agree: [n] }] }
sample: { t: [] }
hidden:
  drawn:
    t:
      generate: 100
      columns:
        day: { from: 2024-02-28, to: 2024-03-01 }
        n: { from: 1, to: 1000000 }
        a: { elements: { choose: [1] }, length: [0, 3] }
        b: { elements: { from: 0, to: 1, step: 0.1, nulls: 0.5 }, length: a }
tasks: { a: { variable: a } }`,
    "pass",
  );
  const [source] = answerKey.datasets[1].sources;
  if (source.kind !== "generated") throw new Error("Not generated");
  const rows = rowsOf(source.generate(source.seed));
  expect(rowsOf(source.generate(source.seed))).toEqual(rows);
  expect(new Set(rows.map(([day, n]) => `${day} ${n}`)).size).toBe(3);
  const lengths = rows.map((row) =>
    row
      .slice(2)
      .map((each) => (Array.isArray(each) ? each.length : -1))
      .join(),
  );
  expect(new Set(lengths)).toEqual(new Set(["0,0", "1,1", "2,2", "3,3"]));
});
