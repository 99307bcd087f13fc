import { textOf } from "../casts/to-text.ts";
import { analysisError } from "../errors.ts";
import type { FileSystem } from "../files/file-system.ts";
import { childPath, resolvePath } from "../files/paths.ts";
import type { Statement } from "../plan/statement.ts";
import { isNested, structType, type Field } from "../types/data-type.ts";
import { simpleName, sqlName } from "../types/type-names.ts";
import type { Semantics } from "../values/semantics.ts";
import type { Table } from "../values/value.ts";
import { findFormat } from "./find-format.ts";
import { FormatOptions } from "./options.ts";
import { partitionName } from "./partitions/names.ts";
import { checkDistinct, checkNoEmptyStruct, checkStorable } from "./schema-checks.ts";

export type Destination = Omit<Extract<Statement, { kind: "write" }>, "kind" | "plan">;

function partitionPositions(names: readonly string[], fields: readonly Field[], options: FormatOptions): number[] {
  const positions = names.map((name) => {
    const position = fields.findIndex((each) => options.nameKey(each.name) === options.nameKey(name));
    if (position < 0) {
      const message = `Partition column \`${name}\` not found in schema ${simpleName(structType(fields))}.`;
      throw analysisError("_LEGACY_ERROR_TEMP_1155", message);
    }
    const { type } = fields[position];
    if (!isNested(type) && type.kind !== "void") return position;
    throw analysisError("INVALID_PARTITION_COLUMN_DATA_TYPE", `Cannot use "${sqlName(type)}" for partition column.`);
  });
  checkDistinct(
    positions.map((position) => fields[position]),
    options,
  );
  if (positions.length === 0 || positions.length < fields.length) return positions;
  throw analysisError("ALL_PARTITION_COLUMNS_NOT_ALLOWED", "Cannot use all columns for partition columns.");
}

/** The rows that go into each folder. With no partition columns even no rows make a file, which keeps the schema. */
function rowsByFolder(table: Table, positions: readonly number[], root: string, semantics: Semantics) {
  const rows = Array.from({ length: table.rowCount }, (_, row) => row);
  if (positions.length === 0) return new Map([[root, rows]]);
  const namers = positions.map((position) => {
    const { name, type } = table.fields[position];
    const [print, values] = [textOf(type, semantics, "cast"), table.columns[position]];
    return (row: number) => partitionName(name, values[row] === null ? null : print(values[row]));
  });
  return Map.groupBy(rows, (row) => childPath(root, namers.map((name) => name(row)).join("/")));
}

/** Each partition that has rows writes its own files. Outside partition folders the first does so even with none. */
function rowsByPartition(rows: number[], partitionOfRow: readonly number[] | undefined, isRoot: boolean) {
  if (!partitionOfRow) return new Map([[0, rows]]);
  const groups = Map.groupBy(rows, (row) => partitionOfRow[row]);
  return isRoot && !groups.has(0) ? groups.set(0, []) : groups;
}

/** The rows of each file, under `maxRecordsPerFile`. No rows still make one file. */
function rowsByFile(rows: readonly number[], most: number): (readonly number[])[] {
  if (!(most >= 1) || rows.length <= most) return [rows];
  const size = Math.floor(most);
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, i) => rows.slice(i * size, (i + 1) * size));
}

/** Where Spark puts a random UUID, we count the writes, so that a program always makes the same names. */
const writeCounts = new WeakMap<FileSystem, number>();

function partName(write: number, partition: number, index: number, isPartitioned: boolean): string {
  const id = `00000000-0000-4000-8000-${write.toString(16).padStart(12, "0")}`;
  return `part-${String(partition).padStart(5, "0")}-${id}${isPartitioned ? "." : "-"}c${String(index).padStart(3, "0")}`;
}

/** As on Spark, an overwritten path is emptied before the rows are computed, so they cannot come from it. */
export function writeTable(
  compute: () => Table,
  fields: readonly Field[],
  destination: Destination,
  files: FileSystem,
  semantics: Semantics,
): void {
  const { mode, partitionBy } = destination;
  // Lessons on speed write to nowhere, to make a plan run.
  if (destination.format.toLowerCase() === "noop") return void compute();
  const format = findFormat(destination.format);
  const options = new FormatOptions(destination.options, semantics);
  const root = resolvePath(destination.path, files.workingFolder());
  const partitions = partitionPositions(partitionBy, fields, options);
  const kept = [...fields.keys()].filter((i) => !partitions.includes(i));
  const stored = kept.map((i) => fields[i]);
  checkNoEmptyStruct(format, stored);
  if (!format.repeatsNames) checkDistinct(fields, options);
  if (files.status(root) && mode === "ignore") return;
  if (files.status(root) && mode === "error") {
    const message = `Path file:${root} already exists. Set mode as "overwrite" to overwrite the existing path.`;
    throw analysisError("PATH_ALREADY_EXISTS", message);
  }
  checkStorable(format, stored);
  const writer = format.writer(stored, options);
  const overwriteMode = options.textOrSetting("partitionOverwriteMode", "spark.sql.sources.partitionOverwriteMode");
  const replacesByFolder = mode === "overwrite" && partitions.length > 0 && overwriteMode?.toLowerCase() === "dynamic";
  if (mode === "overwrite" && !replacesByFolder && files.status(root)) files.remove(root);

  // A folder is named as `partitionBy` spells its column.
  const table = {
    ...compute(),
    fields: fields.map((each, i) => ({ ...each, name: partitionBy[partitions.indexOf(i)] ?? each.name })),
  };
  const most = Number(options.textOrSetting("maxRecordsPerFile", "spark.sql.files.maxRecordsPerFile"));
  const partitionOfRow = table.partitionOfRow?.();
  let write = writeCounts.get(files) ?? 0;
  files.makeFolder(root);
  for (const [folder, rows] of rowsByFolder(table, partitions, root, semantics)) {
    if (replacesByFolder && files.status(folder)) files.remove(folder);
    for (const [partition, own] of rowsByPartition(rows, partitionOfRow, folder === root)) {
      const pathOf = (index: number) =>
        childPath(folder, partName(write, partition, index, folder !== root) + writer.extension);
      while (files.status(pathOf(0))) write++;
      for (const [index, part] of rowsByFile(own, most).entries()) {
        const columns = kept.map((i) => part.map((row) => table.columns[i][row]));
        files.write(pathOf(index), writer.encode({ columns, rowCount: part.length }));
      }
    }
  }
  writeCounts.set(files, write + 1);
  if (!replacesByFolder) files.write(childPath(root, "_SUCCESS"), new Uint8Array());
}
