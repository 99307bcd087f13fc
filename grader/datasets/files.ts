import { posix } from "node:path";
import { gzipSync } from "node:zlib";
import { SparkError } from "../../engine/errors.ts";
import { encodeFile } from "../../engine/formats/encode.ts";
import type { Table } from "../../engine/values/value.ts";
import { BrokenExercise } from "../exercises/exercise.ts";
import { semanticsIn } from "../time-zone.ts";
import type { Storage } from "./dataset.ts";
import { sliceRows } from "./tables.ts";

/** The name that Spark's readers and writers give the format. */
export function sparkFormat({ format }: Storage): "csv" | "json" | "parquet" {
  return format === "json-array" || format === "json-lines" ? "json" : format;
}

export function sparkOptions({ format, options }: Storage): Record<string, string> {
  return format === "csv" ? { header: "true", ...options } : options;
}

/** The files that hold a table, by paths that are as relative or absolute as the storage's own. */
export function filesOf(storage: Storage, table: Table, timeZone: string): [path: string, bytes: Uint8Array][] {
  const { path, files } = storage;
  if (files === undefined) return [[path, encode(storage, table, timeZone)]];
  const stem = posix.parse(path).name;
  const extension = `.${sparkFormat(storage)}${storage.gzip ? ".gz" : ""}`;
  const size = Math.max(1, Math.ceil(table.rowCount / files));
  return Array.from({ length: Math.max(1, Math.ceil(table.rowCount / size)) }, (_, i) => [
    posix.join(path, `${stem}-${String(i + 1).padStart(3, "0")}${extension}`),
    encode(storage, sliceRows(table, i * size, (i + 1) * size), timeZone),
  ]);
}

function encode(storage: Storage, table: Table, timeZone: string): Uint8Array {
  let bytes: Uint8Array;
  try {
    bytes = encodeFile(table, sparkFormat(storage), sparkOptions(storage), semanticsIn(timeZone));
  } catch (error) {
    if (!(error instanceof SparkError)) throw error;
    throw new BrokenExercise(`${storage.path} cannot be written with its format and options: ${error.message}`);
  }
  if (storage.format === "json-array") bytes = asOneArray(bytes);
  // A copy, because a Buffer may be a view of a pool that holds other datasets.
  return storage.gzip ? new Uint8Array(gzipSync(bytes)) : bytes;
}

function asOneArray(lines: Uint8Array): Uint8Array {
  const objects = new TextDecoder().decode(lines).split("\n").filter(Boolean);
  return new TextEncoder().encode(`[${objects.join(", ")}]`);
}
