import { encodeUtf8 } from "../../values/bytes.ts";
import { arrayType, containsType, type DataType } from "../../types/data-type.ts";
import { murmurBytes } from "../../values/murmur.ts";
import { keyOf, withPlainZeros } from "../../values/ordering.ts";
import { asBigint, asNumber, asString, type Value } from "../../values/value.ts";
import { arrayOf } from "../collections/shapes.ts";
import { aggregate, type Family, type Site } from "../definition.ts";
import { anything, array, column, constant, orNull, withDefault } from "../parameters.ts";
import { asCharacters, changed, textOrBytes } from "../strings/text-or-bytes.ts";
import { gathering } from "./accumulators.ts";

/** Scala's hash of a long, which agrees with that of an equal int. */
function longHash(value: bigint): number {
  const low = BigInt.asIntN(32, value);
  return Number(low === value ? low : BigInt.asIntN(32, value ^ (value >> 32n)));
}

/** The JVM's hash of a value, for the types where we know it. */
function jvmHash({ kind }: DataType): ((value: Value) => number) | undefined {
  if (kind === "string") return (value) => murmurBytes(encodeUtf8(asString(value)), 42);
  if (kind === "boolean") return (value) => (value ? 1231 : 1237);
  if (kind === "double") return (value) => longHash(new BigInt64Array(Float64Array.of(asNumber(value)).buffer)[0]);
  if (kind === "long" || kind === "timestamp" || kind === "timestamp_ntz") return (value) => longHash(asBigint(value));
  return ["byte", "short", "integer", "date"].includes(kind) ? asNumber : undefined;
}

/** Spark promises no order for a set. This is the one that its hash table happens to give, and so what tutorials print. */
function asSet(values: readonly Value[], type: DataType): Value[] {
  const key = keyOf(type);
  const members = [...new Map(values.map((value) => [key(value), withPlainZeros(value)])).values()];
  const hashOf = jvmHash(type);
  if (!hashOf) return members;
  let size = 16;
  while (members.length >= size * 0.75) size *= 2;
  return members
    .map((value) => ({ value, hash: hashOf(value) ^ (hashOf(value) >>> 16) }))
    .sort((a, b) => (a.hash & (size - 1)) - (b.hash & (size - 1)) || a.hash - b.hash)
    .map(({ value }) => value);
}

const valuesOf = (rows: readonly [Value][]): Value[] => rows.map(([value]) => value);

function setType(member: DataType, site: Site): DataType {
  if (containsType(member, ({ kind }) => kind === "map")) {
    site.mismatch("UNSUPPORTED_INPUT_TYPE", "a set cannot hold maps.");
  }
  return arrayType(member, false);
}

export const lists: Family = {
  collect_list: aggregate({
    doc: "An array of the values that are not null.",
    aliases: ["array_agg"],
    params: [column("col", anything)],
    label: ({ args }) => `collect_list(${args[0].label})`,
    returns: ({ args }) => arrayType(args[0].type, false),
    nullable: false,
    kernel: () => gathering<[Value]>(valuesOf),
  }),
  collect_set: aggregate({
    doc: "An array of the distinct values that are not null, in no promised order.",
    params: [column("col", anything)],
    returns: (site) => setType(site.args[0].type, site),
    nullable: false,
    kernel: ({ result }) => gathering<[Value]>((rows) => asSet(valuesOf(rows), arrayOf(result).element)),
  }),
  collect_union: aggregate({
    doc: "An array of the distinct elements of all the arrays, in no promised order.",
    params: [column("col", array)],
    returns: (site) => setType(arrayOf(site.args[0].type).element, site),
    nullable: false,
    kernel: ({ result }) =>
      gathering<[readonly Value[]]>((rows) => {
        const elements = rows.flatMap(([values]) => values).filter((value) => value !== null);
        return asSet(elements, arrayOf(result).element);
      }),
  }),
  listagg: aggregate({
    doc: "The values joined into one string, or one binary value.",
    aliases: ["string_agg"],
    params: [column("col", textOrBytes), withDefault(constant("delimiter", orNull(textOrBytes)), null)],
    withinGroup: "order",
    returns(site) {
      const [{ type }, delimiter] = site.args;
      if (delimiter.type.kind !== type.kind && site.constant(1) !== null) {
        site.mismatch("DATA_DIFF_TYPES", "the values and the delimiter must both be text, or both be bytes.");
      }
      return type;
    },
    kernel: () =>
      gathering<[string | Uint8Array, string | Uint8Array | null]>((rows) =>
        rows.length === 0
          ? null
          : changed(rows[0][0], () => rows.map(([text]) => asCharacters(text)).join(asCharacters(rows[0][1] ?? ""))),
      ),
  }),
};
