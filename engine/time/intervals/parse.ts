/** Reads intervals: SQL's literals, and text that is cast. */
import { isValueError, SparkError } from "../../errors.ts";
import { trimBlanks } from "../../text/blanks.ts";
import {
  DAY_TIME_UNITS,
  isAnsiInterval,
  type AnsiIntervalType,
  type DataType,
  type DayTimeIntervalType,
  type YearMonthIntervalType,
} from "../../types/data-type.ts";
import { fitsInt, fitsLong } from "../../values/integers.ts";
import type { CalendarInterval, Value } from "../../values/value.ts";
import { MICROS_PER_DAY, MICROS_PER_SECOND } from "../calendar.ts";
import { qualifierOf, UNIT_MICROS, UNIT_SEPARATOR, unitsOf } from "./units.ts";

export interface IntervalPart {
  readonly value: string;
  readonly unit: string;
}

export interface TypedInterval {
  readonly type: DataType;
  readonly value: Value;
}

/** For each unit: the field that it counts towards, and its size in months or microseconds. */
const UNITS = new Map<string, readonly [field: AnsiIntervalType["start"], size: bigint]>([
  ["year", ["year", 12n]],
  ["month", ["month", 1n]],
  ["week", ["day", 7n * MICROS_PER_DAY]],
  ...DAY_TIME_UNITS.map((unit) => [unit, [unit, UNIT_MICROS[unit]]] as const),
  ["millisecond", ["second", 1000n]],
  ["microsecond", ["second", 1n]],
]);

const singular = (unit: string): string => unit.toLowerCase().replace(/s$/, "");
const fractionMicros = (digits = ""): bigint => BigInt(digits.slice(0, 6).padEnd(6, "0"));
const parseError = (message: string): SparkError => new SparkError("ParseException", null, message);

function formatError(subclass: string, text: string, reason: string): SparkError {
  const message = `Error parsing '${text}' to interval. ${reason}`;
  return new SparkError("IllegalArgumentException", `INVALID_INTERVAL_FORMAT.${subclass}`, message);
}

function sumParts(parts: readonly IntervalPart[]): CalendarInterval {
  const text = parts.map(({ value, unit }) => `${value} ${unit}`).join(" ");
  let [months, days, micros] = [0, 0, 0n];
  for (const { value, unit } of parts) {
    const number = /^([+-]?)\s*(?=\.?\d)(\d*)(?:\.(\d{0,9}))?$/.exec(value.trim());
    const meaning = UNITS.get(singular(unit));
    if (!number) throw formatError("INVALID_VALUE", text, `${value} is not a number.`);
    if (!meaning) throw formatError("INVALID_UNIT", text, `${unit} is not a unit.`);
    const [, sign, whole, fraction] = number;
    if (/[1-9]/.test(fraction ?? "") && singular(unit) !== "second") {
      throw formatError("INVALID_FRACTION", text, "Only seconds may have a fraction.");
    }
    const [field, size] = meaning;
    const amount = (BigInt(whole) * size + fractionMicros(fraction)) * (sign === "-" ? -1n : 1n);
    if (field === "year" || field === "month") months += Number(amount);
    else if (field === "day") days += Number(amount / MICROS_PER_DAY);
    else micros += amount;
  }
  if (fitsInt(months) && fitsInt(days) && fitsLong(micros)) return [months, days, micros];
  throw formatError("ARITHMETIC_EXCEPTION", text, "It is too large.");
}

function splitParts(text: string): IntervalPart[] {
  const bare = trimBlanks(text).replace(/^interval\s+/i, "");
  const words = bare.replace(/([+-])\s+/g, "$1").split(/\s+/);
  if (words.length % 2 === 1) throw formatError("MISSING_UNIT", text, "Each number needs a unit.");
  return Array.from({ length: words.length / 2 }, (_, i) => ({ value: words[2 * i], unit: words[2 * i + 1] }));
}

/** Reads text such as `1 month 2 days`. */
export function parseCalendarInterval(text: string): CalendarInterval | undefined {
  try {
    return sumParts(splitParts(text));
  } catch (error) {
    if (isValueError(error)) return undefined;
    throw error;
  }
}

function parseYearMonth(text: string, { start, end }: YearMonthIntervalType, sign: number): number | undefined {
  const match = (start === end ? /^(\d+)$/ : /^(\d+)-(\d+)$/).exec(text);
  if (!match) return undefined;
  const [, first, second = "0"] = match;
  const months = sign * (Number(first) * (start === "year" ? 12 : 1) + Number(second));
  if (Number(second) <= 11 && fitsInt(months)) return months | 0;
  throw formatError("INTERVAL_PARSING", text, "A field is out of its range.");
}

