import { isNested, type DataType } from "../../types/data-type.ts";
import { asList, asMap, type Table, type Value, type Vector } from "../../values/value.ts";

/** How many values `fromArrow` would make of the table, at every depth. A row with no columns counts as one. */
export function cellCount({ fields, columns, rowCount }: Table): number {
  if (fields.length === 0) return rowCount;
  return fields.reduce((count, { type }, i) => count + cellsOfAll(columns[i], type), 0);
}

function cellsOfAll(values: Vector, type: DataType): number {
  if (!isNested(type)) return values.length;
  return values.reduce<number>((count, value) => count + cellsOf(value, type), 0);
}

function cellsOf(value: Value, type: DataType): number {
  // Arrow gives even a null struct a place in each of its fields.
  if (type.kind === "struct") {
    return type.fields.reduce((count, member, i) => count + cellsOf(value && asList(value)[i], member.type), 1);
  }
  if (value === null) return 1;
  if (type.kind === "array") return 1 + cellsOfAll(asList(value), type.element);
  if (type.kind !== "map") return 1;
  return 1 + cellsOfAll(asMap(value).keys, type.key) + cellsOfAll(asMap(value).values, type.value);
}
