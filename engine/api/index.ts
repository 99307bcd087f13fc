/** The package's public API: Spark's DataFrames, under PySpark's names, with no JVM. docs/typescript.md promises it. */
export { SparkError } from "../errors.ts";
export type { FileSystem } from "../files/file-system.ts";
export { MemoryFiles } from "../files/memory-files.ts";
export type { DataType, Field } from "../types/data-type.ts";
export type { Cell, Row } from "./cells.ts";
export { Column, type ColumnOrName, type ColumnOrValue } from "./column.ts";
export { createSession, type SessionOptions } from "./create-session.ts";
export { DataFrame } from "./data-frame.ts";
export type { FileOptions } from "./file-access.ts";
export type { DataFrameReader } from "./reader.ts";
export type { DataFrameWriter } from "./writer.ts";
export { F } from "./functions.ts";
export type { GroupedData } from "./grouped-data.ts";
export { SparkSession } from "./spark-session.ts";
export { udf, type UserDefinedFunction } from "./udf.ts";
export { Window, type WindowSpec } from "./windows.ts";
