import type { DataType } from "../types/data-type.ts";
import { asBigint, asBytes, asCalendarInterval, asList, asMap, asNumber, asString, type Value } from "./value.ts";

export type Comparator = (a: Value, b: Value) => number;

/** A Map key that is equal exactly when Spark groups two values together. */
export type Key = null | boolean | number | bigint | string;

/** NaN equals itself and is above every number; the two zeros are equal. */
export function compareDoubles(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return a === b ? 0 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

const FIRST_SURROGATE = 0xd800;
const LAST_SURROGATE = 0xdfff;

const liftSurrogate = (unit: number): number => (unit <= LAST_SURROGATE ? unit + 0x10000 : unit);

/** By UTF-8 bytes. That differs from JavaScript's order only in putting surrogates above all other code units. */
export function compareStrings(a: string, b: string): number {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    return x < FIRST_SURROGATE || y < FIRST_SURROGATE ? x - y : liftSurrogate(x) - liftSurrogate(y);
  }
  return a.length - b.length;
}

function compareLists(a: ArrayLike<Value>, b: ArrayLike<Value>, at: (index: number) => Comparator): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const order = at(i)(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

const compareNumbers: Comparator = (a, b) => asNumber(a) - asNumber(b);

/** For values that are not null. */
export function presentComparator(type: DataType): Comparator {
  switch (type.kind) {
    case "float":
    case "double":
      return (a, b) => compareDoubles(asNumber(a), asNumber(b));
    case "long":
    case "decimal":
    case "timestamp":
    case "timestamp_ntz":
    case "dayTimeInterval":
      return (a, b) => (asBigint(a) < asBigint(b) ? -1 : Number(a !== b));
    case "string":
      return (a, b) => compareStrings(asString(a), asString(b));
    case "binary":
      return (a, b) => compareLists(asBytes(a), asBytes(b), () => compareNumbers);
    case "array": {
      const element = comparator(type.element);
      return (a, b) => compareLists(asList(a), asList(b), () => element);
    }
    case "struct": {
      const members = type.fields.map((each) => comparator(each.type));
      return (a, b) => compareLists(asList(a), asList(b), (i) => members[i]);
    }
    case "map":
    case "calendarInterval": {
      // Spark gives these no order. This one only brings equal values together.
      const key = keyOf(type);
      return (a, b) => compareStrings(String(key(a)), String(key(b)));
    }
    case "boolean":
      return (a, b) => Number(a) - Number(b);
    default:
      return compareNumbers;
  }
}

/** Null is smallest, at every depth. */
export function comparator(type: DataType): Comparator {
  const compare = presentComparator(type);
  return (a, b) => (a === null || b === null ? Number(b === null) - Number(a === null) : compare(a, b));
}

/** Text that tells apart the values of one type, and that can be joined with commas without ambiguity. */
function encoder(type: DataType): (value: Value) => string {
  const encode = presentEncoder(type);
  return (value) => (value === null ? "~" : encode(value));
}

function presentEncoder(type: DataType): (value: Value) => string {
  switch (type.kind) {
    case "string":
      return (value) => `${asString(value).length}:${asString(value)}`;
    case "binary":
      return (value) => `[${asBytes(value).join()}]`;
    case "calendarInterval":
      return (value) => asCalendarInterval(value).join();
    case "array": {
      const element = encoder(type.element);
      return (value) => `[${asList(value).map(element).join()}]`;
    }
    case "struct": {
      const members = type.fields.map((each) => encoder(each.type));
      return (value) => `{${members.map((encode, i) => encode(asList(value)[i])).join()}}`;
    }
    case "map": {
      const [encodeKey, encodeValue] = [encoder(type.key), encoder(type.value)];
      return (value) => {
        const { keys, values } = asMap(value);
        const entries = keys.map((key, i) => `${encodeKey(key)},${encodeValue(values[i])}`);
        return `{${entries.sort().join()}}`;
      };
    }
    default:
      return String;
  }
}

/** A flat value is its own key, since a Map already takes NaN as NaN and -0 as 0. */
export function keyOf(type: DataType): (value: Value) => Key {
  const encode = presentEncoder(type);
  return (value) => (value === null || typeof value !== "object" ? value : encode(value));
}

/** Gives the position of a value that is not null among others of its type, or -1. */
export function finder(type: DataType): (values: readonly Value[], wanted: Value) => number {
  const compare = comparator(type);
  return (values, wanted) => values.findIndex((each) => compare(each, wanted) === 0);
}

/** Where Spark tells values apart, as in a group's key or a set, negative zero becomes zero at every depth. */
export function withPlainZeros(value: Value): Value {
  if (value === 0) return 0;
  return Array.isArray(value) ? value.map(withPlainZeros) : value;
}

/** Gives the largest of some values, or with a direction of -1 the smallest. Nulls are skipped, and the first of a tie wins. */
export function extremeFinder(type: DataType, direction: 1 | -1): (values: readonly Value[]) => Value {
  const compare = presentComparator(type);
  return (values) => {
    let best: Value = null;
    for (const value of values) {
      if (value !== null && (best === null || direction * compare(value, best) > 0)) best = value;
    }
    return best;
  };
}
