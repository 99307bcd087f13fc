import { literal } from "../../plan/builders.ts";
import type { Literal } from "../../plan/expression.ts";
import { BYTE, DOUBLE, FLOAT, INTEGER, LONG, SHORT, type DataType } from "../../types/data-type.ts";
import { simpleName } from "../../types/type-names.ts";
import { digitCount, parseDecimal, rescale } from "../../values/decimal.ts";
import type { Cursor } from "../cursor.ts";
import { checkedDecimal } from "../types.ts";

const INTEGRAL_SUFFIXES: Readonly<Record<string, readonly [DataType, bits: number] | undefined>> = {
  Y: [BYTE, 8],
  S: [SHORT, 16],
  L: [LONG, 64],
};

function integral(digits: string, type: DataType, bits: number): Literal | undefined {
  const value = BigInt(digits);
  return BigInt.asIntN(bits, value) === value ? literal(bits === 64 ? value : Number(value), type) : undefined;
}

/** The minus belongs to the literal, which is how -2147483648 is an INT. */
export function numberLiteral(cursor: Cursor): Literal {
  const sign = cursor.accept("-") ? "-" : "";
  const token = cursor.next();
  const suffix = /(?:BD|[YSLFD])?$/i.exec(token.text)?.[0].toUpperCase() ?? "";
  const digits = sign + token.text.slice(0, token.text.length - suffix.length);
  const outOfRange = (typeName: string): never => {
    throw cursor.error("INVALID_NUMERIC_LITERAL_RANGE", `${digits} is outside the range of ${typeName}.`, token);
  };

  const sized = INTEGRAL_SUFFIXES[suffix];
  if (sized) return integral(digits, ...sized) ?? outOfRange(simpleName(sized[0]));
  if (suffix === "F" || suffix === "D" || (suffix === "" && /e/i.test(digits))) {
    const [value, type] = suffix === "F" ? [Math.fround(Number(digits)), FLOAT] : [Number(digits), DOUBLE];
    return Number.isFinite(value) ? literal(value, type) : outOfRange(simpleName(type));
  }
  const isWhole = suffix === "" && !digits.includes(".");
  const whole = isWhole ? (integral(digits, INTEGER, 32) ?? integral(digits, LONG, 64)) : undefined;
  if (whole) return whole;
  const { unscaled, scale } = parseDecimal(digits) ?? outOfRange("decimal");
  const precision = Math.max(digitCount(unscaled) - Math.min(scale, 0), scale);
  const type = checkedDecimal(cursor, precision, Math.max(scale, 0));
  return literal(rescale(unscaled, scale, type.scale), type);
}
