import { doubleReader } from "../../casts/numbers.ts";
import { SparkError } from "../../errors.ts";
import * as types from "../../types/data-type.ts";
import { isAnsiInterval, type DataType } from "../../types/data-type.ts";
import { presentComparator } from "../../values/ordering.ts";
import { asList, asNumber, type Value } from "../../values/value.ts";
import { aggregate, firstType, type Aggregate, type Family, type Site, type TypedSite } from "../definition.ts";
import {
  castTo,
  column,
  constant,
  double,
  integral,
  matching,
  numericOrInterval,
  oneOf,
  value,
  withDefault,
} from "../parameters.ts";
import { gathering } from "./accumulators.ts";
import { approximateQuantiles } from "./sketches.ts";
import { interpolatedType } from "./totals.ts";

const numericOrTime = matching<number | bigint>(
  "NUMERIC, DATE or TIMESTAMP",
  (type) => types.isNumeric(type) || isAnsiInterval(type) || types.isDatetime(type),
  types.DOUBLE,
);
const percentage = constant(
  "percentage",
  oneOf(double, castTo<readonly Value[]>(types.arrayType(types.DOUBLE, false))),
);

/** Undefined where the call has none, as in `median`. */
function fractionsOf(site: Site): readonly number[] | undefined {
  const given = site.constant(1);
  if (given === undefined) return undefined;
  const fractions = site.args[1].type.kind === "array" && given !== null ? asList(given) : [given];
  if (fractions.includes(null)) site.mismatch("UNEXPECTED_NULL", "the percentage cannot be null.");
  if (fractions.some((each) => asNumber(each) < 0 || asNumber(each) > 1)) {
    site.mismatch("VALUE_OUT_OF_RANGE", "the percentage must lie between 0.0 and 1.0.");
  }
  return fractions.map(asNumber);
}

const givesArray = (site: Site): boolean => fractionsOf(site) !== undefined && site.args[1].type.kind === "array";

function exactType(site: Site): DataType {
  const one = interpolatedType(firstType(site));
  return givesArray(site) ? types.arrayType(one, false) : one;
}

/** `at` reads the sorted values, each repeated as often as its frequency says. */
type Method = (at: (rank: number) => number, count: number, fraction: number) => number;

const interpolated: Method = (at, count, fraction) => {
  const position = (count - 1) * fraction;
  const [lower, upper] = [Math.floor(position), Math.ceil(position)];
  return at(lower) === at(upper) ? at(lower) : (upper - position) * at(lower) + (position - lower) * at(upper);
};

const reached: Method = (at, count, fraction) => at(Math.max(0, Math.ceil(count * fraction) - 1));

function exactKernel(site: TypedSite, pick: Method): ReturnType<Aggregate["kernel"]> {
  const type = firstType(site);
  const compare = presentComparator(type);
  const read = doubleReader(type);
  const fractions = fractionsOf(site) ?? [0.5];
  const held = type.kind === "dayTimeInterval" ? BigInt : Number;
  return gathering<[Value, unknown?, (number | bigint)?]>((rows) => {
    const sorted = rows.toSorted((a, b) => (site.descending ? -1 : 1) * compare(a[0], b[0]));
    let count = 0;
    const ends = sorted.map(([, , frequency = 1]) => {
      if (frequency < 0) {
        throw new SparkError(
          "IllegalArgumentException",
          "NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION",
          "A frequency cannot be negative.",
        );
      }
      count += Number(frequency);
      return count;
    });
    if (count === 0 || fractions.length === 0) return null;
    const at = (rank: number): number => read(sorted[ends.findIndex((end) => end > rank)][0]);
    const picked = fractions.map((fraction) => pick(at, count, fraction));
    const results = isAnsiInterval(type) ? picked.map((each) => held(Math.trunc(each))) : picked;
    return givesArray(site) ? results : results[0];
  });
}

function ordered(doc: string, pick: Method): Aggregate {
  return aggregate({
    doc,
    python: false,
    params: [column("col", numericOrInterval), percentage],
    withinGroup: "first",
    returns: exactType,
    kernel: (site) => exactKernel(site, pick),
  });
}

export const percentiles: Family = {
  median: aggregate({
    doc: "The middle value, or the mean of the middle two.",
    params: [column("col", numericOrInterval)],
    returns: exactType,
    kernel: (site) => exactKernel(site, interpolated),
  }),
  percentile: aggregate({
    doc: "The exact percentile for a fraction, or for each in an array.",
    params: [column("col", numericOrInterval), percentage, withDefault(value("frequency", integral), 1)],
    returns: exactType,
    kernel: (site) => exactKernel(site, interpolated),
  }),
  percentile_cont: ordered("The percentile of the WITHIN GROUP key, between two values if need be.", interpolated),
  percentile_disc: ordered("The first value of the WITHIN GROUP key that reaches the percentile.", reached),
  percentile_approx: aggregate({
    doc: "A value close to the percentile: its rank is off by at most 1/accuracy of the rows.",
    aliases: ["approx_percentile"],
    params: [column("col", numericOrTime), percentage, withDefault(constant("accuracy", integral), 10_000)],
    returns(site) {
      if (site.constant(2) === null) site.mismatch("UNEXPECTED_NULL", "the accuracy cannot be null.");
      if (Number(site.constant(2)) <= 0) site.mismatch("VALUE_OUT_OF_RANGE", "the accuracy must be positive.");
      return givesArray(site) ? types.arrayType(firstType(site), false) : firstType(site);
    },
    kernel(site) {
      const compare = presentComparator(firstType(site));
      const fractions = fractionsOf(site) ?? [];
      return gathering<[Value, unknown, unknown]>((rows) => {
        if (rows.length === 0 || fractions.length === 0) return null;
        const sorted = rows.map(([each]) => each).sort(compare);
        const ranks = approximateQuantiles(sorted.length, 1 / Number(site.constant(2)), fractions);
        return givesArray(site) ? ranks.map((rank) => sorted[rank]) : sorted[ranks[0]];
      });
    },
  }),
};
