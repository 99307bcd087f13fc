import { canCast, caster } from "../../engine/casts/cast.ts";
import { editDistance } from "../../engine/text/edit-distance.ts";
import type { DataType, Field } from "../../engine/types/data-type.ts";
import { simpleName } from "../../engine/types/type-names.ts";
import type { Value } from "../../engine/values/value.ts";
import type { Finding } from "../feedback/findings.ts";
import { shortened } from "../reports/display.ts";
import { semanticsIn } from "../time-zone.ts";
import { type ColumnRule, type Comparison, PLAIN_COLUMN } from "./rules.ts";
import { type Comparable, comparable, comparableTypes } from "./values.ts";

/** One frame's side of a column that both frames have. */
export interface Side {
  readonly position: number;
  readonly prepare: (value: Value) => Comparable;
}

export interface ColumnPair {
  readonly name: string;
  readonly expected: Side;
  readonly actual: Side;
}

export interface Alignment {
  /** Null where a column is missing or has the wrong type, so that rows cannot be compared. */
  readonly pairs: readonly ColumnPair[] | null;
  readonly faults: Finding[];
  readonly notes: Finding[];
}

/** How many extra columns a finding names. */
const MOST_NAMES = 20;

/** Finds each expected column among the actual ones, and says what is wrong with their names and types. */
export function alignColumns(expected: readonly Field[], actual: readonly Field[], rules: Comparison): Alignment {
  const pairs: ColumnPair[] = [];
  const missing: string[] = [];
  const mistyped: Finding[] = [];
  const notes: Finding[] = [];
  const unclaimed = new Set(actual.keys());

  expected.forEach(({ name, type }, position) => {
    const { rule, names } = ruleFor(name, rules);
    if (rule.presence === "ignored") return;
    const found = names.flatMap((each) => [...unclaimed].filter((i) => actual[i].name === each)).at(0);
    if (found === undefined) {
      if (rule.presence === "required") missing.push(name);
      return;
    }
    unclaimed.delete(found);
    const given = actual[found].type;
    const params = { column: actual[found].name, expected: simpleName(type), actual: shortened(simpleName(given)) };
    const pairWith = (other: DataType, prepare: Side["prepare"]) =>
      pairs.push({
        name,
        expected: { position, prepare: comparable(type, other) },
        actual: { position: found, prepare },
      });
    if (comparableTypes(type, given, rules.types === "exact")) {
      pairWith(given, comparable(given, type));
    } else if (rule.otherTypes.includes(simpleName(given)) && canCast(given, type, "try")) {
      pairWith(type, castFirst(given, type, rules.timeZone));
      if (rule.note) notes.push({ code: "accepted-type", params });
    } else {
      mistyped.push({ code: "column-type", params });
    }
  });

  const extra = [...unclaimed]
    .map((i) => actual[i].name)
    .filter((name) => ruleFor(name, rules).rule.presence !== "ignored");
  const faults = [...nameFaults(missing, extra, rules), ...mistyped];
  const shuffled = pairs.some((pair, i) => i > 0 && pair.actual.position < pairs[i - 1].actual.position);
  if (rules.columnOrder === "fixed" && shuffled) {
    faults.push({ code: "column-order", params: { columns: pairs.map(({ name }) => name) } });
  }
  return { pairs: missing.length + mistyped.length === 0 ? pairs : null, faults, notes };
}

/** A name without its case, accents and separators. */
export function looseName(name: string): string {
  return name
    .normalize("NFKD")
    .replaceAll(/[^\p{L}\p{N}]/gu, "")
    .toLowerCase();
}

/** The name that is `wanted` but for its case, accents and separators, or else for a slip or two of the fingers. */
export function nearestName(wanted: string, names: readonly string[]): string | undefined {
  const target = looseName(wanted);
  const slips = Math.min(2, Math.floor(target.length / 3));
  return names
    .map((name) => ({ name, distance: editDistance(looseName(shortened(name)), target) }))
    .filter(({ distance }) => distance <= slips)
    .sort((a, b) => a.distance - b.distance)
    .at(0)?.name;
}

/** The rule of a column, and every name that it may go by. */
export function ruleFor(name: string, rules: Comparison): { rule: ColumnRule; names: string[] } {
  for (const [main, rule] of rules.columns) {
    const names = [main, ...rule.otherNames];
    if (names.includes(name)) return { rule, names };
  }
  return { rule: PLAIN_COLUMN, names: [name] };
}

function castFirst(from: DataType, to: DataType, timeZone: string): Side["prepare"] {
  const cast = caster(from, to, "try", semanticsIn(timeZone));
  const prepare = comparable(to, to);
  // What cannot be cast must not pass for a null. `false` matches nothing, since booleans are compared as texts.
  return (value) => (value === null ? null : (prepare(cast(value)) ?? false));
}

function nameFaults(missing: readonly string[], extra: readonly string[], rules: Comparison): Finding[] {
  const misspelt = missing.flatMap((expected) => {
    const actual = nearestName(expected, extra);
    return actual === undefined ? [] : [{ expected, actual }];
  });
  const absent = missing.filter((name) => !misspelt.some(({ expected }) => expected === name));
  const surplus = extra.filter((name) => !misspelt.some(({ actual }) => actual === name));
  const faults = misspelt.map(({ expected, actual }): Finding => ({
    code: "misspelt-column",
    params: { expected, actual: shortened(actual) },
  }));
  if (absent.length > 0) faults.push({ code: "missing-columns", params: { columns: absent } });
  if (surplus.length > 0 && rules.extraColumns === "fail") {
    const columns = surplus.slice(0, MOST_NAMES).map(shortened);
    faults.push({ code: "extra-columns", params: { columns, ...(absent.length > 0 && { othersMissing: true }) } });
  }
  return faults;
}
