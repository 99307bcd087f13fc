import type { sparkRandom } from "../../engine/random/xorshift.ts";
import type { DataType, Field } from "../../engine/types/data-type.ts";
import { simpleName } from "../../engine/types/type-names.ts";
import { keyOf } from "../../engine/values/ordering.ts";
import type { Value } from "../../engine/values/value.ts";
import type { Spot } from "../exercises/yaml-file.ts";
import { cellOf, checkNames } from "./cells.ts";
import type { Length, Recipe } from "./declarations.ts";

type Random = ReturnType<typeof sparkRandom>;

/** What all the recipes of one generator share. */
interface Generation {
  readonly random: Random;
  readonly timeZone: string;
}

/** Draws a value. `row` holds the values drawn so far for the same row or struct. */
type Draw = (row: ReadonlyMap<string, Value>) => Value;

const SECOND = 1000;
const DAY = 86_400 * SECOND;

export function pick<T>(choices: readonly T[], random: Random): T {
  return choices[random.nextInt(choices.length)];
}

export function rowDrawer(
  recipes: Record<string, Recipe>,
  fields: readonly Field[],
  generation: Generation,
  spot: Spot,
): () => Value[] {
  const names = fields.map(({ name }) => name);
  checkNames(Object.keys(recipes), names, "column", spot);
  const draws = fields.map(({ name, type }) => {
    if (!Object.hasOwn(recipes, name)) throw spot.error(`add a recipe for the column ${name}.`);
    return drawer(recipes[name], type, generation, spot.at(name));
  });
  return () => {
    const row = new Map<string, Value>();
    draws.forEach((draw, i) => row.set(names[i], draw(row)));
    return [...row.values()];
  };
}

function drawer(recipe: Recipe, type: DataType, generation: Generation, spot: Spot): Draw {
  const { random } = generation;
  const { nulls = 0, repeats = 0 } = recipe;
  const fresh = freshDrawer(recipe, type, generation, spot);
  const earlier: Value[] = [];
  return (row) => {
    if (random.nextDouble() < nulls) return null;
    if (earlier.length > 0 && random.nextDouble() < repeats) return pick(earlier, random);
    const value = fresh(row);
    earlier.push(value);
    return value;
  };
}

function freshDrawer(recipe: Recipe, type: DataType, generation: Generation, spot: Spot): Draw {
  const { random, timeZone } = generation;
  if ("choose" in recipe) {
    const choices = recipe.choose.map((choice, i) => cellOf(choice, type, timeZone, spot.at("choose", i)));
    return () => pick(choices, random);
  }
  if ("from" in recipe) {
    const next = rangeDrawer(recipe, random, spot);
    return () => cellOf(next(), type, timeZone, spot);
  }
  if ("sequence" in recipe) {
    let next = recipe.sequence;
    return () => cellOf(String(next++), type, timeZone, spot);
  }
  if ("uuid" in recipe) return () => cellOf(uuid(random), type, timeZone, spot);
  if ("mix" in recipe) {
    const draws = recipe.mix.map((each, i) => drawer(each, type, generation, spot.at("mix", i)));
    return (row) => pick(draws, random)(row);
  }
  if ("elements" in recipe && type.kind === "array") {
    const element = drawer(recipe.elements, type.element, generation, spot.at("elements"));
    return (row) => Array.from({ length: lengthOf(recipe.length, row, random, spot) }, () => element(row));
  }
  if ("keys" in recipe && type.kind === "map") {
    const key = drawer(recipe.keys, type.key, generation, spot.at("keys"));
    const value = drawer(recipe.values, type.value, generation, spot.at("values"));
    const identity = keyOf(type.key);
    return (row) => {
      const drawn = Array.from({ length: lengthOf(recipe.length, row, random, spot) }, () => key(row));
      const keys = [...new Map(drawn.map((each) => [identity(each), each])).values()].filter((each) => each !== null);
      return { keys, values: keys.map(() => value(row)) };
    };
  }
  if ("fields" in recipe && type.kind === "struct") {
    return rowDrawer(recipe.fields, type.fields, generation, spot.at("fields"));
  }
  throw spot.error(
    `this recipe cannot make a ${simpleName(type)}. Use elements for an array, keys for a map, fields for a struct.`,
  );
}

/** Draws numbers, dates (by days) or times (by seconds), as an author would write them. Both ends are included. */
function rangeDrawer({ from, to, step = 1 }: Extract<Recipe, { from: unknown }>, random: Random, spot: Spot) {
  const [low, high] = [from, to].map((end) => (typeof end === "number" ? end : instantOf(end)));
  if (typeof from !== typeof to || !(low <= high)) {
    throw spot.error("write two numbers, two dates (2024-01-31) or two times (2024-01-31T10:00:00), the lower first.");
  }
  const draw = (stride: number) => {
    const steps = Math.floor(withoutNoise((high - low) / stride));
    return withoutNoise(low + Math.floor(random.nextDouble() * (steps + 1)) * stride);
  };
  if (typeof from === "number") return () => String(draw(step));
  if (from.includes("T")) return () => new Date(draw(step * SECOND)).toISOString().split(".")[0];
  return () => new Date(draw(step * DAY)).toISOString().split("T")[0];
}

const instantOf = (text: string): number => (/^\d{4}-\d\d-\d\d(T[\d:]+)?$/.test(text) ? Date.parse(`${text}Z`) : NaN);

/** Turns 0.30000000000000004 into the 0.3 that the author means. */
const withoutNoise = (value: number): number => (Number.isInteger(value) ? value : Number(value.toFixed(9)));

function lengthOf(length: Length, row: ReadonlyMap<string, Value>, random: Random, spot: Spot): number {
  if (typeof length !== "string") return Math.min(...length) + random.nextInt(Math.abs(length[1] - length[0]) + 1);
  const other = row.get(length);
  if (other === null) return 0;
  if (Array.isArray(other)) return other.length;
  throw spot.at("length").error(`${length} is not an array column before this one. Name one, or write [least, most].`);
}

function uuid(random: Random): string {
  return "xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx".replaceAll("x", () => random.nextInt(16).toString(16));
}
