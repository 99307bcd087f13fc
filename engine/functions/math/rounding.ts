import { analysisError, SparkError } from "../../errors.ts";
import {
  DOUBLE,
  isAnsiInterval,
  isFloating,
  isIntegral,
  isNumeric,
  LONG,
  type DataType,
  type DecimalType,
} from "../../types/data-type.ts";
import * as decimal from "../../values/decimal.ts";
import { rescale, type Rounding } from "../../values/decimal.ts";
import { ceilingDivide, fitTo, floorDivide, LONG_MAX, saturatedLong, wholeOf, wrapTo } from "../../values/integers.ts";
import { decimalOfDouble } from "../../values/number-text.ts";
import { asBigint, asNumber, type Value } from "../../values/value.ts";
import { firstType, scalar, type Family, type Scalar, type Site, type TypedSite } from "../definition.ts";
import { callLabel, inCapitals, labelsOf } from "../labels.ts";
import { overflowError } from "../operators/calculations.ts";
import {
  anything,
  column,
  constant,
  double,
  int,
  long,
  matching,
  numeric,
  oneOf,
  optional,
  value,
  withDefault,
} from "../parameters.ts";

const placesOf = (site: Site): number => asNumber(site.constant(1) ?? 0);

/** One more whole digit takes the carry: 9.9 becomes 10. */
function roundedType({ precision, scale }: DecimalType, places: number): DecimalType {
  const whole = precision - scale + 1;
  if (places < 0) return decimal.boundedDecimal(Math.max(whole, 1 - places), 0);
  return decimal.boundedDecimal(whole + Math.min(scale, places), Math.min(scale, places));
}

function roundedResult(site: Site): DataType {
  const type = firstType(site);
  return type.kind === "decimal" ? roundedType(type, placesOf(site)) : type;
}

/** Rounds an unscaled value at `places`, and gives it at `toScale`. */
function roundAt(unscaled: bigint, scale: number, places: number, toScale: number, divide: Rounding): bigint {
  const kept = Math.min(scale, places);
  return rescale(rescale(unscaled, scale, kept, divide), kept, toScale);
}

function decimalRounder(from: DecimalType, places: number, divide: Rounding): (value: Value) => Value {
  const { precision, scale } = roundedType(from, places);
  return (value) => {
    const rounded = roundAt(asBigint(value), from.scale, Math.max(places, -precision - 1), scale, divide);
    if (decimal.fitsPrecision(rounded, precision)) return rounded;
    const message = `The value ${decimal.decimalText(rounded, scale)} cannot be represented as Decimal(${precision}, ${scale}).`;
    throw new SparkError("ArithmeticException", "NUMERIC_VALUE_OUT_OF_RANGE.WITHOUT_SUGGESTION", message);
  };
}

/** Spark rounds the digits that a double prints as, so 2.675 goes up although the double is a little less. */
function roundDouble(value: number, places: number, divide: Rounding): number {
  const printed = decimalOfDouble(value);
  if (!printed) return value;
  const kept = Math.min(printed.scale, places);
  return decimal.decimalToNumber(rescale(printed.unscaled, printed.scale, kept, divide), kept);
}

function doubleRounder(places: number, divide: Rounding): (value: number) => number {
  if (places < 0 || places > 15) return (value) => roundDouble(value, places, divide);
  const factor = Number(decimal.powerOfTen(places));
  return (value) => {
    const scaled = value * factor;
    const nearest = Math.round(scaled);
    // Well away from a tie, the printed digits and the double round alike.
    const plain = Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499;
    return plain ? nearest / factor + 0 : roundDouble(value, places, divide);
  };
}

function rounder(site: TypedSite, divide: Rounding): (value: Value) => Value {
  const type = firstType(site);
  const places = placesOf(site);
  if (type.kind === "decimal") return decimalRounder(type, places, divide);
  if (isIntegral(type)) {
    if (places >= 0) return (value) => value;
    return (value) => {
      const rounded = roundAt(wholeOf(value), 0, places, 0, divide);
      if (site.semantics.ansi && fitTo(type.kind, rounded) === undefined) throw overflowError(type.kind);
      return wrapTo(type.kind, rounded);
    };
  }
  const round = doubleRounder(places, divide);
  return type.kind === "float" ? (value) => Math.fround(round(asNumber(value))) : (value) => round(asNumber(value));
}

