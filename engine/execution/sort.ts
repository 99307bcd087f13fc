import type { SortKey, Typed } from "../resolved/typed.ts";
import type { DataType } from "../types/data-type.ts";
import { comparator } from "../values/ordering.ts";
import type { Value, Vector } from "../values/value.ts";
import { gather, rowRange } from "./batch.ts";
import { groupRows } from "./groups.ts";

type Direction = Omit<SortKey, "value"> & { readonly value: { readonly type: DataType } };

export function ascending(value: Typed): SortKey {
  return { value, descending: false, nullsFirst: true };
}

export function directedComparator({ value, descending, nullsFirst }: Direction): (a: Value, b: Value) => number {
  const compare = comparator(value.type);
  return (a, b) => {
    if (a === null || b === null) return nullsFirst ? compare(a, b) : compare(b, a);
    return descending ? compare(b, a) : compare(a, b);
  };
}

/** A digit of a sort key for each row, and a number above every digit. */
interface Digits {
  readonly digits: Int32Array;
  readonly base: number;
}

const LEAST_BASE = 256;
/** `firstSorted` gathers at least this many spare rows before it sorts them and drops the worst. */
const SPARE_ROWS = 256;
/** Whole numbers within this bound are exact as doubles, and so are their differences. */
const LARGEST_WHOLE = 2 ** 51;

/** Each row's place among the distinct values. Only those are compared, and real keys repeat a lot. */
function ranksOf(vector: Vector, key: Direction): Digits {
  const { groupOfRow, firstRows } = groupRows([vector], [key.value], vector.length);
  const compare = directedComparator(key);
  const sorted = firstRows.map((_, group) => group).sort((a, b) => compare(vector[firstRows[a]], vector[firstRows[b]]));
  const rankOfGroup = new Int32Array(sorted.length);
  sorted.forEach((group, rank) => (rankOfGroup[group] = rank));
  return { digits: groupOfRow.map((group) => rankOfGroup[group]), base: sorted.length };
}

/** Whole numbers from 0 up to `most` that are in the key's order. Undefined unless the values are whole numbers. */
function placesOf(vector: Vector, { descending, nullsFirst }: Direction) {
  const places = new Float64Array(vector.length);
  let [least, most] = [LARGEST_WHOLE, -LARGEST_WHOLE];
  for (let row = 0; row < vector.length; row++) {
    const value = vector[row];
    if (value === null) continue;
    if (typeof value !== "number" && typeof value !== "bigint") return undefined;
    const whole = Number(value);
    if (Math.floor(whole) !== whole || whole > LARGEST_WHOLE || whole < -LARGEST_WHOLE) return undefined;
    const place = descending ? -whole : whole;
    places[row] = place;
    if (place < least) least = place;
    if (place > most) most = place;
  }
  const last = Math.max(0, most - least) + 2;
  const ofNull = nullsFirst ? 0 : last;
  for (let row = 0; row < vector.length; row++) {
    places[row] = vector[row] === null ? ofNull : places[row] - least + 1;
  }
  return { places, most: last };
}

/** From the least significant. Whole numbers, dates and times among them, need no comparing at all. */
function digitsOf(vector: Vector, key: Direction): Digits[] {
  const whole = placesOf(vector, key);
  if (!whole) return [ranksOf(vector, key)];
  const { places } = whole;
  // A power of two, by which division is exact.
  const base = Math.max(LEAST_BASE, 2 ** Math.ceil(Math.log2(vector.length)));
  const all: Digits[] = [];
  for (let left = whole.most; left >= 1; left /= base) {
    const digits = new Int32Array(places.length);
    for (let row = 0; row < places.length; row++) {
      const higher = Math.floor(places[row] / base);
      digits[row] = places[row] - higher * base;
      places[row] = higher;
    }
    all.push({ digits, base });
  }
  return all;
}

function countingSort(rows: Int32Array, { digits, base }: Digits): Int32Array {
  const starts = new Int32Array(base + 1);
  for (let row = 0; row < rows.length; row++) starts[digits[row] + 1]++;
  for (let digit = 1; digit < base; digit++) starts[digit] += starts[digit - 1];
  const sorted = new Int32Array(rows.length);
  for (let at = 0; at < rows.length; at++) sorted[starts[digits[rows[at]]]++] = rows[at];
  return sorted;
}

/** The row numbers in sorted order; ties keep theirs. It is a counting sort on each key, from the last to the first. */
export function sortRows(vectors: readonly Vector[], keys: readonly Direction[], rowCount: number): Int32Array {
  let rows: Int32Array = new Int32Array(rowCount);
  for (let row = 0; row < rowCount; row++) rows[row] = row;
  for (let i = keys.length - 1; i >= 0; i--) rows = digitsOf(vectors[i], keys[i]).reduce(countingSort, rows);
  return rows;
}

/** The first `count` rows of `sortRows`. Most of the others take one comparison to leave out. */
export function firstSorted(vectors: readonly Vector[], keys: readonly Direction[], count: number): number[] {
  const [leading] = vectors;
  const compare = directedComparator(keys[0]);
  const bestOf = (rows: readonly number[]) => {
    const gathered = vectors.map((vector) => gather(vector, rows));
    return Array.from(sortRows(gathered, keys, rows.length).subarray(0, count), (at) => rows[at]);
  };
  let kept: number[] = [];
  let worst: number | undefined;
  for (let row = 0; row < leading.length; row++) {
    if (worst !== undefined && compare(leading[row], leading[worst]) > 0) continue;
    kept.push(row);
    if (kept.length < 2 * count + SPARE_ROWS) continue;
    kept = bestOf(kept);
    worst = kept.at(-1);
  }
  return bestOf(kept);
}

/** The row numbers, sorted by a number for each row. Ties keep their order. */
export function rowsInOrderOf(numbers: readonly number[]): number[] {
  return rowRange(0, numbers.length).sort((a, b) => numbers[a] - numbers[b]);
}
