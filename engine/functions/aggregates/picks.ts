/** The aggregates that choose among the values. */
import { arrayType } from "../../types/data-type.ts";
import { keyOf, presentComparator, type Key } from "../../values/ordering.ts";
import type { Value } from "../../values/value.ts";
import {
  aggregate,
  firstType,
  mergeable,
  type Aggregate,
  type Alias,
  type Family,
  type Mergeable,
  type Site,
} from "../definition.ts";
import { firstArgumentLabel } from "../labels.ts";
import { anything, boolean, column, constant, int, optional, orderable, orNull, withDefault } from "../parameters.ts";
import { folding, gathering } from "./accumulators.ts";

function extreme(doc: string, sign: 1 | -1): Aggregate {
  return mergeable({
    doc,
    params: [column("col", orderable)],
    returns: firstType,
    kernel({ result }) {
      const compare = presentComparator(result);
      return folding<Value>((best, value) => (sign * compare(value, best) > 0 ? value : best));
    },
  });
}

function bestBy(site: Site, sign: 1 | -1): () => Mergeable<[Value, Value, unknown], readonly [Value, Value]> {
  const compare = presentComparator(site.args[1].type);
  return () => {
    let [best, bestKey]: Value[] = [null, null];
    const add = (value: Value, key: Value): void => {
      // The last of the tied rows wins.
      if (bestKey === null || sign * compare(key, bestKey) >= 0) [best, bestKey] = [value, key];
    };
    return {
      add,
      result: () => best,
      state: () => [best, bestKey],
      merge([value, key]) {
        if (key !== null) add(value, key);
      },
    };
  };
}

function extremeBy(doc: string, sign: 1 | -1): Aggregate {
  return aggregate({
    doc,
    params: [column("col", orNull(anything)), column("ord", orderable), optional(constant("k", int))],
    returns(site) {
      if (site.args.length < 3) return firstType(site);
      const count = Number(site.constant(2));
      if (count < 1 || count > 100_000) site.mismatch("VALUE_OUT_OF_RANGE", "`k` must lie between 1 and 100000.");
      return arrayType(firstType(site));
    },
    kernel(site) {
      if (site.args.length < 3) return bestBy(site, sign);
      const compare = presentComparator(site.args[1].type);
      return gathering<[Value, Value, unknown]>((rows) => {
        const best = rows.toSorted((a, b) => sign * compare(b[1], a[1])).slice(0, Number(site.constant(2)));
        return rows.length === 0 ? null : best.map(([value]) => value);
      });
    },
    merging: (site) => (site.args.length < 3 ? bestBy(site, sign) : undefined),
  });
}

function positional(doc: string, keeps: "first" | "last", keyword: string, aliases?: readonly Alias[]): Aggregate {
  return mergeable({
    doc,
    aliases,
    params: [column("col", orNull(anything)), withDefault(constant(keyword, boolean), false)],
    label: firstArgumentLabel,
    returns: firstType,
    kernel: (site) => () => {
      let kept: Value | undefined;
      const merge = (later: Value | undefined): void => {
        if (later !== undefined && (keeps === "last" || kept === undefined)) kept = later;
      };
      return {
        add(value, ignoreNulls) {
          if (value !== null || !(ignoreNulls || site.ignoreNulls)) merge(value);
        },
        result: () => kept ?? null,
        state: () => kept,
        merge,
      };
    },
  });
}

const KEYWORDS = ["col", "ignoreNulls"];

export const picks: Family = {
  min: extreme("The smallest value.", -1),
  max: extreme("The largest value.", 1),
  min_by: extremeBy("The value on the row where `ord` is smallest, or an array of `k` such values.", -1),
  max_by: extremeBy("The value on the row where `ord` is largest, or an array of `k` such values.", 1),
  first: positional("The value on the first row.", "first", "ignorenulls", [
    { name: "first_value", keywords: KEYWORDS },
  ]),
  last: positional("The value on the last row.", "last", "ignorenulls", [{ name: "last_value", keywords: KEYWORDS }]),
  any_value: positional("The value on one of the rows.", "first", "ignoreNulls"),
  mode: aggregate({
    doc: "The most frequent value. Of several, the smallest.",
    params: [column("col", anything), optional(constant("deterministic", boolean))],
    withinGroup: "first",
    label: (site) =>
      site.constant(1) ? `mode() WITHIN GROUP (ORDER BY ${site.args[0].label} DESC)` : firstArgumentLabel(site),
    returns: firstType,
    kernel({ result, descending }) {
      const key = keyOf(result);
      const compare = presentComparator(result);
      const winsTie = (value: Value, best: Value) =>
        descending ? compare(value, best) > 0 : compare(value, best) <= 0;
      return () => {
        const counts = new Map<Key, number>();
        let [best, most]: [Value, number] = [null, 0];
        return {
          add(value) {
            const count = (counts.get(key(value)) ?? 0) + 1;
            counts.set(key(value), count);
            if (count > most || (count === most && winsTie(value, best))) [best, most] = [value, count];
          },
          result: () => best,
        };
      };
    },
  }),
};
