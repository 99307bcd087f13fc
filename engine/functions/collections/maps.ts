/** Maps taken apart, and made from other collections. */
import { SparkError } from "../../errors.ts";
import { arrayType, field, mapType, STRING, structType, type DataType, type Field } from "../../types/data-type.ts";
import { asList, asMap, type Value } from "../../values/value.ts";
import { scalar, type Family, type Site } from "../definition.ts";
import { anything, array, column, many, map, matching } from "../parameters.ts";
import { allAs, commonType, typeList } from "../requirements.ts";
import { checkedMapType, mapBuilder } from "./map-builder.ts";
import { arrayOf, firstArray, firstMap } from "./shapes.ts";

const fieldsOfElement = (type: DataType): readonly Field[] =>
  type.kind === "array" && type.element.kind === "struct" ? type.element.fields : [];

const arrayOfPairs = matching<readonly Value[]>("ARRAY of pair STRUCT", (type) => fieldsOfElement(type).length === 2);

function mergedType(site: Site): DataType {
  if (site.args.length === 0) return mapType(STRING, STRING);
  if (site.args.every(({ type }) => type.kind === "map")) return commonType(site);
  return site.mismatch("MAP_CONCAT_DIFF_TYPES", `\`map_concat\` takes maps, and was given ${typeList(site.args)}.`);
}

export const maps: Family = {
  map_keys: scalar({
    doc: "An array of the map's keys.",
    params: [column("col", map)],
    returns: (site) => arrayType(firstMap(site).key),
    kernel: () => (entries) => entries.keys,
  }),
  map_values: scalar({
    doc: "An array of the map's values.",
    params: [column("col", map)],
    returns: (site) => arrayType(firstMap(site).value),
    kernel: () => (entries) => entries.values,
  }),
  map_entries: scalar({
    doc: "An array of structs, each with a key and its value.",
    params: [column("col", map)],
    returns(site) {
      const { key, value, valueContainsNull } = firstMap(site);
      return arrayType(structType([field("key", key, false), field("value", value, valueContainsNull)]), false);
    },
    kernel:
      () =>
      ({ keys, values }) =>
        keys.map((key, i) => [key, values[i]]),
  }),
  map_from_arrays: scalar({
    doc: "A map from an array of keys and an array of values.",
    params: [column("col1", array), column("col2", array)],
    returns(site) {
      const { element, containsNull } = arrayOf(site.args[1].type);
      return checkedMapType(firstArray(site).element, element, containsNull, site);
    },
    kernel(site) {
      const build = mapBuilder(site);
      return (keys, values) => {
        if (keys.length === values.length) return build(keys, values);
        const message = `A map needs a value for each key, and was given ${keys.length} keys and ${values.length} values.`;
        throw new SparkError("SparkRuntimeException", null, message);
      };
    },
  }),
  map_from_entries: scalar({
    doc: "A map from an array of structs, each with a key and its value.",
    params: [column("col", arrayOfPairs)],
    returns(site) {
      const [key, value] = fieldsOfElement(site.args[0].type);
      return checkedMapType(key.type, value.type, value.nullable, site);
    },
    nullable: (site) => site.args[0].nullable || firstArray(site).containsNull,
    kernel(site) {
      const build = mapBuilder(site);
      const side = (pairs: readonly Value[], index: number) => pairs.map((pair) => asList(pair)[index]);
      return (pairs) => (pairs.includes(null) ? null : build(side(pairs, 0), side(pairs, 1)));
    },
  }),
  map_concat: scalar({
    doc: "One map with the entries of all the maps.",
    params: [many(column("cols", anything))],
    coerce: (site) => allAs(mergedType(site), site),
    returns: mergedType,
    kernel(site) {
      const build = mapBuilder(site);
      return (parts) =>
        build(
          parts.flatMap((part) => asMap(part).keys),
          parts.flatMap((part) => asMap(part).values),
        );
    },
  }),
};
