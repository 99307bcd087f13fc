import { parseExpression } from "../sql/parse.ts";
import { builtInFunctions, type BuiltInFunctions } from "./built-in-functions.ts";
import {
  Column,
  columnExpression,
  columnExpressions,
  valueExpression,
  type ColumnOrName,
  type ColumnOrValue,
  type Several,
} from "./column.ts";
import type { DataFrame } from "./data-frame.ts";
import { udf } from "./udf.ts";

const col = (name: ColumnOrName): Column => new Column(columnExpression(name));

const calling =
  (name: string, distinct = false) =>
  (...columns: Several<ColumnOrName>): Column =>
    new Column({ kind: "call", name, args: columnExpressions(columns), distinct });

/** The functions that build more than a call. */
export const ownFunctions = {
  /**
   * The column of that name. Dots lead into a struct or through a frame's alias, unless they stand between backticks.
   */
  col,
  /** The same as `col`. */
  column: col,
  /** A constant. A whole number is an int where it fits and a long beyond; any other number is a double. */
  lit: (value: ColumnOrValue): Column => new Column(valueExpression(value)),
  /** An expression in SQL. */
  expr: (text: string): Column => new Column(parseExpression(text)),
  /** The value where the condition holds. Go on with the column's `when` and `otherwise`. */
  when: (condition: Column, value: ColumnOrValue): Column =>
    new Column({ kind: "case", branches: [] }).when(condition, value),
  /** The same as the package's `udf`. */
  udf,
  /** For `orderBy`: ascending, with nulls first. */
  asc: (column: ColumnOrName): Column => col(column).asc(),
  /** For `orderBy`: descending, with nulls last. */
  desc: (column: ColumnOrName): Column => col(column).desc(),
  /** For `orderBy`: the same as `asc`. */
  asc_nulls_first: (column: ColumnOrName): Column => col(column).asc_nulls_first(),
  /** For `orderBy`: ascending, with nulls last. */
  asc_nulls_last: (column: ColumnOrName): Column => col(column).asc_nulls_last(),
  /** For `orderBy`: descending, with nulls first. */
  desc_nulls_first: (column: ColumnOrName): Column => col(column).desc_nulls_first(),
  /** For `orderBy`: the same as `desc`. */
  desc_nulls_last: (column: ColumnOrName): Column => col(column).desc_nulls_last(),
  /** Marks a frame as small enough to be the broadcast side of a join. */
  broadcast: (frame: DataFrame): DataFrame => frame.hint("broadcast"),
  /** The number of distinct values, or of combinations of them, that hold no null. */
  count_distinct: calling("count", true),
  /** The same as `count_distinct`. */
  countDistinct: calling("count", true),
  /** The sum of the distinct values. */
  sum_distinct: calling("sum", true),
  /** A map of keys and values, given in turn. */
  create_map: calling("map"),
  /** The natural logarithm, or with two arguments the logarithm of the second in the base of the first. */
  log: (...args: [ColumnOrName] | [base: ColumnOrName | number, ColumnOrName]): Column =>
    new Column({ kind: "call", name: args.length === 1 ? "ln" : "log", args: args.map(columnExpression) }),
  /** Calls any function of SQL by its name, a registered UDF included. */
  call_function: (name: string, ...columns: ColumnOrName[]): Column => calling(name)(columns),
};

/** `pyspark.sql.functions`, under the same names. */
export const F: typeof ownFunctions & BuiltInFunctions = Object.assign({}, builtInFunctions, ownFunctions);
