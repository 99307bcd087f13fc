/** The parts of array and map types, and how Spark matches them with a function's other arguments. */
import { SparkError } from "../../errors.ts";
import { tightestType } from "../../types/coercion.ts";
import { arrayType, mapType, VOID } from "../../types/data-type.ts";
import type { ArrayType, DataType, MapType } from "../../types/data-type.ts";
import { anyNullable, type Site } from "../definition.ts";
import { matching, type Present } from "../parameters.ts";
import { requireOrderable, typeList } from "../requirements.ts";

/** For a type that its parameter has proved to be an array. */
export const arrayOf = (type: DataType): ArrayType => (type.kind === "array" ? type : arrayType(VOID));
export const mapOf = (type: DataType): MapType => (type.kind === "map" ? type : mapType(VOID, VOID));

export const firstArray = ({ args }: Site): ArrayType => arrayOf(args[0].type);
export const firstMap = ({ args }: Site): MapType => mapOf(args[0].type);

export const arrayOrMap = matching<Present>("ARRAY or MAP", ({ kind }) => kind === "array" || kind === "map");

/** For `coerce`: leaves the arguments as they are, once the first one's elements are known to have an order. */
export function withOrderedElements(site: Site): DataType[] {
  requireOrderable(firstArray(site).element, site);
  return [];
}

/** The first argument, an array, and the value at `position`, brought to one element type. ANSI plays no part. */
export function withElement(site: Site, position = 1, widen = tightestType): [ArrayType, DataType] {
  const { element, containsNull } = firstArray(site);
  const common =
    widen(element, site.args[position].type, false) ??
    site.mismatch(
      "ARRAY_FUNCTION_DIFF_TYPES",
      `\`${site.name}\` needs an array and a value of its element type, and was given ${typeList([site.args[0], site.args[position]])}.`,
    );
  return [arrayType(common, containsNull), common];
}

/** The same for a map and a key. */
export function withKey(site: Site, widen = tightestType): [MapType, DataType] {
  const { key, value, valueContainsNull } = firstMap(site);
  const common =
    widen(key, site.args[1].type, false) ??
    site.mismatch(
      "MAP_FUNCTION_DIFF_TYPES",
      `\`${site.name}\` needs a map and a value of its key type, and was given ${typeList(site.args)}.`,
    );
  return [mapType(common, value, valueContainsNull), common];
}

/** For `nullable`, where an index outside the array fails if `isStrict`. With a constant index Spark only trusts `array(...)`. */
export function mayLackElement(site: Site, isStrict: boolean, firstIndex = 0): boolean {
  const index = site.constant(1);
  if (index === undefined) return !isStrict || anyNullable(site.args) || firstArray(site).containsNull;
  if (index === null) return true;
  const place = Number(index) > 0 ? Number(index) - firstIndex : Number(index);
  return site.elements(0)?.at(place)?.nullable ?? true;
}

/** The JVM's limit, as Spark takes it. */
const LONGEST_ARRAY = 2_147_483_632;

export function checkLength(length: number | bigint, name: string): number {
  if (length <= LONGEST_ARRAY) return Number(length);
  const message = `\`${name}\` cannot make an array of ${length} elements: the limit is ${LONGEST_ARRAY}.`;
  throw new SparkError("SparkRuntimeException", "COLLECTION_SIZE_LIMIT_EXCEEDED.PARAMETER", message);
}

export function indexOfZero(): SparkError {
  const message = "The index 0 is invalid: the first element has the index 1, and the last has -1.";
  return new SparkError("SparkRuntimeException", "INVALID_INDEX_OF_ZERO", message);
}
