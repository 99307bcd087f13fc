import { harmless } from "./harmless.ts";

export type Separator = "," | ";";
export type Field = string | number | null | undefined;

/** It tells Excel that the file is UTF-8. */
export const BYTE_ORDER_MARK = "\uFEFF";

/** Well under the 32,767 characters that a cell of Excel's holds. */
const LONGEST_FIELD = 2000;

/** Also after a separator: a spreadsheet that expects the other one takes no notice of the quotes, and splits there. */
const FORMULA_STARTS = /^(?=\s*[=+\-@＝＋－＠])|(?<=(^|[,;])"*)(?=[=+\-@＝＋－＠])/g;

/** CSV in which no text can become a formula. With semicolons, numbers have a decimal comma. */
export function spreadsheetOf(rows: readonly (readonly Field[])[], separator: Separator): string {
  return rows.map((row) => `${row.map((field) => written(field, separator)).join(separator)}\r\n`).join("");
}

function written(field: Field, separator: Separator): string {
  if (typeof field === "number") return separator === ";" ? String(field).replace(".", ",") : String(field);
  const text = harmless(field ?? "")
    .slice(0, LONGEST_FIELD)
    .replaceAll(FORMULA_STARTS, "'")
    .toWellFormed();
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
