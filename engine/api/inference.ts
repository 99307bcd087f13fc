import {
  arrayType,
  BINARY,
  BOOLEAN,
  DOUBLE,
  field,
  LONG,
  mapType,
  STRING,
  structType,
  TIMESTAMP,
  VOID,
  type DataType,
} from "../types/data-type.ts";
import { describeCell, isRecord } from "./cells.ts";

/** The type that holds all the cells. JavaScript has one kind of number, so whole numbers alone make a long. */
export function inferType(cells: readonly unknown[]): DataType {
  const present = cells.filter((cell) => cell !== null && cell !== undefined);
  if (present.length === 0) return VOID;
  if (present.every((cell) => typeof cell === "bigint" || Number.isSafeInteger(cell))) return LONG;
  if (present.every((cell) => typeof cell === "bigint" || typeof cell === "number")) return DOUBLE;
  if (present.every((cell) => typeof cell === "string")) return STRING;
  if (present.every((cell) => typeof cell === "boolean")) return BOOLEAN;
  if (present.every((cell) => cell instanceof Date)) return TIMESTAMP;
  if (present.every((cell) => cell instanceof Uint8Array)) return BINARY;
  if (present.every((cell) => Array.isArray(cell))) return arrayType(inferType(present.flat()));
  if (present.every((cell) => cell instanceof Map)) {
    return mapType(
      inferType(present.flatMap((map) => [...map.keys()])),
      inferType(present.flatMap((map) => [...map.values()])),
    );
  }
  if (present.every(isRecord)) {
    const names = [...new Set(present.flatMap((record) => Object.keys(record)))];
    return structType(names.map((name) => field(name, inferType(present.map((record) => record[name])))));
  }
  const examples = [...new Map(present.map((cell) => [typeof cell, describeCell(cell)])).values()];
  throw new TypeError(`No column type holds these values: ${examples.join(", ")}.`);
}
