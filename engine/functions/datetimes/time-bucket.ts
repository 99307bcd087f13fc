import { civilOfDays, daysOfMicros, MICROS_PER_DAY } from "../../time/calendar.ts";
import { shiftDayTime, shiftMonths, zoneOf } from "../../time/shifts.ts";
import { fromWallClock, toWallClock } from "../../time/zones.ts";
import { isAnsiInterval, isTimestamp, TIMESTAMP, type DataType } from "../../types/data-type.ts";
import { exactInt, floorDivide, wholeOf } from "../../values/integers.ts";
import { scalar, type Site } from "../definition.ts";
import { callLabel, labelsOf } from "../labels.ts";
import { column, constant, matching, optional } from "../parameters.ts";
import { timestampOnly } from "./inputs.ts";

const size = matching<number | bigint>("INTERVAL", (type) => isAnsiInterval(type) || type.kind === "void");

const typeOf = ({ args }: Site): DataType => args.slice(1).find(({ type }) => isTimestamp(type))?.type ?? TIMESTAMP;

function withOneKindOfTime(site: Site): DataType[] {
  const given = site.constant(0) ?? null;
  const kind = typeOf(site).kind;
  if (given !== null && wholeOf(given) <= 0n) site.mismatch("VALUE_OUT_OF_RANGE", "a bucket's size must be positive.");
  if (site.args.some(({ type }) => isTimestamp(type) && type.kind !== kind)) {
    site.mismatch("UNEXPECTED_INPUT_TYPE", "the origin must have the type of the timestamp.");
  }
  return [];
}

function monthOf(micros: bigint, zone: string): bigint {
  const { year, month } = civilOfDays(daysOfMicros(toWallClock(micros, zone)));
  return BigInt(year * 12 + month);
}

/** Months and changes of the clocks make buckets uneven, so the estimate may be off. */
function bucketStart(micros: bigint, estimate: bigint, startOf: (index: bigint) => bigint): bigint {
  let index = estimate;
  while (startOf(index) > micros) index--;
  while (startOf(index + 1n) <= micros) index++;
  return startOf(index);
}

export const timeBucket = scalar({
  doc: "The start of the bucket that holds the timestamp. Buckets of one size are laid out from `origin`, or from 1970.",
  params: [constant("bucket_size", size), column("ts", timestampOnly), optional(constant("origin", timestampOnly))],
  coerce: withOneKindOfTime,
  label(site) {
    const labels = [...labelsOf(site.args), `${typeOf(site).kind.toUpperCase()} '1970-01-01 00:00:00'`];
    return callLabel("time_bucket", labels.slice(0, 3));
  },
  returns: typeOf,
  kernel({ result, semantics }) {
    const zone = zoneOf(result, semantics);
    const epoch = fromWallClock(0n, zone);
    return (step, micros, origin = epoch) => {
      if (typeof step === "number") {
        const estimate = floorDivide(monthOf(micros, zone) - monthOf(origin, zone), BigInt(step));
        return bucketStart(micros, estimate, (index) => shiftMonths(origin, exactInt(Number(index) * step), zone));
      }
      const estimate = floorDivide(micros - origin, step);
      if (step < MICROS_PER_DAY) return origin + estimate * step;
      return bucketStart(micros, estimate, (index) => shiftDayTime(origin, index * step, zone));
    };
  },
});
