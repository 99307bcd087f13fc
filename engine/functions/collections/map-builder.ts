import { textOf } from "../../casts/to-text.ts";
import { SparkError } from "../../errors.ts";
import { containsType, mapType, type DataType, type MapType } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { keyOf, withPlainZeros, type Key } from "../../values/ordering.ts";
import type { MapValue, Value } from "../../values/value.ts";
import type { Site, TypedSite } from "../definition.ts";
import { mapOf } from "./shapes.ts";

/** The type of a new map, whose keys may hold no map. */
export function checkedMapType(key: DataType, value: DataType, valueContainsNull: boolean, site: Site): MapType {
  if (!containsType(key, ({ kind }) => kind === "map")) return mapType(key, value, valueContainsNull);
  return site.mismatch("INVALID_MAP_KEY_TYPE", `a map's key cannot have the type "${sqlName(key)}".`);
}

const DEDUP_POLICY = "spark.sql.mapKeyDedupPolicy";

/** Makes maps of the call's result type out of keys that may be null or repeat. */
export function mapBuilder({
  result,
  semantics,
}: TypedSite): (keys: readonly Value[], values: readonly Value[]) => MapValue {
  const keyType = mapOf(result).key;
  const identity = keyOf(keyType);
  const lastWins = semantics.setting(DEDUP_POLICY)?.toUpperCase() === "LAST_WIN";
  return (givenKeys, givenValues) => {
    const places = new Map<Key, number>();
    const [keys, values]: Value[][] = [[], []];
    givenKeys.forEach((key, i) => {
      if (key === null) throw new SparkError("SparkRuntimeException", "NULL_MAP_KEY", "Cannot use null as map key.");
      const place = places.get(identity(key));
      if (place === undefined) {
        places.set(identity(key), keys.length);
        keys.push(withPlainZeros(key));
        values.push(givenValues[i]);
      } else if (lastWins) {
        values[place] = givenValues[i];
      } else {
        const text = textOf(keyType, semantics, "show")(key);
        const message = `Duplicate map key ${text} was found. To keep the last value, set "${DEDUP_POLICY}" to "LAST_WIN".`;
        throw new SparkError("SparkRuntimeException", "DUPLICATED_MAP_KEY", message);
      }
    });
    return { keys, values };
  };
}
