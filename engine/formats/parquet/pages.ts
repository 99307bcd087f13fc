/** Reads a flat column with hyparquet's page decoders, which unlike its readers are synchronous. */
import { decompress as unzstd } from "fzstd";
import type { ColumnMetaData, Compressors, DecodedArray, SchemaTree } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage, readDataPageV2 } from "hyparquet/src/datapage.js";
import { readPlain } from "hyparquet/src/plain.js";
import { getMaxDefinitionLevel } from "hyparquet/src/schema.js";
import { notSupported } from "../../errors.ts";
import { asNumber, type Value } from "../../values/value.ts";
import { viewOf } from "../../values/bytes.ts";
import { gunzip } from "../compression.ts";
import { leafOf } from "./leaves.ts";

/** One entry for each value, null or empty list. Their levels say how they nest. */
export interface Entries {
  readonly values: Value[];
  readonly definitions: number[];
  /** Empty where nothing repeats. */
  readonly repetitions: number[];
}

const compressors: Compressors = { GZIP: gunzip, ZSTD: (bytes) => unzstd(bytes) };

type PageHeader = ReturnType<typeof parquetHeader>;
type Decoder = Parameters<typeof readDataPageV2>[2];

/** hyparquet checks no header. Given one that lacks a size, it may read the same byte for ever. */
function checkSizes({ compressed_page_size: size, data_page_header_v2: version2 }: PageHeader): void {
  const levelSizes = version2 ? [version2.repetition_levels_byte_length, version2.definition_levels_byte_length] : [];
  if (![size, ...levelSizes].every((each) => Number.isInteger(each) && each >= 0)) {
    throw new Error("a page has no size");
  }
}

function unpacked(page: Uint8Array, header: PageHeader, { codec }: Decoder): Uint8Array {
  return decompressPage(page, header.uncompressed_page_size, codec, compressors);
}

function converted(stored: DecodedArray, { element }: Decoder): Value[] {
  return Array.from<Value, Value>(stored, leafOf(element).convert);
}

function readDictionary(page: Uint8Array, header: PageHeader, decoder: Decoder): Value[] {
  const reader = { view: viewOf(unpacked(page, header, decoder)), offset: 0 };
  const count = header.dictionary_page_header?.num_values ?? 0;
  return converted(readPlain(reader, decoder.type, count, decoder.element.type_length), decoder);
}

function addPage(page: Uint8Array, header: PageHeader, decoder: Decoder, dictionary: Value[], entries: Entries): void {
  const { data_page_header: version1, data_page_header_v2: version2 } = header;
  const details = version1 ?? version2;
  if (!details) throw new Error("a page is of an unknown kind");
  const { dataPage, definitionLevels, repetitionLevels } = version1
    ? readDataPage(unpacked(page, header, decoder), version1, decoder)
    : readDataPageV2(page, header, decoder);
  const values: (Value | undefined)[] = details.encoding.endsWith("_DICTIONARY")
    ? Array.from<Value, Value>(dataPage, (i) => dictionary[asNumber(i)])
    : converted(dataPage, decoder);
  const present = getMaxDefinitionLevel(decoder.schemaPath);
  for (let i = 0, next = 0; i < details.num_values; i++) {
    // hyparquet gives no levels for a page without nulls.
    const level = definitionLevels?.length ? definitionLevels[i] : present;
    const value = level === present ? values[next++] : null;
    if (value === undefined) throw new Error("a page lacks some of its values");
    entries.definitions.push(level);
    entries.values.push(value);
  }
  for (const level of repetitionLevels) entries.repetitions.push(level);
}

function addChunk(bytes: Uint8Array, chunk: ColumnMetaData, schemaPath: SchemaTree[], entries: Entries): void {
  const { type, codec, path_in_schema: pathInSchema } = chunk;
  if (codec !== "UNCOMPRESSED" && codec !== "SNAPPY" && !compressors[codec]) {
    throw notSupported(`Parquet compressed with ${codec}`);
  }
  const { element } = schemaPath[schemaPath.length - 1];
  if (type !== element.type) throw new Error("a column is not stored as its schema says");
  const decoder = { pathInSchema, type, element, schemaPath, codec, compressors, parsers: DEFAULT_PARSERS };
  const reader = { view: viewOf(bytes), offset: Number(chunk.dictionary_page_offset || chunk.data_page_offset) };
  const end = entries.values.length + Number(chunk.num_values);
  let dictionary: Value[] = [];
  while (entries.values.length < end) {
    const header = parquetHeader(reader);
    checkSizes(header);
    // A copy, because hyparquet follows a wrong length as far as the buffer under its view goes.
    const page = new Uint8Array(bytes.subarray(reader.offset, reader.offset + header.compressed_page_size));
    reader.offset += header.compressed_page_size;
    if (header.dictionary_page_header) dictionary = readDictionary(page, header, decoder);
    else addPage(page, header, decoder, dictionary, entries);
  }
}

/** `chunks` are the column's parts in each row group, and `schemaPath` leads from the root to it. */
export function readEntries(bytes: Uint8Array, chunks: readonly ColumnMetaData[], schemaPath: SchemaTree[]): Entries {
  const entries: Entries = { values: [], definitions: [], repetitions: [] };
  for (const chunk of chunks) addChunk(bytes, chunk, schemaPath, entries);
  return entries;
}
