/** Parquet's flat types, and the Spark types that stand for them. */
import type { SchemaElement } from "hyparquet";
import { analysisError } from "../../errors.ts";
import { MICROS_PER_DAY, MICROS_PER_MILLI } from "../../time/calendar.ts";
import * as types from "../../types/data-type.ts";
import type { DataType } from "../../types/data-type.ts";
import { floorDivide, wholeOf } from "../../values/integers.ts";
import { asBigint, asBytes, asNumber, type Value } from "../../values/value.ts";
import { decodeUtf8 } from "../../values/bytes.ts";

export interface Leaf {
  readonly type: DataType;
  /** From the value as it is stored. */
  readonly convert: (stored: Value) => Value;
}

const JULIAN_DAY_OF_EPOCH = 2440588n;

const asStored = (type: DataType): Leaf => ({ type, convert: (stored) => stored });

/** Big-endian two's complement, if it is bytes. */
function unscaledOf(stored: Value): bigint {
  if (!(stored instanceof Uint8Array)) return wholeOf(stored);
  return BigInt.asIntN(
    8 * stored.length,
    stored.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
  );
}

/** The Julian day is in the high 32 bits, and the nanoseconds of that day in the rest. */
function microsOfInt96(stored: Value): bigint {
  const bits = asBigint(stored);
  return ((bits >> 64n) - JULIAN_DAY_OF_EPOCH) * MICROS_PER_DAY + floorDivide(BigInt.asIntN(64, bits), 1000n);
}

/** The annotation in its older words, which writers may leave out. */
function annotationOf({ logical_type: logical, converted_type: converted }: SchemaElement): string | undefined {
  if (logical?.type === "INTEGER") return `${logical.isSigned ? "" : "U"}INT_${logical.bitWidth}`;
  if (logical?.type === "TIMESTAMP" || logical?.type === "TIME") return `${logical.type}_${logical.unit}`;
  // Spark reads a column of nulls as whatever it is stored as.
  return logical?.type === "NULL" ? undefined : (logical?.type ?? converted);
}

function annotatedLeaf(element: SchemaElement): Leaf | undefined {
  const { logical_type: logical } = element;
  const timestamp = logical?.type === "TIMESTAMP" && !logical.isAdjustedToUTC ? types.TIMESTAMP_NTZ : types.TIMESTAMP;
  switch (annotationOf(element) ?? element.type) {
    case "BOOLEAN":
      return asStored(types.BOOLEAN);
    case "INT_8":
      return asStored(types.BYTE);
    case "INT_16":
    case "UINT_8":
      return asStored(types.SHORT);
    case "INT32":
    case "INT_32":
    case "UINT_16":
      return asStored(types.INTEGER);
    case "UINT_32":
      return { type: types.LONG, convert: (stored) => BigInt(asNumber(stored) >>> 0) };
    case "INT64":
    case "INT_64":
      return asStored(types.LONG);
    case "UINT_64":
      return { type: types.decimalType(20, 0), convert: (stored) => BigInt.asUintN(64, asBigint(stored)) };
    case "FLOAT":
      return asStored(types.FLOAT);
    case "DOUBLE":
      return asStored(types.DOUBLE);
    case "DECIMAL": {
      const { precision = 10, scale = 0 } = logical?.type === "DECIMAL" ? logical : element;
      return precision > types.MAX_PRECISION
        ? undefined
        : { type: types.decimalType(precision, scale), convert: unscaledOf };
    }
    case "STRING":
    case "UTF8":
    case "ENUM":
    case "JSON":
      return { type: types.STRING, convert: (stored) => decodeUtf8(asBytes(stored)) };
    case "BYTE_ARRAY":
    case "FIXED_LEN_BYTE_ARRAY":
    case "BSON":
      return { type: types.BINARY, convert: (stored) => asBytes(stored).slice() };
    case "DATE":
      return asStored(types.DATE);
    case "INT96":
      return { type: types.TIMESTAMP, convert: microsOfInt96 };
    case "TIMESTAMP_MILLIS":
      return { type: timestamp, convert: (stored) => asBigint(stored) * MICROS_PER_MILLI };
    case "TIMESTAMP_MICROS":
      return asStored(timestamp);
    default:
      return undefined;
  }
}

export function leafOf(element: SchemaElement): Leaf {
  const leaf = annotatedLeaf(element);
  if (leaf) return leaf;
  throw analysisError("PARQUET_TYPE_ILLEGAL", `Illegal Parquet type: ${element.type} (${annotationOf(element)}).`);
}
