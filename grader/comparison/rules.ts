/** How an answer is held against the expected frame. */
export interface Comparison {
  /** By the column's name in the expected frame. */
  readonly columns: ReadonlyMap<string, ColumnRule>;
  readonly extraColumns: "fail" | "ignore";
  readonly columnOrder: "free" | "fixed";
  /** The sort keys, if rows must come in the expected order. Rows that tie on them may come in any. */
  readonly orderedBy: readonly string[];
  /** Relative. */
  readonly tolerance: number;
  /** `loose` lets any numeric type stand for another. */
  readonly types: "loose" | "exact";
  /** The exercise's, in which timestamps are shown, and cast to or from one of `otherTypes`. */
  readonly timeZone: string;
}

export interface ColumnRule {
  /** An `optional` column is compared if the answer has it. An `ignored` one never is. */
  readonly presence: "required" | "optional" | "ignored";
  readonly otherNames: readonly string[];
  /** Types, by Spark's short name, from which the column is cast before it is compared. */
  readonly otherTypes: readonly string[];
  /** Whether to tell the student that one of `otherTypes` was accepted. */
  readonly note: boolean;
}

export const PLAIN_COLUMN: ColumnRule = { presence: "required", otherNames: [], otherTypes: [], note: false };
