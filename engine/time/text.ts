/** Dates and timestamps as CAST reads and writes them. */
import { trimBlanks } from "../text/blanks.ts";
import { fitsInt, fitsLong } from "../values/integers.ts";
import {
  civilOfDays,
  clockOfMicros,
  daysOfCivil,
  daysOfMicros,
  isValidDate,
  MICROS_PER_SECOND,
  microsOfClock,
} from "./calendar.ts";
import { fromWallClock, isZone, toWallClock } from "./zones.ts";

const DATE_FORM = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
const DAY_FORM = /^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.*))?)?)?$/s;
/** Only a time with seconds may name a zone. */
const TIME_FORM = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?$/s;

function daysOfMatch([, year, month = "1", day = "1"]: RegExpExecArray): number | undefined {
  return isValidDate(+year, +month, +day) ? daysOfCivil(+year, +month, +day) : undefined;
}

export function parseDate(text: string): number | undefined {
  const match = DATE_FORM.exec(trimBlanks(text));
  const days = match ? daysOfMatch(match) : undefined;
  return days !== undefined && fitsInt(days) ? days : undefined;
}

/** What a text says: a wall clock, and the zone if it names one. */
export interface Reading {
  readonly wallClock: bigint;
  readonly zone?: string;
}

function readTime(days: number, text: string): Reading | undefined {
  const match = TIME_FORM.exec(text);
  if (!match) return undefined;
  const [, hour, minute = "0", second = "0", fraction = "", rest = ""] = match;
  const zone = rest === "" ? undefined : rest.trim();
  if (+hour > 23 || +minute > 59 || +second > 59 || (zone !== undefined && !isZone(zone))) return undefined;
  const micro = fraction === "" ? 0 : +fraction.slice(0, 6).padEnd(6, "0");
  return { wallClock: microsOfClock(days, { hour: +hour, minute: +minute, second: +second, micro }), zone };
}

const USUAL_FORM = /^\d{4}-\d\d-\d\d[ T](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$/;

export const ZERO = "0".charCodeAt(0);

/** The number that two digits make. */
const pairAt = (text: string, at: number) => 10 * (text.charCodeAt(at) - ZERO) + text.charCodeAt(at + 1) - ZERO;

/** A short way for the form that nearly all data has. */
function readUsual(text: string): Reading | undefined {
  const year = 100 * pairAt(text, 0) + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  if (!isValidDate(year, month, day)) return undefined;
  const minutes = (24 * daysOfCivil(year, month, day) + pairAt(text, 11)) * 60 + pairAt(text, 14);
  return { wallClock: BigInt(60 * minutes + pairAt(text, 17)) * MICROS_PER_SECOND };
}

/** Reads a text that has a date. */
export function readTimestamp(text: string): Reading | undefined {
  if (USUAL_FORM.test(text)) return readUsual(text);
  const match = DAY_FORM.exec(trimBlanks(text));
  const days = match ? daysOfMatch(match) : undefined;
  return match && days !== undefined ? readTime(days, match[4] ?? "0") : undefined;
}

/** A time alone is one of today, which is the day of `now`. */
function readTimeToday(text: string, zone: string, now = BigInt(Date.now()) * 1000n): Reading | undefined {
  const match = /^(?:T|(?=\d+:))(.*)$/s.exec(trimBlanks(text));
  const time = match && readTime(0, match[1]);
  return time ? readTime(daysOfMicros(toWallClock(now, time.zone ?? zone)), match[1]) : undefined;
}

export function parseTimestamp(text: string, zone: string, now?: bigint): bigint | undefined {
  const reading = readTimestamp(text) ?? readTimeToday(text, zone, now);
  const micros = reading && fromWallClock(reading.wallClock, reading.zone ?? zone);
  return micros !== undefined && fitsLong(micros) ? micros : undefined;
}

/** A zone in the text is dropped. */
export function parseTimestampNtz(text: string): bigint | undefined {
  const micros = readTimestamp(text)?.wallClock;
  return micros !== undefined && fitsLong(micros) ? micros : undefined;
}

export const padded = (value: number | bigint, width: number): string => String(value).padStart(width, "0");

/** `.5` for half a second, and nothing for none. */
export function fractionText(micro: number | bigint): string {
  return Number(micro) === 0 ? "" : `.${padded(micro, 6).replace(/0+$/, "")}`;
}

/** From a width of four, a year with more digits than that takes a plus sign. */
export function yearText(year: number, width: number): string {
  const digits = padded(Math.abs(year), width);
  if (year < 0) return `-${digits}`;
  return width >= 4 && digits.length > width ? `+${digits}` : digits;
}

export function dateText(days: number): string {
  const { year, month, day } = civilOfDays(days);
  return `${yearText(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

export function timestampText(micros: bigint, zone: string): string {
  const wallClock = toWallClock(micros, zone);
  const { hour, minute, second, micro } = clockOfMicros(wallClock);
  const time = `${padded(hour, 2)}:${padded(minute, 2)}:${padded(second, 2)}${fractionText(micro)}`;
  return `${dateText(daysOfMicros(wallClock))} ${time}`;
}
