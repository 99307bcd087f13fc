import { call, literal, textLiteral } from "../plan/builders.ts";
import type { Expression } from "../plan/expression.ts";
import { parseDataType } from "../sql/parse.ts";
import { INTEGER } from "../types/data-type.ts";
import { fitsInt } from "../values/integers.ts";
import { fromCell, isRecord, type Cell } from "./cells.ts";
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
  if (value === undefined)
    throw new TypeError("undefined is neither a column nor a value. Write null for a missing value.");
  if (Array.isArray(value)) return call("array", ...value.map(valueExpression));
  if (value instanceof Map || isRecord(value))
    return call("map", ...(value instanceof Map ? [...value] : Object.entries(value)).flat().map(valueExpression));
  const type = typeof value === "number" && fitsInt(value) ? INTEGER : inferType([value]);
  return literal(fromCell(value, type), type);
}

export function columnExpression(column: unknown): Expression {
  return typeof column === "string" ? { kind: "column", text: column } : valueExpression(column);
}

export const columnExpressions = (columns: Several<ColumnOrName>): Expression[] => flat(columns).map(columnExpression);

/** An expression over a frame's columns. JavaScript cannot overload operators, so they are methods. */
export class Column {
  readonly expression: Expression;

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

  plus(other: ColumnOrValue): Column {
    return this.#call("+", other);
  }

  minus(other: ColumnOrValue): Column {
    return this.#call("-", other);
  }

  multiply(other: ColumnOrValue): Column {
    return this.#call("*", other);
  }

  divide(other: ColumnOrValue): Column {
    return this.#call("/", other);
  }

  mod(other: ColumnOrValue): Column {
    return this.#call("%", other);
  }

  equalTo(other: ColumnOrValue): Column {
    return this.#call("=", other);
  }

  notEqual(other: ColumnOrValue): Column {
    return this.equalTo(other).not();
  }

  eqNullSafe(other: ColumnOrValue): Column {
    return this.#call("<=>", other);
  }

  gt(other: ColumnOrValue): Column {
    return this.#call(">", other);
  }

  geq(other: ColumnOrValue): Column {
    return this.#call(">=", other);
  }

  lt(other: ColumnOrValue): Column {
    return this.#call("<", other);
  }

  leq(other: ColumnOrValue): Column {
    return this.#call("<=", other);
  }

  and(other: ColumnOrValue): Column {
    return this.#call("and", other);
  }

  or(other: ColumnOrValue): Column {
    return this.#call("or", other);
  }

  not(): Column {
    return this.#call("not");
  }

  contains(other: ColumnOrValue): Column {
    return this.#call("contains", other);
  }

  startswith(other: ColumnOrValue): Column {
    return this.#call("startswith", other);
  }

  endswith(other: ColumnOrValue): Column {
    return this.#call("endswith", other);
  }

  like(other: ColumnOrValue): Column {
    return this.#call("like", other);
  }

  ilike(other: ColumnOrValue): Column {
    return this.#call("ilike", other);
  }

  rlike(other: ColumnOrValue): Column {
    return this.#call("rlike", other);
  }

  isNull(): Column {
    return this.#call("isnull");
  }

  isNotNull(): Column {
    return this.#call("isnotnull");
  }

  isNaN(): Column {
    return this.#call("isnan");
  }

  isin(...values: ColumnOrValue[]): Column {
    return this.#call("in", ...flat(values));
  }

  /** Both bounds are included. */
  between(lower: ColumnOrValue, upper: ColumnOrValue): Column {
    return this.geq(lower).and(this.leq(upper));
  }

  /** `start` counts from 1. */
  substr(start: Column | number, length: Column | number): Column {
    return this.#call("substr", start, length);
  }

  /** An array's element, from 0, or a map's value. */
  getItem(key: ColumnOrValue): Column {
    return new Column({ kind: "extract", child: this.expression, key: valueExpression(key) });
  }

  getField(name: string): Column {
    return new Column({ kind: "extract", child: this.expression, key: textLiteral(name) });
  }

  withField(path: string, value: Column): Column {
    return new Column({ kind: "updateField", child: this.expression, path, value: valueExpression(value) });
  }

  dropFields(...paths: string[]): Column {
    return new Column(
      paths.reduce<Expression>((child, path) => ({ kind: "updateField", child, path }), this.expression),
    );
  }

  /** Several names are for the columns of a generator such as `posexplode`. */
  alias(...names: string[]): Column {
    return new Column({ kind: "alias", child: this.expression, names });
  }

  /** `type` is written as in SQL: `int`, `decimal(10,2)`, `array<string>`. */
  cast(type: string): Column {
    return new Column({ kind: "cast", child: this.expression, type: parseDataType(type) });
  }

  try_cast(type: string): Column {
    return new Column({ kind: "cast", child: this.expression, type: parseDataType(type), try: true });
  }

  asc(): Column {
    return this.#sorted(false, true);
  }

  desc(): Column {
    return this.#sorted(true, false);
  }

  asc_nulls_first(): Column {
    return this.#sorted(false, true);
  }

  asc_nulls_last(): Column {
    return this.#sorted(false, false);
  }

  desc_nulls_first(): Column {
    return this.#sorted(true, true);
  }

  desc_nulls_last(): Column {
    return this.#sorted(true, false);
  }

  over(window: WindowSpec): Column {
    return new Column({ kind: "window", child: this.expression, window: window.spec });
  }

  when(condition: Column, value: ColumnOrValue): Column {
    const { branches } = this.#openCase("when");
    if (!(condition instanceof Column))
      throw new TypeError("The condition of when() must be a Column. Use equalTo in place of ===.");
    return new Column({
      kind: "case",
      branches: [...branches, { when: condition.expression, then: valueExpression(value) }],
    });
  }

  otherwise(value: ColumnOrValue): Column {
    return new Column({ ...this.#openCase("otherwise"), otherwise: valueExpression(value) });
  }
}
