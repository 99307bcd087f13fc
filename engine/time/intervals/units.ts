/** The fields of an ANSI interval, for reading and writing it. */
import {
  DAY_TIME_UNITS,
  type AnsiIntervalType,
  type DayTimeIntervalType,
  type DayTimeUnit,
  type IntegralKind,
} from "../../types/data-type.ts";
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from "../calendar.ts";

export const UNIT_MICROS: Readonly<Record<DayTimeUnit, bigint>> = {
  day: MICROS_PER_DAY,
  hour: MICROS_PER_HOUR,
  minute: MICROS_PER_MINUTE,
  second: MICROS_PER_SECOND,
};

/** What stands before a unit that is not the first. */
export const UNIT_SEPARATOR: Readonly<Record<DayTimeUnit, string>> = { day: "", hour: " ", minute: ":", second: ":" };

export function unitsOf({ start, end }: DayTimeIntervalType): DayTimeUnit[] {
  return DAY_TIME_UNITS.slice(DAY_TIME_UNITS.indexOf(start), DAY_TIME_UNITS.indexOf(end) + 1);
}

export function qualifierOf({ start, end }: AnsiIntervalType): string {
  return (start === end ? start : `${start} to ${end}`).toUpperCase();
}

/** The integral type of the months or microseconds that stand for an interval. */
export function heldAs({ kind }: AnsiIntervalType): IntegralKind {
  return kind === "yearMonthInterval" ? "integer" : "long";
}
