/** Intervals made of their fields. */
import { SparkError } from "../../errors.ts";
import { MICROS_PER_HOUR, MICROS_PER_MINUTE, microsOfDays } from "../../time/calendar.ts";
import { CALENDAR_INTERVAL, DAY_TIME_INTERVAL, decimalType, YEAR_MONTH_INTERVAL } from "../../types/data-type.ts";
import { fitsInt, fitsLong } from "../../values/integers.ts";
import { anyNullable, scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { callLabel, labelsOf } from "../labels.ts";
import { castTo, column, int, optional, withDefault } from "../parameters.ts";

const count = (name: string) => withDefault(column(name, int), 0);

const TIME = [
  count("days"),
  count("hours"),
  count("mins"),
  optional(column("secs", castTo<bigint>(decimalType(18, 6)))),
] as const;

/** Seconds that were left out print as a decimal. */
function labelWithSeconds(arity: number): (site: Site) => string {
  return ({ name, args }) => callLabel(name, [...labelsOf(args), "0.000000"].slice(0, arity));
}

const timeOf = (hours: number, minutes: number, micros = 0n): bigint =>
  BigInt(hours) * MICROS_PER_HOUR + BigInt(minutes) * MICROS_PER_MINUTE + micros;

function tooLong(condition = "INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION"): never {
  throw new SparkError("ArithmeticException", condition, "Overflow: the interval is too long.");
}

function calendarInterval(doc: string, isStrict: (site: Site) => boolean): Scalar {
  return scalar({
    doc,
    params: [count("years"), count("months"), count("weeks"), ...TIME],
    label: labelWithSeconds(7),
    returns: CALENDAR_INTERVAL,
    nullable: (site) => !isStrict(site) || anyNullable(site.args),
    kernel: (site) => (years, months, weeks, days, hours, minutes, micros) => {
      const interval = [years * 12 + months, weeks * 7 + days, timeOf(hours, minutes, micros)] as const;
      if (fitsInt(interval[0]) && fitsInt(interval[1]) && fitsLong(interval[2])) return interval;
      return isStrict(site) ? tooLong("ARITHMETIC_OVERFLOW") : null;
    },
  });
}

export const intervals: Family = {
  make_interval: calendarInterval("An interval that may mix months, days and time.", ({ semantics }) => semantics.ansi),
  try_make_interval: calendarInterval("Like `make_interval`, but null if it overflows.", () => false),
  make_dt_interval: scalar({
    doc: "An interval of days, hours, minutes and seconds.",
    params: TIME,
    label: labelWithSeconds(4),
    returns: DAY_TIME_INTERVAL,
    kernel: () => (days, hours, minutes, micros) => {
      const total = microsOfDays(days) + timeOf(hours, minutes, micros);
      return fitsLong(total) ? total : tooLong();
    },
  }),
  make_ym_interval: scalar({
    doc: "An interval of years and months.",
    params: [count("years"), count("months")],
    returns: YEAR_MONTH_INTERVAL,
    kernel: () => (years, months) => (fitsInt(years * 12 + months) ? years * 12 + months : tooLong()),
  }),
};
