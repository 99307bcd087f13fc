import { analysisError } from "../../errors.ts";
import { implicitCast } from "../../types/coercion.ts";
import { DOUBLE, INTEGER, type DataType } from "../../types/data-type.ts";
import type { Value, Vector } from "../../values/value.ts";
import { analytic, firstType, type Analytic, type Family, type Partition, type Site } from "../definition.ts";
import { anything, boolean, column, constant, int, orNull, value, withDefault } from "../parameters.ts";
import { counters } from "./counters.ts";

function perRow({ rowCount }: Partition, compute: (row: number) => Value): Vector {
  const results = new Array<Value>(rowCount);
  for (let row = 0; row < rowCount; row++) results[row] = compute(row);
  return results;
}

function ranking(
  doc: string,
  returns: DataType,
  label: string,
  rank: (partition: Partition) => (row: number) => number,
): Analytic {
  return analytic({
    doc,
    params: [],
    frame: "running",
    label: () => `${label}()`,
    returns,
    nullable: false,
    kernel: () => (partition) => perRow(partition, rank(partition)),
  });
}

/** The rows that count, and for each row how many of those come before it. */
function countedRows(values: Vector, ignoreNulls: boolean): { rows: number[]; before: number[] } {
  const rows: number[] = [];
  const before = values.map((each, row) => (ignoreNulls && each === null ? rows.length : rows.push(row) - 1));
  return { rows, before: [...before, rows.length] };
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

function positive(site: Site, index: number): number {
  const given = Number(site.constant(index));
  return given > 0 ? given : site.mismatch("VALUE_OUT_OF_RANGE", `${site.args[index].label} must be positive.`);
}

export const windows: Family = {
  ...counters,
  row_number: ranking("The row's place in its partition, from 1.", INTEGER, "row_number", () => (row) => row + 1),
  rank: ranking(
    "The rank, with gaps after ties: 1, 2, 2, 4.",
    INTEGER,
    "RANK",
    ({ peers }) =>
      (row) =>
        peers(row)[0] + 1,
  ),
  dense_rank: ranking("The rank, without gaps after ties: 1, 2, 2, 3.", INTEGER, "DENSE_RANK", ({ peers }) => {
    let rank = 0;
    return (row) => (peers(row)[0] === row ? ++rank : rank);
  }),
  percent_rank: ranking(
    "The rank on a scale from 0 to 1.",
    DOUBLE,
    "PERCENT_RANK",
    ({ peers, rowCount }) =>
      (row) =>
        rowCount === 1 ? 0 : peers(row)[0] / (rowCount - 1),
  ),
  cume_dist: ranking(
    "The share of the rows that come no later than this one.",
    DOUBLE,
    "cume_dist",
    ({ peers, rowCount }) =>
      (row) =>
        peers(row)[1] / rowCount,
  ),
  ntile: analytic({
    doc: "Which of `n` nearly equal buckets the row falls in, from 1.",
    params: [withDefault(constant("n", int), 1)],
    frame: "running",
    returns: (site) => (positive(site, 0), INTEGER),
    nullable: false,
    kernel: (site) => (partition) => {
      const size = Math.floor(partition.rowCount / positive(site, 0));
      const larger = partition.rowCount % positive(site, 0);
      return perRow(
        partition,
        (row) => 1 + Math.floor(row < larger * (size + 1) ? row / (size + 1) : (row - larger) / size),
      );
    },
  }),
  lag: offset("The value `offset` rows before this one, or the default.", -1),
  lead: offset("The value `offset` rows after this one, or the default.", 1),
  nth_value: analytic({
    doc: "The value on the frame's row number `offset`, from 1.",
    params: [column("col", anything), constant("offset", int), withDefault(constant("ignoreNulls", boolean), false)],
    frame: "any",
    label: (site) =>
      `nth_value(${site.args[0].label}, ${site.args[1].label})${site.constant(2) ? " ignore nulls" : ""}`,
    returns: (site) => (positive(site, 1), firstType(site)),
    kernel: (site) => (partition) => {
      const [values] = partition.args;
      const { rows, before } = countedRows(values, site.constant(2) === true);
      return perRow(partition, (row) => {
        const [start, end] = partition.frame(row);
        const source = rows[before[start] + positive(site, 1) - 1];
        return source < end ? values[source] : null;
      });
    },
  }),
};
