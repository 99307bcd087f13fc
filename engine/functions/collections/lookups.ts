/** Questions about an array or a map. */
import { SparkError } from "../../errors.ts";
import { widerWithoutStrings } from "../../types/coercion.ts";
import { BOOLEAN, INTEGER, isIntegral, LONG, type DataType } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { extremeFinder, finder } from "../../values/ordering.ts";
import type { Semantics } from "../../values/semantics.ts";
import { asList, asMap, asNumber, type Value } from "../../values/value.ts";
import { anyNullable, scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { anything, array, column, int, map, orNull, value, type Parameter } from "../parameters.ts";
import { requireOrderable } from "../requirements.ts";
import {
  arrayOrMap,
  firstArray,
  firstMap,
  indexOfZero,
  mayLackElement,
  withElement,
  withKey,
  withOrderedElements,
} from "./shapes.ts";

/** For `coerce`: a search needs values that can be compared. */
export function searchable(types: readonly [DataType, DataType], site: Site): readonly DataType[] {
  requireOrderable(types[1], site);
  return types;
}

function refuseBareNull(site: Site): void {
  if (site.args[1].type.kind !== "void") return;
  site.mismatch("NULL_TYPE", `\`${site.name}\` cannot look for a bare NULL.`);
}

const isMap = ({ args }: Site): boolean => args[0].type.kind === "map";

function withIndexOrKey(site: Site): readonly DataType[] {
  if (isMap(site)) return withKey(site);
  const [holder, { type, label }] = site.args;
  if ((isIntegral(type) && type.kind !== "long") || type.kind === "void") return [holder.type, INTEGER];
  const detail = `an index must have the type "INT", but "${label}" has the type "${sqlName(type)}".`;
  return site.mismatch("UNEXPECTED_INPUT_TYPE", detail);
}

function elementAt(doc: string, extraction: Parameter<Value>, isStrict: (semantics: Semantics) => boolean): Scalar {
  return scalar({
    doc,
    params: [column("col", arrayOrMap), extraction],
    coerce: withIndexOrKey,
    returns: (site) => (isMap(site) ? firstMap(site).value : firstArray(site).element),
    nullable: (site) => isMap(site) || mayLackElement(site, isStrict(site.semantics), 1),
    kernel(site) {
      if (isMap(site)) {
        const find = finder(site.args[1].type);
        return (entries, key) => asMap(entries).values[find(asMap(entries).keys, key)] ?? null;
      }
      const strict = isStrict(site.semantics);
      return (holder, position) => {
        const elements = asList(holder);
        const index = asNumber(position);
        if (index === 0) throw indexOfZero();
        if (Math.abs(index) <= elements.length) return elements[index > 0 ? index - 1 : elements.length + index];
        if (!strict) return null;
        const message = `The index ${index} is out of bounds: the array has ${elements.length} elements. Use try_element_at() to have NULL instead.`;
        throw new SparkError("ArrayIndexOutOfBoundsException", "INVALID_ARRAY_INDEX_IN_ELEMENT_AT", message);
      };
    },
  });
}

function extreme(doc: string, direction: 1 | -1): Scalar {
  return scalar({
    doc,
    params: [column("col", array)],
    coerce: withOrderedElements,
    returns: (site) => firstArray(site).element,
    nullable: true,
    kernel: ({ result }) => extremeFinder(result, direction),
  });
}

const sizeOfNull = ({ semantics }: Site): -1 | null =>
  semantics.ansi || semantics.setting("spark.sql.legacy.sizeOfNull") === "false" ? null : -1;

export const lookups: Family = {
  size: scalar({
    doc: "The number of elements in an array or a map. With ANSI off, null has the size -1.",
    aliases: ["cardinality"],
    params: [column("col", orNull(arrayOrMap))],
    returns: INTEGER,
    nullable: (site) => site.args[0].nullable && sizeOfNull(site) === null,
    kernel(site) {
      const ofNull = sizeOfNull(site);
      const ofMap = isMap(site);
      return (holder) => (holder === null ? ofNull : (ofMap ? asMap(holder).keys : asList(holder)).length);
    },
  }),
  array_size: scalar({
    doc: "The number of elements in an array.",
    params: [column("col", array)],
    returns: INTEGER,
    kernel: () => (elements) => elements.length,
  }),
  element_at: elementAt(
    "An array's element at an index from 1 (from the end if negative), or a map's value for a key.",
    value("extraction", anything),
    ({ ansi }) => ansi,
  ),
  try_element_at: elementAt(
    "Like `element_at`, but null past the end of an array.",
    column("extraction", anything),
    () => false,
  ),
  get: scalar({
    doc: "An array's element at an index from 0, or null if there is none.",
    params: [column("col", array), column("index", int)],
    returns: (site) => firstArray(site).element,
    nullable: (site) => Number(site.constant(1)) < 0 || mayLackElement(site, false),
    kernel: () => (elements, index) => elements[index] ?? null,
  }),
  array_contains: scalar({
    doc: "Whether the array holds the value; null if it does not but holds a null.",
    params: [column("col", array), value("value", anything)],
    coerce(site) {
      refuseBareNull(site);
      return searchable(withElement(site, 1, widerWithoutStrings), site);
    },
    returns: BOOLEAN,
    nullable: (site) => anyNullable(site.args) || firstArray(site).containsNull,
    kernel({ args }) {
      const find = finder(args[1].type);
      return (elements, wanted) => find(elements, wanted) >= 0 || (elements.includes(null) ? null : false);
    },
  }),
  array_position: scalar({
    doc: "Where the value first stands in the array, from 1; 0 if it is not there.",
    params: [column("col", array), value("value", anything)],
    coerce: (site) => searchable(withElement(site), site),
    returns: LONG,
    kernel({ args }) {
      const find = finder(args[1].type);
      return (elements, wanted) => BigInt(find(elements, wanted) + 1);
    },
  }),
  map_contains_key: scalar({
    doc: "Whether the map has the key.",
    params: [column("col", map), value("value", anything)],
    coerce(site) {
      refuseBareNull(site);
      return withKey(site, widerWithoutStrings);
    },
    returns: BOOLEAN,
    nullable: true,
    kernel({ args }) {
      const find = finder(args[1].type);
      return ({ keys }, wanted) => find(keys, wanted) >= 0;
    },
  }),
  array_max: extreme("The largest element, skipping nulls.", 1),
  array_min: extreme("The smallest element, skipping nulls.", -1),
};
