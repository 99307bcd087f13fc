import { call } from "../plan/builders.ts";
import type { Expression } from "../plan/expression.ts";
import type { Grouping, Pivot, Plan } from "../plan/plan.ts";
import { isNumeric } from "../types/data-type.ts";
import { quoteName } from "../types/type-names.ts";
import { isRecord, type Cell } from "./cells.ts";
import { Column, columnExpression, flat, valueExpression, type ColumnOrName, type Several } from "./column.ts";
import type { DataFrame } from "./data-frame.ts";

/** Aggregate columns, or an object from column names to the names of functions. */
export type Aggregates = Several<Column> | readonly [Readonly<Record<string, string>>];

interface Groups {
  readonly frame: DataFrame;
  readonly input: Plan;
  readonly analyze: (plan: Plan) => DataFrame;
  readonly grouping: Grouping;
  readonly pivot?: Pick<Pivot, "column" | "values">;
}

function aggregateExpressions(given: unknown): Expression[] {
  if (given instanceof Column) return [given.expression];
  if (!isRecord(given)) throw new TypeError("agg() takes columns, such as F.sum(name).");
  return Object.entries(given).map(([column, name]) =>
    call(name === "mean" ? "avg" : String(name), columnExpression(column)),
  );
}

/** What `groupBy`, `rollup` and `cube` give. */
export class GroupedData {
  readonly #groups: Groups;

  /** @internal */
  constructor(groups: Groups) {
    this.#groups = groups;
  }

  #each(name: string, columns: readonly string[]): DataFrame {
    const numeric = this.#groups.frame.schema.filter(({ type }) => isNumeric(type));
    const names = columns.length > 0 ? columns : numeric.map((field) => quoteName(field.name));
    return this.agg(names.map((column) => new Column(call(name, columnExpression(column)))));
  }

  /**
   * A row for each group, with its keys and these aggregates. An object maps columns to functions: `{ pay: "sum" }`.
   */
  agg(...columns: Aggregates): DataFrame {
    const { input, grouping, pivot, analyze } = this.#groups;
    const aggregates = flat<unknown>(columns).flatMap(aggregateExpressions);
    return analyze(
      pivot
        ? { kind: "pivot", input, keys: grouping.keys, ...pivot, aggregates }
        : { kind: "aggregate", input, grouping, aggregates },
    );
  }

  /**
   * Makes a column of each value, for the aggregate that follows. By default, of each value that the column has, in
   * order.
   */
  pivot(column: ColumnOrName, values?: readonly Cell[]): GroupedData {
    if (this.#groups.pivot || this.#groups.grouping.sets) {
      throw new TypeError("pivot() can only follow groupBy(), once.");
    }
    return new GroupedData({
      ...this.#groups,
      pivot: { column: columnExpression(column), values: values?.map(valueExpression) },
    });
  }

  /** Each group's number of rows, in the column `count`. */
  count(): DataFrame {
    return this.agg(new Column(call("count", valueExpression(1))).alias("count"));
  }

  /** Each group's sum of these columns, or of every numeric one. */
  sum(...columns: string[]): DataFrame {
    return this.#each("sum", columns);
  }

  /** Each group's average of these columns, or of every numeric one. */
  avg(...columns: string[]): DataFrame {
    return this.#each("avg", columns);
  }

  /** The same as `avg`. */
  mean(...columns: string[]): DataFrame {
    return this.#each("avg", columns);
  }

  /** Each group's least value of these columns, or of every numeric one. */
  min(...columns: string[]): DataFrame {
    return this.#each("min", columns);
  }

  /** Each group's greatest value of these columns, or of every numeric one. */
  max(...columns: string[]): DataFrame {
    return this.#each("max", columns);
  }
}
