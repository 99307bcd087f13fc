/** Dates and timestamps made of their fields. */
import { SparkError } from "../../errors.ts";
import * as calendar from "../../time/calendar.ts";
import { zoneOf } from "../../time/shifts.ts";
import { checkZone, fromWallClock } from "../../time/zones.ts";
import { DATE, decimalType, TIMESTAMP, TIMESTAMP_NTZ, type DataType } from "../../types/data-type.ts";
import { exactInt, exactLong } from "../../values/integers.ts";
import { anyNullable, scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { callLabel, labelsOf } from "../labels.ts";
import { castTo, column, int, optional, string } from "../parameters.ts";

const LAST_YEAR = 999_999_999;

const isStrict = ({ name, semantics }: Site): boolean => semantics.ansi && !name.startsWith("try_");

const mayGiveNull = (site: Site): boolean => !isStrict(site) || anyNullable(site.args);

function refuse(site: Site, message: string, condition = "DATETIME_FIELD_OUT_OF_BOUNDS.WITHOUT_SUGGESTION"): null {
  if (isStrict(site)) throw new SparkError("DateTimeException", condition, message);
  return null;
}

function daysOf(year: number, month: number, day: number, site: Site): number | null {
  if (Math.abs(year) <= LAST_YEAR && calendar.isValidDate(year, month, day)) {
    return calendar.daysOfCivil(year, month, day);
  }
  return refuse(site, `There is no date with the year ${year}, the month ${month} and the day ${day}.`);
}

/** The second 60 is the start of the next minute. */
function timeOf(hour: number, minute: number, micros: bigint, site: Site): bigint | null {
  if (micros > calendar.MICROS_PER_MINUTE && micros < calendar.MICROS_PER_MINUTE + calendar.MICROS_PER_SECOND) {
    return refuse(site, "The second 60 cannot have a fraction.", "INVALID_FRACTION_OF_SECOND");
  }
  if (hour < 0 || hour > 23 || minute < 0 || minute > 59 || micros < 0n || micros > calendar.MICROS_PER_MINUTE) {
    return refuse(
      site,
      `There is no time with the hour ${hour}, the minute ${minute} and the second ${Number(micros) / 1e6}.`,
    );
  }
  return BigInt(hour * 60 + minute) * calendar.MICROS_PER_MINUTE + micros;
}

const FIELDS = [
  column("years", int),
  column("months", int),
  column("days", int),
  column("hours", int),
  column("mins", int),
  column("secs", castTo<bigint>(decimalType(16, 6))),
] as const;

function timestampMaker(doc: string, returns: DataType): Scalar {
  const maker = scalar({
    doc,
    params: [...FIELDS, optional(column("timezone", string))],
    returns,
    nullable: mayGiveNull,
    kernel:
      (site) =>
      (year, month, day, hour, minute, micros, zone = zoneOf(returns, site.semantics)) => {
        checkZone(zone);
        const time = timeOf(hour, minute, micros, site);
        const days = time === null ? null : daysOf(year, month, day, site);
        return days === null || time === null
          ? null
          : exactLong(fromWallClock(calendar.microsOfDays(days) + time, zone));
      },
  });
  return returns.kind === "timestamp" ? maker : { ...maker, params: FIELDS };
}

const ZONED = "The timestamp with these fields, in a zone or else the session's.";

export const constructors: Family = {
  make_date: scalar({
    doc: "The date with this year, month and day.",
    params: [column("year", int), column("month", int), column("day", int)],
    returns: DATE,
    nullable: mayGiveNull,
    kernel: (site) => (year, month, day) => {
      const days = daysOf(year, month, day, site);
      return days === null ? null : exactInt(days);
    },
  }),
  make_timestamp: { ...timestampMaker(ZONED, TIMESTAMP), aliases: ["make_timestamp_ltz"] },
  try_make_timestamp: {
    ...timestampMaker("Like `make_timestamp`, but null for fields that make no timestamp.", TIMESTAMP),
    aliases: ["try_make_timestamp_ltz"],
    // Under its main name it leaves the zone out.
    label({ name, args }) {
      const shown = name === "try_make_timestamp" ? args.slice(0, FIELDS.length) : args;
      return callLabel(name, labelsOf(shown));
    },
  },
  make_timestamp_ntz: timestampMaker("The date and time with these fields, without a zone.", TIMESTAMP_NTZ),
  try_make_timestamp_ntz: timestampMaker(
    "Like `make_timestamp_ntz`, but null for fields that make no timestamp.",
    TIMESTAMP_NTZ,
  ),
};
