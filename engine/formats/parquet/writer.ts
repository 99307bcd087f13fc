import type { CompressionCodec } from "hyparquet";
import type { SchemaElement } from "hyparquet-writer";
import { parquetWriteBuffer } from "hyparquet-writer/src/write.js";
import { notSupported } from "../../errors.ts";
import {
  containsType,
  isFloating,
  isNested,
  structType,
  type DataType,
  type DecimalType,
  type Field,
} from "../../types/data-type.ts";
import { asList, asMap, type Value } from "../../values/value.ts";
import { gzip, unknownCodec, zstdFrame } from "../compression.ts";
import type { FileWriter } from "../format.ts";
import type { FormatOptions } from "../options.ts";
import { schemaJson } from "../schema-json.ts";
import { SPARK_SCHEMA_KEY } from "./reader.ts";

type Storage = Omit<SchemaElement, "name">;

function decimalStorage({ precision, scale }: DecimalType): Storage {
  const annotation: Storage = { converted_type: "DECIMAL", precision, scale };
  if (precision <= 18) return { ...annotation, type: precision <= 9 ? "INT32" : "INT64" };
  return { ...annotation, type: "FIXED_LEN_BYTE_ARRAY", type_length: Math.ceil((precision * Math.log2(10) + 1) / 8) };
}

function storageOf(type: DataType): Storage {
  switch (type.kind) {
    case "boolean":
      return { type: "BOOLEAN" };
    case "byte":
    case "short":
      return { type: "INT32", converted_type: type.kind === "byte" ? "INT_8" : "INT_16" };
    case "integer":
    case "yearMonthInterval":
      return { type: "INT32" };
    case "long":
    case "dayTimeInterval":
      return { type: "INT64" };
    case "float":
    case "double":
      return { type: type.kind === "float" ? "FLOAT" : "DOUBLE" };
    case "decimal":
      return decimalStorage(type);
    case "string":
      return { type: "BYTE_ARRAY", converted_type: "UTF8" };
    case "binary":
      return { type: "BYTE_ARRAY" };
    case "date":
      return { type: "INT32", converted_type: "DATE" };
    case "timestamp":
    case "timestamp_ntz":
      return {
        type: "INT64",
        logical_type: { type: "TIMESTAMP", unit: "MICROS", isAdjustedToUTC: type.kind === "timestamp" },
      };
    case "array":
    case "map":
      return { converted_type: type.kind === "map" ? "MAP" : "LIST", num_children: 1 };
    case "struct":
      return { num_children: type.fields.length };
    default:
      return { type: "BOOLEAN", logical_type: { type: "NULL" } };
  }
}

/** A column's part of the schema, which is a tree listed depth first. */
function elementsOf(name: string, type: DataType, isKey = false): SchemaElement[] {
  const own: SchemaElement = { name, repetition_type: isKey ? "REQUIRED" : "OPTIONAL", ...storageOf(type) };
  const entry = (name: string, count: number): SchemaElement => ({
    name,
    repetition_type: "REPEATED",
    num_children: count,
  });
  switch (type.kind) {
    case "array":
      return [own, entry("list", 1), ...elementsOf("element", type.element)];
    case "map":
      return [own, entry("key_value", 2), ...elementsOf("key", type.key, true), ...elementsOf("value", type.value)];
    case "struct":
      return [own, ...type.fields.flatMap((each) => elementsOf(each.name, each.type))];
    default:
      return [own];
  }
}

/** A value in the form that hyparquet-writer takes. */
function plainValue(value: Value, type: DataType): unknown {
  if (value === null || !isNested(type)) return value;
  if (type.kind === "array") return asList(value).map((element) => plainValue(element, type.element));
  if (type.kind === "struct") {
    return Object.fromEntries(type.fields.map((each, i) => [each.name, plainValue(asList(value)[i], each.type)]));
  }
  const { keys, values } = asMap(value);
  return keys.map((key, i) => ({ key: plainValue(key, type.key), value: plainValue(values[i], type.value) }));
}

const CODECS = new Map<string, readonly [CompressionCodec, extension: string]>([
  ["snappy", ["SNAPPY", ".snappy"]],
  ["gzip", ["GZIP", ".gz"]],
  ["zstd", ["ZSTD", ".zstd"]],
  ["none", ["UNCOMPRESSED", ""]],
  ["uncompressed", ["UNCOMPRESSED", ""]],
]);

const compressors = { GZIP: gzip, ZSTD: zstdFrame };

export function parquetWriter(fields: readonly Field[], options: FormatOptions): FileWriter {
  const name = options.textOrSetting("compression", "spark.sql.parquet.compression.codec")?.toLowerCase() ?? "snappy";
  const found = CODECS.get(name);
  if (/^(lzo|lz4|lz4_raw|brotli)$/.test(name)) throw notSupported(`Parquet compressed with ${name}`);
  if (!found) throw unknownCodec(name);
  const [codec, extension] = found;
  const schema = [
    { name: "spark_schema", num_children: fields.length },
    ...fields.flatMap((each) => elementsOf(each.name, each.type)),
  ];
  // Without a version, Spark would refuse dates before 1582 as ambiguous.
  const kvMetadata = [
    { key: "org.apache.spark.version", value: "4.3.0" },
    { key: SPARK_SCHEMA_KEY, value: schemaJson(structType(fields)) },
  ];
  return {
    extension: `${extension}.parquet`,
    encode({ columns, rowCount }) {
      const columnData = fields.map(({ name, type }, i) => ({
        name,
        data: columns[i].map((value) => plainValue(value, type)),
        // The library's dictionaries take -0 for 0.
        encoding: containsType(type, isFloating) ? ("PLAIN" as const) : undefined,
      }));
      const layout = { schema, kvMetadata, rowGroupSize: Math.max(rowCount, 1), statistics: false };
      return new Uint8Array(parquetWriteBuffer({ ...layout, columnData, codec, compressors }));
    },
  };
}
