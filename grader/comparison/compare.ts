import type { Table } from "../../engine/values/value.ts";
import type { Finding } from "../feedback/findings.ts";
import type { Differences } from "../reports/report.ts";
import { type Aligned, alignRows, keysOutOfOrder } from "./aligned.ts";
import { alignColumns } from "./columns.ts";
import { describeDifferences, mismatchOf } from "./differences.ts";
import { unmatched } from "./matching.ts";
import type { Comparison } from "./rules.ts";

export interface Compared {
  /** None where the answer is right. */
  readonly faults: readonly Finding[];
  readonly notes: readonly Finding[];
  readonly differences?: Differences;
}

export function compareFrames(expected: Table, actual: Table, rules: Comparison): Compared {
  const { pairs, faults, notes } = alignColumns(expected.fields, actual.fields, rules);
  if (!pairs) return { faults, notes };
  const aligned = alignRows(expected, actual, pairs, rules);
  const mismatch = mismatchOf(aligned);
  if (mismatch.changes.length + mismatch.missing.length + mismatch.extra.length > 0) {
    const { fault, differences } = describeDifferences({ expected, actual }, pairs, mismatch, rules.timeZone);
    return { faults: [...faults, fault], notes, differences };
  }
  if (!inOrder(aligned, rules)) faults.push({ code: "row-order", params: { columns: [...rules.orderedBy] } });
  return { faults, notes };
}

/** What is wrong, without the cost of describing it. Rows come first, wherever they can be compared. */
export function faultIn(expected: Table, actual: Table, rules: Comparison): "rows" | "columns" | undefined {
  const { pairs, faults } = alignColumns(expected.fields, actual.fields, rules);
  if (!pairs) return "columns";
  if (expected.rowCount !== actual.rowCount) return "rows";
  const aligned = alignRows(expected, actual, pairs, rules);
  const sameRows = unmatched(aligned.expected, aligned.actual, aligned.alike).missing.length === 0;
  if (!sameRows || !inOrder(aligned, rules)) return "rows";
  return faults.length > 0 ? "columns" : undefined;
}

export function framesMatch(expected: Table, actual: Table, rules: Comparison): boolean {
  return faultIn(expected, actual, rules) === undefined;
}

function inOrder(aligned: Aligned, rules: Comparison): boolean {
  return keysOutOfOrder(aligned, rules).every((keys) => keys.length === 0);
}
