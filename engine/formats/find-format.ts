import { notSupported, SparkError } from "../errors.ts";
import { csv } from "./csv/format.ts";
import type { Format } from "./format.ts";
import { json } from "./json/format.ts";
import { parquet } from "./parquet/format.ts";
import { text } from "./text.ts";

const FORMATS = new Map<string, Format>([
  ["csv", csv],
  ["com.databricks.spark.csv", csv],
  ["json", json],
  ["org.apache.spark.sql.json", json],
  ["parquet", parquet],
  ["org.apache.spark.sql.parquet", parquet],
  ["text", text],
]);

/** Formats that Spark has, or that courses add to it. A name with a dot is some library's class. */
const ELSEWHERE =
  /^(orc|avro|xml|jdbc|delta|iceberg|hudi|hive|kafka|binaryfile|image|libsvm|console|excel|bigquery|snowflake|mongo(db)?|cloudfiles)$|\./;

export function findFormat(name: string): Format {
  const format = FORMATS.get(name.toLowerCase());
  if (format) return format;
  if (ELSEWHERE.test(name.toLowerCase())) throw notSupported(`the ${name} format (it has csv, json, text and parquet)`);
  throw new SparkError("Py4JJavaError", "DATA_SOURCE_NOT_FOUND", `Failed to find the data source: ${name}.`);
}
