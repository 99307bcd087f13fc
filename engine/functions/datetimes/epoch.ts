/** Dates and timestamps as counts since 1970-01-01 UTC. */
import { SparkError } from "../../errors.ts";
import { MICROS_PER_MILLI, MICROS_PER_SECOND } from "../../time/calendar.ts";
import {
  DATE,
  INTEGER,
  isFloating,
  isIntegral,
  isNumeric,
  LONG,
  TIMESTAMP,
  type DataType,
} from "../../types/data-type.ts";
import { powerOfTen } from "../../values/decimal.ts";
import { fitsLong, floorDivide, saturatedLong, wholeOf } from "../../values/integers.ts";
import { scalar, type Family, type Scalar } from "../definition.ts";
import { column, int, integral, matching, only } from "../parameters.ts";
import { timestampOnly } from "./inputs.ts";
import { datetimeOverflow } from "./units.ts";

function countOf(unit: string, size: bigint): Scalar {
  return scalar({
    doc: `The whole ${unit} since 1970-01-01 UTC.`,
    params: [column("col", timestampOnly)],
    returns: LONG,
    kernel: () => (micros) => floorDivide(micros, size),
  });
}

function wholeReader(unit: string, size: bigint): (count: number | bigint) => bigint {
  return (count) => {
    const micros = wholeOf(count) * size;
    if (fitsLong(micros)) return micros;
    throw datetimeOverflow(`make a timestamp of ${count} ${unit} since 1970`);
  };
}

function timestampOf(unit: string, size: bigint): Scalar {
  return scalar({
    doc: `The timestamp that many ${unit} after 1970-01-01 UTC.`,
    params: [column("col", integral)],
    returns: TIMESTAMP,
    kernel: () => wholeReader(unit, size),
  });
}

function secondsReader(type: DataType): (seconds: number | bigint) => bigint | null {
  if (isIntegral(type)) return wholeReader("seconds", MICROS_PER_SECOND);
  if (type.kind !== "decimal") {
    return (seconds) => (Number.isFinite(seconds) ? saturatedLong(Number(seconds) * 1e6) : null);
  }
  const one = powerOfTen(type.scale);
  return (unscaled) => {
    const scaled = wholeOf(unscaled) * MICROS_PER_SECOND;
    if (scaled % one === 0n && fitsLong(scaled / one)) return scaled / one;
    throw new SparkError("ArithmeticException", null, "The seconds do not fit a whole number of microseconds.");
  };
}

export const epoch: Family = {
  unix_date: scalar({
    doc: "The days since 1970-01-01.",
    params: [column("col", only<number>(DATE))],
    returns: INTEGER,
    kernel: () => (days) => days,
  }),
  date_from_unix_date: scalar({
    doc: "The date that many days after 1970-01-01.",
    params: [column("days", int)],
    returns: DATE,
    kernel: () => (days) => days,
  }),
  unix_seconds: countOf("seconds", MICROS_PER_SECOND),
  unix_millis: countOf("milliseconds", MICROS_PER_MILLI),
  unix_micros: countOf("microseconds", 1n),
  timestamp_seconds: scalar({
    doc: "The timestamp that many seconds after 1970-01-01 UTC. They may have a fraction.",
    params: [column("col", matching<number | bigint>("NUMERIC", isNumeric))],
    returns: TIMESTAMP,
    nullable: ({ args: [{ type, nullable }] }) => nullable || isFloating(type),
    kernel: ({ args }) => secondsReader(args[0].type),
  }),
  timestamp_millis: timestampOf("milliseconds", MICROS_PER_MILLI),
  timestamp_micros: timestampOf("microseconds", 1n),
};
