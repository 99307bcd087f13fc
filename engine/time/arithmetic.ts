/** What `+ - * /` mean when a date, a timestamp or an interval is on either side. */
import { analysisError, SparkError } from "../errors.ts";
import * as types from "../types/data-type.ts";
import { isInterval, isTimestamp, type DataType } from "../types/data-type.ts";
import { sqlName } from "../types/type-names.ts";
import { exactInt, exactLong } from "../values/integers.ts";
import type { Semantics } from "../values/semantics.ts";
import { asBigint, asCalendarInterval, asNumber, type CalendarInterval, type Value } from "../values/value.ts";
import { addMonths, daysOfMicros, MICROS_PER_DAY, microsOfDays } from "./calendar.ts";
import { intervalScaling, intervalSum } from "./intervals/arithmetic.ts";
import { shiftCalendar, shiftDayTime, shiftMonths, zoneOf } from "./shifts.ts";
import { parseTimestamp, timestampText } from "./text.ts";
import { fromWallClock, toWallClock } from "./zones.ts";

export interface DatetimeOperation {
  /** The types to cast the two sides to. */
  readonly operands: [DataType, DataType];
  readonly result: DataType;
  /** Whether `apply` may give null, although it is never given one. */
  readonly mayGiveNull?: boolean;
  label(left: string, right: string): string;
  apply(a: Value, b: Value): Value;
}

type Sign = "+" | "-";

function unexpected(operator: string, required: string, found: DataType): SparkError {
  const message = `Cannot resolve "${operator}" due to data type mismatch: it requires ${required} here, however the value has the type "${sqlName(found)}".`;
  return analysisError("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", message);
}

function swapped(operation: DatetimeOperation | undefined): DatetimeOperation | undefined {
  return (
    operation && {
      ...operation,
      operands: [operation.operands[1], operation.operands[0]],
      label: (left, right) => operation.label(right, left),
      apply: (a, b) => operation.apply(b, a),
    }
  );
}

function dateAndDays(sign: Sign, days: DataType): DatetimeOperation {
  const isInt = (types.isIntegral(days) && days.kind !== "long") || days.kind === "void";
  if (!isInt) throw unexpected(sign, "a number of days of the type INT", days);
  return {
    operands: [types.DATE, types.INTEGER],
    result: types.DATE,
    label: (left, right) => `date_${sign === "+" ? "add" : "sub"}(${left}, ${right})`,
    apply: (a, b) => (sign === "+" ? asNumber(a) + asNumber(b) : asNumber(a) - asNumber(b)) | 0,
  };
}

function signedInterval(sign: Sign, interval: Value): CalendarInterval {
  const [months, days, micros] = asCalendarInterval(interval);
  return sign === "+" ? [months, days, micros] : [-months, -days, -micros];
}

function timestampShift(sign: Sign, interval: DataType, zone: string): (micros: bigint, by: Value) => bigint {
  switch (interval.kind) {
    case "yearMonthInterval":
      return (micros, by) => shiftMonths(micros, sign === "+" ? asNumber(by) : -asNumber(by), zone);
    case "dayTimeInterval":
      return (micros, by) => shiftDayTime(micros, sign === "+" ? asBigint(by) : -asBigint(by), zone);
    default:
      return (micros, by) => shiftCalendar(micros, signedInterval(sign, by), zone);
  }
}

/** The date stays a date, unless the interval's type has hours, minutes or seconds. */
function dateAndInterval(sign: Sign, interval: DataType, { ansi, timeZone }: Semantics): DatetimeOperation | undefined {
  const direction = sign === "+" ? 1 : -1;
  const operands: [DataType, DataType] = [types.DATE, interval];
  const shared = { operands, result: types.DATE, label: (left: string, right: string) => `${left} ${sign} ${right}` };
  if (interval.kind === "yearMonthInterval") {
    return { ...shared, apply: (a, b) => exactInt(addMonths(asNumber(a), direction * asNumber(b))) };
  }
  if (interval.kind === "dayTimeInterval") {
    if (interval.end !== "day") return undefined;
    const daysLabel = (right: string) => `extractansiintervaldays(${right})`;
    return {
      ...shared,
      label: (left, right) => `date_add(${left}, ${sign === "+" ? daysLabel(right) : `(- ${daysLabel(right)})`})`,
      apply: (a, b) => (asNumber(a) + direction * Number(asBigint(b) / MICROS_PER_DAY)) | 0,
    };
  }
  const shift = timestampShift(sign, interval, timeZone);
  const apply = (a: Value, b: Value) => {
    if (ansi && asCalendarInterval(b)[2] !== 0n) {
      const message = "Cannot add an interval with hours, minutes or seconds to a date.";
      throw new SparkError("IllegalArgumentException", "INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION", message);
    }
    return daysOfMicros(toWallClock(shift(fromWallClock(microsOfDays(asNumber(a)), timeZone), b), timeZone));
  };
  return { ...shared, apply };
}

