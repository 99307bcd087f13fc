import { caster } from "../../casts/cast.ts";
import { doubleReader } from "../../casts/numbers.ts";
import { SparkError } from "../../errors.ts";
import { arrayType, DOUBLE, field, LONG, structType } from "../../types/data-type.ts";
import type { Value } from "../../values/value.ts";
import { aggregate, firstType, type Family, type Site } from "../definition.ts";
import { xxhashOf } from "../hashes/row-hashes.ts";
import { firstArgumentLabel } from "../labels.ts";
import { anything, column, constant, double, int, numeric, withDefault } from "../parameters.ts";
import { gathering } from "./accumulators.ts";
import { approximateCount, histogram } from "./sketches.ts";

function registerBits(site: Site): number {
  const bits = Math.ceil(2 * Math.log2(1.106 / Number(site.constant(1))));
  if (bits >= 4 && bits < 64) return bits;
  throw new SparkError("IllegalArgumentException", null, "The relative error `rsd` must lie between 0 and 0.39.");
}

export const estimates: Family = {
  approx_count_distinct: aggregate({
    doc: "About how many distinct values there are.",
    params: [column("col", anything), withDefault(constant("rsd", double), 0.05)],
    label: firstArgumentLabel,
    returns: LONG,
    nullable: false,
    kernel(site) {
      const hash = xxhashOf(firstType(site));
      const bits = registerBits(site);
      return gathering<[Value, number]>((rows) => {
        const hashes = rows.map(([value]) => hash(value));
        return BigInt(approximateCount(hashes, bits));
      });
    },
  }),
  histogram_numeric: aggregate({
    doc: "The centres and heights of `nBins` uneven bins.",
    params: [column("col", numeric), constant("nBins", int)],
    returns(site) {
      if (Number(site.constant(1)) < 2) site.mismatch("VALUE_OUT_OF_RANGE", "a histogram needs at least 2 bins.");
      return arrayType(structType([field("x", firstType(site)), field("y", DOUBLE)]));
    },
    kernel(site) {
      const read = doubleReader(firstType(site));
      const centre = caster(DOUBLE, firstType(site), "legacy", site.semantics);
      return gathering<[Value, number]>((rows) => {
        if (rows.length === 0) return null;
        const values = rows.map(([value]) => read(value));
        return histogram(values, Number(site.constant(1))).map(({ x, y }) => [centre(x), y]);
      });
    },
  }),
};
