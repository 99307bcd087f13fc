/** JavaScript's values to and from the engine's. */
import { civilOfDays, clockOfMicros, daysOfCivil, daysOfMicros, microsOfClock } from "../time/calendar.ts";
import { intervalText } from "../time/intervals/format.ts";
import { parseDate } from "../time/text.ts";
import type { DataType, DecimalType, Field } from "../types/data-type.ts";
import { simpleName } from "../types/type-names.ts";
import { decimalText, fitsPrecision, parseDecimal, rescale } from "../values/decimal.ts";
import { floorDivide } from "../values/integers.ts";
import { asBigint, asBytes, asList, asMap, asNumber, type Value } from "../values/value.ts";

/**
 * A value in a row. A long is a `number` where that is exact and a `bigint` beyond; a decimal is its digits in a
 * string; a date is a `Date` at local midnight; a struct is an object; an interval is its SQL text.
 */
export type Cell = null | boolean | number | bigint | string | Date | Uint8Array | Cell[] | Map<Cell, Cell> | Row;

/** A row or a struct, by its columns' names. Of two columns with one name it holds the later. */
export interface Row {
  [column: string]: Cell;
}

/** The class whose local time a date and a timestamp without zone are in. */
export type DateClass = new (milliseconds: number) => Date;

function localDate(Dates: DateClass, days: number, micros = 0n): Date {
  const { year, month, day } = civilOfDays(days);
  const { hour, minute, second, micro } = clockOfMicros(micros);
  const date = new Dates(0);
  // At noon no change of the clocks can move the date while it is set.
  date.setHours(12);
  date.setFullYear(year, month - 1, day);
  date.setHours(hour, minute, second, Math.floor(micro / 1000));
  return date;
}

export function toRow(values: readonly Value[], fields: readonly Field[], Dates: DateClass): Row {
  return Object.fromEntries(fields.map(({ name, type }, i) => [name, toCell(values[i], type, Dates)]));
}

export function toCell(value: Value, type: DataType, Dates: DateClass): Cell {
  if (value === null) return null;
  switch (type.kind) {
    case "long":
      return Number.isSafeInteger(Number(value)) ? Number(value) : asBigint(value);
    case "decimal":
      return decimalText(asBigint(value), type.scale);
    case "date":
      return localDate(Dates, asNumber(value));
    case "timestamp":
      return new Dates(Number(floorDivide(asBigint(value), 1000n)));
    case "timestamp_ntz":
      return localDate(Dates, daysOfMicros(asBigint(value)), asBigint(value));
    case "binary":
      return asBytes(value).slice();
    case "array":
      return asList(value).map((element) => toCell(element, type.element, Dates));
    case "struct":
      return toRow(asList(value), type.fields, Dates);
    case "map": {
      const { keys, values } = asMap(value);
      return new Map(keys.map((key, i) => [toCell(key, type.key, Dates), toCell(values[i], type.value, Dates)]));
    }
    case "dayTimeInterval":
    case "yearMonthInterval":
    case "calendarInterval":
      return intervalText(value, type);
    default:
      return typeof value === "object" ? null : value;
  }
}

export function isRecord(cell: unknown): cell is Readonly<Record<string, unknown>> {
  return typeof cell === "object" && cell !== null && Object.prototype.toString.call(cell) === "[object Object]";
}

/** A `Map` and a plain object can both stand for a map. */
export function entriesOf(cell: unknown): [unknown, unknown][] | undefined {
  if (cell instanceof Map) return [...cell];
  return isRecord(cell) ? Object.entries(cell) : undefined;
}

function integer(cell: unknown, bits: number): bigint | undefined {
  if (typeof cell !== "bigint" && !(typeof cell === "number" && Number.isInteger(cell))) return undefined;
  return BigInt.asIntN(bits, BigInt(cell)) === BigInt(cell) ? BigInt(cell) : undefined;
}

function decimal(cell: unknown, { precision, scale }: DecimalType): bigint | undefined {
  const read = typeof cell === "object" ? undefined : parseDecimal(String(cell));
  const unscaled = read && read.scale > -precision ? rescale(read.unscaled, read.scale, scale) : undefined;
  return unscaled !== undefined && fitsPrecision(unscaled, precision) ? unscaled : undefined;
}

const localDays = (date: Date): number => daysOfCivil(date.getFullYear(), date.getMonth() + 1, date.getDate());

function moment(date: Date, kind: DataType["kind"]): Value {
  if (kind === "date") return localDays(date);
  if (kind === "timestamp") return BigInt(date.getTime()) * 1000n;
  const [hour, minute, second] = [date.getHours(), date.getMinutes(), date.getSeconds()];
  return microsOfClock(localDays(date), { hour, minute, second, micro: date.getMilliseconds() * 1000 });
}

function converted(cell: unknown, type: DataType): Value | undefined {
  switch (type.kind) {
    case "boolean":
      return typeof cell === "boolean" ? cell : undefined;
    case "string":
      return ["string", "number", "bigint", "boolean"].includes(typeof cell) ? String(cell) : undefined;
    case "byte":
    case "short":
    case "integer": {
      const whole = integer(cell, { byte: 8, short: 16, integer: 32 }[type.kind]);
      return whole === undefined ? undefined : Number(whole);
    }
    case "long":
      return integer(cell, 64);
    case "float":
    case "double":
      return typeof cell === "number" || typeof cell === "bigint" ? Number(cell) : undefined;
    case "decimal":
      return decimal(cell, type);
    case "date":
    case "timestamp":
    case "timestamp_ntz":
      if (typeof cell === "string" && type.kind === "date") return parseDate(cell);
      return cell instanceof Date && !Number.isNaN(cell.getTime()) ? moment(cell, type.kind) : undefined;
    case "binary":
      return cell instanceof Uint8Array ? cell : undefined;
    case "array":
      return Array.isArray(cell) ? Array.from(cell, (element) => fromCell(element, type.element)) : undefined;
    case "struct":
      if (isRecord(cell)) {
        return type.fields.map((field) => member(Object.hasOwn(cell, field.name) ? cell[field.name] : null, field));
      }
      return Array.isArray(cell) && cell.length === type.fields.length
        ? type.fields.map((field, i) => member(cell[i], field))
        : undefined;
    case "map": {
      const entries = entriesOf(cell);
      const keys = entries?.map(([key]) => member(key, { name: "A map's key", type: type.key, nullable: false }));
      return entries && keys && { keys, values: entries.map(([, each]) => fromCell(each, type.value)) };
    }
    default:
      return undefined;
  }
}

function member(cell: unknown, { name, type, nullable }: Field): Value {
  const value = fromCell(cell, type);
  if (value === null && !nullable) throw new TypeError(`${name} cannot be null.`);
  return value;
}

export function describeCell(cell: unknown): string {
  if (typeof cell === "string") return JSON.stringify(cell);
  if (Array.isArray(cell)) return `An array of length ${cell.length}`;
  if (typeof cell === "function") return "A function";
  return isRecord(cell) ? "An object" : String(cell);
}

/** `undefined` is null. Throws a `TypeError` for what the type cannot hold. */
export function fromCell(cell: unknown, type: DataType): Value {
  const value = cell === null || cell === undefined ? null : converted(cell, type);
  if (value === undefined) throw new TypeError(`${describeCell(cell)} is not a value of the type ${simpleName(type)}.`);
  return value;
}
