import { SparkError } from "../errors.ts";
import * as types from "../types/data-type.ts";
import type { DataType, Field } from "../types/data-type.ts";
import { simpleName } from "../types/type-names.ts";

const MAX_DEPTH = 200;
const DAY_TIME_UNITS = ["day", "hour", "minute", "second"] as const;
const YEAR_MONTH_UNITS = ["year", "month"] as const;

const spans = <Unit>(units: readonly Unit[]) =>
  units.flatMap((start, i) => units.slice(i).map((end) => ({ start, end })));

const NAMED_TYPES: readonly DataType[] = [
  types.STRING,
  types.INTEGER,
  types.LONG,
  types.DOUBLE,
  types.BOOLEAN,
  types.DATE,
  types.TIMESTAMP,
  types.FLOAT,
  types.BYTE,
  types.SHORT,
  types.BINARY,
  types.TIMESTAMP_NTZ,
  types.VOID,
  types.CALENDAR_INTERVAL,
  ...spans(DAY_TIME_UNITS).map((span) => ({ kind: "dayTimeInterval" as const, ...span })),
  ...spans(YEAR_MONTH_UNITS).map((span) => ({ kind: "yearMonthInterval" as const, ...span })),
];

/** The text that PySpark's `DataType.json()` gives. */
export function schemaJson(type: DataType): string {
  return JSON.stringify(describe(type));
}

function describe(type: DataType): unknown {
  switch (type.kind) {
    case "array":
      return { type: "array", elementType: describe(type.element), containsNull: type.containsNull };
    case "map": {
      const { key, value, valueContainsNull } = type;
      return { type: "map", keyType: describe(key), valueType: describe(value), valueContainsNull };
    }
    case "struct": {
      const fields = type.fields.map(({ name, type, nullable, metadata = {} }) => ({
        name,
        type: describe(type),
        nullable,
        metadata,
      }));
      return { type: "struct", fields };
    }
    default:
      return types.isIntegral(type) ? type.kind : simpleName(type);
  }
}

/** Reads what `schemaJson` writes, trusting none of it. */
export function parseSchemaJson(text: string): DataType {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw invalid(text);
  }
  return typeOf(json, 0);
}

function typeOf(json: unknown, depth: number): DataType {
  if (typeof json === "string") return namedType(json);
  if (!isRecord(json) || depth > MAX_DEPTH) throw invalid("this value");
  const inner = (part: unknown) => typeOf(part, depth + 1);
  if (json.type === "array") return types.arrayType(inner(json.elementType), json.containsNull !== false);
  if (json.type === "map") {
    return types.mapType(inner(json.keyType), inner(json.valueType), json.valueContainsNull !== false);
  }
  if (json.type !== "struct" || !Array.isArray(json.fields)) throw invalid("this object");
  return types.structType(json.fields.map((each) => fieldOf(each, depth + 1)));
}

function fieldOf(json: unknown, depth: number): Field {
  if (!isRecord(json) || typeof json.name !== "string") throw invalid("a field without a name");
  const plain = types.field(json.name, typeOf(json.type, depth), json.nullable !== false);
  const { metadata } = json;
  return isRecord(metadata) && Object.keys(metadata).length > 0 ? { ...plain, metadata } : plain;
}

function namedType(name: string): DataType {
  const named = NAMED_TYPES.find((type) => describe(type) === name);
  if (named) return named;
  if (/^(var)?char\(\d+\)$/.test(name)) return types.STRING;
  const decimal = /^decimal(?:\(\s*(\d+)\s*,\s*(\d+)\s*\))?$/.exec(name);
  if (decimal === null) throw invalid(name);
  const [precision, scale] = [Number(decimal[1] ?? 10), Number(decimal[2] ?? 0)];
  if (precision > types.MAX_PRECISION || scale > precision) throw invalid(name);
  return types.decimalType(precision, scale);
}

function isRecord(json: unknown): json is Record<string, unknown> {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

function invalid(what: string): SparkError {
  const message = `Failed to convert ${what.slice(0, 100)} from JSON to a data type.`;
  return new SparkError("IllegalArgumentException", "INVALID_JSON_DATA_TYPE", message);
}