function toNearest(doc: string, divide: Rounding): Scalar {
  return scalar({
    doc,
    params: [column("col", numeric), withDefault(constant("scale", int), 0)],
    returns: roundedResult,
    nullable: true,
    kernel: (site) => rounder(site, divide),
  });
}

function directedOperands(site: Site): DataType[] {
  const [{ type }, scale] = site.args;
  if (site.args.length === 1) return [type.kind === "decimal" || type.kind === "long" ? type : DOUBLE];
  if (scale.type.kind !== "integer" || (site.constant(1) ?? null) === null) {
    throw analysisError(
      "NON_FOLDABLE_ARGUMENT",
      `The \`scale\` of \`${site.name}\` must be a constant of the type "INT".`,
    );
  }
  return [decimal.decimalFor(type), scale.type];
}

function directedResult(site: Site): DataType {
  const type = firstType(site);
  if (type.kind !== "decimal") return LONG;
  return site.args.length === 1 && type.scale === 0 ? type : roundedResult(site);
}

const numberOrText = matching("NUMERIC", (type) => isNumeric(type) || type.kind === "string" || type.kind === "void");

/** Without a scale it gives a long or a whole decimal. With one, any number becomes a decimal. */
function directed(doc: string, divide: Rounding, onDoubles: (value: number) => number): Scalar {
  return scalar({
    doc,
    params: [column("col", numberOrText), optional(value("scale", anything))],
    coerce: directedOperands,
    label: (site) => (site.args.length === 1 ? inCapitals("ceiling")(site) : callLabel(site.name, labelsOf(site.args))),
    returns: directedResult,
    nullable: true,
    kernel(site) {
      if (!isFloating(firstType(site))) return rounder(site, divide);
      return (value) => {
        const whole = onDoubles(asNumber(value));
        if (site.semantics.ansi && (whole >= 2 ** 63 || whole < -(2 ** 63))) throw overflowError("long");
        return saturatedLong(whole);
      };
    },
  });
}

function bucketOf(value: number, least: number, most: number, count: bigint): bigint | null {
  const bounded = Number.isFinite(least) && Number.isFinite(most) && least !== most;
  if (count <= 0n || count === LONG_MAX || Number.isNaN(value) || !bounded) return null;
  const rising = least < most;
  if (rising ? value < least : value > least) return 0n;
  if (rising ? value >= most : value <= most) return count + 1n;
  return saturatedLong((Number(count) * (value - least)) / (most - least)) + 1n;
}

const position = oneOf(double, matching<number | bigint>("INTERVAL", isAnsiInterval));

export const rounding: Family = {
  round: toNearest("The number rounded to `scale` places; a tie goes away from zero.", decimal.divideHalfUp),
  bround: toNearest("The number rounded to `scale` places; a tie goes to the even digit.", decimal.divideHalfEven),
  floor: directed("The number rounded down.", floorDivide, Math.floor),
  ceil: { ...directed("The number rounded up.", ceilingDivide, Math.ceil), aliases: ["ceiling"] },
  width_bucket: scalar({
    doc: "Which of `numBucket` equal buckets from `min` to `max` holds the value, counted from 1.",
    params: [column("v", position), column("min", position), column("max", position), column("numBucket", long)],
    coerce(site) {
      const given = site.args.map(({ type }) => type);
      if (given[0].kind === given[1].kind && given[0].kind === given[2].kind) return given;
      return site.mismatch("DATA_DIFF_TYPES", "The value and the bounds of `width_bucket` must be of one type.");
    },
    returns: LONG,
    nullable: true,
    kernel: () => (value, least, most, count) => bucketOf(Number(value), Number(least), Number(most), count),
  }),
};
