import type { Udf } from "../plan/expression.ts";
import { parseType } from "../sql/parse.ts";
import { Column, columnExpression, type ColumnOrName } from "./column.ts";
import { udfBodies } from "./connection.ts";

/** Takes a column, or a column's name, for each parameter of the function. */
export type UserDefinedFunction = (...columns: ColumnOrName[]) => Column;

let lastId = 0;

export function defineUdf(name: string, body: (...args: never[]) => unknown, returnType: string): Udf {
  if (typeof body !== "function") throw new TypeError("A UDF is made from a function.");
  const udf: Udf = {
    id: ++lastId,
    name,
    returns: parseType(returnType),
    shape: "scalar",
    pandas: false,
    deterministic: true,
  };
  udfBodies.set(udf, { udf, body });
  return udf;
}

export function callerOf(udf: Udf): UserDefinedFunction {
  return (...columns) => new Column({ kind: "udf", udf, args: columns.map(columnExpression) });
}

/**
 * Makes a column function of a plain one, which is called once for each row, for null values too. `returnType` is
 * written as in SQL, and a result that it cannot hold is a `TypeError`.
 */
export function udf(body: (...args: never[]) => unknown, returnType = "string"): UserDefinedFunction {
  return callerOf(defineUdf(body?.name || "<lambda>", body, returnType));
}
