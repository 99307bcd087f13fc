import { widerWithoutStrings } from "../../types/coercion.ts";
import { BOOLEAN, mapType, type DataType } from "../../types/data-type.ts";
import { keyOf, type Key } from "../../values/ordering.ts";
import { asMap, type MapValue, type Value } from "../../values/value.ts";
import { checkedMapType, mapBuilder } from "../collections/map-builder.ts";
import { firstMap, mapOf } from "../collections/shapes.ts";
import { columnar, firstType, type Family, type LazyOperands, type Site } from "../definition.ts";
import { anything, column, lambda, map, only } from "../parameters.ts";
import { typeList } from "../requirements.ts";
import { keyAndValue, mapMembers, type Inputs } from "./calling.ts";

const entriesOf = (operands: LazyOperands): (Inputs | null)[] =>
  operands.values(0).map((holder) => (holder === null ? null : [asMap(holder).keys, asMap(holder).values]));

const underKeys = (values: readonly Value[], [keys]: Inputs): MapValue => ({ keys, values });

function mapOfAnswers(site: Site): DataType {
  const { type, nullable } = site.args[site.args.length - 1];
  return mapType(firstMap(site).key, type, nullable);
}

const commonKey = ([left, right]: readonly DataType[]): DataType | undefined =>
  widerWithoutStrings(mapOf(left).key, mapOf(right).key, false);

function withCommonKey(site: Site): DataType[] {
  const sides = site.args.slice(0, 2);
  const maps = sides.map(({ type }) => mapOf(type));
  const key =
    commonKey(maps) ??
    site.mismatch("MAP_ZIP_WITH_DIFF_TYPES", `the maps need keys of one type, and are ${typeList(sides)}.`);
  return maps.map((each) => ({ ...each, key }));
}

/** The keys of either map, and each map's value for them. */
function joinedEntries(left: MapValue, right: MapValue, identity: (key: Value) => Key): Inputs {
  const [keys, lefts] = [[...left.keys], [...left.values]];
  const rights = keys.map((): Value => null);
  const places = new Map(keys.map((key, i) => [identity(key), i]));
  right.keys.forEach((key, i) => {
    const place = places.get(identity(key)) ?? keys.push(key) - 1;
    lefts[place] ??= null;
    rights[place] = right.values[i];
  });
  return [keys, lefts, rights];
}

export const maps: Family = {
  map_filter: columnar({
    doc: "The entries for which a function of the key and the value is true.",
    params: [column("col", map), lambda("f", only(BOOLEAN), keyAndValue)],
    returns: firstType,
    nullable: ({ args }) => args[0].nullable,
    kernel: () => (operands) =>
      mapMembers(operands, 1, entriesOf(operands), (kept, entries) => {
        const [keys, values] = entries.map((list) => list.filter((_, i) => kept[i]));
        return { keys, values };
      }),
  }),
  transform_keys: columnar({
    doc: "The map with each key replaced by a function of the key and the value.",
    params: [column("col", map), lambda("f", anything, keyAndValue)],
    returns: (site) => checkedMapType(site.args[1].type, firstMap(site).value, firstMap(site).valueContainsNull, site),
    nullable: ({ args }) => args[0].nullable,
    kernel(site) {
      const build = mapBuilder(site);
      return (operands) => mapMembers(operands, 1, entriesOf(operands), (keys, [, values]) => build(keys, values));
    },
  }),
  transform_values: columnar({
    doc: "The map with each value replaced by a function of the key and the value.",
    params: [column("col", map), lambda("f", anything, keyAndValue)],
    returns: mapOfAnswers,
    nullable: ({ args }) => args[0].nullable,
    kernel: () => (operands) => mapMembers(operands, 1, entriesOf(operands), underKeys),
  }),
  map_zip_with: columnar({
    doc: "A map with the keys of both maps, and for each a function of the key and its two values.",
    params: [
      column("col1", map),
      column("col2", map),
      lambda("f", anything, (sides) => [
        { type: commonKey(sides) ?? mapOf(sides[0]).key, nullable: false },
        ...sides.map((side) => ({ type: mapOf(side).value, nullable: true })),
      ]),
    ],
    coerce: withCommonKey,
    returns: mapOfAnswers,
    nullable: ({ args }) => args[0].nullable || args[1].nullable,
    kernel(site) {
      const identity = keyOf(firstMap(site).key);
      return (operands) => {
        const [left, right] = [operands.values(0), operands.values(1)];
        const entries = left.map((each, row) =>
          each === null || right[row] === null ? null : joinedEntries(asMap(each), asMap(right[row]), identity),
        );
        return mapMembers(operands, 2, entries, underKeys);
      };
    },
  }),
};
