import { SparkError } from "../errors.ts";
import type { Udf } from "../plan/expression.ts";
import type { UdfCall } from "../resolved/typed.ts";
import type { UdfBatch, WireTable } from "../session/requests.ts";
import type { Table, Vector } from "../values/value.ts";
import { fromWire, toWire } from "../values/wire.ts";
import type { Run } from "./run.ts";

export function toWireTable({ fields, columns, rowCount }: Table): WireTable {
  return {
    fields: fields.map(({ name, type, nullable, metadata }) => ({ name, type, nullable, metadata })),
    columns: columns.map((vector, i) => vector.map((value) => toWire(value, fields[i].type))),
    rowCount,
  };
}

/** One crossing into the UDF's language. */
export function callHost(udf: Udf, table: Table, run: Run, grouping?: Pick<UdfBatch, "groups" | "keys">): Vector {
  if ((grouping?.groups?.length ?? table.rowCount) === 0) return [];
  const reply = run.udfHost({ udf: udf.id, ...toWireTable(table), ...grouping });
  if ("error" in reply) {
    const { type, condition, message } = reply.error;
    throw new SparkError(type, condition, condition === null ? message : message.replace(`[${condition}] `, ""));
  }
  return reply.values.map((wire) => fromWire(wire, udf.returns));
}

/** Gives a value for each row, or with `groups` one for each group. */
export function callUdf(
  node: UdfCall,
  columns: readonly Vector[],
  rowCount: number,
  run: Run,
  groups?: UdfBatch["groups"],
): Vector {
  const fields = node.args.map(({ type, nullable }, i) => ({ name: node.keywords[i], type, nullable }));
  return callHost(node.udf, { fields, columns, rowCount }, run, { groups });
}
