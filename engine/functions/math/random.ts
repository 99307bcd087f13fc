/** With a seed these give Spark's sequence, whose seed counts up with the partition. */
import { caster } from "../../casts/cast.ts";
import { doubleReader } from "../../casts/numbers.ts";
import { castModeOf } from "../../casts/rules.ts";
import { analysisError } from "../../errors.ts";
import type { RandomBits } from "../../random/java.ts";
import { twister } from "../../random/twister.ts";
import { sparkRandom } from "../../random/xorshift.ts";
import { widerDecimal } from "../../types/coercion.ts";
import { DOUBLE, FLOAT, isIntegral, isNumeric, STRING, type DataType } from "../../types/data-type.ts";
import { BITS, wholeOf } from "../../values/integers.ts";
import { scalar, type Family, type Scalar, type Site, type TypedSite } from "../definition.ts";
import { constant, matching, optional, orNull, value } from "../parameters.ts";

export const seed = optional(
  value(
    "seed",
    orNull(matching("INT or BIGINT", ({ kind }) => kind === "integer" || kind === "long" || kind === "void")),
  ),
);

/** For `coerce`: the seed comes last, and no column may feed it. */
export function withConstantSeed(site: Site): DataType[] {
  const last = site.args.at(-1);
  if (last && site.constant(site.args.length - 1) === undefined) {
    const message = `The seed "${last.label}" of \`${site.name}\` must be a constant.`;
    throw analysisError("SEED_EXPRESSION_IS_UNFOLDABLE", message);
  }
  return site.args.map(({ type }) => type);
}

export function seedOf(site: TypedSite, index: number): bigint {
  const given = site.constant(index);
  return wholeOf(given === undefined ? site.seed : (given ?? 0)) + BigInt(site.partition ?? 0);
}

function draw(name: string, doc: string, method: "nextDouble" | "nextGaussian"): Scalar {
  return scalar({
    doc,
    params: [seed],
    coerce: withConstantSeed,
    label: ({ args }) => `${name}(${args.at(0)?.label ?? ""})`,
    returns: DOUBLE,
    nullable: false,
    deterministic: false,
    kernel: (site) => sparkRandom(seedOf(site, 0))[method],
  });
}

function uniformType({ args: [{ type: min }, { type: max }] }: Site): DataType {
  const kinds = [min.kind, max.kind];
  if (isIntegral(min) && isIntegral(max)) return BITS[min.kind] > BITS[max.kind] ? min : max;
  if (kinds.includes("double") || kinds.includes("void")) return DOUBLE;
  if (kinds.includes("float")) return FLOAT;
  if (min.kind === "decimal" && max.kind === "decimal") return widerDecimal(min, max);
  return min.kind === "decimal" ? min : max;
}

const bound = matching("NUMERIC", (type) => isNumeric(type) || type.kind === "void");

/** Version 4 fixes six of the 128 bits. */
function uuidOf(next: RandomBits): string {
  const words = [next(32), (next(32) & 0xffff0fff) | 0x4000, (next(32) & 0x3fffffff) | 0x80000000, next(32)];
  const digits = words.map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

export const random: Family = {
  rand: { ...draw("rand", "A random number from 0 up to 1.", "nextDouble"), aliases: ["random"] },
  randn: draw("randn", "A random number from the standard normal distribution.", "nextGaussian"),
  uniform: scalar({
    doc: "A random number from `min` up to `max`; a whole one if both are.",
    params: [constant("min", bound), constant("max", bound), seed],
    coerce: withConstantSeed,
    returns: uniformType,
    nullable: false,
    deterministic: false,
    kernel(site) {
      const { nextDouble } = sparkRandom(seedOf(site, 2));
      const [readMin, readMax] = site.args.map(({ type }) => doubleReader(type));
      const convert = caster(DOUBLE, site.result, castModeOf(site.semantics), site.semantics);
      return (min, max) => convert(readMin(min) + (readMax(max) - readMin(min)) * nextDouble());
    },
  }),
  uuid: scalar({
    doc: "A random identifier of 36 characters.",
    params: [seed],
    coerce: withConstantSeed,
    label: () => "uuid()",
    returns: STRING,
    nullable: false,
    deterministic: false,
    kernel(site) {
      const next = twister(seedOf(site, 0));
      return () => uuidOf(next);
    },
  }),
};