function parseDayTime(text: string, type: DayTimeIntervalType, sign: number): bigint | undefined {
  const units = unitsOf(type);
  const fields = units.map((unit, i) => (i === 0 ? "(\\d{1,13})" : `${UNIT_SEPARATOR[unit]}(\\d\\d?)`));
  const match = new RegExp(`^${fields.join("")}${type.end === "second" ? "(?:\\.(\\d{1,9}))?" : ""}$`).exec(text);
  if (!match) return undefined;
  let micros = fractionMicros(match[units.length + 1]);
  for (const [i, unit] of units.entries()) {
    const amount = BigInt(match[i + 1]) * UNIT_MICROS[unit];
    if (i === 0 ? !fitsLong(amount) : amount >= UNIT_MICROS[units[i - 1]]) {
      throw new SparkError("IllegalArgumentException", null, `The ${unit} ${match[i + 1]} is out of its range.`);
    }
    micros += amount;
  }
  return fitsLong(micros * BigInt(sign)) ? micros * BigInt(sign) : undefined;
}

function parseAnsiInterval(text: string, type: AnsiIntervalType): Value {
  const trimmed = trimBlanks(text);
  const literal = /^interval\s+([+-]?)'([^']*)'\s+([a-z]+(?:\s+to\s+[a-z]+)?)$/i.exec(trimmed);
  const isLiteral = literal?.[3].toUpperCase().replace(/\s+/g, " ") === qualifierOf(type);
  const [outerSign, signed] = literal && isLiteral ? [literal[1], literal[2]] : ["", trimmed];
  const sign = (outerSign === "-") === signed.startsWith("-") ? 1 : -1;
  const bare = signed.replace(/^[+-]/, "");
  const value = type.kind === "dayTimeInterval" ? parseDayTime(bare, type, sign) : parseYearMonth(bare, type, sign);
  if (value !== undefined) return value;
  const subclass = `UNMATCHED_FORMAT_STRING${type.kind === "dayTimeInterval" ? "_WITH_NOTICE" : ""}`;
  throw formatError(subclass, text, `It does not have the form of an INTERVAL ${qualifierOf(type)}.`);
}

/** CAST from text. Bad text is undefined for a calendar interval; for the others it throws, even with ANSI off. */
export function parseIntervalAs(text: string, type: DataType): Value | undefined {
  return isAnsiInterval(type) ? parseAnsiInterval(text, type) : parseCalendarInterval(text);
}

function multiUnitLiteral(parts: readonly IntervalPart[]): TypedInterval {
  const worded = parts.find(({ value }) => /[a-z]/i.test(value));
  if (worded) throw parseError(`An interval's amount must be a number, but got: ${worded.value}.`);
  const [months, days, micros] = sumParts(parts);
  const used = new Set(parts.map(({ unit }) => UNITS.get(singular(unit))?.[0]));
  const dayTime = DAY_TIME_UNITS.filter((unit) => used.has(unit));
  if (dayTime.length === 0) {
    const [start, end] = [used.has("year") ? "year" : "month", used.has("month") ? "month" : "year"] as const;
    return { type: { kind: "yearMonthInterval", start, end }, value: months };
  }
  if (dayTime.length < used.size) throw parseError("Cannot mix year-month and day-time fields in an interval.");
  const value = BigInt(days) * MICROS_PER_DAY + micros;
  if (!fitsLong(value)) throw formatError("ARITHMETIC_EXCEPTION", `${micros / MICROS_PER_SECOND}`, "It is too large.");
  return { type: { kind: "dayTimeInterval", start: dayTime[0], end: dayTime[dayTime.length - 1] }, value };
}

function rangeType(text: string, from: string, to: string): AnsiIntervalType {
  if (from === "year" && to === "month") return { kind: "yearMonthInterval", start: from, end: to };
  const [start, end] = [from, to].map((name) => DAY_TIME_UNITS.findIndex((unit) => unit === name));
  if (start >= 0 && end > start) {
    return { kind: "dayTimeInterval", start: DAY_TIME_UNITS[start], end: DAY_TIME_UNITS[end] };
  }
  throw formatError("UNSUPPORTED_FROM_TO_EXPRESSION", text, `There is no interval from ${from} to ${to}.`);
}

/** `INTERVAL 1 DAY 2 HOURS` comes as parts; `INTERVAL '1 2' DAY TO HOUR` and `INTERVAL '1 day'` as text. */
export function intervalLiteral(
  written: IntervalPart[] | { readonly text: string; readonly from?: string; readonly to?: string },
): TypedInterval {
  if (Array.isArray(written)) return multiUnitLiteral(written);
  const { text, from, to } = written;
  if (from === undefined) {
    if (parseCalendarInterval(text)) return multiUnitLiteral(splitParts(text));
    const message = `The value of the typed literal "INTERVAL" is invalid: '${text}'.`;
    throw new SparkError("ParseException", "INVALID_TYPED_LITERAL", message);
  }
  if (to === undefined) return multiUnitLiteral([{ value: text, unit: from }]);
  try {
    const type = rangeType(text, singular(from), singular(to));
    return { type, value: parseAnsiInterval(text, type) };
  } catch (error) {
    if (!isValueError(error)) throw error;
    throw new SparkError("ParseException", error.condition, error.message.replace(/^\[\S+\] /, ""));
  }
}
