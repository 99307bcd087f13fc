import { gather, NO_ROW } from "../../execution/batch.ts";
import { groupRows, membersOf } from "../../execution/groups.ts";
import { columnOf, projection } from "../../resolved/nodes.ts";
import type { Relation } from "../../resolved/relation.ts";
import type { Typed } from "../../resolved/typed.ts";
import type { Table } from "../../values/value.ts";
import type { SessionState } from "../session-state.ts";

/** The relation gave other rows the second time, as a UDF that draws random numbers makes it. */
export class Unrepeatable extends Error {}

/** The values of these expressions for each row of the relation. */
export function valuesOver(state: SessionState, relation: Relation, values: readonly Typed[]): Table {
  const computed = values.map((value) => {
    const { type, nullable, name, label } = value;
    return { attribute: { id: state.newId(), name: name ?? label, type, nullable, qualifier: [] }, value };
  });
  const output = computed.map(({ attribute }) => attribute);
  return state.collect(projection(relation, output, computed));
}

/**
 * The same, row for row with `table`, the relation's own rows. Asking for other columns can change their order: a
 * window sorts only while its result is wanted.
 */
export function valuesBeside(state: SessionState, relation: Relation, table: Table, values: readonly Typed[]): Table {
  const { fields, columns, rowCount } = valuesOver(state, relation, [...relation.output.map(columnOf), ...values]);
  const both = table.columns.map((column, i) => [...columns[i], ...column]);
  const groups = groupRows(both, table.fields, rowCount + table.rowCount);
  const alike = membersOf(groups).map((rows) => rows.filter((row) => row < rowCount).reverse());
  const order = Array.from(groups.groupOfRow.subarray(rowCount), (group) => alike[group].pop() ?? NO_ROW);
  if (order.includes(NO_ROW)) throw new Unrepeatable();
  const own = table.fields.length;
  const wanted = columns.slice(own).map((column) => gather(column, order));
  return { fields: fields.slice(own), columns: wanted, rowCount: table.rowCount };
}