function pointAndInterval(
  sign: Sign,
  point: DataType,
  interval: DataType,
  semantics: Semantics,
): DatetimeOperation | undefined {
  const onDate = point.kind === "date" ? dateAndInterval(sign, interval, semantics) : undefined;
  if (onDate) return onDate;
  if (interval.kind === "yearMonthInterval" && !isTimestamp(point)) return undefined;
  if (!types.isDatetime(point) && point.kind !== "string") throw unexpected(sign, "a date or a timestamp", point);
  const zone = zoneOf(point, semantics);
  const shift = timestampShift(sign, interval, zone);
  const result = point.kind === "date" ? types.TIMESTAMP : point;
  const onTimestamp: DatetimeOperation = {
    operands: [result, interval],
    result,
    label: (left, right) => `${left} ${sign} ${right}`,
    apply: (a, b) => shift(asBigint(a), b),
  };
  if (point.kind !== "string") return onTimestamp;
  // Text is read as a timestamp, and the answer is text again.
  const apply = (a: Value, b: Value) => {
    const micros = parseTimestamp(String(a), zone, semantics.now);
    if (micros !== undefined) return timestampText(shift(micros, b), zone);
    if (!semantics.ansi) return null;
    const message = `The value '${String(a)}' of the type "STRING" cannot be cast to "TIMESTAMP" because it is malformed.`;
    throw new SparkError("DateTimeException", "CAST_INVALID_INPUT", message);
  };
  return { ...onTimestamp, mayGiveNull: true, apply };
}

function difference(left: DataType, right: DataType, semantics: Semantics): DatetimeOperation {
  const sides = [left, right];
  const refused = sides.find((side) => !types.isDatetime(side) && side.kind !== "string" && side.kind !== "void");
  if (refused) throw unexpected("-", "a date or a timestamp", refused);
  if (right.kind === "string" && !semantics.ansi) throw unexpected("-", "a date or a timestamp", right);
  const label = (a: string, b: string) => `(${a} - ${b})`;
  const type = sides.find(({ kind }) => kind === "timestamp_ntz") ?? sides.find(isTimestamp);
  if (!type) {
    return {
      operands: [types.DATE, types.DATE],
      result: { kind: "dayTimeInterval", start: "day", end: "day" },
      label,
      apply: (a, b) => exactLong(microsOfDays(asNumber(a) - asNumber(b))),
    };
  }
  // Spark subtracts wall clocks, so a day on which the clocks change still has 24 hours.
  const zone = zoneOf(type, semantics);
  const apply = (a: Value, b: Value) => exactLong(toWallClock(asBigint(a), zone) - toWallClock(asBigint(b), zone));
  return { operands: [type, type], result: types.DAY_TIME_INTERVAL, label, apply };
}

function additive(sign: Sign, left: DataType, right: DataType, semantics: Semantics): DatetimeOperation | undefined {
  if (isInterval(left) && (right.kind === left.kind || right.kind === "void")) return intervalSum(sign, left, right);
  if (isInterval(right)) {
    return left.kind === "void" ? intervalSum(sign, left, right) : pointAndInterval(sign, left, right, semantics);
  }
  if (sign === "-") {
    const isDays = left.kind === "date" && !types.isDatetime(right) && right.kind !== "void";
    if (isDays && !(right.kind === "string" && semantics.ansi)) return dateAndDays(sign, right);
    return types.isDatetime(left) || types.isDatetime(right) ? difference(left, right, semantics) : undefined;
  }
  if (types.isDatetime(left) && right.kind === "void") {
    return pointAndInterval(sign, left, types.DAY_TIME_INTERVAL, semantics);
  }
  if (left.kind === "date") return dateAndDays(sign, right);
  const isReversed = isInterval(left) || right.kind === "date" || (left.kind === "void" && isTimestamp(right));
  return isReversed ? swapped(additive(sign, right, left, semantics)) : undefined;
}

/** Undefined if the operator has no such meaning for these types; throws where Spark picks one that refuses them. */
export function datetimeOperation(
  operator: "+" | "-" | "*" | "/",
  left: DataType,
  right: DataType,
  semantics: Semantics,
): DatetimeOperation | undefined {
  if (operator === "+" || operator === "-") return additive(operator, left, right, semantics);
  if (isInterval(left)) {
    const factor = right.kind === "string" || right.kind === "void" ? types.DOUBLE : right;
    if (!types.isNumeric(factor)) throw unexpected(operator, "a number", right);
    return intervalScaling(operator, left, factor, semantics);
  }
  return operator === "*" && isInterval(right) ? swapped(datetimeOperation("*", right, left, semantics)) : undefined;
}
