/** Sums of intervals, and intervals times or over a number. */
import { SparkError } from "../../errors.ts";
import { widerInterval } from "../../types/coercion.ts";
import * as types from "../../types/data-type.ts";
import type { DataType } from "../../types/data-type.ts";
import { divideHalfUp, powerOfTen } from "../../values/decimal.ts";
import { exactInt, exactLong, fitsInt, fitsLong, wholeOf } from "../../values/integers.ts";
import type { Semantics } from "../../values/semantics.ts";
import { asBigint, asCalendarInterval, asNumber, type Value } from "../../values/value.ts";
import type { DatetimeOperation } from "../arithmetic.ts";
import { MICROS_PER_DAY } from "../calendar.ts";

function intervalOverflow(): SparkError {
  const message = "Integer overflow while operating with intervals.";
  return new SparkError("ArithmeticException", "INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION", message);
}

function dividedByZero(): SparkError {
  const message = "Division by zero. Use `try_divide` to get NULL instead.";
  return new SparkError("ArithmeticException", "INTERVAL_DIVIDED_BY_ZERO", message);
}

export function intervalSum(sign: "+" | "-", left: DataType, right: DataType): DatetimeOperation {
  const result = widerInterval(left, right) ?? (left.kind === "void" ? right : left);
  const direction = sign === "+" ? 1 : -1;
  const apply = (a: Value, b: Value): Value => {
    if (result.kind === "yearMonthInterval") {
      const months = asNumber(a) + direction * asNumber(b);
      if (fitsInt(months)) return months;
    } else if (result.kind === "dayTimeInterval") {
      const micros = asBigint(a) + BigInt(direction) * asBigint(b);
      if (fitsLong(micros)) return micros;
    } else {
      const [x, y] = [asCalendarInterval(a), asCalendarInterval(b)];
      const micros = exactLong(x[2] + BigInt(direction) * y[2]);
      return [exactInt(x[0] + direction * y[0]), exactInt(x[1] + direction * y[1]), micros];
    }
    throw intervalOverflow();
  };
  return { operands: [result, result], result, label: (a, b) => `(${a} ${sign} ${b})`, apply };
}

function roundHalfUp(value: number): bigint {
  if (!Number.isFinite(value)) throw new SparkError("ArithmeticException", null, "input is infinite or NaN");
  return BigInt(Math.sign(value) * Math.round(Math.abs(value)));
}

function calendarScaling(operator: "*" | "/", { ansi }: Semantics): DatetimeOperation {
  return {
    operands: [types.CALENDAR_INTERVAL, types.DOUBLE],
    result: types.CALENDAR_INTERVAL,
    mayGiveNull: true,
    label: (a, b) => `${operator === "*" ? "multiply" : "divide"}_interval(${a}, ${b})`,
    apply(a, b) {
      const factor = asNumber(b);
      if (operator === "/" && factor === 0) {
        if (ansi) throw dividedByZero();
        return null;
      }
      const scale = (part: number | bigint) => (operator === "*" ? Number(part) * factor : Number(part) / factor);
      const [months, days, micros] = asCalendarInterval(a);
      // A part of a day carries over to the time; a part of a month is lost.
      const time = roundHalfUp(scale(micros) + (scale(days) % 1) * Number(MICROS_PER_DAY));
      return [exactInt(Math.trunc(scale(months))), exactInt(Math.trunc(scale(days))), exactLong(time)];
    },
  };
}

function scaler(operator: "*" | "/", factor: DataType): (amount: bigint, by: Value) => bigint {
  if (types.isFloating(factor)) {
    return (amount, by) => roundHalfUp(operator === "*" ? Number(amount) * Number(by) : Number(amount) / Number(by));
  }
  const one = factor.kind === "decimal" ? powerOfTen(factor.scale) : 1n;
  return (amount, by) => {
    const unscaled = wholeOf(by);
    return operator === "*" ? divideHalfUp(amount * unscaled, one) : divideHalfUp(amount * one, unscaled);
  };
}

export function intervalScaling(
  operator: "*" | "/",
  interval: DataType,
  factor: DataType,
  semantics: Semantics,
): DatetimeOperation {
  if (interval.kind === "calendarInterval") return calendarScaling(operator, semantics);
  const isMonths = interval.kind === "yearMonthInterval";
  const scale = scaler(operator, factor);
  return {
    operands: [interval, factor],
    result: isMonths ? types.YEAR_MONTH_INTERVAL : types.DAY_TIME_INTERVAL,
    label: (a, b) => `(${a} ${operator} ${b})`,
    apply(a, b) {
      if (operator === "/" && Number(b) === 0) throw dividedByZero();
      return isMonths ? exactInt(Number(scale(BigInt(asNumber(a)), b))) : exactLong(scale(asBigint(a), b));
    },
  };
}
