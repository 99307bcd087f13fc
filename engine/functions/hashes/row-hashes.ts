import { encodeUtf8 } from "../../values/bytes.ts";
import { containsType, INTEGER, LONG, type DataType } from "../../types/data-type.ts";
import { murmurBytes, murmurInt, murmurLong } from "../../values/murmur.ts";
import { asBigint, asBytes, asCalendarInterval, asList, asNumber, asString, type Value } from "../../values/value.ts";
import { scalar, type Family, type Scalar } from "../definition.ts";
import { anything, column, many, orNull } from "../parameters.ts";
import { requireArguments } from "../requirements.ts";
import { xxhashBytes, xxhashInt, xxhashLong } from "./xxhash.ts";

interface Algorithm<Hash> {
  readonly seed: Hash;
  readonly int: (value: number, seed: Hash) => Hash;
  readonly long: (value: bigint, seed: Hash) => Hash;
  readonly bytes: (value: Uint8Array, seed: Hash) => Hash;
}

type Hasher<Hash> = (value: Value, seed: Hash) => Hash;

const bits = new DataView(new ArrayBuffer(8));

// Equal values must hash alike, so -0 counts as 0 and every NaN as Java's.
function floatBits(value: number): number {
  bits.setFloat32(0, value + 0);
  return Number.isNaN(value) ? 0x7fc00000 : bits.getInt32(0);
}

function doubleBits(value: number): bigint {
  bits.setFloat64(0, value + 0);
  return Number.isNaN(value) ? 0x7ff8n << 48n : bits.getBigInt64(0);
}

/** The fewest big-endian bytes that hold the number and its sign. */
function signedBytes(value: bigint): Uint8Array {
  let size = 1;
  while (BigInt.asIntN(8 * size, value) !== value) size++;
  return Uint8Array.from({ length: size }, (_, i) => Number(BigInt.asUintN(8, value >> BigInt(8 * (size - 1 - i)))));
}

function presentHasher<Hash>(type: DataType, algorithm: Algorithm<Hash>): Hasher<Hash> {
  const { int, long, bytes } = algorithm;
  if (type.kind === "decimal" && type.precision > 18) return (value, seed) => bytes(signedBytes(asBigint(value)), seed);
  switch (type.kind) {
    case "float":
      return (value, seed) => int(floatBits(asNumber(value)), seed);
    case "double":
      return (value, seed) => long(doubleBits(asNumber(value)), seed);
    case "string":
      return (value, seed) => bytes(encodeUtf8(asString(value)), seed);
    case "binary":
      return (value, seed) => bytes(asBytes(value), seed);
    case "calendarInterval":
      return (value, seed) => {
        const [months, , microseconds] = asCalendarInterval(value);
        return int(months, long(microseconds, seed));
      };
    case "array": {
      const element = hasher(type.element, algorithm);
      return (value, seed) => asList(value).reduce<Hash>((hash, each) => element(each, hash), seed);
    }
    case "struct":
      return rowHasher(type.fields, algorithm);
    default:
      return (value, seed) => (typeof value === "bigint" ? long(value, seed) : int(Number(value), seed));
  }
}

/** Each value's hash seeds the next, and a null leaves it as it is. */
function hasher<Hash>(type: DataType, algorithm: Algorithm<Hash>): Hasher<Hash> {
  const hash = presentHasher(type, algorithm);
  return (value, seed) => (value === null ? seed : hash(value, seed));
}

function rowHasher<Hash>(members: readonly { type: DataType }[], algorithm: Algorithm<Hash>): Hasher<Hash> {
  const hashers = members.map(({ type }) => hasher(type, algorithm));
  return (row, seed) => hashers.reduce((hash, next, i) => next(asList(row)[i], hash), seed);
}

function rowHash<Hash extends Value>(doc: string, returns: DataType, algorithm: Algorithm<Hash>): Scalar {
  return scalar({
    doc,
    params: [many(column("cols", orNull(anything)))],
    coerce(site) {
      requireArguments(site, 1);
      const given = site.args.map(({ type }) => type);
      if (!given.some((type) => containsType(type, ({ kind }) => kind === "map"))) return given;
      return site.mismatch("HASH_MAP_TYPE", `\`${site.name}\` takes no maps, since equal maps may hash apart.`);
    },
    returns,
    nullable: false,
    kernel({ args }) {
      const hash = rowHasher(args, algorithm);
      return (values) => hash(values, algorithm.seed);
    },
  });
}

const XXHASH: Algorithm<bigint> = { seed: 42n, int: xxhashInt, long: xxhashLong, bytes: xxhashBytes };

export function xxhashOf(type: DataType): (value: Value) => bigint {
  const hash = hasher(type, XXHASH);
  return (value) => hash(value, XXHASH.seed);
}

const MURMUR: Algorithm<number> = { seed: 42, int: murmurInt, long: murmurLong, bytes: murmurBytes };

export function murmurOf(members: readonly { type: DataType }[]): (values: readonly Value[]) => number {
  const hash = rowHasher(members, MURMUR);
  return (values) => hash(values, MURMUR.seed);
}

export const rowHashes: Family = {
  hash: rowHash("The 32-bit Murmur3 hash of the values.", INTEGER, MURMUR),
  xxhash64: rowHash("The 64-bit xxHash of the values.", LONG, XXHASH),
};
