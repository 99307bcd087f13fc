import { canCast } from "../../engine/casts/cast.ts";
import { SparkError } from "../../engine/errors.ts";
import { parseType } from "../../engine/sql/parse.ts";
import { type DataType, type Field, field, isNested } from "../../engine/types/data-type.ts";
import { tableOfRows } from "../../engine/values/value.ts";
import type { Spot } from "../exercises/yaml-file.ts";
import { rowOf } from "./cells.ts";
import type { Input, Leftover, Storage } from "./dataset.ts";
import type { InputDeclaration, LeftoverDeclaration, Options } from "./declarations.ts";

export function inputOf(name: string, declared: InputDeclaration, spot: Spot): Omit<Input, "ties" | "timeZone"> {
  const { fields, storedFields } = fieldsOf(declared.columns, spot.at("columns"));
  const { format, path, files, gzip, options } = declared;
  if (format === "inline") {
    if (path !== undefined || files !== undefined || gzip || Object.keys(options).length > 0) {
      throw spot.error("inline rows have no path, files, gzip or options. Remove those keys, or name a file format.");
    }
    return { name, fields, storedFields, storage: null };
  }
  if (path === undefined) throw spot.error("add the `path` that programs read.");
  if (format === "csv" && storedFields.some(({ type }) => isNested(type))) {
    throw spot.at("format").error("CSV cannot hold arrays, maps or structs. Use json-lines or parquet.");
  }
  return { name, fields, storedFields, storage: storageOf({ ...declared, format, path }, spot) };
}

export function leftoverOf(declared: LeftoverDeclaration, timeZone: string, spot: Spot): Leftover {
  const { storedFields } = fieldsOf(declared.columns, spot.at("columns"));
  const rows = declared.rows.map((row, i) => rowOf(row, storedFields, timeZone, spot.at("rows", i)));
  return { storage: storageOf(declared, spot), table: tableOfRows(storedFields, rows) };
}

export function typeOf(text: string, spot: Spot): DataType {
  try {
    return parseType(text);
  } catch (error) {
    if (!(error instanceof SparkError)) throw error;
    throw spot.error(`${text} is not a Spark type. Write one such as string, int, double, date or array<long>.`);
  }
}

export function asTexts(values: Options): Record<string, string> {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, String(value)]));
}

function storageOf({ path, format, files, gzip, options }: Omit<LeftoverDeclaration, "rows">, spot: Spot): Storage {
  if (gzip && format === "parquet") throw spot.at("gzip").error("Parquet compresses itself. Remove this key.");
  if (gzip && files === undefined && !path.endsWith(".gz")) {
    throw spot.at("path").error("Spark knows a gzip file by its name. End it in .gz.");
  }
  return { path, format, files, gzip, options: asTexts(options) };
}

function fieldsOf(columns: InputDeclaration["columns"], spot: Spot): { fields: Field[]; storedFields: Field[] } {
  const pairs = spot.entriesOf(columns).map(([name, declared]) => {
    const texts = typeof declared === "string" ? [declared, declared] : [declared.type, declared.stored];
    const [read, stored] = texts.map((text) => typeOf(text, spot.at(name)));
    if (!canCast(stored, read, "ansi")) {
      throw spot.at(name).error("the stored type cannot be cast to `type`. Change one.");
    }
    return [field(name, read), field(name, stored)];
  });
  if (pairs.length === 0) throw spot.error("write each column here as `name: type`.");
  return { fields: pairs.map(([read]) => read), storedFields: pairs.map(([, stored]) => stored) };
}
