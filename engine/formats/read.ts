import { analysisError, isValueError, notSupported } from "../errors.ts";
import type { FileSystem } from "../files/file-system.ts";
import { fileUri } from "../files/paths.ts";
import type { FileSource } from "../plan/plan.ts";
import { asNullable, structType, type Field } from "../types/data-type.ts";
import type { Semantics } from "../values/semantics.ts";
import type { Value, Vector } from "../values/value.ts";
import { DataFile, fileLoader, reading } from "./data-file.ts";
import { findFormat } from "./find-format.ts";
import type { Columns, Format, ReadRequest } from "./format.ts";
import { rootsOf } from "./listing.ts";
import { FormatOptions } from "./options.ts";
import { discoverPartitions, type Partitioning } from "./partitions/discovery.ts";
import { checkDistinct, checkStorable } from "./schema-checks.ts";
import { refuseCorruptColumnAlone } from "./text-files/records.ts";

/** Files that were listed, and whose schema is known. */
export interface Source {
  readonly fields: readonly Field[];
  readonly sizeInBytes: number;
  /** As `inputFiles()` gives them. */
  readonly files: readonly string[];
  /** Converts only the fields at these positions. It may give more than `limit` rows. */
  read(positions: readonly number[], limit?: number): Columns & { fileOfRow?: () => Vector };
}

const repeated = (value: Value, count: number): Vector => new Array<Value>(count).fill(value);

function joined(vectors: readonly Vector[]): Vector {
  if (vectors.length === 1) return vectors[0];
  const all = new Array<Value>(vectors.reduce((count, { length }) => count + length, 0));
  let row = 0;
  for (const vector of vectors) for (let i = 0; i < vector.length; i++) all[row++] = vector[i];
  return all;
}

function checkedFields(found: readonly Field[] | undefined, format: Format, options: FormatOptions): readonly Field[] {
  if (!found) {
    const message = `Unable to infer schema for ${format.label}. It must be specified manually.`;
    throw analysisError("UNABLE_TO_INFER_SCHEMA", message);
  }
  checkDistinct(found, options);
  checkStorable(format, found);
  return asNullable(structType(found)).fields;
}

/** Spark converts every column of an RDD's records, whichever are wanted. */
function openRecords({ records = [], schema }: FileSource, format: Format, options: FormatOptions): Source {
  const file = new DataFile("", new Uint8Array(), records);
  const fields = checkedFields(schema?.fields ?? format.infer([file], options), format, options);
  let all: Columns | undefined;
  return {
    fields,
    sizeInBytes: Infinity,
    files: [],
    read(positions) {
      all ??= format.reader({ stored: fields, wanted: fields, options })(file, Infinity);
      const { columns, rowCount } = all;
      return { columns: positions.map((position) => columns[position]), rowCount };
    },
  };
}

/** Whether the file can be unpacked at all. A malformed record does not make it corrupt. */
function isSound(file: DataFile, format: Format, { semantics }: FormatOptions): boolean {
  try {
    file.uncompressed();
    format.infer([file], new FormatOptions({}, semantics));
    return true;
  } catch (error) {
    if (isValueError(error)) return false;
    throw error;
  }
}

/** Loads files as they are at each action. Undefined for one that the options say to pass over. */
function usableLoader(
  format: Format,
  files: FileSystem,
  options: FormatOptions,
): (path: string) => DataFile | undefined {
  const load = fileLoader(files);
  const skipsMissing = options.flagOrSetting("ignoreMissingFiles", "spark.sql.files.ignoreMissingFiles");
  const skipsCorrupt = options.flagOrSetting("ignoreCorruptFiles", "spark.sql.files.ignoreCorruptFiles");
  return (path) => {
    if (skipsMissing && !files.status(path)) return undefined;
    const file = load(path);
    return !skipsCorrupt || isSound(file, format, options) ? file : undefined;
  };
}

type Part = Partitioning["files"][number];

/** Reads one file after another, until they have given `limit` rows. */
function readParts(
  parts: readonly Part[],
  load: (path: string) => DataFile | undefined,
  format: Format,
  request: ReadRequest,
  limit: number,
): (Part & Columns)[] {
  const readFile = format.reader(request);
  const key = request.wanted.map((each) => request.stored.indexOf(each)).join();
  const pieces: (Part & Columns)[] = [];
  let missing = limit;
  for (const part of parts) {
    if (missing <= 0) break;
    const file = load(part.path);
    if (!file) continue;
    const piece = file.recall(key) ?? reading(file, () => readFile(file, missing));
    // A read that reached the limit may have stopped before the file's end.
    if (piece.rowCount < missing) file.remember(key, piece);
    pieces.push({ ...part, columns: piece.columns, rowCount: piece.rowCount });
    missing -= piece.rowCount;
  }
  return pieces;
}

function openFiles({ paths, schema }: FileSource, format: Format, files: FileSystem, options: FormatOptions): Source {
  if (options.text("modifiedBefore", "modifiedAfter")) throw notSupported("choosing files by their modification time");
  const pathOption = options.text("path");
  const roots = rootsOf(paths.length === 0 && pathOption ? [pathOption] : paths, files);
  const partitioning = discoverPartitions(roots, schema?.fields ?? [], files, options);
  // Spark reads the largest file first.
  const listed = partitioning.files
    .map((part) => ({ ...part, size: files.status(part.path)?.size ?? 0 }))
    .sort((a, b) => b.size - a.size);
  const parts = listed.filter(({ size }) => size > 0);
  const load = usableLoader(format, files, options);

  const partitionAt = ({ name }: Field) =>
    partitioning.fields.findIndex((each) => options.nameKey(each.name) === options.nameKey(name));
  const infer = () =>
    format.infer(
      listed.flatMap(({ path }) => load(path) ?? []),
      options,
    );
  const stored = checkedFields(schema?.fields.filter((each) => partitionAt(each) < 0) ?? infer(), format, options);
  // A partition column that the files hold too keeps its place among theirs. The others come last.
  const fields = [
    ...stored.map((each) => partitioning.fields[partitionAt(each)] ?? each),
    ...partitioning.fields.filter((_, i) => !stored.some((each) => partitionAt(each) === i)),
  ];

  return {
    fields,
    sizeInBytes: parts.reduce((sum, { size }) => sum + size, 0),
    files: partitioning.files.map(({ path }) => fileUri(path)),
    read(positions, limit = Infinity) {
      const wanted = stored.filter((each, i) => positions.includes(i) && partitionAt(each) < 0);
      if (format.hasParseModes) refuseCorruptColumnAlone(wanted, options);
      const pieces = readParts(parts, load, format, { stored, wanted, options }, limit);
      const columns = positions.map((position) => {
        const [own, partition] = [wanted.indexOf(fields[position]), partitionAt(fields[position])];
        return joined(pieces.map((each) => each.columns[own] ?? repeated(each.values[partition], each.rowCount)));
      });
      return {
        columns,
        rowCount: pieces.reduce((sum, { rowCount }) => sum + rowCount, 0),
        fileOfRow: () => joined(pieces.map((each) => repeated(fileUri(each.path), each.rowCount))),
      };
    },
  };
}

export function openSource(source: FileSource, files: FileSystem, semantics: Semantics): Source {
  const format = findFormat(source.format);
  if (!source.records) return openFiles(source, format, files, new FormatOptions(source.options, semantics));
  return openRecords(source, format, new FormatOptions({ ...source.options, multiLine: "false" }, semantics));
}
