import type { FileMetaData, SchemaTree } from "hyparquet";
import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { isValueError, SparkError } from "../../errors.ts";
import { field, type Field } from "../../types/data-type.ts";
import { simpleName } from "../../types/type-names.ts";
import type { Vector } from "../../values/value.ts";
import { readFailure, type DataFile } from "../data-file.ts";
import type { Columns } from "../format.ts";
import type { FormatOptions } from "../options.ts";
import { parseSchemaJson } from "../schema-json.ts";
import { assembler, typeOfNode } from "./nesting.ts";
import { readEntries } from "./pages.ts";
import { widener } from "./widening.ts";

/** Where Spark keeps its own schema, which says more than Parquet's can. */
export const SPARK_SCHEMA_KEY = "org.apache.spark.sql.parquet.row.metadata";

/** Bytes that cannot be read make hyparquet, and our own checks of what it gives, throw plain errors. */
function decoding<T>({ path }: DataFile, subclass: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (error instanceof SparkError || !(error instanceof Error)) throw error;
    throw readFailure(path, subclass, `It is not a Parquet file, or it is damaged: ${error.message}.`);
  }
}

function footerOf(file: DataFile): { metadata: FileMetaData; root: SchemaTree } {
  return decoding(file, "CANNOT_READ_FILE_FOOTER", () => {
    const metadata = parquetMetadata(file.bytes, { geoparquet: false });
    if (metadata.schema.some(({ name }) => typeof name !== "string")) throw new Error("a column has no name");
    if (!(metadata.num_rows >= 0)) throw new Error("it has no count of rows");
    return { metadata, root: parquetSchema(metadata) };
  });
}

function sparkFields({ key_value_metadata: pairs }: FileMetaData): readonly Field[] | undefined {
  try {
    const type = parseSchemaJson(pairs?.find(({ key }) => key === SPARK_SCHEMA_KEY)?.value ?? "");
    return type.kind === "struct" ? type.fields : undefined;
  } catch (error) {
    if (isValueError(error)) return undefined;
    throw error;
  }
}

export function fieldsOfFile(file: DataFile): readonly Field[] {
  const { metadata, root } = footerOf(file);
  return sparkFields(metadata) ?? root.children.map((node) => field(node.element.name, typeOfNode(node)));
}

export function readColumns(file: DataFile, wanted: readonly Field[], options: FormatOptions): Columns {
  const { metadata, root } = footerOf(file);
  const rowCount = Number(metadata.num_rows);

  function entriesAt(path: SchemaTree[]) {
    const names = path[path.length - 1].path.join("\n");
    const all = metadata.row_groups.flatMap(({ columns }) => columns.flatMap((chunk) => chunk.meta_data ?? []));
    const chunks = all.filter((chunk) => chunk.path_in_schema.join("\n") === names);
    return readEntries(file.bytes, chunks, path);
  }

  function column({ name, type }: Field): Vector {
    const node = root.children.find(({ element }) => options.nameKey(element.name) === options.nameKey(name));
    if (!node || rowCount === 0) return new Array<null>(rowCount).fill(null);
    const stored = typeOfNode(node);
    const widen = widener(stored, type, options);
    if (!widen) {
      const reason = `Data type mismatches when reading Parquet column ${name}. Expected Spark type ${simpleName(type)}, actual Parquet type ${simpleName(stored)}.`;
      throw readFailure(file.path, "PARQUET_COLUMN_DATA_TYPE_MISMATCH", reason);
    }
    const { next } = assembler([root, node], entriesAt);
    return Array.from({ length: rowCount }, () => widen(next()));
  }

  return { columns: decoding(file, "NO_HINT", () => wanted.map(column)), rowCount };
}
