/** Moving a timestamp, and measuring between two. Months and days count on the zone's calendar, the rest in real time. */
import type { DataType } from "../types/data-type.ts";
import { exactLong } from "../values/integers.ts";
import type { Semantics } from "../values/semantics.ts";
import type { CalendarInterval } from "../values/value.ts";
import { addMonths, daysOfMicros, MICROS_PER_DAY, microsIntoDay, microsOfDays } from "./calendar.ts";
import { onWallClock } from "./zones.ts";

/** The zone in which a value of this type shows its wall clock. */
export function zoneOf(type: DataType, semantics: Semantics): string {
  return type.kind === "timestamp_ntz" ? "UTC" : semantics.timeZone;
}

export function shiftMonths(micros: bigint, months: number, zone: string): bigint {
  const shift = (wall: bigint) => microsOfDays(addMonths(daysOfMicros(wall), months)) + microsIntoDay(wall);
  return exactLong(onWallClock(micros, zone, shift));
}

function shiftDays(micros: bigint, days: bigint, zone: string): bigint {
  return days === 0n ? micros : onWallClock(micros, zone, (wall) => wall + days * MICROS_PER_DAY);
}

/** Every whole 24 hours of the duration is a calendar day. */
export function shiftDayTime(micros: bigint, duration: bigint, zone: string): bigint {
  if (zone === "UTC") return exactLong(micros + duration);
  return exactLong(shiftDays(micros, duration / MICROS_PER_DAY, zone) + (duration % MICROS_PER_DAY));
}

export function shiftCalendar(micros: bigint, [months, days, time]: CalendarInterval, zone: string): bigint {
  return exactLong(shiftDays(months === 0 ? micros : shiftMonths(micros, months, zone), BigInt(days), zone) + time);
}
