import { notSupported, SparkError } from "../errors.ts";
import {
  arrayType,
  CALENDAR_INTERVAL,
  DAY_TIME_UNITS,
  decimalType,
  mapType,
  MAX_PRECISION,
  STRING,
  structType,
  TIMESTAMP_NTZ,
  type DataType,
  type DecimalType,
  type Field,
  type SimpleKind,
} from "../types/data-type.ts";
import type { Cursor } from "./cursor.ts";
import { isName, keywords } from "./lookahead.ts";
import { name } from "./names.ts";
import { string } from "./strings.ts";

const SIMPLE_TYPES: Readonly<Record<string, SimpleKind | undefined>> = {
  BOOLEAN: "boolean",
  TINYINT: "byte",
  BYTE: "byte",
  SMALLINT: "short",
  SHORT: "short",
  INT: "integer",
  INTEGER: "integer",
  BIGINT: "long",
  LONG: "long",
  FLOAT: "float",
  REAL: "float",
  DOUBLE: "double",
  STRING: "string",
  BINARY: "binary",
  DATE: "date",
  TIMESTAMP: "timestamp",
  TIMESTAMP_LTZ: "timestamp",
  TIMESTAMP_NTZ: "timestamp_ntz",
  VOID: "void",
};

const DEFAULT_PRECISION = 10;
const DECIMALS = keywords("DECIMAL DEC NUMERIC");
export const SIZED_STRINGS = keywords("CHAR CHARACTER VARCHAR");
const MISSING_TYPES = keywords("TIME VARIANT GEOMETRY GEOGRAPHY");
const NESTED_EXAMPLES: Readonly<Record<string, string | undefined>> = {
  ARRAY: "ARRAY<INT>",
  MAP: "MAP<STRING, INT>",
  STRUCT: "STRUCT<name: STRING>",
};

export function wholeNumber(cursor: Cursor): number {
  if (!/^\d+$/.test(cursor.peek().text)) throw cursor.unexpected("a whole number");
  return Number(cursor.next().text);
}

export function checkedDecimal(cursor: Cursor, precision: number, scale: number): DecimalType {
  if (scale > precision) {
    throw cursor.error("DECIMAL_SCALE_EXCEEDS_PRECISION", `The scale ${scale} is above the precision ${precision}.`);
  }
  if (precision <= MAX_PRECISION) return decimalType(precision, scale);
  throw new SparkError(
    "ArithmeticException",
    "DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION",
    `Decimal precision ${precision} exceeds max precision ${MAX_PRECISION}.`,
  );
}

function intervalType(cursor: Cursor): DataType {
  if (cursor.accept("MONTH")) return { kind: "yearMonthInterval", start: "month", end: "month" };
  if (cursor.accept("YEAR")) {
    return { kind: "yearMonthInterval", start: "year", end: cursor.accept("TO", "MONTH") ? "month" : "year" };
  }
  const start = DAY_TIME_UNITS.find((unit) => cursor.accept(unit.toUpperCase()));
  if (!start) return CALENDAR_INTERVAL;
  const later = DAY_TIME_UNITS.slice(DAY_TIME_UNITS.indexOf(start) + 1);
  return {
    kind: "dayTimeInterval",
    start,
    end: later.find((unit) => cursor.accept("TO", unit.toUpperCase())) ?? start,
  };
}

function nestedType(cursor: Cursor, key: string): DataType {
  if (key === "ARRAY") return arrayType(dataType(cursor));
  if (key === "STRUCT") return structType(cursor.at(">") ? [] : cursor.list(structField));
  const keyType = dataType(cursor);
  cursor.expect(",");
  return mapType(keyType, dataType(cursor));
}

export function dataType(cursor: Cursor): DataType {
  if (!isName(cursor.peek())) throw cursor.unexpected("a data type");
  const token = cursor.next();
  const { key } = token;
  if (key === "INTERVAL") return intervalType(cursor);
  if (key === "STRUCT" && cursor.accept("<>")) return structType([]);
  if (NESTED_EXAMPLES[key]) {
    if (!cursor.accept("<")) {
      throw cursor.error(
        `INCOMPLETE_TYPE_DEFINITION.${key}`,
        `Say what the ${key} holds, as in ${NESTED_EXAMPLES[key]}.`,
      );
    }
    const type = cursor.nested(() => nestedType(cursor, key));
    cursor.expect(">");
    return type;
  }
  if (MISSING_TYPES.has(key)) throw notSupported(`the type ${key}`);
  if (key === "TIMESTAMP" && cursor.accept("WITHOUT", "TIME", "ZONE")) return TIMESTAMP_NTZ;
  if (key === "TIMESTAMP") cursor.accept("WITH", "LOCAL", "TIME", "ZONE");
  const sizes = cursor.at("(") ? cursor.listInParentheses(wholeNumber) : [];
  if (cursor.at("COLLATE")) throw notSupported("collations");
  if (DECIMALS.has(key) && sizes.length <= 2) {
    return checkedDecimal(cursor, sizes[0] ?? DEFAULT_PRECISION, sizes[1] ?? 0);
  }
  if (SIZED_STRINGS.has(key) && sizes.length === 1) return STRING;
  if (SIZED_STRINGS.has(key) && sizes.length === 0) {
    throw cursor.error("DATATYPE_MISSING_SIZE", `The type ${key} needs a length, as in ${key}(10).`, token);
  }
  const kind = SIMPLE_TYPES[key];
  if (kind && sizes.length === 0) return { kind };
  const written = token.text.toUpperCase() + (sizes.length > 0 ? `(${sizes.join(",")})` : "");
  throw cursor.error("UNSUPPORTED_DATATYPE", `Unsupported data type "${written}".`, token);
}

/** `name type`, then `NOT NULL` and `COMMENT` if any. */
export function structField(cursor: Cursor): Field {
  const fieldName = name(cursor);
  cursor.accept(":");
  const type = dataType(cursor);
  const nullable = !cursor.accept("NOT", "NULL");
  const field = { name: fieldName, type, nullable };
  return cursor.accept("COMMENT") ? { ...field, metadata: { comment: string(cursor) } } : field;
}
