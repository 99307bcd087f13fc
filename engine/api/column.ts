import { call, literal, textLiteral } from "../plan/builders.ts";
import type { Expression } from "../plan/expression.ts";
import { parseDataType } from "../sql/parse.ts";
import { INTEGER } from "../types/data-type.ts";
import { fitsInt } from "../values/integers.ts";
import { entriesOf, fromCell, type Cell } from "./cells.ts";
import { inferType } from "./inference.ts";
import type { WindowSpec } from "./windows.ts";

/** A column, or a column's name. */
export type ColumnOrName = Column | string;

/** A column, or a value that stands for itself. */
export type ColumnOrValue = Column | Cell | readonly ColumnOrValue[];

/** Arguments that may be written out or given as one array. */
export type Several<T> = readonly T[] | readonly [readonly T[]];

export const flat = <T>(several: readonly (T | readonly T[])[]): T[] => several.flatMap((each) => each);

export function valueExpression(value: unknown): Expression {
  if (value instanceof Column) return value.expression;
  if (value === undefined) {
    throw new TypeError("undefined is neither a column nor a value. Write null for a missing value.");
  }
  if (Array.isArray(value)) return call("array", ...value.map(valueExpression));
  const entries = entriesOf(value);
  if (entries) return call("map", ...entries.flat().map(valueExpression));
  const type = typeof value === "number" && fitsInt(value) ? INTEGER : inferType([value]);
  return literal(fromCell(value, type), type);
}

export function columnExpression(column: unknown): Expression {
  return typeof column === "string" ? { kind: "column", text: column } : valueExpression(column);
}

export const columnExpressions = (columns: Several<ColumnOrName>): Expression[] => flat(columns).map(columnExpression);

/**
 * An expression over a frame's columns, made by `F` or by a frame's `col`. It never changes: each method gives a new
 * one. JavaScript cannot overload operators, so they are methods.
 */
export class Column {
  /** @internal */
  readonly expression: Expression;

  /** @internal */
  constructor(expression: Expression) {
    this.expression = expression;
  }

