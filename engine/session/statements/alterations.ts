/** `ALTER TABLE`, but for renaming. */
import { nameMatcher, type Analysis } from "../../analysis/context.ts";
import { quotedPath, unresolvedColumn } from "../../analysis/failures.ts";
import { analysisError, notSupported } from "../../errors.ts";
import type { StatementOf } from "../../plan/statement.ts";
import type { SessionState } from "../session-state.ts";
import { checkDistinctNames } from "./column-names.ts";
import { partitionFolder, removeRows } from "./storage.ts";

export function addColumns({ name, fields: added }: StatementOf<"addColumns">, state: SessionState): void {
  const table = state.catalog.table(name);
  const fields = table.fields.toSpliced(table.fields.length - table.partitionBy.length, 0, ...added);
  checkDistinctNames(fields.map((each) => each.name));
  state.catalog.put({ ...table, fields });
}

export function setProperties({ name, properties }: StatementOf<"setProperties">, state: SessionState): void {
  if (state.catalog.get(name).kind === "view") throw notSupported("properties of a view");
  const table = state.catalog.table(name);
  const { comment = table.comment, ...others } = properties;
  state.catalog.put({ ...table, comment, properties: { ...table.properties, ...others } });
}

export function commentColumn(
  { name, column, comment }: StatementOf<"commentColumn">,
  state: SessionState,
  analysis: Analysis,
): void {
  const table = state.catalog.table(name);
  const at = table.fields.findIndex((each) => nameMatcher(analysis)(each.name, column));
  if (at < 0) throw unresolvedColumn([column], state.relationOf(table).output);
  const commented = { ...table.fields[at], metadata: { ...table.fields[at].metadata, comment } };
  state.catalog.put({ ...table, fields: table.fields.with(at, commented) });
}

export function dropPartition(
  { name, partition, ifExists }: StatementOf<"dropPartition">,
  state: SessionState,
  analysis: Analysis,
): void {
  const table = state.catalog.table(name);
  const same = nameMatcher(analysis);
  if (!table.managed || !partition.every(([column], i) => same(table.partitionBy.at(i) ?? "", column))) {
    throw notSupported("DROP PARTITION, unless by the first partition columns of a managed table, in their order");
  }
  const values = partition.map(([, value]) => value);
  const folder = partitionFolder(table, values, analysis);
  if (!state.environment.files.status(folder) && !ifExists) {
    throw analysisError(
      "PARTITIONS_NOT_FOUND",
      `${quotedPath(name)} has no partition ${folder.slice(table.path.length + 1)}.`,
    );
  }
  removeRows(table, state, folder);
}
