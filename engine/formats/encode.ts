import type { Options } from "../plan/plan.ts";
import type { Semantics } from "../values/semantics.ts";
import type { Table } from "../values/value.ts";
import { findFormat } from "./find-format.ts";
import { FormatOptions } from "./options.ts";
import { checkStorable } from "./schema-checks.ts";

/** The bytes of one file that holds the table, under the options of Spark's writer. */
export function encodeFile(table: Table, formatName: string, options: Options, semantics: Semantics): Uint8Array {
  const format = findFormat(formatName);
  checkStorable(format, table.fields);
  return format.writer(table.fields, new FormatOptions(options, semantics)).encode(table);
}
