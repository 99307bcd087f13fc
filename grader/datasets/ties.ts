import { caster } from "../../engine/casts/cast.ts";
import { structType } from "../../engine/types/data-type.ts";
import { keyOf } from "../../engine/values/ordering.ts";
import type { Value } from "../../engine/values/value.ts";
import { semanticsIn } from "../time-zone.ts";
import type { Input, TieRule } from "./dataset.ts";

type Row = readonly Value[];

/** Holds a growing table to its input's tie rules. Rows are in the stored types, and tie as a program reads them. */
export class TieKeeper {
  readonly #rules;

  constructor(input: Input) {
    this.#rules = input.ties.map((rule) => ({
      rule,
      tieKey: keyOver(rule.on, input),
      agreedKey: keyOver(rule.agree, input),
      agreed: positionsOf(rule.agree, input),
      firstRows: new Map<unknown, Row>(),
    }));
  }

  /** The row with the agreed columns of the rows that it ties with. Two rules may ask for different values. */
  conform(row: Row): Row {
    return this.#rules.reduce((current, { tieKey, agreed, firstRows }) => {
      const first = firstRows.get(tieKey(current));
      return first ? current.map((value, i) => (agreed.includes(i) ? first[i] : value)) : current;
    }, row);
  }

  /** Takes the row in, unless it breaks a rule, which is then returned. */
  add(row: Row): TieRule | undefined {
    for (const { rule, tieKey, agreedKey, firstRows } of this.#rules) {
      if (agreedKey(firstRows.get(tieKey(row)) ?? row) !== agreedKey(row)) return rule;
    }
    for (const { tieKey, firstRows } of this.#rules) {
      if (!firstRows.has(tieKey(row))) firstRows.set(tieKey(row), row);
    }
    return undefined;
  }
}

export function tieAdvice({ on, agree }: TieRule): string {
  return `a row ties with an earlier one on ${on.join(", ")}. Give both the same ${agree.join(", ")}.`;
}

function positionsOf(names: readonly string[], input: Input): number[] {
  return names.map((name) => input.fields.findIndex((each) => each.name === name));
}

function keyOver(names: readonly string[], input: Input): (row: Row) => unknown {
  const positions = positionsOf(names, input);
  const reads = positions.map((i) =>
    caster(input.storedFields[i].type, input.fields[i].type, "try", semanticsIn(input.timeZone)),
  );
  const key = keyOf(structType(positions.map((i) => input.fields[i])));
  return (row) => key(positions.map((position, i) => reads[i](row[position])));
}
