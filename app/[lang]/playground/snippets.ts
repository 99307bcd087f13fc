import type { Program } from "../../../grader/guest/protocol.ts";
import type { DataFile } from "../../../grader/practice/playground.ts";
import type { ProgramLanguage } from "../../../grader/program-languages.ts";

export const STARTERS: readonly Program[] = [
  {
    language: "python",
    source: `from pyspark.sql import SparkSession, Window
from pyspark.sql import functions as F

spark = SparkSession.builder.getOrCreate()

df = spark.range(1, 7).withColumn("parity", F.col("id") % 2)
window = Window.partitionBy("parity").orderBy("id")
df.withColumn("total", F.sum("id").over(window)).show()
`,
  },
  {
    language: "sql",
    source: `SELECT id, id % 2 AS parity, sum(id) OVER (PARTITION BY id % 2 ORDER BY id) AS total
FROM range(1, 7);
`,
  },
  {
    language: "typescript",
    source: `const df = spark.range(1, 7).withColumn("parity", F.expr("id % 2"));
const window = Window.partitionBy("parity").orderBy("id");
df.withColumn("total", F.sum("id").over(window)).show();
`,
  },
];

const quoted = (text: string) => JSON.stringify(text);

/** Code that reads a file and shows it. */
export function readingCode(language: ProgramLanguage, { path, format, options }: DataFile): string {
  const settings = Object.entries({ ...options, ...(format === "csv" && { inferSchema: "true" }) });
  if (language === "sql") {
    const listed = [["path", path], ...settings].map(([key, value]) => `${key} ${quoted(value)}`).join(", ");
    return `CREATE OR REPLACE TEMP VIEW data USING ${format} OPTIONS (${listed});\nSELECT * FROM data;\n`;
  }
  const calls = settings.map(([key, value]) => `.option(${quoted(key)}, ${quoted(value)})`).join("");
  const frame = `spark.read${calls}.${format}(${quoted(path)})`;
  return language === "python" ? `df = ${frame}\ndf.show()\n` : `${frame}.show();\n`;
}

const START_BYTES = 4096;

/** How to read a student's own file, as far as its name and its start tell. */
export function guessFile(name: string, bytes: Uint8Array): DataFile | undefined {
  const start = new TextDecoder().decode(bytes.subarray(0, START_BYTES));
  const [firstLine] = start.split(/\r?\n/);
  const file = (format: string, options = {}, columns: string[] = []) => ({ path: name, format, options, columns });
  if (/\.parquet$/i.test(name)) return file("parquet");
  if (/\.(json|jsonl|ndjson)$/i.test(name)) {
    return file("json", /^\s*(\[|\{\s*\n)/.test(start) ? { multiLine: "true" } : {});
  }
  if (!/\.(csv|tsv)$/i.test(name)) return undefined;
  // The separator is the one that the header has most of.
  const [sep] = [",", ";", "\t", "|"].sort((a, b) => firstLine.split(b).length - firstLine.split(a).length);
  return file("csv", { header: "true", sep }, firstLine.replaceAll('"', "").split(sep));
}
