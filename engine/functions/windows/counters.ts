import { SparkError } from "../../errors.ts";
import { DOUBLE, isNumeric } from "../../types/data-type.ts";
import { asBigint, asNumber, type Value } from "../../values/value.ts";
import { timestampOnly } from "../datetimes/inputs.ts";
import { analytic, type Family } from "../definition.ts";
import { column, optional, uncast } from "../parameters.ts";

const counter = uncast<number | bigint>("NUMERIC", isNumeric, DOUBLE);

function fail(condition: string, message: string): never {
  throw new SparkError("SparkRuntimeException", `COUNTER_DIFF_${condition}`, message);
}

function growth(from: Value, to: Value, isFloat: boolean): Value {
  const difference = typeof to === "bigint" ? to - asBigint(from) : asNumber(to) - asNumber(from);
  if (difference < 0) return null;
  return isFloat ? Math.fround(Number(difference)) : difference;
}

export const counters: Family = {
  counter_diff: analytic({
    doc: "How much a counter grew since its last value; null where it fell or its start time moved on.",
    params: [column("value", counter), optional(column("startTime", timestampOnly))],
    frame: "running",
    returns: ({ args }) => args[0].type,
    kernel:
      ({ result }) =>
      ({ args: [values, starts = []] }) => {
        let last: number | undefined;
        return values.map((value, row) => {
          if (value === null) return null;
          if (Number(value) < 0) fail("NEGATIVE_COUNTER_VALUE", "A counter cannot be negative.");
          const previous = last;
          last = row;
          if (previous === undefined) return null;
          const [before, start] = [starts[previous], starts[row]];
          const moved = typeof before === "bigint" && typeof start === "bigint" ? start - before : 0n;
          if (moved < 0n) fail("START_TIME_DECREASED", "A counter's start time cannot go back.");
          return moved > 0n ? null : growth(values[previous], value, result.kind === "float");
        });
      },
  }),
};
