import { neighbours } from "../checking/mutants/edit.ts";
import type { Recipe } from "../datasets/declarations.ts";
import type { WrittenColumn } from "./csv-columns.ts";

const MOST_CHOICES = 20;
const NULL_SHARE = 0.1;
/** A number after a comparison or in a `between`, or one before a comparison. */
const THRESHOLD = /(?:[<>]=?|[=!]=|\bbetween\W+(?:[\d.]+\W+(?:and)?)?)\s*(\d+(?:\.\d+)?)|(\d+(?:\.\d+)?)\s*[<>]/gi;

/** Draws values like the column's, and those that the reference mentions: its thresholds are where answers go wrong. */
export function recipeFor({ type, values }: WrittenColumn, reference: string): Recipe {
  const present = values.filter((value) => value !== null);
  if (present.length === 0) return { choose: [null] };
  const distinct = [...new Map(present.map((value) => [JSON.stringify(value), value])).values()];
  const nulls = present.length < values.length ? { nulls: NULL_SHARE } : {};
  if (distinct.every((value) => typeof value === "number")) {
    return { ...numbers(distinct, /^(tiny|small|big)?int$/.test(type), reference), ...nulls };
  }
  if (type === "date") {
    const dates = distinct.map(String).sort();
    const named = [...reference.matchAll(/\b\d{4}-\d\d-\d\d\b/g)]
      .map(([date]) => date)
      .filter((date) => !Number.isNaN(Date.parse(date)));
    const range = { from: dates[0], to: dates[dates.length - 1] };
    return { ...(named.length > 0 ? { mix: [range, { choose: named }] } : range), ...nulls };
  }
  const isNamed = (value: unknown) => [`"${value}"`, `'${value}'`].some((quoted) => reference.includes(quoted));
  return { choose: distinct.filter((value, i) => i < MOST_CHOICES || isNamed(value)), ...nulls };
}

function numbers(values: readonly number[], whole: boolean, reference: string): Recipe {
  const [from, to] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  const range = whole ? { from, to } : { from, to, step: 0.01 };
  const thresholds = [...reference.matchAll(THRESHOLD)]
    .map((match) => match[1] ?? match[2])
    .flatMap((literal) => [literal, ...neighbours(literal)].map(Number))
    .filter((value) => (!whole || Number.isInteger(value)) && (value >= 0 || from < 0));
  return thresholds.length > 0 ? { mix: [range, { choose: [...new Set(thresholds)] }] } : range;
}
