import type { DataType } from "../../engine/types/data-type.ts";
import { keyOf } from "../../engine/values/ordering.ts";
import { asList, asMap, rowsOf, type Table, type Value } from "../../engine/values/value.ts";
import type { Input } from "../datasets/dataset.ts";
import { TieKeeper } from "../datasets/ties.ts";

type Tables = readonly Table[];
type Rule = (tables: Tables) => boolean;

interface Column {
  readonly input: number;
  readonly position: number;
  readonly type: DataType;
}

/**
 * What a smaller input must keep. A statement is prose, so whatever all of its datasets have in common is taken for one
 * of its rules: no input is empty, no array is shorter than this, these two are as long, each order has its client.
 */
export class Bounds {
  readonly #rules: readonly Rule[];
  readonly #collections: readonly Column[];
  readonly #datasets: readonly Tables[];

  constructor(inputs: readonly Input[], datasets: readonly Tables[]) {
    const columns = inputs.flatMap(({ storedFields }, input) =>
      storedFields.map(({ type }, position) => ({ input, position, type })),
    );
    const holds = (rule: Rule) => datasets.every(rule);
    const keys = columns.filter((column) => column.type.kind !== "boolean" && holds(isUnique(column)));
    const alike = (key: Column) => columns.filter((other) => other !== key && other.type.kind === key.type.kind);
    this.#datasets = datasets;
    this.#collections = columns.filter(({ type }) => type.kind === "array" || type.kind === "map");
    this.#rules = [
      ...inputs.map(keepsTies),
      ...inputs.map((_, position) => isNotEmpty(position)),
      ...this.#collections.map((column) => isNoShorter(column, datasets)),
      ...keys.flatMap((key) => alike(key).map((other) => refersTo(other, key))),
    ].filter(holds);
  }

  allow(tables: Tables): boolean {
    return this.#rules.every((rule) => rule(tables));
  }

  /** The positions of an input's arrays and maps, in groups that are always of one length and so are cut together. */
  collectionsOf(input: number): number[][] {
    const lengths = (column: Column) => this.#datasets.map((tables) => lengthsIn(tables, column)).join();
    const own = this.#collections.filter((column) => column.input === input);
    return [...Map.groupBy(own, lengths).values()].map((group) => group.map(({ position }) => position));
  }
}

/** Of an array or a map. Null has none. */
export function lengthOf(value: Value, type: DataType): number | null {
  if (value === null) return null;
  return type.kind === "map" ? asMap(value).keys.length : asList(value).length;
}

const valuesIn = (tables: Tables, { input, position }: Column) => tables[input].columns[position];
const lengthsIn = (tables: Tables, column: Column) =>
  valuesIn(tables, column).map((each) => lengthOf(each, column.type));
const keysIn = (tables: Tables, column: Column) => valuesIn(tables, column).map(keyOf(column.type));

function keepsTies(input: Input, position: number): Rule {
  return (tables) => {
    const ties = new TieKeeper(input);
    return input.ties.length === 0 || rowsOf(tables[position]).every((row) => !ties.add(row));
  };
}

function isNotEmpty(position: number): Rule {
  return (tables) => tables[position].rowCount > 0;
}

function isNoShorter(column: Column, datasets: readonly Tables[]): Rule {
  const shortest = (tables: Tables) =>
    lengthsIn(tables, column).reduce<number>((least, length) => Math.min(least, length ?? least), Infinity);
  const bound = Math.min(...datasets.map(shortest));
  return (tables) => shortest(tables) >= bound;
}

function isUnique(column: Column): Rule {
  return (tables) => new Set(keysIn(tables, column)).size === tables[column.input].rowCount;
}

function refersTo(column: Column, key: Column): Rule {
  return (tables) => new Set(keysIn(tables, column)).isSubsetOf(new Set([null, ...keysIn(tables, key)]));
}
