import type { FrameBound, WindowFrame, WindowSpec as Spec } from "../plan/expression.ts";
import { columnExpressions, valueExpression, type ColumnOrName, type Several } from "./column.ts";

function bound(offset: number): FrameBound {
  if (offset === 0) return { kind: "currentRow" };
  if (offset <= Number.MIN_SAFE_INTEGER) return { kind: "unboundedPreceding" };
  if (offset >= Number.MAX_SAFE_INTEGER) return { kind: "unboundedFollowing" };
  return { kind: "following", offset: valueExpression(offset) };
}

/** The rows that a window function sees. Start from `Window`. */
export class WindowSpec {
  /** @internal */
  readonly spec: Spec;

  /** @internal */
  constructor(spec: Spec) {
    this.spec = spec;
  }

  #framed(unit: WindowFrame["unit"], start: number, end: number): WindowSpec {
    return new WindowSpec({ ...this.spec, frame: { unit, lower: bound(start), upper: bound(end) } });
  }

  /** A row's window holds only the rows that agree with it in these columns. */
  partitionBy(...columns: Several<ColumnOrName>): WindowSpec {
    return new WindowSpec({ ...this.spec, partitionBy: columnExpressions(columns) });
  }

  /** Sorts each partition. Without a frame, a row then sees the rows up to itself, and those that tie with it. */
  orderBy(...columns: Several<ColumnOrName>): WindowSpec {
    return new WindowSpec({ ...this.spec, orderBy: columnExpressions(columns) });
  }

  /** A frame that counts rows from the current one: `rowsBetween(-2, 0)` is this row and the two before. */
  rowsBetween(start: number, end: number): WindowSpec {
    return this.#framed("rows", start, end);
  }

  /** A frame that counts in the values of the sort key: `rangeBetween(-7, 0)` reaches back to a key of 7 less. */
  rangeBetween(start: number, end: number): WindowSpec {
    return this.#framed("range", start, end);
  }
}

/** The bounds that `rowsBetween` and `rangeBetween` take beside offsets. */
interface Bounds {
  /** The partition's first row. */
  readonly unboundedPreceding: number;
  /** The row itself. In a range frame, also those that tie with it. */
  readonly currentRow: number;
  /** The partition's last row. */
  readonly unboundedFollowing: number;
}

const BOUNDS: Bounds = { unboundedPreceding: -Infinity, currentRow: 0, unboundedFollowing: Infinity };

/** The window of all rows, which its methods narrow: `Window.partitionBy("team").orderBy("pay")`. */
export const Window: WindowSpec & Bounds = Object.assign(new WindowSpec({ partitionBy: [], orderBy: [] }), BOUNDS);
