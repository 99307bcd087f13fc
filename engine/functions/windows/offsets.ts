/** The value on another row of the partition. */
import { analysisError } from "../../errors.ts";
import { implicitCast } from "../../types/coercion.ts";
import { INTEGER } from "../../types/data-type.ts";
import type { Vector } from "../../values/value.ts";
import { analytic, firstType, type Analytic, type Family } from "../definition.ts";
import { anything, boolean, column, constant, int, orNull, value, withDefault } from "../parameters.ts";
import { positiveConstant } from "../requirements.ts";
import { perRow } from "./per-row.ts";

/** The rows that count, and for each row how many of those come before it. */
function countedRows(values: Vector, ignoreNulls: boolean): { rows: number[]; before: number[] } {
  const rows: number[] = [];
  const before = [0];
  values.forEach((value, row) => {
    if (value !== null || !ignoreNulls) rows.push(row);
    before.push(rows.length);
  });
  return { rows, before };
}

function offset(doc: string, direction: 1 | -1): Analytic {
  return analytic({
    doc,
    params: [
      column("col", anything),
      withDefault(constant("offset", int), 1),
      withDefault(value("default", orNull(anything)), null),
    ],
    frame: "offset",
    coerce(site) {
      if (site.constant(1) === null) throw analysisError(null, `The offset of \`${site.name}\` cannot be null.`);
      const [{ type }, , fallback] = site.args;
      if (implicitCast(fallback.type, type, site.semantics.ansi)) return [type, INTEGER, type];
      return site.mismatch("UNEXPECTED_INPUT_TYPE", `the default "${fallback.label}" must have the column's type.`);
    },
    returns: firstType,
    nullable: ({ args }) => args[0].nullable || args[2].nullable,
    kernel: (site) => (partition) => {
      const [values, , fallbacks] = partition.args;
      const distance = direction * Number(site.constant(1));
      if (distance === 0) return values;
      const isInside = (row: number) => row >= 0 && row < values.length;
      if (!site.ignoreNulls) {
        return perRow(partition, (row) => (isInside(row + distance) ? values[row + distance] : fallbacks[row]));
      }
      const { rows, before } = countedRows(values, site.ignoreNulls);
      return perRow(partition, (row) => {
        const source: number | undefined = rows[distance < 0 ? before[row] + distance : before[row + 1] + distance - 1];
        return source === undefined ? fallbacks[row] : values[source];
      });
    },
  });
}

export const offsets: Family = {
  lag: offset("The value `offset` rows before this one, or the default.", -1),
  lead: offset("The value `offset` rows after this one, or the default.", 1),
  nth_value: analytic({
    doc: "The value on the frame's row number `offset`, from 1.",
    params: [column("col", anything), constant("offset", int), withDefault(constant("ignoreNulls", boolean), false)],
    frame: "any",
    label: (site) =>
      `nth_value(${site.args[0].label}, ${site.args[1].label})${site.constant(2) ? " ignore nulls" : ""}`,
    returns(site) {
      positiveConstant(site, 1);
      return firstType(site);
    },
    kernel: (site) => (partition) => {
      const [values] = partition.args;
      const skipped = positiveConstant(site, 1) - 1;
      const { rows, before } = countedRows(values, site.constant(2) === true);
      return perRow(partition, (row) => {
        const [start, end] = partition.frame(row);
        const source = rows[before[start] + skipped];
        return source < end ? values[source] : null;
      });
    },
  }),
};
