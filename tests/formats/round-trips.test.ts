import * as fc from "fast-check";
import { expect, test } from "vitest";
import { MemoryFiles } from "../../engine/files/memory-files.ts";
import { writeTable } from "../../engine/formats/write.ts";
import { defaultSemantics } from "../../engine/session/settings.ts";
import { field, INTEGER, STRING, structType } from "../../engine/types/data-type.ts";
import { rowsOf, tableOfRows } from "../../engine/values/value.ts";
import { anyText, flatColumns, nestedColumns, read, tables } from "./tables.ts";

const RUNS = { seed: 7, numRuns: 150 };

function written(table, format, options = {}, partitionBy = []) {
  const files = new MemoryFiles();
  const destination = { format, path: "out", mode: "error", options, partitionBy };
  writeTable(() => table, table.fields, destination, files, defaultSemantics());
  return files;
}

test("Parquet gives back the schema and the rows of any table, under each compression", async () => {
  const compressions = fc.constantFrom("snappy", "gzip", "zstd", "none");
  const property = fc.property(tables(nestedColumns()), compressions, (table, compression) => {
    const back = read(written(table, "parquet", { compression }), "parquet", "out");
    expect(back).toEqual({ fields: table.fields, rows: rowsOf(table) });
  });
  await fc.assert(property, RUNS);
});

test.each(["snappy", "zstd"])("Parquet gives back a column that fills several %s pages", (compression) => {
  const rows = Array.from({ length: 30_000 }, (_, i) => [i % 7 === 0 ? null : `${i}`.padEnd(80, "é")]);
  const files = written(tableOfRows([field("s", STRING)], rows), "parquet", { compression });
  expect(read(files, "parquet", "out").rows.join()).toBe(rows.join());
});

test("JSON gives back the rows of any table, given its schema", async () => {
  const settings = fc.record({
    compression: fc.constantFrom("none", "gzip", "deflate", "snappy"),
    ignoreNullFields: fc.constantFrom("true", "false"),
    timeZone: fc.constantFrom("UTC", "-03:00"),
  });
  const property = fc.property(tables(nestedColumns()), settings, (table, options) => {
    const { rows } = read(
      written(table, "json", options),
      "json",
      "out",
      { mode: "FAILFAST" },
      structType(table.fields),
    );
    expect(rows).toEqual(rowsOf(table));
  });
  await fc.assert(property, RUNS);
});

test("CSV gives back the rows of any flat table, in any dialect", async () => {
  const exact = {
    multiLine: "true",
    ignoreLeadingWhiteSpace: "false",
    ignoreTrailingWhiteSpace: "false",
    nullValue: "NA",
  };
  const dialects = fc.record({
    sep: fc.constantFrom(",", ";", "\t", "||"),
    escape: fc.constantFrom("\\", '"'),
    header: fc.constantFrom("true", "false"),
    quoteAll: fc.constantFrom("true", "false"),
    encoding: fc.constantFrom("UTF-8", "UTF-16"),
    compression: fc.constantFrom("none", "gzip"),
  });
  const property = fc.property(tables(flatColumns()), dialects, (table, dialect) => {
    const options = { ...exact, ...dialect, mode: "FAILFAST" };
    const { rows } = read(written(table, "csv", options), "csv", "out", options, structType(table.fields));
    expect(rows).toEqual(rowsOf(table));
  });
  await fc.assert(property, RUNS);
});

test("any text survives as a partition's folder name, except that empty text becomes null", async () => {
  const fields = [field("n", INTEGER), field("a key", STRING)];
  const property = fc.property(fc.array(fc.option(anyText), { minLength: 1 }), (keys) => {
    const table = tableOfRows(
      fields,
      keys.map((key, i) => [i, key]),
    );
    const { rows } = read(written(table, "json", {}, ["a key"]), "json", "out", {}, structType(fields));
    expect(rows.sort(([a], [b]) => a - b)).toEqual(keys.map((key, i) => [i, key || null]));
  });
  await fc.assert(property, RUNS);
});
