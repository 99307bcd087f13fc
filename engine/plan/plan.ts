import type { Field, StructType } from "../types/data-type.ts";
import type { Wire } from "../values/wire.ts";
import type { Expression, Udf, WindowSpec } from "./expression.ts";

/** A query as it was written: plain JSON data that Python, SQL and TypeScript all build. */
export type Plan = SourcePlan | RowPlan | ColumnPlan | GroupPlan | CombinePlan | QueryPlan | StatisticsPlan;

export type PlanOf<Kind extends Plan["kind"]> = Extract<Plan, { kind: Kind }>;

interface Node<Kind extends string> {
  readonly kind: Kind;
}

interface Step<Kind extends string> extends Node<Kind> {
  readonly input: Plan;
}

/** Option names are as the user wrote them; they match whatever their letter case. */
export type Options = Readonly<Record<string, string>>;

export interface FileSource {
  readonly format: string;
  readonly paths: readonly string[];
  readonly options: Options;
  readonly schema?: StructType;
  /** In place of paths, the strings of an RDD, each of which is one record of CSV or JSON. */
  readonly records?: readonly string[];
}

type SourcePlan =
  /** A frame that the session has already analysed. */
  | (Node<"frame"> & { readonly id: number })
  /**
   * `createDataFrame`. Spark knows the size of a pandas frame (`sized`), and not of a list: its joins differ in order.
   */
  | (Node<"rows"> & {
      readonly fields: readonly Field[];
      readonly rows: readonly (readonly Wire[])[];
      readonly sized?: boolean;
      /** How many rows each partition holds, where there are several. */
      readonly slices?: readonly number[];
    })
  | (Node<"values"> & { readonly rows: readonly (readonly Expression[])[] })
  /** What a `SELECT` without `FROM` reads. */
  | Node<"oneRow">
  | (Node<"read"> & FileSource)
  /** A view, a table, a CTE, or ``format.`path` ``. */
  | (Node<"table"> & { readonly name: readonly string[] })
  /** `range(...)`, a generator such as `explode(...)` in `FROM`, or a UDTF: a `udf` that returns an array of rows. */
  | (Node<"tableFunction"> & { readonly name: string; readonly args: readonly Expression[]; readonly udf?: Udf });

type RowPlan =
  | (Step<"filter"> & { readonly condition: Expression })
  /** An integer literal is a column's position from 1; a lone `ALL` is the name `all`. */
  | (Step<"sort"> & { readonly order: readonly Expression[]; readonly withinPartitions?: boolean })
  | (Step<"limit"> & { readonly count: Expression })
  | (Step<"offset"> & { readonly count: Expression })
  | (Step<"tail"> & { readonly count: number })
  /** `distinct()`, `SELECT DISTINCT`, and `dropDuplicates(columns)`. */
  | (Step<"distinct"> & { readonly columns?: readonly string[] })
  /** Keeps the rows whose random draw lies in [lower, upper). */
  | (Step<"sample"> & {
      readonly lower: number;
      readonly upper: number;
      readonly withReplacement: boolean;
      readonly seed?: number;
    })
  /** The columns that a view's query had when the view was made. */
  | (Step<"viewColumns"> & { readonly fields: readonly Field[]; readonly onlyWidens: boolean })
  | (Step<"dropNulls"> & {
      readonly columns?: readonly string[];
      readonly how: "any" | "all";
      readonly threshold?: number;
    })
  /** `repartition`, `coalesce`, `broadcast` and `hint`: they may move rows, and change none. */
  | (Step<"hint"> & { readonly name: string; readonly args: readonly Expression[] });

