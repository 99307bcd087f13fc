import { FILE_NAME, type Attribute, type ColumnId } from "../resolved/relation.ts";
import type { Value, Vector } from "../values/value.ts";

/** Row numbers. `NO_ROW` stands for the side that an outer join did not find. */
export type Rows = ArrayLike<number>;

export const NO_ROW = -1;

export type Evaluator = (batch: Batch) => Vector;

export function gather(vector: Vector, rows: Rows): Vector {
  const gathered = new Array<Value>(rows.length);
  for (let i = 0; i < rows.length; i++) gathered[i] = rows[i] === NO_ROW ? null : vector[rows[i]];
  return gathered;
}

export function repeat(value: Value, count: number): Vector {
  return new Array<Value>(count).fill(value);
}

export function rowRange(start: number, end: number): number[] {
  const rows: number[] = [];
  for (let row = start; row < end; row++) rows.push(row);
  return rows;
}

function absent(id: ColumnId, rowCount: number): Vector {
  if (id === FILE_NAME) return repeat("", rowCount);
  throw new Error(`Column ${id} is not in this batch`);
}

/** Rows, held as vectors by column id. A column is copied only when someone reads it. */
export class Batch {
  readonly rowCount: number;
  /** Absent where all the rows are in one partition. */
  readonly partitionOfRow: (() => readonly number[]) | undefined;
  readonly #vectors = new Map<ColumnId, Vector>();
  readonly #fetch: (id: ColumnId) => Vector;

  constructor(
    rowCount: number,
    fetch = (id: ColumnId): Vector => absent(id, rowCount),
    partitionOfRow?: () => readonly number[],
  ) {
    this.rowCount = rowCount;
    this.partitionOfRow = partitionOfRow;
    this.#fetch = fetch;
  }

  static of(attributes: readonly Attribute[], vectors: readonly Vector[], rowCount: number): Batch {
    return new Batch(rowCount).withColumns(attributes, vectors);
  }

  column(id: ColumnId): Vector {
    let vector = this.#vectors.get(id);
    if (vector === undefined) {
      vector = this.#fetch(id);
      this.#vectors.set(id, vector);
    }
    return vector;
  }

  columns(attributes: readonly Attribute[]): Vector[] {
    return attributes.map(({ id }) => this.column(id));
  }

  /** Those rows, in that order. They may repeat. */
  take(rows: Rows): Batch {
    const { partitionOfRow } = this;
    const picked = (all: readonly number[]): number[] => Array.from(rows, (row) => all[row]);
    return new Batch(
      rows.length,
      (id) => gather(this.column(id), rows),
      partitionOfRow && (() => picked(partitionOfRow())),
    );
  }

  inOnePartition(): Batch {
    return this.partitionOfRow ? new Batch(this.rowCount, (id) => this.column(id)) : this;
  }

  inPartitions(partitionOfRow: () => readonly number[]): Batch {
    return new Batch(this.rowCount, (id) => this.column(id), partitionOfRow);
  }

  withColumns(attributes: readonly Attribute[], vectors: readonly Vector[]): Batch {
    const ids = attributes.map(({ id }) => id);
    return this.with(ids, vectors);
  }

  with(ids: readonly ColumnId[], vectors: readonly Vector[]): Batch {
    const batch = new Batch(this.rowCount, (id) => this.column(id), this.partitionOfRow);
    ids.forEach((id, i) => batch.#vectors.set(id, vectors[i]));
    return batch;
  }
}
