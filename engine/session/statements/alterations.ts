/** `ALTER TABLE`, but for renaming. */
import { nameMatcher, type Analysis } from "../../analysis/context.ts";
import { quotedPath, unresolvedColumn } from "../../analysis/failures.ts";
import { analysisError, notSupported } from "../../errors.ts";
import type { StatementOf } from "../../plan/statement.ts";
import type { Workspace } from "../workspace.ts";
import { checkDistinctNames } from "./column-names.ts";
import { partitionFolder, removeRows } from "./storage.ts";

export function addColumns({ name, fields: added }: StatementOf<"addColumns">, workspace: Workspace): void {
  const table = workspace.catalog.table(name);
  const fields = table.fields.toSpliced(table.fields.length - table.partitionBy.length, 0, ...added);
  checkDistinctNames(fields.map((each) => each.name));
  workspace.catalog.put({ ...table, fields });
}

export function setProperties({ name, properties }: StatementOf<"setProperties">, workspace: Workspace): void {
  if (workspace.catalog.get(name).kind === "view") throw notSupported("properties of a view");
  const table = workspace.catalog.table(name);
  const { comment = table.comment, ...others } = properties;
  workspace.catalog.put({ ...table, comment, properties: { ...table.properties, ...others } });
}

export function commentColumn(
  { name, column, comment }: StatementOf<"commentColumn">,
  workspace: Workspace,
  analysis: Analysis,
): void {
  const table = workspace.catalog.table(name);
  const at = table.fields.findIndex((each) => nameMatcher(analysis)(each.name, column));
  if (at < 0) throw unresolvedColumn([column], workspace.relationOf(table).output);
  const commented = { ...table.fields[at], metadata: { ...table.fields[at].metadata, comment } };
  workspace.catalog.put({ ...table, fields: table.fields.with(at, commented) });
}

export function dropPartition(
  { name, partition, ifExists }: StatementOf<"dropPartition">,
  workspace: Workspace,
  analysis: Analysis,
): void {
  const table = workspace.catalog.table(name);
  const same = nameMatcher(analysis);
  if (!table.managed || !partition.every(([column], i) => same(table.partitionBy.at(i) ?? "", column)))
    throw notSupported("DROP PARTITION, unless by the first partition columns of a managed table, in their order");
  const values = partition.map(([, value]) => value);
  const folder = partitionFolder(table, values, analysis);
  if (!workspace.environment.files.status(folder) && !ifExists)
    throw analysisError(
      "PARTITIONS_NOT_FOUND",
      `${quotedPath(name)} has no partition ${folder.slice(table.path.length + 1)}.`,
    );
  removeRows(table, workspace, folder);
}
