import { analysisError } from "../../errors.ts";
import { decodeStrictly, UTF_8 } from "../../text/charsets.ts";
import { structType, type Field } from "../../types/data-type.ts";
import { rowsOf } from "../../values/value.ts";
import { reading, type DataFile } from "../data-file.ts";
import type { Columns, Format } from "../format.ts";
import { illegalOption, type FormatOptions } from "../options.ts";
import { charsetOf, DETECTED, withoutMark } from "../text-files/charsets.ts";
import { lineSeparatorOf, linesOf, lineWriter } from "../text-files/lines.ts";
import {
  corruptColumnOf,
  malformedRecord,
  parsedFields,
  parseModeOf,
  RowCollector,
  rowMaker,
} from "../text-files/records.ts";
import { hasKeysBesidesText, structConverter, type Conversion } from "./conversion.ts";
import { leafTyping, Shape } from "./inference.ts";
import { isArray, isObject, parseJson, syntaxOf, type Json } from "./parser.ts";
import { jsonPrinter } from "./printer.ts";

const REPLACEMENT = "\ufffd";

interface Records {
  readonly texts: readonly string[];
  readonly parse: (text: string) => ReturnType<typeof parseJson>;
}

/** A file's lines, or with `multiLine` all of it. */
function recordReader(options: FormatOptions): (file: DataFile) => Records {
  const [given, separator, syntax] = [charsetOf(options), lineSeparatorOf(options), syntaxOf(options)];
  const isMultiline = options.flag("multiLine");
  const hasOpenByteOrder = /^utf-(16|32)$/i.test(options.text("encoding", "charset") ?? "");
  if (!isMultiline && given && given !== UTF_8 && (separator === undefined || hasOpenByteOrder)) {
    throw illegalOption("JSON in this encoding needs the option multiLine, or lineSep and a fixed byte order.");
  }
  return (file) => {
    const charset = given ?? (file.text(UTF_8).slice(0, 4).includes("\0") ? DETECTED : UTF_8);
    const texts = isMultiline ? [withoutMark(file.text(charset))] : linesOf(file, separator, charset);
    // Unless it is told the encoding, Spark finds a record with bytes that are not UTF-8 malformed.
    const hasBadBytes =
      !given &&
      charset === UTF_8 &&
      file.text(charset).includes(REPLACEMENT) &&
      decodeStrictly(file.uncompressed(), charset) === undefined;
    return {
      texts,
      parse: (text) => (hasBadBytes && text.includes(REPLACEMENT) ? undefined : parseJson(text, syntax)),
    };
  };
}

/** Rows may come in arrays at any depth, as far as inference can tell. */
const candidates = (json: Json): Json[] => (isArray(json) ? json.values.flatMap(candidates) : [json]);

function infer(files: readonly DataFile[], options: FormatOptions): readonly Field[] | undefined {
  if (files.length === 0) return undefined;
  const [recordsOf, mode] = [recordReader(options), parseModeOf(options)];
  const root = new Shape(leafTyping(options));
  const corrupt: Json = { kind: "object", text: "", keys: [corruptColumnOf(options)], values: ["text"] };
  for (const file of files) {
    const { texts, parse } = reading(file, () => recordsOf(file));
    for (const record of texts) {
      const found = parse(record)
        ?.flatMap(candidates)
        .filter((json) => json !== null && json !== "");
      if (found?.every(isObject)) found.forEach((json) => root.add(json));
      else if (mode === "PERMISSIVE") root.add(corrupt);
      else if (mode === "FAILFAST") throw malformedRecord(record);
    }
  }
  const type = root.type(options.flag("dropFieldIfAllNull"));
  return type?.kind === "struct" ? type.fields : [];
}

export const json: Format = {
  label: "JSON",
  hasParseModes: true,
  stores: ({ kind }) => kind !== "calendarInterval",
  infer,
  reader({ wanted, options }) {
    const keyed = wanted.find(({ type }) => hasKeysBesidesText(type));
    if (keyed) {
      throw analysisError("INVALID_JSON_SCHEMA_MAP_TYPE", `The keys of a map in \`${keyed.name}\` must be strings.`);
    }
    const recordsOf = recordReader(options);
    const conversion: Conversion = { options, keepsSpelling: true, isPartial: false };
    const fields = parsedFields(wanted, options);
    const convert = structConverter(fields, conversion);
    const makeRow = rowMaker(wanted, options);
    const nulls = fields.map(() => null);
    return (file, limit) => {
      const rows = new RowCollector(wanted.length);
      const { texts, parse } = recordsOf(file);
      conversion.keepsSpelling = !file.lines;
      for (const record of texts) {
        conversion.isPartial = false;
        const parsed = parse(record);
        const objects = parsed && isArray(parsed[0]) ? parsed[0].values : parsed;
        const values = objects?.map(convert);
        if (!values?.every((row) => row !== undefined)) rows.add(makeRow(nulls, record));
        else for (const row of values) rows.add(makeRow(row, conversion.isPartial ? record : null));
        if (rows.rowCount >= limit) break;
      }
      return rows;
    };
  },
  writer(fields, options) {
    const print = jsonPrinter(structType(fields), options);
    const linesOfTable = (table: Columns) => rowsOf({ ...table, fields }).map(print);
    return lineWriter(".json", options, charsetOf(options) ?? UTF_8, linesOfTable);
  },
};
