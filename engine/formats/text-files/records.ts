/** What CSV and JSON share: the three parse modes, and the column that keeps a malformed record's text. */
import { analysisError, SparkError } from "../../errors.ts";
import type { Field } from "../../types/data-type.ts";
import type { Value } from "../../values/value.ts";
import type { Columns } from "../format.ts";
import type { FormatOptions } from "../options.ts";

export type ParseMode = "PERMISSIVE" | "DROPMALFORMED" | "FAILFAST";

/** Spark takes a mode that it does not know as the default. */
export function parseModeOf(options: FormatOptions): ParseMode {
  const mode = options.text("mode")?.toUpperCase();
  return mode === "DROPMALFORMED" || mode === "FAILFAST" ? mode : "PERMISSIVE";
}

export function corruptColumnOf(options: FormatOptions): string {
  return options.textOrSetting("columnNameOfCorruptRecord", "spark.sql.columnNameOfCorruptRecord") ?? "_corrupt_record";
}

/** The fields that a record's own values fill. */
export function parsedFields(fields: readonly Field[], options: FormatOptions): Field[] {
  const name = corruptColumnOf(options);
  if (fields.some((each) => each.name === name && each.type.kind !== "string")) {
    throw analysisError("INVALID_CORRUPT_RECORD_TYPE", `The column \`${name}\` for corrupt records must be a STRING.`);
  }
  return fields.filter((each) => each.name !== name);
}

export function malformedRecord(record: string): SparkError {
  const shown = record.length > 200 ? `${record.slice(0, 200)}...` : record;
  const message = `Malformed records are detected in record parsing: ${shown}. Parse Mode: FAILFAST. To read them as nulls, set the option 'mode' to 'PERMISSIVE'.`;
  return new SparkError("Py4JJavaError", "MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION", message);
}

/** Makes a row from the values of `parsedFields`; `malformed` is the record's text if it is. Undefined drops the row. */
export type RowMaker = (values: readonly Value[], malformed: string | null) => readonly Value[] | undefined;

export function rowMaker(fields: readonly Field[], options: FormatOptions): RowMaker {
  const mode = parseModeOf(options);
  const corruptAt = fields.map(({ name }) => name).indexOf(corruptColumnOf(options));
  return (values, malformed) => {
    if (malformed !== null && mode === "FAILFAST") throw malformedRecord(malformed);
    if (malformed !== null && mode === "DROPMALFORMED") return undefined;
    return corruptAt < 0 ? values : values.toSpliced(corruptAt, 0, malformed);
  };
}

export function refuseCorruptColumnAlone(wanted: readonly Field[], options: FormatOptions): void {
  if (wanted.length !== 1 || wanted[0].name !== corruptColumnOf(options)) return;
  throw analysisError(
    "UNSUPPORTED_FEATURE.QUERY_ONLY_CORRUPT_RECORD_COLUMN",
    `A query on a CSV or JSON file cannot read the column \`${wanted[0].name}\` alone. Cache the frame first. If it has no other column, no line was valid: a JSON document that spans lines needs the option multiLine.`,
  );
}

/** Gathers rows into columns. */
export class RowCollector implements Columns {
  readonly columns: Value[][];
  rowCount = 0;

  constructor(width: number) {
    this.columns = Array.from({ length: width }, () => []);
  }

  add(row: readonly Value[] | undefined): void {
    if (row === undefined) return;
    for (let i = 0; i < row.length; i++) this.columns[i].push(row[i]);
    this.rowCount++;
  }
}