  #call(name: string, ...args: unknown[]): Column {
    return new Column(call(name, this.expression, ...args.map(valueExpression)));
  }

  #sorted(descending: boolean, nullsFirst: boolean): Column {
    return new Column({ kind: "sortOrder", child: this.expression, descending, nullsFirst });
  }

  #openCase(method: string): Extract<Expression, { kind: "case" }> {
    if (this.expression.kind === "case" && !this.expression.otherwise) return this.expression;
    throw new TypeError(`${method}() can only follow when().`);
  }

  /** Stops `column > 1` and `column + 1`, which JavaScript would answer with nonsense. */
  [Symbol.toPrimitive](): never {
    throw new TypeError("JavaScript's operators do not work on a Column. Use its methods: plus, minus, gt, equalTo...");
  }

  /** `this + other`. A string is a value here, as in every method of a column: write `F.col` for another column. */
  plus(other: ColumnOrValue): Column {
    return this.#call("+", other);
  }

  /** `this - other` */
  minus(other: ColumnOrValue): Column {
    return this.#call("-", other);
  }

  /** `this * other` */
  multiply(other: ColumnOrValue): Column {
    return this.#call("*", other);
  }

  /** `this / other`. Integers give a double. */
  divide(other: ColumnOrValue): Column {
    return this.#call("/", other);
  }

  /** `this % other`, with the sign of `this`. */
  mod(other: ColumnOrValue): Column {
    return this.#call("%", other);
  }

  /** `this = other`, which is null where either is. */
  equalTo(other: ColumnOrValue): Column {
    return this.#call("=", other);
  }

  /** `this != other`, which is null where either is. */
  notEqual(other: ColumnOrValue): Column {
    return this.equalTo(other).not();
  }

  /** `this <=> other`: two nulls are equal, and the result is never null. */
  eqNullSafe(other: ColumnOrValue): Column {
    return this.#call("<=>", other);
  }

  /** `this > other` */
  gt(other: ColumnOrValue): Column {
    return this.#call(">", other);
  }

  /** `this >= other` */
  geq(other: ColumnOrValue): Column {
    return this.#call(">=", other);
  }

  /** `this < other` */
  lt(other: ColumnOrValue): Column {
    return this.#call("<", other);
  }

  /** `this <= other` */
  leq(other: ColumnOrValue): Column {
    return this.#call("<=", other);
  }

  /** `this AND other`. JavaScript's `&&` would only give `other`. */
  and(other: ColumnOrValue): Column {
    return this.#call("and", other);
  }

  /** `this OR other`. JavaScript's `||` would only give `this`. */
  or(other: ColumnOrValue): Column {
    return this.#call("or", other);
  }

  /** `NOT this`. Null stays null. */
  not(): Column {
    return this.#call("not");
  }

  /** Whether the text holds `other`. */
  contains(other: ColumnOrValue): Column {
    return this.#call("contains", other);
  }

  /** Whether the text starts with `other`. */
  startswith(other: ColumnOrValue): Column {
    return this.#call("startswith", other);
  }

  /** Whether the text ends with `other`. */
  endswith(other: ColumnOrValue): Column {
    return this.#call("endswith", other);
  }

  /** Whether the whole text matches a SQL pattern, where `%` is any text and `_` one character. */
  like(other: ColumnOrValue): Column {
    return this.#call("like", other);
  }

  /** `like`, in any letter case. */
  ilike(other: ColumnOrValue): Column {
    return this.#call("ilike", other);
  }

  /** Whether a part of the text matches a Java regular expression. */
  rlike(other: ColumnOrValue): Column {
    return this.#call("rlike", other);
  }

  /** Whether the value is null. */
  isNull(): Column {
    return this.#call("isnull");
  }

  /** Whether there is a value. */
  isNotNull(): Column {
    return this.#call("isnotnull");
  }

  /** Whether the value is NaN, which null is not. */
  isNaN(): Column {
    return this.#call("isnan");
  }

  /** Whether the value is among these, which may be written out or given as one array. */
  isin(...values: ColumnOrValue[]): Column {
    return this.#call("in", ...flat(values));
  }

  /** Whether the value lies between the bounds, both included. */
  between(lower: ColumnOrValue, upper: ColumnOrValue): Column {
    return this.geq(lower).and(this.leq(upper));
  }

  /** A part of the text. `start` counts from 1, or from the end if it is negative. */
  substr(start: Column | number, length: Column | number): Column {
    return this.#call("substr", start, length);
  }

  /** An array's element, from 0, or a map's value. */
  getItem(key: ColumnOrValue): Column {
    return new Column({ kind: "extract", child: this.expression, key: valueExpression(key) });
  }

  /** A struct's field. */
  getField(name: string): Column {
    return new Column({ kind: "extract", child: this.expression, key: textLiteral(name) });
  }

  /** The struct with a field added or replaced. Dots in `path` lead into inner structs. */
  withField(path: string, value: Column): Column {
    return new Column({ kind: "updateField", child: this.expression, path, value: valueExpression(value) });
  }

  /** The struct without these fields. Dots in a path lead into inner structs. */
  dropFields(...paths: string[]): Column {
    return new Column(
      paths.reduce<Expression>((child, path) => ({ kind: "updateField", child, path }), this.expression),
    );
  }

  /** Names the column. Several names are for the columns of a generator such as `posexplode`. */
  alias(...names: string[]): Column {
    return new Column({ kind: "alias", child: this.expression, names });
  }

  /** The value in another type, which is written as in SQL: `int`, `decimal(10,2)`, `array<string>`. */
  cast(type: string): Column {
    return new Column({ kind: "cast", child: this.expression, type: parseDataType(type) });
  }

  /** `cast`, giving null for a value that the type cannot hold. */
  try_cast(type: string): Column {
    return new Column({ kind: "cast", child: this.expression, type: parseDataType(type), try: true });
  }

  /** For `orderBy`: ascending, with nulls first. */
  asc(): Column {
    return this.#sorted(false, true);
  }

  /** For `orderBy`: descending, with nulls last. */
  desc(): Column {
    return this.#sorted(true, false);
  }

  /** For `orderBy`: the same as `asc`. */
  asc_nulls_first(): Column {
    return this.#sorted(false, true);
  }

  /** For `orderBy`: ascending, with nulls last. */
  asc_nulls_last(): Column {
    return this.#sorted(false, false);
  }

  /** For `orderBy`: descending, with nulls first. */
  desc_nulls_first(): Column {
    return this.#sorted(true, true);
  }

  /** For `orderBy`: the same as `desc`. */
  desc_nulls_last(): Column {
    return this.#sorted(true, false);
  }

  /** Computes an aggregate or a window function for each row, over that row's window. */
  over(window: WindowSpec): Column {
    if (!window?.spec) throw new TypeError("over() expects a window, such as Window.partitionBy(name).");
    return new Column({ kind: "window", child: this.expression, window: window.spec });
  }

  /** Adds a branch to `F.when`. The first whose condition holds gives the value. */
  when(condition: Column, value: ColumnOrValue): Column {
    const { branches } = this.#openCase("when");
    if (!(condition instanceof Column)) {
      throw new TypeError("The condition of when() must be a Column. Use equalTo in place of ===.");
    }
    return new Column({
      kind: "case",
      branches: [...branches, { when: condition.expression, then: valueExpression(value) }],
    });
  }

  /** Ends `F.when` with the value for rows that no branch takes. Without it they are null. */
  otherwise(value: ColumnOrValue): Column {
    return new Column({ ...this.#openCase("otherwise"), otherwise: valueExpression(value) });
  }
}
