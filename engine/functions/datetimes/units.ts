/** Adding and measuring in a named unit. */
import { isValueError, SparkError } from "../../errors.ts";
import * as calendar from "../../time/calendar.ts";
import { shiftCalendar, shiftMonths, zoneOf } from "../../time/shifts.ts";
import { toWallClock } from "../../time/zones.ts";
import { LONG } from "../../types/data-type.ts";
import { exactInt, exactLong } from "../../values/integers.ts";
import { scalar, type Family } from "../definition.ts";
import { column, constant, long, string, timestamp } from "../parameters.ts";
import { anyTimestamp, preparedPerText } from "./inputs.ts";

/** What a unit counts, and how many of them. */
type Unit = readonly [measure: "months" | "days" | "micros", size: bigint];

const UNITS = new Map<string, Unit>([
  ["YEAR", ["months", 12n]],
  ["QUARTER", ["months", 3n]],
  ["MONTH", ["months", 1n]],
  ["WEEK", ["days", 7n]],
  ["DAY", ["days", 1n]],
  ["HOUR", ["micros", calendar.MICROS_PER_HOUR]],
  ["MINUTE", ["micros", calendar.MICROS_PER_MINUTE]],
  ["SECOND", ["micros", calendar.MICROS_PER_SECOND]],
  ["MILLISECOND", ["micros", calendar.MICROS_PER_MILLI]],
  ["MICROSECOND", ["micros", 1n]],
]);

function unitNamed(name: string): Unit {
  const unit = UNITS.get(name.toUpperCase());
  if (unit) return unit;
  const message = `The unit must be one of ${[...UNITS.keys()].join(", ")}, and is '${name}'.`;
  throw new SparkError("IllegalArgumentException", "INVALID_PARAMETER_VALUE.DATETIME_UNIT", message);
}

export function datetimeOverflow(operation: string): SparkError {
  return new SparkError("ArithmeticException", "DATETIME_OVERFLOW", `Datetime operation overflow: ${operation}.`);
}

/** Unlike an interval of 24 hours, 24 of the unit HOUR pass in real time when the clocks change. */
function shifted(micros: bigint, [measure, size]: Unit, quantity: bigint, zone: string): bigint {
  if (measure === "micros") return exactLong(micros + quantity * size);
  const count = exactInt(Number(quantity * size));
  return measure === "months" ? shiftMonths(micros, count, zone) : shiftCalendar(micros, [0, count, 0n], zone);
}

/** As `java.time` counts: a last day that is not complete is dropped, and then the dates alone are compared. */
function wholeMonths(start: bigint, end: bigint): number {
  const firstDay = calendar.daysOfMicros(start);
  // As one number in which a month counts 32, more than any day of it.
  const [from, to] = [firstDay, firstDay + Number((end - start) / calendar.MICROS_PER_DAY)].map((days) => {
    const { year, month, day } = calendar.civilOfDays(days);
    return (year * 12 + month) * 32 + day;
  });
  return Math.trunc((to - from) / 32);
}

export const units: Family = {
  timestampadd: scalar({
    doc: "The timestamp that many units later. PySpark calls it `timestamp_add`.",
    params: [constant("unit", string), column("quantity", long), column("ts", anyTimestamp)],
    python: false,
    returns: ({ args }) => args[2].type,
    kernel(site) {
      const unitOf = preparedPerText(site, 0, (name) => unitNamed(name.replace(/^dayofyear$/i, "DAY")));
      const zone = zoneOf(site.result, site.semantics);
      return (name, quantity, micros) => {
        try {
          return shifted(micros, unitOf(name), quantity, zone);
        } catch (error) {
          throw isValueError(error) ? datetimeOverflow(`add ${quantity} ${name} to a timestamp`) : error;
        }
      };
    },
  }),
  timestampdiff: scalar({
    doc: "The whole units from `start` to `end`. PySpark calls it `timestamp_diff`.",
    params: [constant("unit", string), column("start", timestamp), column("end", timestamp)],
    python: false,
    returns: LONG,
    kernel(site) {
      const unitOf = preparedPerText(site, 0, unitNamed);
      const { timeZone } = site.semantics;
      return (name, start, end) => {
        const [measure, size] = unitOf(name);
        const from = toWallClock(start, timeZone);
        const to = toWallClock(end, timeZone);
        if (measure === "months") return BigInt(wholeMonths(from, to)) / size;
        return exactLong((to - from) / (measure === "days" ? size * calendar.MICROS_PER_DAY : size));
      };
    },
  }),
};
