import type { Table } from "../../engine/values/value.ts";
import type { Finding } from "../feedback/findings.ts";
import { displayCell } from "../reports/display.ts";
import type { Difference, Differences } from "../reports/report.ts";
import type { Aligned } from "./aligned.ts";
import type { ColumnPair } from "./columns.ts";
import { type Unmatched, unmatched } from "./matching.ts";

const MOST_SHOWN = 20;
/** Past this many leftover rows on a side, the rest count as missing or extra without a search for their likes. */
const MOST_PAIRED = 300;

/** Two rows, by their positions, that are taken for the same one. `differing` holds positions among the pairs. */
export interface Change {
  readonly expected: number;
  readonly actual: number;
  readonly differing: number[];
}

/** The rows that found no partner: those that have a near one, and the rest. */
export interface Mismatch extends Unmatched {
  readonly changes: readonly Change[];
}

export function mismatchOf({ pairs, expected, actual, alike }: Aligned): Mismatch {
  const left = unmatched(expected, actual, alike);
  const changes = likeliestChanges(left, pairs.length, (i, j) =>
    [...pairs.keys()].filter((column) => !alike.matches(expected[i][column], actual[j][column])),
  );
  return {
    changes,
    missing: left.missing.filter((i) => !changes.some((change) => change.expected === i)),
    extra: left.extra.filter((j) => !changes.some((change) => change.actual === j)),
  };
}

export function describeDifferences(
  tables: { readonly expected: Table; readonly actual: Table },
  pairs: readonly ColumnPair[],
  { changes, missing, extra }: Mismatch,
  timeZone: string,
): { fault: Finding; differences: Differences } {
  const cells = (side: "expected" | "actual", row: number) =>
    pairs.map(({ [side]: { position } }) =>
      displayCell(tables[side].columns[position][row], tables[side].fields[position].type, timeZone),
    );
  const kinds = [changes, missing, extra].filter((kind) => kind.length > 0).length;
  const shown = <T>(items: readonly T[]) => items.slice(0, Math.floor(MOST_SHOWN / kinds));
  const rows = [
    ...shown(changes).map((change): Difference => ({
      kind: "changed",
      expected: cells("expected", change.expected),
      actual: cells("actual", change.actual),
      differing: change.differing,
    })),
    ...shown(missing).map((i): Difference => ({ kind: "missing", expected: cells("expected", i) })),
    ...shown(extra).map((j): Difference => ({ kind: "extra", actual: cells("actual", j) })),
  ];

  const names = pairs.map(({ name }) => name);
  const columns = names.filter((_, i) => changes.some((change) => change.differing.includes(i)));
  return {
    fault: {
      code: "rows-differ",
      params: { missing: missing.length, extra: extra.length, changed: changes.length, columns },
    },
    differences: { columns: names, rows, omitted: changes.length + missing.length + extra.length - rows.length },
  };
}

/** Pairs leftover rows that agree in at least half of their cells, the most alike first. It never affects a verdict. */
function likeliestChanges(
  left: Unmatched,
  width: number,
  differing: (expected: number, actual: number) => number[],
): Change[] {
  const candidates = left.missing
    .slice(0, MOST_PAIRED)
    .flatMap((expected) =>
      left.extra.slice(0, MOST_PAIRED).map((actual) => ({ expected, actual, differing: differing(expected, actual) })),
    )
    .filter((change) => change.differing.length <= Math.ceil(width / 2))
    .sort((a, b) => a.differing.length - b.differing.length);
  const closest = withoutOverlap(candidates);
  if (new Set(closest.flatMap(({ differing }) => differing)).size <= 1) return closest;
  // Where one column does not explain it all: a reader knows a row by its first columns, which are usually its keys.
  return withoutOverlap(candidates.sort((a, b) => b.differing[0] - a.differing[0]));
}

function withoutOverlap(candidates: readonly Change[]): Change[] {
  const changes: Change[] = [];
  for (const change of candidates) {
    if (!changes.some(({ expected, actual }) => expected === change.expected || actual === change.actual)) {
      changes.push(change);
    }
  }
  return changes.sort((a, b) => a.expected - b.expected);
}
