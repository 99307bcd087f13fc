/** A row's place in the order of its partition. */
import { DOUBLE, INTEGER, type DataType } from "../../types/data-type.ts";
import { analytic, type Analytic, type Family, type Partition } from "../definition.ts";
import { constant, int, withDefault } from "../parameters.ts";
import { positiveConstant } from "../requirements.ts";
import { perRow } from "./per-row.ts";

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

export const rankings: Family = {
  row_number: ranking("The row's place in its partition, from 1.", INTEGER, "row_number", () => (row) => row + 1),
  rank: ranking("The rank, with gaps after ties: 1, 2, 2, 4.", INTEGER, "RANK", ({ peers }) => {
    return (row) => peers(row)[0] + 1;
  }),
  dense_rank: ranking("The rank, without gaps after ties: 1, 2, 2, 3.", INTEGER, "DENSE_RANK", ({ peers }) => {
    let rank = 0;
    return (row) => (peers(row)[0] === row ? ++rank : rank);
  }),
  percent_rank: ranking("The rank on a scale from 0 to 1.", DOUBLE, "PERCENT_RANK", ({ peers, rowCount }) => {
    return (row) => (rowCount === 1 ? 0 : peers(row)[0] / (rowCount - 1));
  }),
  cume_dist: ranking(
    "The share of the rows that come no later than this one.",
    DOUBLE,
    "cume_dist",
    ({ peers, rowCount }) => {
      return (row) => peers(row)[1] / rowCount;
    },
  ),
  ntile: analytic({
    doc: "Which of `n` nearly equal buckets the row falls in, from 1.",
    params: [withDefault(constant("n", int), 1)],
    frame: "running",
    returns(site) {
      positiveConstant(site, 0);
      return INTEGER;
    },
    nullable: false,
    kernel: (site) => (partition) => {
      const count = positiveConstant(site, 0);
      const size = Math.floor(partition.rowCount / count);
      // The first buckets take one row more each.
      const larger = partition.rowCount % count;
      const bucketOf = (row: number) => (row < larger * (size + 1) ? row / (size + 1) : (row - larger) / size);
      return perRow(partition, (row) => 1 + Math.floor(bucketOf(row)));
    },
  }),
};
