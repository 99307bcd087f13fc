/** Arithmetic on two numbers of one type, or on two decimals. */
import { decimalRangeError } from "../../casts/failures.ts";
import { SparkError } from "../../errors.ts";
import { isIntegral, LONG, type DataType, type DecimalType, type IntegralKind } from "../../types/data-type.ts";
import * as decimal from "../../values/decimal.ts";
import { BITS, fitsLong, wrapInt } from "../../values/integers.ts";
import { asBigint, asNumber, type Value } from "../../values/value.ts";
import type { Pair } from "./operands.ts";

export type Operator = "+" | "-" | "*" | "/" | "%" | "pmod" | "div";

/** Never given null. */
export type Calculation = (a: Value, b: Value) => Value;

type Operation<T> = (a: T, b: T) => T;

const ON_NUMBERS: Readonly<Record<Operator, Operation<number>>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  pmod: (a, b) => (a % b < 0 ? ((a % b) + b) % b : a % b),
  div: (a, b) => Math.trunc(a / b),
};

const ON_BIGINTS: Readonly<Record<Operator, Operation<bigint>>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": decimal.divideHalfUp,
  "%": (a, b) => a % b,
  pmod: (a, b) => (a % b < 0n ? ((a % b) + b) % b : a % b),
  div: (a, b) => a / b,
};

export const divides = (operator: Operator): boolean => !["+", "-", "*"].includes(operator);

export function overflowError(kind: IntegralKind): SparkError {
  const advice = "Use a wider type, or a `try_` function to get NULL instead.";
  return new SparkError("ArithmeticException", "ARITHMETIC_OVERFLOW", `${kind} overflow. ${advice}`);
}

function zeroDivisorError(operator: Operator): SparkError {
  const [condition, what, instead] =
    operator === "/" || operator === "div"
      ? ["DIVIDE_BY_ZERO", "Division", "try_divide"]
      : ["REMAINDER_BY_ZERO", "Remainder", "try_mod"];
  return new SparkError("ArithmeticException", condition, `${what} by zero. Use \`${instead}\` to get NULL instead.`);
}

function onLongs(operator: Operator, ansi: boolean): Calculation {
  const operate = ON_BIGINTS[operator];
  return (a, b) => {
    const exact = operate(asBigint(a), asBigint(b));
    if (fitsLong(exact)) return exact;
    if (ansi) throw overflowError("long");
    return BigInt.asIntN(64, exact);
  };
}

function onInts(operator: Operator, kind: IntegralKind, ansi: boolean): Calculation {
  const bits = BITS[kind];
  // The product of two ints can be too large for a double to keep its low bits.
  const operate = operator === "*" && !ansi ? Math.imul : ON_NUMBERS[operator];
  return (a, b) => {
    const exact = operate(asNumber(a), asNumber(b));
    const wrapped = wrapInt(exact, bits);
    if (wrapped === exact || !ansi) return wrapped;
    if (kind === "integer") throw overflowError(kind);
    const message = `${asNumber(a)} ${operator} ${asNumber(b)} caused overflow.`;
    throw new SparkError("ArithmeticException", "BINARY_ARITHMETIC_OVERFLOW", message);
  };
}

function decimalResult(operator: Operator, a: DecimalType, b: DecimalType): DecimalType {
  const wholes = [a.precision - a.scale, b.precision - b.scale];
  const scale = Math.max(a.scale, b.scale);
  switch (operator) {
    case "+":
    case "-":
      return decimal.adjustedDecimal(Math.max(...wholes) + scale + 1, scale);
    case "*":
      return decimal.adjustedDecimal(a.precision + b.precision + 1, a.scale + b.scale);
    case "/": {
      const fraction = Math.max(6, a.scale + b.precision + 1);
      return decimal.adjustedDecimal(wholes[0] + b.scale + fraction, fraction);
    }
    case "%":
    case "pmod":
      return decimal.adjustedDecimal(Math.min(...wholes) + scale, scale);
    case "div":
      return decimal.boundedDecimal(Math.max(1, wholes[0] + b.scale), 0);
  }
}

/** The scales that the two sides are brought to, and the scale of the exact result. */
function workingScales(operator: Operator, a: number, b: number, result: number): [number, number, number] {
  if (operator === "*") return [a, b, a + b];
  const shared = Math.max(a, b);
  if (operator === "/") return [shared + result, shared, result];
  return [shared, shared, operator === "div" ? 0 : shared];
}

function onDecimals(operator: Operator, left: DecimalType, right: DecimalType, ansi: boolean): Calculation {
  const result = decimalResult(operator, left, right);
  const [leftScale, rightScale, exactScale] = workingScales(operator, left.scale, right.scale, result.scale);
  const operate = ON_BIGINTS[operator];
  return (a, b) => {
    const exact = operate(
      decimal.rescale(asBigint(a), left.scale, leftScale),
      decimal.rescale(asBigint(b), right.scale, rightScale),
    );
    const rounded = decimal.rescale(exact, exactScale, result.scale);
    if (decimal.fitsPrecision(rounded, result.precision)) {
      return operator === "div" ? BigInt.asIntN(64, rounded) : rounded;
    }
    if (ansi) throw decimalRangeError(decimal.decimalText(exact, exactScale), result);
    return null;
  };
}

export function resultType(operator: Operator, [left, right]: Pair): DataType {
  if (operator === "div") return LONG;
  return left.kind === "decimal" && right.kind === "decimal" ? decimalResult(operator, left, right) : left;
}

function unguarded(operator: Operator, [left, right]: Pair, ansi: boolean): Calculation {
  if (left.kind === "decimal" && right.kind === "decimal") return onDecimals(operator, left, right, ansi);
  if (left.kind === "long" || left.kind === "dayTimeInterval") return onLongs(operator, ansi);
  if (isIntegral(left)) return onInts(operator, left.kind, ansi);
  const operate = ON_NUMBERS[operator];
  if (left.kind === "yearMonthInterval") return (a, b) => BigInt(operate(asNumber(a), asNumber(b)));
  if (left.kind === "float") return (a, b) => Math.fround(operate(asNumber(a), asNumber(b)));
  return (a, b) => operate(asNumber(a), asNumber(b));
}

/** With ANSI off an integer wraps around, and a zero divisor or a decimal that overflows gives null. */
export function calculation(operator: Operator, operands: Pair, ansi: boolean): Calculation {
  const calculate = unguarded(operator, operands, ansi);
  if (!divides(operator)) return calculate;
  return (a, b) => {
    if (b !== 0 && b !== 0n) return calculate(a, b);
    if (ansi) throw zeroDivisorError(operator);
    return null;
  };
}
