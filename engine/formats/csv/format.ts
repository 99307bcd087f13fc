import { javaTrim } from "../../text/blanks.ts";
import { UTF_8 } from "../../text/charsets.ts";
import { field, isNested, STRING, type Field } from "../../types/data-type.ts";
import { rowsOf } from "../../values/value.ts";
import { reading, type DataFile } from "../data-file.ts";
import type { Format, ReadRequest } from "../format.ts";
import { illegalOption, type FormatOptions } from "../options.ts";
import { charsetOf, withoutMark } from "../text-files/charsets.ts";
import { lineSeparatorOf, linesOf, lineWriter } from "../text-files/lines.ts";
import { parsedFields, RowCollector } from "../text-files/records.ts";
import { dialectOf } from "./dialect.ts";
import { gridReader } from "./grid.ts";
import { inferTypes } from "./inference.ts";
import { rowParser } from "./rows.ts";
import { lineTokenizer, multilineRecords, type Cell, type CsvRecord } from "./tokenizer.ts";
import { cellJoiner, rowPrinter } from "./writer.ts";

/** A file's records, the header among them, without blank lines and comments. */
function recordReader(options: FormatOptions): (file: DataFile) => Generator<CsvRecord, undefined> {
  const dialect = dialectOf(options, "read");
  const charset = charsetOf(options) ?? UTF_8;
  const separator = lineSeparatorOf(options);
  if (separator !== undefined && separator.length > 2) {
    throw illegalOption("The option 'lineSep' has at most 2 characters.", "INVALID_LINE_SEPARATOR.TOO_LONG");
  }
  if (options.flag("multiLine")) return (file) => multilineRecords(withoutMark(file.text(charset)), dialect, separator);
  const tokenize = lineTokenizer(dialect);
  return function* (file): Generator<CsvRecord, undefined> {
    for (const text of linesOf(file, separator, charset)) {
      // The first character settles it for nearly every line.
      const isBlank = text === "" || (text[0] <= " " && javaTrim(text) === "");
      if (!isBlank && text[0] !== dialect.comment) yield { text, cells: tokenize(text) };
    }
  };
}

/** A missing name becomes `_c` and its position; names that repeat each get their position. */
function columnNames(header: readonly Cell[], options: FormatOptions): string[] {
  const hasHeader = options.flag("header");
  const keys = header.map((name) => options.nameKey(name ?? ""));
  return header.map((name, i) => {
    if (!hasHeader || !name || name === options.text("nullValue")) return `_c${i}`;
    return keys.indexOf(keys[i]) === keys.lastIndexOf(keys[i]) ? name : `${name}${i}`;
  });
}

/** Only the columns that are read are checked. */
function checkHeader(header: readonly Cell[], { stored, wanted, options }: ReadRequest): void {
  const fields = parsedFields(stored, options);
  const differs = (each: Field, i: number) =>
    wanted.includes(each) && options.nameKey(each.name) !== options.nameKey(header[i] ?? "");
  const hasWrongWidth = wanted.length >= fields.length && header.length !== fields.length;
  if (!hasWrongWidth && !fields.some(differs)) return;
  const names = fields.map(({ name }) => name).join(", ");
  throw illegalOption(`CSV header does not conform to the schema. Header: ${header.join(", ")}. Schema: ${names}.`);
}

function infer(files: readonly DataFile[], options: FormatOptions): Field[] | undefined {
  const recordsOf = recordReader(options);
  const [hasHeader, isMultiline] = [options.flag("header"), options.flag("multiLine")];
  const firsts = files.values().flatMap((file) => reading(file, () => recordsOf(file).take(1).toArray()));
  const first = firsts.next().value;
  if (first === undefined) return files.length === 0 ? undefined : [];
  const names = columnNames(first.cells, options);
  if (!options.flag("inferSchema")) return names.map((name) => field(name, STRING));
  // Line by line, Spark skips whatever equals the first header, and so takes another file's own header for data.
  const isData = ({ text }: CsvRecord, row: number) => !hasHeader || (isMultiline ? row > 0 : text !== first.text);
  const records = files.values().flatMap((file) => recordsOf(file).filter(isData));
  const types = inferTypes(
    records.map(({ cells }) => cells),
    names.length,
    options,
  );
  return names.map((name, i) => field(name, types[i]));
}

export const csv: Format = {
  label: "CSV",
  hasParseModes: true,
  repeatsNames: true,
  stores: (type) => !isNested(type) && type.kind !== "void" && type.kind !== "calendarInterval",
  infer,
  reader(request) {
    const { wanted, options } = request;
    const recordsOf = recordReader(options);
    const prunes = !options.flag("multiLine") && options.isOn("spark.sql.csv.parser.columnPruning.enabled", true);
    const parse = rowParser(request, !options.flag("columnPruning", prunes));
    const [hasHeader, trustsSchema] = [options.flag("header"), options.flag("enforceSchema", true)];
    const byColumns = gridReader(request);
    return (file, limit) => {
      if (byColumns && limit === Infinity && !file.lines) return byColumns(file);
      const records = recordsOf(file);
      const header = hasHeader ? records.next().value : undefined;
      if (header && !trustsSchema) checkHeader(header.cells, request);
      // Of an RDD, Spark drops every line that equals the header.
      const repeatedHeader = file.lines && header?.text;
      const rows = new RowCollector(wanted.length);
      for (const record of records) {
        if (record.text !== repeatedHeader) rows.add(parse(record));
        if (rows.rowCount >= limit) break;
      }
      return rows;
    };
  },
  writer(fields, options) {
    const print = rowPrinter(fields, options);
    const header = options.flag("header") ? [cellJoiner(options)(fields.map(({ name }) => name))] : [];
    // A lone null makes an empty line, which Spark leaves out.
    return lineWriter(`.${options.text("extension") ?? "csv"}`, options, charsetOf(options) ?? UTF_8, (table) =>
      [...header, ...rowsOf({ ...table, fields }).map(print)].filter((line) => line !== ""),
    );
  },
};
