/** Counting in days and months. */
import { analysisError, SparkError } from "../../errors.ts";
import * as calendar from "../../time/calendar.ts";
import { fromWallClock, toWallClock } from "../../time/zones.ts";
import { DATE, DOUBLE, INTEGER, type DataType } from "../../types/data-type.ts";
import { exactInt, floorModulo } from "../../values/integers.ts";
import { asString } from "../../values/value.ts";
import { scalar, type Family, type Site } from "../definition.ts";
import { boolean, column, date, int, string, timestamp, value, withDefault } from "../parameters.ts";
import { dayCount } from "./inputs.ts";

const WEEKDAYS = new Map(
  calendar.WEEKDAY_NAMES.flatMap((name, weekday) =>
    [name.slice(0, 2), name.slice(0, 3), name].map((form) => [form.toUpperCase(), weekday]),
  ),
);

/** With ANSI off, text counts days only as a constant that is a whole number. */
function withDays(site: Site): DataType[] {
  const { type, label } = site.args[1];
  const given = site.constant(1);
  if (type.kind !== "string" || site.semantics.ansi) return [DATE, INTEGER];
  const detail = `the days must have the type "INT", and "${label}" is text.`;
  if (given === undefined) site.mismatch("UNEXPECTED_INPUT_TYPE", detail);
  if (given === null || /^\s*[+-]?\d+\s*$/.test(asString(given))) return [DATE, INTEGER];
  throw analysisError("SECOND_FUNCTION_ARGUMENT_NOT_INTEGER", `In \`${site.name}\` ${detail}`);
}

function placeInMonth(micros: bigint, zone: string) {
  const days = calendar.daysOfMicros(toWallClock(micros, zone));
  const { year, month, day } = calendar.civilOfDays(days);
  const seconds = Number((micros - fromWallClock(calendar.microsOfDays(days), zone)) / calendar.MICROS_PER_SECOND);
  return { months: year * 12 + month, day, isLast: day === calendar.daysInMonth(year, month), seconds };
}

function monthsBetween(end: bigint, start: bigint, zone: string): number {
  const [a, b] = [placeInMonth(end, zone), placeInMonth(start, zone)];
  if (a.day === b.day || (a.isLast && b.isLast)) return a.months - b.months;
  return (
    a.months -
    b.months +
    ((a.day - b.day) * calendar.SECONDS_PER_DAY + a.seconds - b.seconds) / (31 * calendar.SECONDS_PER_DAY)
  );
}

export const days: Family = {
  date_add: scalar({
    doc: "The date that many days later.",
    aliases: ["dateadd"],
    params: [column("start", date), column("days", dayCount)],
    coerce: withDays,
    label: ({ args }) => `date_add(${args[0].label}, ${args[1].label})`,
    returns: DATE,
    kernel: () => (start, count) => (start + count) | 0,
  }),
  date_sub: scalar({
    doc: "The date that many days earlier.",
    params: [column("start", date), column("days", dayCount)],
    coerce: withDays,
    returns: DATE,
    kernel: () => (start, count) => (start - count) | 0,
  }),
  datediff: scalar({
    doc: "The days from `start` to `end`. The end comes first.",
    aliases: ["date_diff"],
    params: [column("end", date), column("start", date)],
    returns: INTEGER,
    kernel: () => (end, start) => (end - start) | 0,
  }),
  add_months: scalar({
    doc: "The date that many months later. A day that the month lacks becomes its last.",
    params: [column("start", date), column("months", int)],
    returns: DATE,
    kernel: () => (start, count) => exactInt(calendar.addMonths(start, count)),
  }),
  months_between: scalar({
    doc: "The months from `date2` to `date1`: whole on the same day of the month, else with a fraction of 31 days.",
    params: [column("date1", timestamp), column("date2", timestamp), withDefault(value("roundOff", boolean), true)],
    returns: DOUBLE,
    kernel:
      ({ semantics }) =>
      (end, start, roundOff) => {
        const months = monthsBetween(end, start, semantics.timeZone);
        // Adding zero turns -0 into 0.
        return roundOff ? Math.round(months * 1e8) / 1e8 + 0 : months;
      },
  }),
  last_day: scalar({
    doc: "The last day of the date's month.",
    params: [column("date", date)],
    returns: DATE,
    kernel: () => (start) => {
      const { year, month, day } = calendar.civilOfDays(start);
      return start - day + calendar.daysInMonth(year, month);
    },
  }),
  next_day: scalar({
    doc: 'The first date after this one that falls on a weekday such as "Mon".',
    params: [column("date", date), value("dayOfWeek", string)],
    returns: DATE,
    nullable: true,
    kernel:
      ({ semantics }) =>
      (start, name) => {
        const weekday = WEEKDAYS.get(name.toUpperCase());
        if (weekday !== undefined) return start + 1 + floorModulo(weekday - calendar.weekdayOf(start) - 1, 7);
        if (!semantics.ansi) return null;
        const message = `'${name}' is no day of the week. Use an English name such as "Mon" or "Monday".`;
        throw new SparkError("IllegalArgumentException", "ILLEGAL_DAY_OF_WEEK", message);
      },
  }),
};
