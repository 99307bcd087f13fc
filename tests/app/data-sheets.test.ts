import { expect, test } from "vitest";
import { cellSpot, cellText, setCell } from "../../app/_authoring/cells.ts";
import { DataSheets } from "../../app/_authoring/data-sheets.ts";
import { rowsOf } from "../../engine/values/value.ts";
import { withChanges, type Files } from "../../grader/authoring/files.ts";
import { templateFiles } from "../../grader/authoring/new-exercise.ts";
import { inMemory } from "../../grader/exercises/file-source.ts";
import { loadExercise } from "../../grader/exercises/load-exercise.ts";

const TEMPLATE = templateFiles();

const sheetsOf = (files: Files) => DataSheets.of(files) ?? expect.unreachable();
const load = (files: Files) => loadExercise("a", inMemory("a", files));

function altered(files: Files, work: (sheets: DataSheets) => void): Files {
  const sheets = sheetsOf(files);
  const changes = sheets.changesBy(() => work(sheets));
  return withChanges(files, changes);
}

const firstCell = (sheets: DataSheets) =>
  cellSpot(sheets.named("sample").get("t") ?? expect.unreachable(), 0, sheets.columnsOf("t"), 0);

test.for([
  ["string", "007", "007"],
  ["string", "null", "null"],
  ["string", "a, b: [c] # d", "a, b: [c] # d"],
  ["string", '""', ""],
  ["string", "", null],
  ["double", "1.50", 1.5],
  ["long", "9007199254740993", 9007199254740993n],
  ["boolean", "true", true],
  ["array<int>", "[1, null]", [1, null]],
] as const)("a cell of type %s takes %j, and shows it again", ([type, typed, value]) => {
  const manifest = `format: 1\ntitle: T\ninputs: {t: {format: inline, columns: {a: "${type}"}}}\nsample: {t: [[null]]}\ntasks: {a: {variable: a}}`;
  const files = altered({ ...TEMPLATE, "exercise.yaml": manifest }, (sheets) =>
    setCell(firstCell(sheets), type, typed),
  );
  const withoutMistakes = withChanges(files, { "mistakes/leaves-out-100.py": null });
  expect(rowsOf(load(withoutMistakes).sampleTables[0])).toEqual([[value]]);
  expect(cellText(firstCell(sheetsOf(files)))).toBe(typed);
});

test("a column is added, renamed and removed in every dataset, in a shared file too, and comments stay", () => {
  const [data, rest] = TEMPLATE["exercise.yaml"].replace("title: Big orders\n", "").split(/^(?=tasks:)/m);
  const own = "hidden:\n  own:\n    orders: [{ id: 1, amount: 2 }] # why\n";
  let files: Files = {
    ...TEMPLATE,
    "shop.yaml": data,
    "exercise.yaml": `format: 1\ntitle: T\ndata: shop.yaml\n${own}${rest}`,
  };
  files = altered(files, (sheets) => sheets.addColumn("orders"));
  files = altered(files, (sheets) => sheets.renameColumn("orders", "amount", "total"));
  files = altered(files, (sheets) => sheets.renameColumn("orders", "column1", "total"));
  files = altered(files, (sheets) => sheets.removeColumn("orders", "id"));
  files = altered(files, (sheets) => sheets.addDataset());

  const { sample, sampleTables, answerKey } = load(files);
  expect(sample[0].columns.map(({ name }) => name)).toEqual(["total", "column1"]);
  expect(rowsOf(sampleTables[0])).toEqual([
    [40.5, null],
    [250, null],
  ]);
  expect(answerKey.datasets.map(({ name }) => name)).toEqual(["sample", "threshold", "many", "own", "cases-1"]);
  expect(files["exercise.yaml"]).toContain("[{total: 2}] # why");
});
