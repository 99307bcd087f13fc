import * as fc from "fast-check";
import { MemoryFiles } from "../../engine/files/memory-files.ts";
import { openSource } from "../../engine/formats/read.ts";
import { defaultSemantics } from "../../engine/session/settings.ts";
import { parseType } from "../../engine/sql/parse.ts";
import * as types from "../../engine/types/data-type.ts";
import { rowsOf, tableOfRows } from "../../engine/values/value.ts";

/** Every column of what a reader finds at a path. `files` and `schema` may be given in their written forms. */
export function read(files, format, path, options = {}, schema = undefined) {
  const tree = files instanceof MemoryFiles ? files : new MemoryFiles(files);
  const struct = typeof schema === "string" ? parseType(schema) : schema;
  const source = openSource({ format, paths: [path], options, schema: struct }, tree, defaultSemantics());
  const { fields } = source;
  return { fields, rows: rowsOf({ fields, ...source.read(fields.map((_, i) => i)) }) };
}

const bounded = (bound) => fc.bigInt({ min: -bound, max: bound });
/** From 1900 to 2100, in whole milliseconds, which is all that CSV and JSON keep by default. */
const moments = fc.bigInt({ min: -2_208_988_800_000n, max: 4_102_444_800_000n }).map((millis) => millis * 1000n);

export const anyText = fc.string({ unit: fc.constantFrom(..."ab ,;\"'\\\n\t#=/%é😀{}"), maxLength: 8 });

/** Pairs of a type and its values. */
export function flatColumns() {
  return fc.constantFrom(
    [types.BOOLEAN, fc.boolean()],
    [types.BYTE, fc.integer({ min: -128, max: 127 })],
    [types.SHORT, fc.integer({ min: -32768, max: 32767 })],
    [types.INTEGER, fc.integer()],
    [types.LONG, bounded(2n ** 63n - 1n)],
    [types.FLOAT, fc.float()],
    [types.DOUBLE, fc.oneof(fc.double(), fc.constantFrom(0, -0, NaN))],
    ...[5, 18, 19, 38].map((digits) => [types.decimalType(digits, 4), bounded(10n ** BigInt(digits) - 1n)]),
    // Twice, since text is what most often goes wrong.
    [types.STRING, anyText],
    [types.STRING, anyText],
    [types.DATE, fc.integer({ min: -700_000, max: 2_900_000 })],
    [types.TIMESTAMP, moments],
    [types.TIMESTAMP_NTZ, moments],
    [types.DAY_TIME_INTERVAL, bounded(10n ** 15n)],
    [types.YEAR_MONTH_INTERVAL, fc.integer({ min: -9999, max: 9999 })],
  );
}

function structOf(members) {
  const fields = members.map(([type], i) => types.field(`c ${i}`, type));
  return [types.structType(fields), fc.tuple(...members.map(([, values]) => fc.option(values)))];
}

export function nestedColumns(depth = 3) {
  const flat = fc.oneof({ weight: 9, arbitrary: flatColumns() }, fc.constant([types.BINARY, fc.uint8Array()]));
  if (depth === 0) return flat;
  const inner = nestedColumns(depth - 1);
  const short = { maxLength: 3 };
  const entries = (values) =>
    fc.uniqueArray(fc.tuple(anyText, fc.option(values)), { ...short, selector: ([key]) => key });
  const asMap = (pairs) => ({ keys: pairs.map(([key]) => key), values: pairs.map(([, value]) => value) });
  return fc.oneof(
    flat,
    inner.map(([type, values]) => [types.arrayType(type), fc.array(fc.option(values), short)]),
    inner.map(([type, values]) => [types.mapType(types.STRING, type), entries(values).map(asMap)]),
    fc.array(inner, { minLength: 1, ...short }).map(structOf),
  );
}

/** Two columns at least, since CSV leaves out the empty line that a lone null makes. */
export function tables(columns) {
  return fc.array(columns, { minLength: 2, maxLength: 4 }).chain((members) => {
    const [{ fields }, row] = structOf(members);
    return fc.array(row, { maxLength: 25, size: "max" }).map((rows) => tableOfRows(fields, rows));
  });
}
