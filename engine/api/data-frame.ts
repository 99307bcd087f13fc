import type { Grouping, Join, Plan, SetOperation } from "../plan/plan.ts";
import type { FrameId } from "../session/requests.ts";
import { parseExpression } from "../sql/parse.ts";
import { isRecord, type Cell } from "./cells.ts";
import { checkChoice, checkWhole } from "./checks.ts";
import {
  Column,
  columnExpression,
  columnExpressions,
  flat,
  valueExpression,
  type ColumnOrName,
  type Several,
} from "./column.ts";
import type { Connection } from "./connection.ts";
import { FrameActions } from "./frame-actions.ts";
import { GroupedData, type Aggregates } from "./grouped-data.ts";
import { joinType, type JoinName } from "./join-types.ts";
import { DataFrameWriter } from "./writer.ts";

type WithoutInput<Step> = Step extends { input: Plan } ? Omit<Step, "input"> : never;
type Scalar = string | number | boolean;

const DESCRIPTION = ["count", "mean", "stddev", "min", "max"];
const SUMMARY = ["count", "mean", "stddev", "min", "25%", "50%", "75%", "max"];

function required(column: unknown, method: string): Column["expression"] {
  if (column instanceof Column) return column.expression;
  throw new TypeError(`${method}() expects a Column. Use F.lit for a value, and equalTo in place of ===.`);
}

function joinCriteria(on: Column | string | readonly string[] | undefined): Pick<Join, "using" | "condition"> {
  if (on === undefined) return {};
  if (typeof on === "string") return { using: [on] };
  return Array.isArray(on) ? { using: on } : { condition: required(on, "join") };
}

/**
 * Rows with named, typed columns. It never changes: each method gives a new frame, and checks its names and types at
 * once. Rows are computed only when they are asked for.
 */
export class DataFrame extends FrameActions {
  readonly #connection: Connection;
  readonly #input: Plan;

  /** @internal */
  constructor(connection: Connection, frame: FrameId) {
    super(connection, frame);
    this.#connection = connection;
    this.#input = { kind: "frame", id: frame };
  }

  #of(plan: Plan): DataFrame {
    return new DataFrame(this.#connection, this.#connection.analyze(plan));
  }

