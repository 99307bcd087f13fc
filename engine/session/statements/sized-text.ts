import { SparkError } from "../../errors.ts";
import { sizedTextOf } from "../../types/column-metadata.ts";
import type { Field } from "../../types/data-type.ts";
import type { Table, Value } from "../../values/value.ts";

function fitted(value: Value, typeName: string): Value {
  if (typeof value !== "string") return value;
  const limit = Number(/\d+/.exec(typeName));
  const characters = [...value];
  if (characters.slice(limit).some((character) => character !== " ")) {
    throw new SparkError("SparkRuntimeException", "EXCEED_LIMIT_LENGTH", `'${value}' is too long for a ${typeName}.`);
  }
  const padding = typeName.startsWith("char") ? " ".repeat(Math.max(0, limit - characters.length)) : "";
  return characters.slice(0, limit).join("") + padding;
}

/** A VARCHAR(n) column refuses longer text, and a CHAR(n) column also pads shorter text with spaces. */
export function fitSizedText(rows: Table, declared: readonly Field[]): Table {
  const columns = rows.columns.map((column, i) => {
    const field = declared.find(({ name }) => name === rows.fields[i].name);
    const typeName = field && sizedTextOf(field);
    return typeName ? column.map((value) => fitted(value, typeName)) : column;
  });
  return { ...rows, columns };
}
