import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseType } from "../../engine/sql/parse.ts";
import { tableOfRows, type Value } from "../../engine/values/value.ts";
import { compareFrames } from "../../grader/comparison/compare.ts";
import { type Comparison, PLAIN_COLUMN } from "../../grader/comparison/rules.ts";

const PLAIN_COMPARISON: Comparison = {
  columns: new Map(),
  extraColumns: "fail",
  columnOrder: "free",
  orderedBy: [],
  tolerance: 1e-6,
  types: "loose",
  timeZone: "UTC",
};

function frame(columns: string, ...rows: Value[][]) {
  const type = parseType(columns);
  if (type.kind !== "struct") throw new Error("Not a list of columns");
  return tableOfRows(type.fields, rows);
}
type Frame = ReturnType<typeof frame>;
const compare = (a: Frame, b: Frame, rules: Partial<Comparison> = {}) =>
  compareFrames(a, b, { ...PLAIN_COMPARISON, ...rules });
const faults = (...args: Parameters<typeof compare>) => compare(...args).faults.map(({ code }) => code);
const rule = (name: string, changes: object) => ({ columns: new Map([[name, { ...PLAIN_COLUMN, ...changes }]]) });

describe("values", () => {
  const map = (keys: string[], values: number[]) => ({ keys, values });
  test.each<[string, Value, string, Value, boolean]>([
    ["int", 3, "long", 3n, true],
    ["double", 0.21, "float", Math.fround(0.21), true],
    ["double", 0.21, "decimal(3,2)", 21n, true],
    ["double", 1, "double", 1.00001, false],
    ["double", 0, "double", 1e-16, true],
    ["double", 0, "double", 1e-6, false],
    ["double", 0.1 + 0.2 - 0.3, "double", 0.1 - 0.3 + 0.2, true],
    ["double", 1e-8, "double", 2e-8, false],
    ["long", 9000000001n, "long", 9000000002n, false],
    ["double", NaN, "double", NaN, true],
    ["double", NaN, "double", null, false],
    ["double", Infinity, "double", 1e308, false],
    ["string", null, "string", "null", false],
    ["int", 3, "string", "3", false],
    ["date", 3, "int", 3, false],
    ["array<double>", [1, 2], "array<int>", [1, 2], true],
    ["array<int>", [1, 2], "array<int>", [2, 1], false],
    ["array<int>", [], "array<int>", null, false],
    ["map<string,double>", map(["a", "b"], [1, 2]), "map<string,double>", map(["b", "a"], [2, 1.0000001]), true],
    ["map<string,double>", map(["a", "b"], [1, 2]), "map<string,double>", map(["b", "a"], [1, 2]), false],
    ["struct<a:int,b:string>", [1, "x"], "struct<b:string,a:long>", ["x", 1n], true],
  ])("%s %o against %s %o matches: %s", (type, value, otherType, other, matches) => {
    expect(faults(frame(`v ${type}`, [value]), frame(`v ${otherType}`, [other])).length === 0).toBe(matches);
  });

  test("exact types tell an int from a long", () => {
    expect(faults(frame("v int", [3]), frame("v long", [3n]), { types: "exact" })).toEqual(["column-type"]);
  });
});

describe("rows", () => {
  test("a repeated row must be repeated as often", () => {
    expect(faults(frame("v int", [1], [1], [2]), frame("v int", [1], [2], [2]))).toEqual(["rows-differ"]);
  });

  test("rows that sorting would pair wrongly still match", () => {
    const expected = frame("x double, y double", [1, 5], [1.0000001, 3]);
    expect(faults(expected, frame("x double, y double", [1.0000001, 5], [1, 3]))).toEqual([]);
  });

  test("frames match exactly when some order of their rows does", async () => {
    const rows = fc.array(fc.tuple(fc.integer({ min: 20, max: 24 }), fc.integer({ min: 20, max: 22 })), {
      minLength: 4,
      maxLength: 4,
    });
    const near = (a: number[], b: number[]) => a.every((value, i) => Math.abs(value - b[i]) <= 1);
    const pairs = ([first, ...rest]: number[][], others: number[][]): boolean =>
      !first || others.some((other, i) => near(first, other) && pairs(rest, others.toSpliced(i, 1)));
    const property = fc.property(rows, rows, (a, b) => {
      const [expected, actual] = [a, b].map((each) => frame("x double, y double", ...each));
      expect(faults(expected, actual, { tolerance: 0.06 }).length === 0).toBe(pairs(a, b));
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("an order leaves ties free", () => {
    const sorted = (...rows: Value[][]) => frame("k int, v string", ...rows);
    const expected = sorted([1, "a"], [1, "b"], [2, "c"]);
    expect(faults(expected, sorted([1, "b"], [1, "a"], [2, "c"]), { orderedBy: ["k"] })).toEqual([]);
    expect(faults(expected, sorted([2, "c"], [1, "a"], [1, "b"]), { orderedBy: ["k"] })).toEqual(["row-order"]);
  });

  test("differences are told as changed, missing and extra rows", () => {
    const { differences } = compare(
      frame("k int, v string", [1, "a"], [2, "b"]),
      frame("v string, k int", [null, 1], ["z", 9]),
    );
    expect(differences?.rows).toEqual([
      { kind: "changed", expected: ["1", "a"], actual: ["1", null], differing: [1] },
      { kind: "missing", expected: ["2", "b"] },
      { kind: "extra", actual: ["9", "z"] },
    ]);
  });
});

describe("columns", () => {
  const expected = frame("k int, total double", [1, 2.5]);

  test("missing, extra, doubled and misspelt columns are named", () => {
    expect(faults(expected, frame("k int, other int", [1, 2]))).toEqual(["missing-columns", "extra-columns"]);
    expect(faults(expected, frame("k int, Total double", [1, 2.5]))).toEqual(["misspelt-column"]);
    expect(faults(expected, frame("k int, total double, k int", [1, 2.5, 1]))).toEqual(["extra-columns"]);
  });

  test("another name stands in for the column, but not beside it", () => {
    const rules = rule("total", { otherNames: ["sum"] });
    expect(faults(expected, frame("k int, sum double", [1, 2.5]), rules)).toEqual([]);
    expect(faults(expected, frame("k int, sum double, total double", [1, 2.5, 2.5]), rules)).toEqual(["extra-columns"]);
  });

  test("accepted text is compared as a number, with a note", () => {
    const rules = rule("total", { otherTypes: ["string"], note: true });
    const text = (value: string) => frame("k int, total string", [1, value]);
    expect(compare(expected, text("2.5"), rules)).toMatchObject({ faults: [], notes: [{ code: "accepted-type" }] });
    expect(faults(expected, text("2.6"), rules)).toEqual(["rows-differ"]);
    expect(faults(frame("k int, total double", [1, null]), text("none"), rules)).toEqual(["rows-differ"]);
  });
});
