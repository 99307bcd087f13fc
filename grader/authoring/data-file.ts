import { gunzipSync } from "node:zlib";
import { textOf } from "../../engine/casts/to-text.ts";
import { SparkError } from "../../engine/errors.ts";
import { defaultSemantics } from "../../engine/session/settings.ts";
import { type DataType, isNumeric } from "../../engine/types/data-type.ts";
import { simpleName } from "../../engine/types/type-names.ts";
import { asList, asMap, type Value } from "../../engine/values/value.ts";
import type { Storage } from "../datasets/dataset.ts";
import { readTable } from "../datasets/read-table.ts";
import { decodeText } from "../decode-text.ts";
import { BrokenExercise } from "../exercises/exercise.ts";
import { typedColumn, type WrittenColumn } from "./csv-columns.ts";
import { csvRecords } from "./csv-records.ts";

export interface AuthorData {
  readonly format: Storage["format"];
  readonly columns: readonly WrittenColumn[];
}

/** An author's CSV, JSON or Parquet file, which may be gzipped. */
export function readAuthorData(file: string, stored: Uint8Array): AuthorData {
  const isGzip = stored[0] === 0x1f && stored[1] === 0x8b;
  const bytes = isGzip ? unzipped(file, stored) : stored;
  if (/\.parquet$/i.test(file)) return { format: "parquet", columns: readBySpark(file, "parquet", bytes) };
  if (/\.(json|jsonl|ndjson)(\.gz)?$/i.test(file)) {
    const text = decodeText(bytes);
    const multiLine = text.trimStart().startsWith("[");
    const columns = readBySpark(file, "json", text, { multiLine: String(multiLine), mode: "FAILFAST" });
    return { format: multiLine ? "json-array" : "json-lines", columns };
  }
  const { delimiter, names, rows } = csvRecords(file, bytes);
  const columns = names.map((name, i) => {
    const column = rows.map(({ line, cells }) => ({ line, text: cells[i] }));
    return typedColumn(file, name, column, delimiter);
  });
  return { format: "csv", columns };
}

function unzipped(file: string, bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes);
  } catch {
    throw new BrokenExercise(`${file}: this gzip file is damaged. Compress it again, or give it uncompressed.`);
  }
}

function readBySpark(file: string, format: string, content: Uint8Array | string, options = {}): WrittenColumn[] {
  try {
    const { fields, columns, rowCount } = readTable(format, content, options);
    if (rowCount === 0 || fields.length === 0) throw new BrokenExercise(`${file}: there are no rows. Add some.`);
    return fields.map(({ name, type }, i) => ({
      name,
      type: simpleName(type),
      values: columns[i].map((value) => written(value, type)),
    }));
  } catch (error) {
    throw error instanceof SparkError ? new BrokenExercise(`${file}: ${error.message}`) : error;
  }
}

/** A value as a manifest spells it: the inverse of `cellOf`. */
function written(value: Value, type: DataType): unknown {
  if (value === null || typeof value === "boolean") return value;
  if (type.kind === "array") return asList(value).map((element) => written(element, type.element));
  if (type.kind === "struct") {
    return Object.fromEntries(type.fields.map((each, i) => [each.name, written(asList(value)[i], each.type)]));
  }
  if (type.kind === "map") {
    const { keys, values } = asMap(value);
    return Object.fromEntries(keys.map((key, i) => [written(key, type.key), written(values[i], type.value)]));
  }
  const text = textOf(type, defaultSemantics(), "show")(value);
  return isNumeric(type) && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : text;
}
