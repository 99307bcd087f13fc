import { isNumeric } from "../../engine/types/data-type.ts";
import type { Table } from "../../engine/values/value.ts";
import type { Finding, ParametersOf } from "../feedback/findings.ts";
import { withoutAccents } from "../without-accents.ts";
import { type Aligned, alignRows } from "./aligned.ts";
import { alignColumns } from "./columns.ts";
import { type Change, type Mismatch, mismatchOf } from "./differences.ts";
import type { Comparison } from "./rules.ts";
import type { Comparable } from "./values.ts";

const NUMBER = /^\s*[-+]?\d[\d.,]*(e[-+]?\d+)?\s*$/i;

type Blemish = ParametersOf<"text-differs">["by"][number];

/** Each wipes out one way in which two texts may differ and still read the same. */
const ERASERS: readonly (readonly [Blemish, (text: string) => string])[] = [
  ["spaces", (text) => text.replaceAll(/\s/g, "")],
  ["case", (text) => text.toLowerCase()],
  ["accents", withoutAccents],
];

/** The pattern in a wrong frame, if it has one. `usesUdf` says whether a UDF had a part in it. */
export function diagnose(expected: Table, actual: Table, rules: Comparison, usesUdf: boolean): Finding[] {
  const { pairs, faults } = alignColumns(expected.fields, actual.fields, rules);
  if (!pairs) return faults.flatMap((fault) => numberAsText(fault, expected, actual));
  const aligned = alignRows(expected, actual, pairs, rules);
  const mismatch = mismatchOf(aligned);
  const { changes, missing, extra } = mismatch;
  if (missing.length + extra.length > 0) return changes.length === 0 ? rowPattern(aligned, mismatch) : [];

  const columns = [...new Set(changes.flatMap(({ differing }) => differing))];
  const patterns = columns.flatMap((column) => cellPattern(aligned, changes, column, usesUdf));
  if (patterns.length > 0 || columns.length !== 1 || pairs.length === 1) return patterns;
  return [{ code: "one-column-wrong", params: { column: pairs[columns[0]].name } }];
}

function numberAsText(fault: Finding, expected: Table, actual: Table): Finding[] {
  if (fault.code !== "column-type" || fault.params.actual !== "string") return [];
  const { column } = fault.params;
  const wanted = expected.fields.find(({ name }) => name === column);
  const texts = actual.columns[actual.fields.findIndex(({ name }) => name === column)].filter((text) => text !== null);
  const numeric = texts.length > 0 && texts.every((text) => NUMBER.test(String(text)));
  return wanted && isNumeric(wanted.type) && numeric
    ? [{ code: "number-as-text", params: { column, expected: fault.params.expected } }]
    : [];
}

function rowPattern({ expected, actual, alike }: Aligned, { missing, extra }: Mismatch): Finding[] {
  if (missing.length > 0 && extra.length > 0) return [];
  const [strays, others] =
    missing.length > 0 ? [missing.map((i) => expected[i]), actual] : [extra.map((j) => actual[j]), expected];
  const byKey = Map.groupBy(others, alike.roughKey);
  const repeats = strays.every((row) => byKey.get(alike.roughKey(row))?.some((other) => alike.matches(row, other)));
  if (missing.length > 0) return [{ code: repeats ? "repeats-dropped" : "rows-lost", params: {} }];
  return [{ code: repeats ? "rows-duplicated" : "rows-not-filtered", params: {} }];
}

function cellPattern(aligned: Aligned, changes: readonly Change[], position: number, usesUdf: boolean): Finding[] {
  const column = aligned.pairs[position].name;
  const cells = changes
    .filter(({ differing }) => differing.includes(position))
    .map(({ expected, actual }) => [aligned.expected[expected][position], aligned.actual[actual][position]]);
  if (cells.every(([, actual]) => actual === null)) {
    const everywhere = aligned.actual.every((row) => row[position] === null);
    return [{ code: usesUdf ? "udf-nulls" : "unexpected-nulls", params: { column, everywhere } }];
  }
  if (cells.every(([expected, actual]) => describesColumn(actual) && !describesColumn(expected))) {
    return [{ code: "column-in-text", params: { column } }];
  }
  const found = cells.map(([expected, actual]) => blemishes(expected, actual));
  if (found.some((each) => each.length === 0)) return [];
  return [{ code: "text-differs", params: { column, by: [...new Set(found.flat())] } }];
}

/** Whether it holds what Python makes of a column in an f-string. */
function describesColumn(cell: Comparable): boolean {
  return typeof cell === "string" && cell.includes("Column<'");
}

/** All that tells two texts apart, or nothing if they differ in substance. */
function blemishes(a: Comparable, b: Comparable): Blemish[] {
  if (typeof a !== "string" || typeof b !== "string") return [];
  if (a.normalize() === b.normalize()) return ["unicode"];
  const sameAfter = (erasers: typeof ERASERS) => {
    const erased = (text: string) => erasers.reduce((rest, [, erase]) => erase(rest), text).normalize();
    return erased(a) === erased(b);
  };
  if (!sameAfter(ERASERS)) return [];
  return ERASERS.filter((_, i) => !sameAfter(ERASERS.toSpliced(i, 1))).map(([blemish]) => blemish);
}
