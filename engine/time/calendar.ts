/** The proleptic Gregorian calendar, on days and microseconds since 1970-01-01. Nothing here knows of zones. */
import { floorDivide, floorModulo } from "../values/integers.ts";

export const MICROS_PER_MILLI = 1000n;
export const MICROS_PER_SECOND = 1_000_000n;
export const MICROS_PER_MINUTE = 60_000_000n;
export const MICROS_PER_HOUR = 3_600_000_000n;
export const MICROS_PER_DAY = 86_400_000_000n;
export const SECONDS_PER_DAY = 86_400;

/** The modified Julian day of 1970-01-01. */
export const MODIFIED_JULIAN_EPOCH = 40_587;

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
export const WEEKDAY_NAMES = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface ClockTime {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly micro: number;
}

const DAYS_PER_400_YEARS = 146_097;
/** Counting years from March puts the leap day last. This is the distance from 0000-03-01 to the epoch. */
const EPOCH_FROM_MARCH = 719_468;

export const daysOfMicros = (micros: bigint): number => Number(floorDivide(micros, MICROS_PER_DAY));
export const microsOfDays = (days: number): bigint => BigInt(days) * MICROS_PER_DAY;
export const microsIntoDay = (micros: bigint): bigint => micros - floorDivide(micros, MICROS_PER_DAY) * MICROS_PER_DAY;

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function isValidDate(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

export function daysOfCivil(year: number, month: number, day: number): number {
  const marchYear = month <= 2 ? year - 1 : year;
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  return marchYear * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1 - EPOCH_FROM_MARCH;
}

export function civilOfDays(days: number): CivilDate {
  const era = Math.floor((days + EPOCH_FROM_MARCH) / DAYS_PER_400_YEARS);
  const ofEra = days + EPOCH_FROM_MARCH - era * DAYS_PER_400_YEARS;
  const leapDays = Math.floor(ofEra / 1460) - Math.floor(ofEra / 36_524) + Math.floor(ofEra / 146_096);
  const years = Math.floor((ofEra - leapDays) / 365);
  const ofYear = ofEra - (365 * years + Math.floor(years / 4) - Math.floor(years / 100));
  const months = Math.floor((5 * ofYear + 2) / 153);
  return {
    year: era * 400 + years + (months >= 10 ? 1 : 0),
    month: ((months + 2) % 12) + 1,
    day: ofYear - Math.floor((153 * months + 2) / 5) + 1,
  };
}

export function clockOfMicros(micros: bigint): ClockTime {
  const time = Number(microsIntoDay(micros));
  const seconds = Math.floor(time / 1e6);
  return {
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
    micro: time % 1e6,
  };
}

export function microsOfClock(days: number, { hour, minute, second, micro }: ClockTime): bigint {
  return microsOfDays(days) + BigInt(((hour * 60 + minute) * 60 + second) * 1e6 + micro);
}

/** A day that the new month lacks becomes its last. */
export function addMonths(days: number, count: number): number {
  const { year, month, day } = civilOfDays(days);
  const months = year * 12 + month - 1 + count;
  const newYear = Math.floor(months / 12);
  const newMonth = months - newYear * 12 + 1;
  return daysOfCivil(newYear, newMonth, Math.min(day, daysInMonth(newYear, newMonth)));
}

/** From 0 for Monday. */
export const weekdayOf = (days: number): number => floorModulo(days + 3, 7);

/** The day itself if it is a Sunday. */
export const sundayBefore = (days: number): number => days - ((weekdayOf(days) + 1) % 7);

export const dayOfYear = (days: number): number => days - daysOfCivil(civilOfDays(days).year, 1, 1) + 1;

export const quarterOf = (days: number): number => Math.ceil(civilOfDays(days).month / 3);

/** An ISO week belongs to the year of its Thursday. */
export function isoWeekOf(days: number): { readonly year: number; readonly week: number } {
  const thursday = days - weekdayOf(days) + 3;
  return { year: civilOfDays(thursday).year, week: Math.ceil(dayOfYear(thursday) / 7) };
}