type ColumnPlan =
  | (Step<"project"> & { readonly columns: readonly Expression[] })
  | (Step<"withColumns"> & { readonly names: readonly string[]; readonly columns: readonly Expression[] })
  | (Step<"rename"> & { readonly renames: readonly (readonly [from: string, to: string])[] })
  /** `toDF(names)`, and the list in `AS t(a, b)`. */
  | (Step<"columnNames"> & { readonly names: readonly string[] })
  /** A string is a whole column name, dots and all. */
  | (Step<"drop"> & { readonly columns: readonly (string | Expression)[] })
  | (Step<"alias"> & { readonly name: string })
  /** `df.to(schema)` */
  | (Step<"conform"> & { readonly schema: StructType })
  /** `fillna(value, columns)` has one value; `fillna(dict)` has one for each column. */
  | (Step<"fillNulls"> & {
      readonly columns?: readonly string[];
      readonly values: readonly Expression[];
      readonly perColumn: boolean;
    })
  | (Step<"replace"> & {
      readonly columns?: readonly string[];
      readonly pairs: readonly (readonly [Expression, Expression])[];
    })
  | (Step<"lateralView"> & {
      readonly generator: Expression;
      readonly outer: boolean;
      readonly table?: string;
      readonly names: readonly string[];
    })
  | Unpivot
  /** `mapInPandas`; with `keys`, `groupBy(keys).applyInPandas`. `udf.returns` is the struct of a result row. */
  | (Step<"mapGroups"> & { readonly udf: Udf; readonly keys?: readonly Expression[] });

export interface Unpivot extends Step<"unpivot"> {
  /** Absent: every column that is not a value. */
  readonly ids?: readonly Expression[];
  /** Absent: every column that is not an id. Each has one column for each of `valueNames`. */
  readonly values?: readonly { readonly columns: readonly Expression[]; readonly label?: string }[];
  readonly variableName: string;
  readonly valueNames: readonly string[];
  readonly excludeNulls: boolean;
}

export interface Grouping {
  /** An integer literal is a position in the select list; a lone `ALL` is the name `all`. */
  readonly keys: readonly Expression[];
  /** `rollup` and `cube` work on `keys`. With a list of sets, `keys` need not repeat their members. */
  readonly sets?: "rollup" | "cube" | readonly (readonly Expression[])[];
}

type GroupPlan =
  /** `groupBy(...).agg(...)`: the keys, then the aggregates. */
  (Step<"aggregate"> & { readonly grouping: Grouping; readonly aggregates: readonly Expression[] }) | Pivot;

export interface Pivot extends Step<"pivot"> {
  /** Absent in SQL: every column that the pivot and the aggregates leave unused. */
  readonly keys?: readonly Expression[];
  readonly column: Expression;
  /** Absent: the column's distinct values, sorted. A value may have an alias. */
  readonly values?: readonly Expression[];
  readonly aggregates: readonly Expression[];
}

export type JoinType = "inner" | "cross" | "left" | "right" | "full" | "semi" | "anti";

export interface Join extends Node<"join"> {
  readonly left: Plan;
  readonly right: Plan;
  readonly type: JoinType;
  readonly condition?: Expression;
  readonly using?: readonly string[] | "natural";
  /** The right side may name the left side's columns. */
  readonly lateral?: boolean;
}

export interface SetOperation extends Node<"setOperation"> {
  readonly operator: "union" | "intersect" | "except";
  readonly left: Plan;
  readonly right: Plan;
  readonly all: boolean;
  readonly byName?: boolean;
  readonly allowMissingColumns?: boolean;
}

type CombinePlan = Join | SetOperation;

/** One SQL query block. Its clauses stay together because each may name what another defines. */
export interface Select extends Step<"select"> {
  readonly columns: readonly Expression[];
  readonly distinct?: boolean;
  readonly where?: Expression;
  readonly grouping?: Grouping;
  readonly having?: Expression;
  readonly qualify?: Expression;
  readonly windows?: readonly (readonly [name: string, window: WindowSpec])[];
  /** As in `sort`. An `ORDER BY` after a set operation or parentheses is a `sort` instead. */
  readonly orderBy?: readonly Expression[];
}

export interface CommonTable {
  readonly name: string;
  readonly columns?: readonly string[];
  readonly plan: Plan;
}

type QueryPlan = Select | (Step<"with"> & { readonly tables: readonly CommonTable[]; readonly recursive: boolean });

type StatisticsPlan =
  /** `summary(statistics)`; `describe(columns)` is one with count, mean, stddev, min and max. */
  | (Step<"summary"> & { readonly statistics: readonly string[]; readonly columns?: readonly string[] })
  | (Step<"crosstab"> & { readonly rows: string; readonly columns: string })
  | (Step<"transpose"> & { readonly index?: Expression });