  #then(step: WithoutInput<Plan>): DataFrame {
    return this.#of({ ...step, input: this.#input });
  }

  #sides(other: DataFrame): { left: Plan; right: Plan } {
    const id = FrameActions.frameOf(other, this.#connection);
    if (id === undefined) throw new TypeError("Expected a DataFrame of the same session.");
    return { left: this.#input, right: { kind: "frame", id } };
  }

  #combined(other: DataFrame, how: Omit<SetOperation, "kind" | "left" | "right">): DataFrame {
    return this.#of({ kind: "setOperation", ...this.#sides(other), ...how });
  }

  #grouped(columns: Several<ColumnOrName>, sets?: Grouping["sets"]): GroupedData {
    const grouping = { keys: columnExpressions(columns), sets };
    return new GroupedData({ frame: this, input: this.#input, grouping, analyze: (plan) => this.#of(plan) });
  }

  /** Keeps these columns, in this order. `"*"` stands for all of them. */
  select(...columns: Several<ColumnOrName>): DataFrame {
    return this.#then({ kind: "project", columns: columnExpressions(columns) });
  }

  /** `select`, with each column written in SQL: `"pay * 12 AS yearly"`. */
  selectExpr(...texts: Several<string>): DataFrame {
    return this.#then({ kind: "project", columns: flat(texts).map(parseExpression) });
  }

  /** Adds a column at the end, or replaces the one of that name in its place. */
  withColumn(name: string, column: Column): DataFrame {
    return this.withColumns({ [name]: column });
  }

  /** `withColumn` for each of the object's entries. */
  withColumns(columns: Readonly<Record<string, Column>>): DataFrame {
    const expressions = Object.values(columns).map((column) => required(column, "withColumn"));
    return this.#then({ kind: "withColumns", names: Object.keys(columns), columns: expressions });
  }

  /** Renames a column. A name that the frame lacks changes nothing. */
  withColumnRenamed(existing: string, name: string): DataFrame {
    return this.#then({ kind: "rename", renames: [[existing, name]] });
  }

  /** Renames all the columns, by position. */
  toDF(...names: Several<string>): DataFrame {
    return this.#then({ kind: "columnNames", names: flat(names) });
  }

  /** Leaves these columns out. A name that the frame lacks changes nothing. */
  drop(...columns: Several<ColumnOrName>): DataFrame {
    return this.#then({
      kind: "drop",
      columns: flat(columns).map((each) => (typeof each === "string" ? each : required(each, "drop"))),
    });
  }

  /** Names the frame, so that `F.col("name.column")` tells its columns from another's after a join. */
  alias(name: string): DataFrame {
    return this.#then({ kind: "alias", name });
  }

  /**
   * Fills nulls and NaN: with one value, in the columns of its type (among `subset`), or with an object's value for
   * each column.
   */
  fillna(value: Scalar | Readonly<Record<string, Scalar>>, subset?: readonly string[]): DataFrame {
    if (!isRecord(value)) {
      return this.#then({ kind: "fillNulls", columns: subset, values: [valueExpression(value)], perColumn: false });
    }
    return this.#then({
      kind: "fillNulls",
      columns: Object.keys(value),
      values: Object.values(value).map(valueExpression),
      perColumn: true,
    });
  }

  /** Replaces a value, in the columns of its type (among `subset`). */
  replace(from: Cell, to: Cell, subset?: readonly string[]): DataFrame {
    return this.#then({ kind: "replace", columns: subset, pairs: [[valueExpression(from), valueExpression(to)]] });
  }

  /**
   * Makes a row of each column in `values`, with its name and its value beside the `ids`. Null stands for all other
   * columns.
   */
  unpivot(
    ids: readonly ColumnOrName[],
    values: readonly ColumnOrName[] | null,
    variableName: string,
    valueName: string,
  ): DataFrame {
    const groups = values?.map((column) => ({ columns: [columnExpression(column)] }));
    return this.#then({
      kind: "unpivot",
      ids: columnExpressions(ids),
      values: groups,
      variableName,
      valueNames: [valueName],
      excludeNulls: false,
    });
  }

  /** Calls `step` with this frame, so that a function of your own can stand in a chain. */
  transform(step: (frame: DataFrame) => DataFrame): DataFrame {
    return step(this);
  }

  /** Keeps the rows where the condition is true, which null is not. A string is a condition in SQL. */
  filter(condition: Column | string): DataFrame {
    return this.#then({
      kind: "filter",
      condition: typeof condition === "string" ? parseExpression(condition) : required(condition, "filter"),
    });
  }

  /** The same as `filter`. */
  where(condition: Column | string): DataFrame {
    return this.filter(condition);
  }

  /** Sorts the rows. A plain column sorts ascending, with nulls first. */
  orderBy(...columns: Several<ColumnOrName>): DataFrame {
    return this.#then({ kind: "sort", order: columnExpressions(columns) });
  }

  /** The same as `orderBy`. */
  sort(...columns: Several<ColumnOrName>): DataFrame {
    return this.orderBy(...columns);
  }

  /** Keeps the first `count` rows. */
  limit(count: number): DataFrame {
    return this.#then({ kind: "limit", count: valueExpression(count) });
  }

  /** Skips the first `count` rows. */
  offset(count: number): DataFrame {
    return this.#then({ kind: "offset", count: valueExpression(count) });
  }

  /** Keeps one of each set of equal rows. */
  distinct(): DataFrame {
    return this.#then({ kind: "distinct" });
  }

  /** Keeps the first of the rows that agree in these columns, or in all. */
  dropDuplicates(columns?: readonly string[]): DataFrame {
    return this.#then({ kind: "distinct", columns });
  }

  /** Drops the rows with any (or all) nulls or NaN among `subset`, or those with fewer than `thresh` values. */
  dropna({
    how = "any",
    thresh,
    subset,
  }: { how?: "any" | "all"; thresh?: number; subset?: readonly string[] } = {}): DataFrame {
    checkChoice(how, ["any", "all"], "`how`");
    if (thresh !== undefined) checkWhole(thresh, 0, "`thresh`");
    return this.#then({ kind: "dropNulls", how, threshold: thresh, columns: subset });
  }

  /** Keeps each row with that probability. One seed always gives the same rows. */
  sample(fraction: number, seed?: number): DataFrame {
    if (!Number.isFinite(fraction)) throw new TypeError("sample() takes the fraction first, as a number from 0 to 1.");
    if (seed !== undefined && !Number.isInteger(seed)) {
      throw new TypeError("The seed of sample() must be a whole number.");
    }
    return this.#then({ kind: "sample", lower: 0, upper: fraction, withReplacement: false, seed });
  }

  /** Groups the rows that agree in these columns. Nulls make one group. */
  groupBy(...columns: Several<ColumnOrName>): GroupedData {
    return this.#grouped(columns);
  }

  /** `groupBy`, and again without each column in turn from the last, for subtotals and a total. */
  rollup(...columns: Several<ColumnOrName>): GroupedData {
    return this.#grouped(columns, "rollup");
  }

  /** `groupBy`, for every subset of the columns. */
  cube(...columns: Several<ColumnOrName>): GroupedData {
    return this.#grouped(columns, "cube");
  }

  /** Aggregates all the rows into one. */
  agg(...columns: Aggregates): DataFrame {
    return this.groupBy().agg(...columns);
  }

  /**
   * The count, mean, standard deviation, minimum and maximum of these columns, or of all numbers and texts, as text.
   */
  describe(...columns: string[]): DataFrame {
    return this.#then({ kind: "summary", statistics: DESCRIPTION, columns });
  }

  /**
   * Statistics such as `"mean"` and `"75%"` of all numbers and texts. By default, those of `describe` and the
   * quartiles.
   */
  summary(...statistics: string[]): DataFrame {
    return this.#then({ kind: "summary", statistics: statistics.length > 0 ? statistics : SUMMARY });
  }

  /**
   * Pairs the rows of two frames. `on` is a condition, or the names of columns that both have, which then show once.
   */
  join(other: DataFrame, on?: Column | string | readonly string[], how: JoinName = "inner"): DataFrame {
    return this.#of({ kind: "join", ...this.#sides(other), type: joinType(how), ...joinCriteria(on) });
  }

  /** Pairs each row with each of the other frame's. */
  crossJoin(other: DataFrame): DataFrame {
    return this.join(other, undefined, "cross");
  }

  /** The rows of both frames, repeated ones included. Columns are matched by position. */
  union(other: DataFrame): DataFrame {
    return this.#combined(other, { operator: "union", all: true });
  }

  /** `union`, with columns matched by name. With `allowMissingColumns`, one that a frame lacks is null in its rows. */
  unionByName(other: DataFrame, allowMissingColumns = false): DataFrame {
    return this.#combined(other, { operator: "union", all: true, byName: true, allowMissingColumns });
  }

  /** The distinct rows that both frames have. */
  intersect(other: DataFrame): DataFrame {
    return this.#combined(other, { operator: "intersect", all: false });
  }

  /** The rows that both frames have, each as often as the frame that has it least. */
  intersectAll(other: DataFrame): DataFrame {
    return this.#combined(other, { operator: "intersect", all: true });
  }

  /** The distinct rows that the other frame lacks. */
  subtract(other: DataFrame): DataFrame {
    return this.#combined(other, { operator: "except", all: false });
  }

  /** The rows that are left when each of the other frame's takes one equal row away. */
  exceptAll(other: DataFrame): DataFrame {
    return this.#combined(other, { operator: "except", all: true });
  }

  /** Gives the plan a hint, such as `"broadcast"`. It may change the order of the rows, and never the rows. */
  hint(name: string, ...args: (ColumnOrName | number)[]): DataFrame {
    return this.#then({ kind: "hint", name, args: args.map(columnExpression) });
  }

  /**
   * Spreads the rows over a number of partitions, by these columns, or both. A number changes their order, as on Spark.
   */
  repartition(...args: (ColumnOrName | number)[]): DataFrame {
    if (typeof args[0] === "number") checkWhole(args[0], 1, "The number of partitions");
    return this.hint("repartition", ...args);
  }

  /** Merges partitions, down to this many. */
  coalesce(count: number): DataFrame {
    checkWhole(count, 1, "The number of partitions");
    return this.hint("coalesce", count);
  }

  /** Writes the frame to files or to a table. */
  get write(): DataFrameWriter {
    return new DataFrameWriter(this.#connection, this.#input);
  }
}
