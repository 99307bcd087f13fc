import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { SparkError } from "../../engine/errors.ts";
import { fromArrow, toArrow } from "../../engine/formats/arrow.ts";
import { encodeFile } from "../../engine/formats/encode.ts";
import { defaultSemantics } from "../../engine/session/settings.ts";
import { parseType } from "../../engine/sql/parse.ts";
import { tableOfRows } from "../../engine/values/value.ts";
import { survive } from "../fuzz/harness.ts";
import { read } from "./tables.ts";

const { fields } = parseType("n long, s string, xs array<boolean>, m map<string, decimal(20, 2)>, p struct<d: date>");
const row = [1n, "é", [true, null], { keys: ["k"], values: [250n] }, [3]];
const table = tableOfRows(fields, [row, row, fields.map(() => null), row]);

const HANG_MILLISECONDS = 120_000;

const readParquet = (bytes) => read({ a: bytes }, "parquet", "a").rows;

/** Written without Spark's schema, so that only Parquet's own describes it. */
const plainParquet = (data) =>
  new Uint8Array(parquetWriteBuffer({ columnData: [{ name: "s", data }], codec: "UNCOMPRESSED", statistics: false }));

test.each([
  ["an Arrow stream", toArrow(table), fromArrow],
  ["a Parquet file", encodeFile(table, "parquet", { compression: "none" }, defaultSemantics()), readParquet],
  ["another writer's Parquet file", plainParquet(["a", null, "b"]), readParquet],
])("%s with any one byte changed gives rows or a Spark error", (_, bytes, readRows) => {
  const faults = [];
  function tryEachChange() {
    for (const [at, byte] of bytes.entries()) {
      for (const changed of [0, byte + 1, byte ^ 0x10]) {
        try {
          readRows(bytes.with(at, changed));
        } catch (error) {
          if (!(error instanceof SparkError)) faults.push(`${changed} at ${at}: ${error}`);
        }
      }
    }
  }
  survive(tryEachChange, HANG_MILLISECONDS);
  expect(faults).toEqual([]);
});

test("a Parquet value whose length is wrong is not filled from beyond its page", () => {
  const bytes = plainParquet(["first", "last"]);
  const length = Buffer.from(bytes).indexOf("last") - 4;
  expect(() => readParquet(bytes.with(length, 20))).toThrow("it is damaged");
});

test("a Parquet column that ends early is an error, and not a run of nulls", () => {
  const bytes = plainParquet(["a", "b", "c"]);
  // In Thrift, the file's count of rows is the first long in its footer, and 3 is written as 6.
  const count = Buffer.from(bytes).indexOf(Uint8Array.of(0x16, 6), Buffer.from(bytes).indexOf("root")) + 1;
  expect(readParquet(bytes)).toHaveLength(3);
  expect(() => readParquet(bytes.with(count, 8))).toThrow("fewer values than the file has rows");
});
