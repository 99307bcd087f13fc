import { SparkError } from "../../errors.ts";
import { arrayType, mapType, sameType, structType, type DataType, type Field } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import type { Format } from "../format.ts";
import type { FormatOptions } from "../options.ts";
import { fieldsOfFile, readColumns } from "./reader.ts";
import { parquetWriter } from "./writer.ts";

function mergeTypes(a: DataType, b: DataType, options: FormatOptions): DataType {
  const merge = (first: DataType, second: DataType) => mergeTypes(first, second, options);
  if (a.kind === "struct" && b.kind === "struct") return structType(mergeFields(a.fields, b.fields, options));
  if (a.kind === "array" && b.kind === "array") return arrayType(merge(a.element, b.element));
  if (a.kind === "map" && b.kind === "map") return mapType(merge(a.key, b.key), merge(a.value, b.value));
  if (a.kind === "decimal" && b.kind === "decimal" && a.scale === b.scale) return a.precision < b.precision ? b : a;
  if (a.kind === "void") return b;
  if (b.kind === "void" || sameType(a, b)) return a;
  const message = `Failed merging schemas: a column is "${sqlName(a)}" in one file and "${sqlName(b)}" in another.`;
  throw new SparkError("Py4JJavaError", "CANNOT_MERGE_SCHEMAS", message);
}

function mergeFields(first: readonly Field[], second: readonly Field[], options: FormatOptions): readonly Field[] {
  const merged = new Map(first.map((each) => [options.nameKey(each.name), each]));
  for (const each of second) {
    const key = options.nameKey(each.name);
    const known = merged.get(key);
    merged.set(key, known ? { ...known, type: mergeTypes(known.type, each.type, options) } : each);
  }
  return [...merged.values()];
}

export const parquet: Format = {
  label: "Parquet",
  stores: ({ kind }) => kind !== "calendarInterval",
  infer(files, options) {
    const byPath = files.filter(({ bytes }) => bytes.length > 0).sort((a, b) => (a.path < b.path ? -1 : 1));
    if (byPath.length === 0) return undefined;
    const merges = options.flagOrSetting("mergeSchema", "spark.sql.parquet.mergeSchema");
    if (!merges) return fieldsOfFile(byPath[0]);
    return byPath.map(fieldsOfFile).reduce((merged, fields) => mergeFields(merged, fields, options));
  },
  reader({ wanted, options }) {
    return (file) => readColumns(file, wanted, options);
  },
  writer: parquetWriter,
};
