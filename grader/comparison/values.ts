import { type DataType, isIntegral, isNumeric } from "../../engine/types/data-type.ts";
import { decimalToNumber } from "../../engine/values/decimal.ts";
import { asBigint, asBytes, asList, asMap, asNumber, type Value } from "../../engine/values/value.ts";
import { type Likeness, unmatched } from "./matching.ts";

/** A value freed of its type. A `number` is matched within the tolerance, and everything else exactly. */
export type Comparable = null | boolean | number | bigint | string | Comparable[] | { readonly entries: Comparable[] };

/**
 * Numbers up to this share of the tolerance all count as zero. What rounding leaves of a sum that cancels depends on the
 * order of its terms, and no relative tolerance would match two such remainders.
 */
const NEAR_ZERO = 1e-3;

/** Whether values of the two types can be held against each other. Nullability never counts. */
export function comparableTypes(expected: DataType, actual: DataType, exact: boolean): boolean {
  if (expected.kind === "array" && actual.kind === "array") {
    return comparableTypes(expected.element, actual.element, exact);
  }
  if (expected.kind === "map" && actual.kind === "map") {
    return comparableTypes(expected.key, actual.key, exact) && comparableTypes(expected.value, actual.value, exact);
  }
  if (expected.kind === "struct" && actual.kind === "struct") {
    const others = byName(actual.fields);
    return (
      expected.fields.length === others.length &&
      byName(expected.fields).every(
        ({ name, type }, i) => name === others[i].name && comparableTypes(type, others[i].type, exact),
      )
    );
  }
  if (exact && expected.kind === "decimal" && actual.kind === "decimal") {
    return expected.precision === actual.precision && expected.scale === actual.scale;
  }
  if (expected.kind === actual.kind) return true;
  return !exact && ((isNumeric(expected) && isNumeric(actual)) || expected.kind === "void" || actual.kind === "void");
}

/** Prepares values of `type` to be held against values of `other`. */
export function comparable(type: DataType, other: DataType): (value: Value) => Comparable {
  const convert = converter(type, other);
  return (value) => (value === null ? null : convert(value));
}

function converter(type: DataType, other: DataType): (value: Value) => Comparable {
  // Whole numbers on both sides carry no rounding, and two ids a millionth apart are different ids.
  if (isWhole(type) && isWhole(other)) return (value) => BigInt(asBigint(value));
  if (type.kind === "decimal") return (value) => decimalToNumber(asBigint(value), type.scale);
  if (isNumeric(type)) return (value) => Number(asNumber(value));
  switch (type.kind) {
    case "array": {
      const element = comparable(type.element, other.kind === "array" ? other.element : other);
      return (value) => asList(value).map(element);
    }
    case "map": {
      const key = comparable(type.key, other.kind === "map" ? other.key : other);
      const held = comparable(type.value, other.kind === "map" ? other.value : other);
      return (value) => {
        const { keys, values } = asMap(value);
        return { entries: keys.map((each, i) => [key(each), held(values[i])]) };
      };
    }
    case "struct": {
      const others = other.kind === "struct" ? byName(other.fields) : [];
      const members = byName(type.fields.map((each, position) => ({ ...each, position }))).map((each, i) => ({
        position: each.position,
        convert: comparable(each.type, others.at(i)?.type ?? other),
      }));
      return (value) => members.map(({ position, convert }) => convert(asList(value)[position]));
    }
    case "binary":
      return (value) => asBytes(value).join();
    default:
      return String;
  }
}

export function likeness(tolerance: number): Likeness<Comparable> {
  const rule: Likeness<Comparable> = {
    matches,
    roughKey: (value) => keyOf(value, () => "#"),
    exactKey: (value) => keyOf(value, String),
  };

  function matches(a: Comparable, b: Comparable): boolean {
    if (a === b) return true;
    if (typeof a === "number" && typeof b === "number") return close(a, b, tolerance);
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
    if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((each, i) => matches(each, b[i]));
    if (Array.isArray(b) || a.entries.length !== b.entries.length) return false;
    return unmatched(a.entries, b.entries, rule).missing.length === 0;
  }

  return rule;
}

function close(a: number, b: number, tolerance: number): boolean {
  if (!Number.isFinite(a) || !Number.isFinite(b)) return Object.is(a, b);
  const size = Math.max(Math.abs(a), Math.abs(b));
  return size <= tolerance * NEAR_ZERO || Math.abs(a - b) <= tolerance * size;
}

function keyOf(value: Comparable, numberKey: (value: number) => string): string {
  if (typeof value === "number") return numberKey(value);
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  const keys = (Array.isArray(value) ? value : value.entries).map((each) => keyOf(each, numberKey));
  return Array.isArray(value) ? `[${keys.join()}]` : `{${keys.sort().join()}}`;
}

const isWhole = (type: DataType): boolean => isIntegral(type) || (type.kind === "decimal" && type.scale === 0);

function byName<T extends { readonly name: string }>(fields: readonly T[]): T[] {
  return fields.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}
