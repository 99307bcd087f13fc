import type { DataType, Metadata } from "../types/data-type.ts";
import type { Wire } from "../values/wire.ts";
import type { Plan } from "./plan.ts";

/** An expression as it was written: plain JSON data that Python, SQL and TypeScript all build. */
export type Expression =
  | Literal
  /** `a`, `t.a`, `s.field`: the parts of a name, without quotes. Also a lambda's parameter. */
  | { readonly kind: "name"; readonly parts: readonly string[] }
  /** What `col(text)` was given, not yet split: `a.b`, `` `a.b` ``, `*`, `t.*`. */
  | { readonly kind: "column"; readonly text: string }
  /** `df[text]`: the column of that frame, wherever it has gone since. A number is its position. */
  | { readonly kind: "frameColumn"; readonly frame: number; readonly column: string | number }
  | Star
  /** `df.colRegex(pattern)` */
  | { readonly kind: "regexColumns"; readonly pattern: string }
  /** `expr(text)` */
  | { readonly kind: "sql"; readonly text: string }
  | Call
  | { readonly kind: "cast"; readonly child: Expression; readonly type: DataType; readonly try?: boolean }
  /** Several names are for a generator's columns. */
  | {
      readonly kind: "alias";
      readonly child: Expression;
      readonly names: readonly string[];
      readonly metadata?: Metadata;
    }
  | { readonly kind: "case"; readonly branches: readonly Branch[]; readonly otherwise?: Expression }
  /** `child[key]` and `child.key`, on a struct, an array or a map. */
  | { readonly kind: "extract"; readonly child: Expression; readonly key: Expression }
  /** `withField`, or `dropFields` where there is no value. `path` is a dotted name. */
  | { readonly kind: "updateField"; readonly child: Expression; readonly path: string; readonly value?: Expression }
  | { readonly kind: "lambda"; readonly parameters: readonly string[]; readonly body: Expression }
  | { readonly kind: "window"; readonly child: Expression; readonly window: WindowSpec }
  | SortOrder
  | { readonly kind: "udf"; readonly udf: Udf; readonly args: readonly Expression[] }
  /** `name => value` in a call, and a keyword argument of a UDF. */
  | { readonly kind: "namedArgument"; readonly name: string; readonly value: Expression }
  | { readonly kind: "scalarSubquery"; readonly plan: Plan }
  | { readonly kind: "exists"; readonly plan: Plan }
  | { readonly kind: "inSubquery"; readonly values: readonly Expression[]; readonly plan: Plan }
  /** `Column.outer()`: a name that belongs to the query around this subquery. */
  | { readonly kind: "outer"; readonly child: Expression }
  /** `:name`, or the position of a `?` from 0. */
  | { readonly kind: "parameter"; readonly key: string | number };

export interface Literal {
  readonly kind: "literal";
  readonly type: DataType;
  readonly value: Wire;
}

export interface Star {
  readonly kind: "star";
  /** The table or struct in `target.*`. */
  readonly target?: readonly string[];
  readonly except?: readonly (readonly string[])[];
}

/**
 * A function or an operator, by its SQL name. Operators are `+ - * / % div positive`, `unary -`, `= <=> < <= > >=`,
 * `and or not`, `& | ^ ~`, `isnull isnotnull in between like ilike rlike`; `a != b` is `not(a = b)`, `||` is `concat`.
 */
export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
  readonly distinct?: boolean;
  readonly filter?: Expression;
  readonly ignoreNulls?: boolean;
  readonly withinGroup?: readonly SortOrder[];
}

export interface Branch {
  readonly when: Expression;
  readonly then: Expression;
}

export interface SortOrder {
  readonly kind: "sortOrder";
  readonly child: Expression;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface WindowSpec {
  /** The name in `OVER w`; the `WINDOW` clause gives the rest. */
  readonly name?: string;
  readonly partitionBy: readonly Expression[];
  /** An expression that is no `sortOrder` sorts ascending, nulls first. */
  readonly orderBy: readonly Expression[];
  readonly frame?: WindowFrame;
}

export interface WindowFrame {
  readonly unit: "rows" | "range";
  readonly lower: FrameBound;
  readonly upper: FrameBound;
}

/** `rowsBetween(-2, 0)` starts at a `following` of -2, which is how Spark names it too. */
export type FrameBound =
  | { readonly kind: "unboundedPreceding" | "currentRow" | "unboundedFollowing" }
  | { readonly kind: "preceding" | "following"; readonly offset: Expression };

/** A function that lives in the student's language. The engine calls it through `UdfHost` by its id. */
export interface Udf {
  readonly id: number;
  readonly name: string;
  readonly returns: DataType;
  /** `scalar` gives a value for each row; `aggregate` one for each group or window frame. */
  readonly shape: "scalar" | "aggregate";
  readonly pandas: boolean;
  readonly deterministic: boolean;
}
