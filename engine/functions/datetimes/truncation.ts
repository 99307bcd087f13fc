/** The start of the period that holds a date or a timestamp. */
import * as calendar from "../../time/calendar.ts";
import { fromWallClock, onWallClock, toWallClock } from "../../time/zones.ts";
import { DATE, TIMESTAMP } from "../../types/data-type.ts";
import { floorDivide } from "../../values/integers.ts";
import { scalar, type Family } from "../definition.ts";
import { column, date, string, timestamp, value } from "../parameters.ts";
import { preparedPerText } from "./inputs.ts";

function startOfMonths(count: number): (days: number) => number {
  return (days) => {
    const { year, month } = calendar.civilOfDays(days);
    return calendar.daysOfCivil(year, month - ((month - 1) % count), 1);
  };
}

const DATE_PERIODS = new Map<string, (days: number) => number>([
  ...["YEAR", "YYYY", "YY"].map((name) => [name, startOfMonths(12)] as const),
  ["QUARTER", startOfMonths(3)],
  ...["MONTH", "MON", "MM"].map((name) => [name, startOfMonths(1)] as const),
  ["WEEK", (days) => days - calendar.weekdayOf(days)],
]);

const TIME_PERIODS = new Map([
  ["DAY", calendar.MICROS_PER_DAY],
  ["DD", calendar.MICROS_PER_DAY],
  ["HOUR", calendar.MICROS_PER_HOUR],
  ["MINUTE", calendar.MICROS_PER_MINUTE],
  ["SECOND", calendar.MICROS_PER_SECOND],
  ["MILLISECOND", calendar.MICROS_PER_MILLI],
  ["MICROSECOND", 1n],
]);

function truncator(period: string, zone: string): (micros: bigint) => bigint | null {
  const size = TIME_PERIODS.get(period);
  const startOf = DATE_PERIODS.get(period);
  if (size !== undefined) return (micros) => onWallClock(micros, zone, (wall) => floorDivide(wall, size) * size);
  if (!startOf) return () => null;
  return (micros) =>
    fromWallClock(calendar.microsOfDays(startOf(calendar.daysOfMicros(toWallClock(micros, zone)))), zone);
}

export const truncation: Family = {
  trunc: scalar({
    doc: 'The first day of the date\'s "year", "quarter", "month" or "week". Any other period gives null.',
    params: [column("date", date), value("format", string)],
    returns: DATE,
    nullable: true,
    kernel(site) {
      const startOf = preparedPerText(site, 1, (period) => DATE_PERIODS.get(period.toUpperCase()));
      return (days, period) => startOf(period)?.(days) ?? null;
    },
  }),
  date_trunc: scalar({
    doc: 'The start of the timestamp\'s period, from "year" down to "microsecond". The period comes first.',
    params: [value("format", string), column("timestamp", timestamp)],
    returns: TIMESTAMP,
    nullable: true,
    kernel(site) {
      const startOf = preparedPerText(site, 0, (period) => truncator(period.toUpperCase(), site.semantics.timeZone));
      return (period, micros) => startOf(period)(micros);
    },
  }),
};
