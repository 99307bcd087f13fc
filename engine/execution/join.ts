import { exposed, FILE_NAME, idsOf, type JoinRelation } from "../resolved/relation.ts";
import type { Capture, Typed } from "../resolved/typed.ts";
import type { Vector } from "../values/value.ts";
import { Batch, gather, NO_ROW, rowRange } from "./batch.ts";
import { evaluateAll, evaluateValues, rowsWhere } from "./evaluate.ts";
import { groupRows } from "./groups.ts";
import { broadcastSide, splitCondition, type EquiKey, type Side } from "./join-strategy.ts";
import type { Run } from "./run.ts";
import { ascending, sortRows } from "./sort.ts";
import { runCorrelated } from "./subquery.ts";

type Pairs = Record<Side, number[]>;

/** The rows that a join walks, each with the rows of the other side that it may match. */
interface Walk {
  readonly side: Side;
  readonly batches: Record<Side, Batch>;
  readonly candidates: (row: number) => readonly number[];
  /** What the condition still has to check on a candidate. */
  readonly rest: readonly Typed[];
}

const opposite = (side: Side): Side => (side === "left" ? "right" : "left");

/** Candidates are checked this many at a time, so that a selective join never holds its whole cross product. */
const CHUNK = 65_536;

function joined(join: JoinRelation, batches: Record<Side, Batch>, pairs: Pairs): Batch {
  const leftIds = idsOf(exposed(join.left)).add(FILE_NAME);
  return new Batch(pairs.left.length, (id) => {
    const side = leftIds.has(id) ? "left" : "right";
    return gather(batches[side].column(id), pairs[side]);
  });
}

function matchingPairs(join: JoinRelation, { side, batches, candidates, rest }: Walk, run: Run): Pairs {
  const matches: Pairs = { left: [], right: [] };
  const other = opposite(side);
  for (let row = 0; row < batches[side].rowCount;) {
    let chunk: Pairs = { left: [], right: [] };
    for (; row < batches[side].rowCount && chunk.left.length < CHUNK; row++) {
      for (const candidate of candidates(row)) {
        chunk[side].push(row);
        chunk[other].push(candidate);
      }
    }
    for (const condition of rest) {
      const kept = rowsWhere(condition, joined(join, batches, chunk), run);
      chunk = { left: kept.map((i) => chunk.left[i]), right: kept.map((i) => chunk.right[i]) };
    }
    for (let i = 0; i < chunk.left.length; i++) {
      matches.left.push(chunk.left[i]);
      matches.right.push(chunk.right[i]);
    }
  }
  return matches;
}

/** Applies the join's type: the rows without a match that it keeps, and the matches that it drops. */
function resultPairs(join: JoinRelation, walk: Walk, run: Run): Pairs {
  const matches = matchingPairs(join, walk, run);
  const { type } = join;
  if (type === "inner" || type === "cross") return matches;
  const { side, batches } = walk;
  const other = opposite(side);
  const pairs: Pairs = { left: [], right: [] };
  const emit = (row: number, match: number): void => {
    pairs[side].push(row);
    pairs[other].push(match);
  };
  for (let row = 0, next = 0; row < batches[side].rowCount; row++) {
    const first = next;
    for (; matches[side][next] === row; next++) if (type !== "semi" && type !== "anti") emit(row, matches[other][next]);
    if (type === "semi" ? next > first : next === first) emit(row, NO_ROW);
  }
  if (type === "full") {
    const matched = new Set(matches[other]);
    for (let row = 0; row < batches[other].rowCount; row++) if (!matched.has(row)) emit(NO_ROW, row);
  }
  return pairs;
}

/** A join walks the side that Spark would not broadcast, and otherwise the side whose rows it keeps. */
function walkedSide(join: JoinRelation): Side {
  return join.type === "right" || broadcastSide(join) === "left" ? "right" : "left";
}

function equiJoin(
  join: JoinRelation,
  batches: Record<Side, Batch>,
  keys: readonly EquiKey[],
  rest: readonly Typed[],
  run: Run,
): Batch {
  const side = walkedSide(join);
  const other = opposite(side);
  const keysOn = (each: Side): Typed[] => keys.map((key) => key[each]);
  const walked = evaluateAll(keysOn(side), batches[side], run);
  const searched = evaluateAll(keysOn(other), batches[other], run);

  // The keys of both sides are grouped together, the walked side's first.
  const vectors = walked.map((vector, i) => vector.concat(searched[i]));
  const offset = batches[side].rowCount;
  const { groupOfRow, firstRows } = groupRows(vectors, keysOn("left"), offset + batches[other].rowCount);
  const members = firstRows.map((): number[] => []);
  const strict = searched.filter((_, i) => !keys[i].nullSafe);
  for (let row = 0; row < batches[other].rowCount; row++) {
    if (strict.every((vector) => vector[row] !== null)) members[groupOfRow[offset + row]].push(row);
  }

  const isBroadcast = broadcastSide(join) !== undefined;
  // Spark's hash table gives the rows of a key last first.
  if (isBroadcast) for (const rows of members) rows.reverse();
  const pairs = resultPairs(join, { side, batches, rest, candidates: (row) => members[groupOfRow[row]] }, run);
  const result = joined(join, batches, pairs);
  if (isBroadcast) return result;

  // Otherwise Spark sorts both sides and merges them, so the rows come in the order of their keys.
  const keyRows = pairs[side].map((row, i) => (row === NO_ROW ? offset + pairs[other][i] : row));
  const resultKeys = vectors.map((vector) => gather(vector, keyRows));
  return result.take(sortRows(resultKeys, keysOn("left").map(ascending), result.rowCount));
}

/** The right side runs for each left row, and its results are laid end to end. */
function lateralWalk(join: JoinRelation, captures: readonly Capture[], left: Batch, run: Run): Walk {
  const attributes = exposed(join.right);
  const parts: Vector[][] = [];
  let rowCount = 0;
  const captured = evaluateValues(captures, left, run);
  const rows = runCorrelated(join.right, captures, captured, left.rowCount, run, (batch) => {
    parts.push(batch.columns(attributes));
    rowCount += batch.rowCount;
    return rowRange(rowCount - batch.rowCount, rowCount);
  });
  const columns = attributes.map((_, i) => parts.flatMap((part) => part[i]));
  const right = Batch.of(attributes, columns, rowCount);
  return { side: "left", batches: { left, right }, candidates: (row) => rows[row], rest: join.conditions };
}

export function executeJoin(join: JoinRelation, run: Run): Batch {
  const left = run.execute(join.left, run);
  if (join.captures) {
    const walk = lateralWalk(join, join.captures, left, run);
    return joined(join, walk.batches, resultPairs(join, walk, run));
  }
  const batches = { left, right: run.execute(join.right, run) };
  const { keys, rest } = splitCondition(join);
  if (keys.length > 0) return equiJoin(join, batches, keys, rest, run);
  const side = walkedSide(join);
  const everyRow = rowRange(0, batches[opposite(side)].rowCount);
  return joined(join, batches, resultPairs(join, { side, batches, rest, candidates: () => everyRow }, run));
}
