import { analysisError } from "../errors.ts";
import { UTF_8 } from "../text/charsets.ts";
import { field, STRING, type Field } from "../types/data-type.ts";
import { asString } from "../values/value.ts";
import type { Format } from "./format.ts";
import { lineSeparatorOf, linesOf, lineWriter } from "./text-files/lines.ts";

function checkOneColumn({ length }: readonly Field[]): void {
  if (length === 1) return;
  const message = `Text data source supports only a single column, and you have ${length} columns.`;
  throw analysisError("_LEGACY_ERROR_TEMP_1290", message);
}

export const text: Format = {
  label: "Text",
  stores: ({ kind }) => kind === "string",
  infer: () => [field("value", STRING)],
  reader({ stored, wanted, options }) {
    if (wanted.length > 0) checkOneColumn(stored);
    const isWhole = options.flag("wholetext");
    const separator = lineSeparatorOf(options);
    return (file) => {
      const values = isWhole ? [file.text(UTF_8)] : linesOf(file, separator);
      return { columns: wanted.map(() => values), rowCount: values.length };
    };
  },
  writer(fields, options) {
    checkOneColumn(fields);
    return lineWriter(".txt", options, UTF_8, ({ columns }) => columns[0].map((value) => asString(value ?? "")));
  },
};
