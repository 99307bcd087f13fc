import { parseName } from "../sql/parse.ts";
import { field, structType, type Field } from "../types/data-type.ts";
import { asList } from "../values/value.ts";
import { toWire } from "../values/wire.ts";
import { fromCell, isRecord } from "./cells.ts";
import { valueExpression, type ColumnOrValue } from "./column.ts";
import type { Connection } from "./connection.ts";
import { DataFrame } from "./data-frame.ts";
import { inferType } from "./inference.ts";
import { DataFrameReader, parseSchema } from "./reader.ts";
import { callerOf, defineUdf, type UserDefinedFunction } from "./udf.ts";

function inferFields(rows: readonly object[], names?: readonly string[]): readonly Field[] {
  if (rows.length === 0) throw new TypeError('Without rows, give the types too, as in "name string, age int".');
  if (rows.every(isRecord)) {
    const keys = names ?? [...new Set(rows.flatMap((row) => Object.keys(row)))];
    return keys.map((key) => field(key, inferType(rows.map((row) => row[key]))));
  }
  if (!rows.every((row) => Array.isArray(row))) throw new TypeError("The rows must be all arrays or all objects.");
  const columns = names ?? rows[0].map((_, i) => `_${i + 1}`);
  return columns.map((name, i) => field(name, inferType(rows.map((row) => row[i]))));
}

/** Where frames come from. `createSession` makes one; a submitted program has one as `spark`. */
export class SparkSession {
  readonly #connection: Connection;

  /** @internal */
  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Spark's settings, such as `spark.sql.ansi.enabled`. */
  readonly conf = {
    /** The setting's value or its default, or null where it has neither. */
    get: (key: string): string | null => this.#connection.ask("getSetting", { key }),
    /** Changes a setting for the frames that are made from now on. */
    set: (key: string, value: string | number | boolean): void => {
      this.#connection.ask("setSetting", { key, value: String(value), running: true });
    },
  };

  /** The UDFs that SQL can call. */
  readonly udf = {
    /** Makes a function callable from SQL under that name, and gives it as `udf` does. */
    register: (name: string, body: (...args: never[]) => unknown, returnType = "string"): UserDefinedFunction => {
      const udf = defineUdf(name, body, returnType);
      this.#connection.ask("registerUdf", { udf });
      return callerOf(udf);
    },
  };

  /** Reads a frame from files. */
  get read(): DataFrameReader {
    return new DataFrameReader(this.#connection);
  }

  /**
   * A frame of these rows, which are arrays or objects. `schema` is names and types, as in `name string, age int`, or
   * names alone. Objects are read by those names.
   */
  createDataFrame(data: readonly object[], schema?: string | readonly string[]): DataFrame {
    const fields = typeof schema === "string" ? parseSchema(schema).fields : inferFields(data, schema);
    const rowType = structType(fields);
    const rows = data.map((row) =>
      asList(fromCell(row ?? [], rowType)).map((value, i) => toWire(value, fields[i].type)),
    );
    const used = this.#connection.host.swapRows?.({ fields, rows }) ?? { fields, rows };
    return new DataFrame(this.#connection, this.#connection.analyze({ kind: "rows", ...used }));
  }

  /** A frame with one column of longs, `id`. The end is left out. */
  range(...bounds: [end: number] | [start: number, end: number, step?: number]): DataFrame {
    const args = bounds.filter((bound) => bound !== undefined).map(valueExpression);
    return new DataFrame(this.#connection, this.#connection.analyze({ kind: "tableFunction", name: "range", args }));
  }

  /** The frame of a table or a view. */
  table(name: string): DataFrame {
    return new DataFrame(this.#connection, this.#connection.analyze({ kind: "table", name: parseName(name) }));
  }

  /**
   * Runs a SQL statement: a command at once, and a query when its rows are asked for.
   * `values` fills each `?` (an array) or each `:name` (an object).
   */
  sql(text: string, values: readonly ColumnOrValue[] | Readonly<Record<string, ColumnOrValue>> = []): DataFrame {
    const args = Array.isArray(values)
      ? values.map(valueExpression)
      : Object.fromEntries(Object.entries(values).map(([name, value]) => [name, valueExpression(value)]));
    return new DataFrame(this.#connection, this.#connection.ask("sql", { text, args }));
  }
}
