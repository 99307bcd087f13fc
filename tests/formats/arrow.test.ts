import { tableFromIPC } from "apache-arrow";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { cellCount, fromArrow, toArrow } from "../../engine/formats/arrow.ts";
import { parseType } from "../../engine/sql/parse.ts";
import { rowsOf, tableOfRows } from "../../engine/values/value.ts";
import { ANSWER_CELLS } from "../../grader/guest/limits.ts";
import { nestedColumns, tables } from "./tables.ts";

const tableOf = (schema, rows) => tableOfRows(parseType(schema).fields, rows);

test("Arrow gives back the schema and the rows of any table", async () => {
  const property = fc.property(tables(nestedColumns()), (table) => {
    const back = fromArrow(toArrow(table));
    expect([back.fields, rowsOf(back)]).toEqual([table.fields, rowsOf(table)]);
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
});

test("Arrow's own reader takes the stream", () => {
  const table = tableOf("n long, s string, xs array<int>", [
    [1n, "é😀", [1, null]],
    [null, "b", null],
  ]);
  const rows = tableFromIPC(toArrow(table)).toArray();
  expect(rows.map(({ n, s, xs }) => [n, s, xs && [...xs]])).toEqual(rowsOf(table));
});

test("cells are counted at every depth, and in the fields of a null struct", () => {
  const schema = "xs array<int>, m map<int, int>, s struct<a: int, b: int>";
  expect(cellCount(tableOf(schema, [[[1, 2, 3], { keys: [1], values: [2] }, null]]))).toBe(4 + 3 + 3);
});

test("a stream may hold as many cells as an answer, and its size buys it no more", () => {
  const nulls = (count) => toArrow({ ...tableOf("v void", []), columns: [Array(count).fill(null)], rowCount: count });
  expect(fromArrow(nulls(ANSWER_CELLS)).rowCount).toBe(ANSWER_CELLS);
  const padded = Buffer.concat([
    toArrow(tableOf("v array<void>", [[Array(6_000_000).fill(null)]])),
    Buffer.alloc(2 ** 20),
  ]);
  expect(() => fromArrow(padded)).toThrow("too many cells");
});
