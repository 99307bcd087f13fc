/** Partition discovery: the columns that folder names give to the files in them. */
import { caster } from "../../casts/cast.ts";
import { SparkError } from "../../errors.ts";
import type { FileSystem } from "../../files/file-system.ts";
import { baseName, parentPath, resolvePath } from "../../files/paths.ts";
import { parseDate, readTimestamp } from "../../time/text.ts";
import { widerType } from "../../types/coercion.ts";
import * as types from "../../types/data-type.ts";
import type { DataType, Field } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { parseDecimal } from "../../values/decimal.ts";
import { parseDouble } from "../../values/number-text.ts";
import type { Value } from "../../values/value.ts";
import { filesUnder } from "../listing.ts";
import { illegalOption, type FormatOptions } from "../options.ts";
import { parseLong, typeOfDecimal, wholeParser } from "../text-files/numbers.ts";
import { parsePartitionName, type PartitionValue } from "./names.ts";

export interface Partitioning {
  readonly fields: readonly Field[];
  /** Each file to read, with its value for each of the fields. */
  readonly files: readonly { readonly path: string; readonly values: readonly Value[] }[];
}

function typeOfText(text: string | null): DataType {
  if (text === null) return types.VOID;
  if (wholeParser("integer")(text) !== undefined) return types.INTEGER;
  if (parseLong(text) !== undefined) return types.LONG;
  const decimal = parseDecimal(text);
  const whole = decimal && decimal.scale <= 0 && typeOfDecimal(decimal);
  if (whole) return whole;
  if (parseDouble(text) !== undefined) return types.DOUBLE;
  if (/^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text) !== undefined) return types.DATE;
  return /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d)?$/.test(text) && readTimestamp(text) ? types.TIMESTAMP : types.STRING;
}

/** A double would lose digits of a long or a decimal, so those meet it as text. */
function commonType(a: DataType, b: DataType): DataType {
  const kinds = [a.kind, b.kind];
  if (kinds.includes("double") && (kinds.includes("long") || kinds.includes("decimal"))) return types.STRING;
  return widerType(a, b, false) ?? types.STRING;
}

/** Walks up from a file's folder, to a base or to the first plain name above a partition's. */
function climb(folder: string, bases: ReadonlySet<string>): { base: string; values: PartitionValue[] } {
  const values: PartitionValue[] = [];
  let base = folder;
  for (; !bases.has(base) && base !== "/"; base = parentPath(base)) {
    const value = parsePartitionName(baseName(base));
    if (value) values.unshift(value);
    else if (values.length > 0) break;
  }
  return { base: values.length > 0 ? base : folder, values };
}

function basesOf(roots: readonly string[], files: FileSystem, options: FormatOptions): Set<string> {
  const written = options.text("basePath");
  if (written === undefined) {
    return new Set(roots.map((root) => (files.status(root)?.isFolder ? root : parentPath(root))));
  }
  const base = resolvePath(written, files.workingFolder());
  if (!files.status(base)?.isFolder) throw illegalOption(`Option 'basePath' must be a directory: ${written}`);
  const outside = roots.find((root) => base !== "/" && !`${root}/`.startsWith(`${base}/`));
  if (outside) throw illegalOption(`Wrong basePath ${written} for the root path: file:${outside}`);
  return new Set([base]);
}

function refuseConflict(what: string, condition: string, found: readonly string[]): void {
  const distinct = [...new Set(found)];
  if (distinct.length <= 1) return;
  const message = `Conflicting ${what} detected: ${distinct.join("; ")}. Read each table by itself, or set the option "basePath" to its root.`;
  throw new SparkError("SparkRuntimeException", condition, message);
}

function valueReader({ name, type }: Field, options: FormatOptions): (text: string | null) => Value {
  if (type.kind === "void") return () => null;
  const cast = caster(types.STRING, type, "legacy", options.semantics);
  return (text) => {
    const value = type.kind === "double" && text !== null ? (parseDouble(text) ?? null) : cast(text);
    if (value !== null || text === null) return value;
    const message = `Failed to cast value '${text}' to data type "${sqlName(type)}" for partition column \`${name}\`.`;
    throw new SparkError("SparkRuntimeException", "INVALID_PARTITION_VALUE", message);
  };
}

/** A partition column that the reader's schema names takes its type from there. */
export function discoverPartitions(
  roots: readonly string[],
  declared: readonly Field[],
  files: FileSystem,
  options: FormatOptions,
): Partitioning {
  const found = roots.flatMap((root) => filesUnder(root, files, options).map((path) => ({ root, path })));
  const unpartitioned = (all: typeof found) => ({ fields: [], files: all.map(({ path }) => ({ path, values: [] })) });
  if (options.flag("recursiveFileLookup")) return unpartitioned(found);
  const bases = basesOf(roots, files, options);
  const climbed = found.map(({ path }) => ({ path, ...climb(parentPath(path), bases) }));
  const inside = climbed.filter(({ values }) => values.length > 0);
  // Where no folder is a partition's, Spark enters none.
  if (inside.length === 0) {
    return unpartitioned(found.filter(({ root, path }) => path === root || parentPath(path) === root));
  }

  const foundBases = climbed.map(({ base }) => base);
  refuseConflict("directory structures", "CONFLICTING_DIRECTORY_STRUCTURES", foundBases);
  const names = inside.map(({ values }) => values.map(({ column }) => column.toLowerCase()).join(", "));
  refuseConflict("partition column names", "CONFLICTING_PARTITION_COLUMN_NAMES", names);
  const infers = options.isOn("spark.sql.sources.partitionColumnTypeInference.enabled", true);
  const fields = inside[0].values.map(({ column }, i) => {
    const given = declared.find(({ name }) => options.nameKey(name) === options.nameKey(column));
    if (given) return types.field(given.name, given.type);
    const each = inside.map(({ values }) => (infers ? typeOfText(values[i].text) : types.STRING));
    return types.field(column, each.reduce(commonType));
  });
  const readers = fields.map((each) => valueReader(each, options));
  return {
    fields,
    files: inside.map(({ path, values }) => ({ path, values: readers.map((read, i) => read(values[i].text)) })),
  };
}
