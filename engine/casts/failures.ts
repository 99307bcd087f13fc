import { SparkError, type ErrorType } from "../errors.ts";
import { isNumeric, type DataType, type DecimalType } from "../types/data-type.ts";
import { sqlName } from "../types/type-names.ts";
import type { Value } from "../values/value.ts";
import type { Conversion } from "./conversion.ts";
import { textOf } from "./to-text.ts";

const SUFFIXES: Partial<Record<DataType["kind"], string>> = { short: "S", long: "L", double: "D", decimal: "BD" };

function describe(value: Value, { from, semantics }: Conversion): string {
  const text = textOf(from, semantics, "show")(value);
  const literal = from.kind === "string" ? `'${text}'` : text + (SUFFIXES[from.kind] ?? "");
  return `The value ${literal} of the type "${sqlName(from)}"`;
}

const ADVICE = "Use `try_cast` to get NULL instead.";

function malformedErrorType(to: DataType): ErrorType {
  if (isNumeric(to)) return "NumberFormatException";
  return to.kind === "boolean" ? "SparkRuntimeException" : "DateTimeException";
}

/** The input means nothing in the target type: an error with ANSI on, else null. */
export function malformed(value: Value, conversion: Conversion): null {
  const { to, mode } = conversion;
  if (mode !== "ansi") return null;
  const message = `${describe(value, conversion)} cannot be cast to "${sqlName(to)}" because it is malformed.`;
  throw new SparkError(malformedErrorType(to), "CAST_INVALID_INPUT", `${message} ${ADVICE}`);
}

export function overflowError(value: Value, conversion: Conversion): SparkError {
  const message = `${describe(value, conversion)} cannot be cast to "${sqlName(conversion.to)}" due to an overflow.`;
  return new SparkError("ArithmeticException", "CAST_OVERFLOW", `${message} ${ADVICE}`);
}

/** The input is too large for the target type: an error with ANSI on, else null. */
export function overflow(value: Value, conversion: Conversion): null {
  if (conversion.mode === "ansi") throw overflowError(value, conversion);
  return null;
}

export function decimalRangeError(text: string, { precision, scale }: DecimalType): SparkError {
  return new SparkError(
    "ArithmeticException",
    "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION",
    `${text} cannot be represented as Decimal(${precision}, ${scale}). Use a type with more digits.`,
  );
}
