/** `ALTER TABLE`, but for renaming. */
import { nameMatcher, type Analysis } from "../../analysis/context.ts";
import { quotedPath, unresolvedColumn } from "../../analysis/failures.ts";
import { analysisError, notSupported } from "../../errors.ts";
import { childPath } from "../../files/paths.ts";
import { partitionName } from "../../formats/partitions/names.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { STRING } from "../../types/data-type.ts";
import { constantText } from "./routines.ts";
import { checkDistinctNames, storedTable } from "./tables.ts";
import type { Workspace } from "../workspace.ts";

export function addColumns({ name, fields: added }: StatementOf<"addColumns">, workspace: Workspace): void {
  const table = storedTable(name, workspace);
  const fields = table.fields.toSpliced(table.fields.length - table.partitionBy.length, 0, ...added);
  checkDistinctNames(fields);
  workspace.catalog.put({ ...table, fields });
}

export function setProperties({ name, properties }: StatementOf<"setProperties">, workspace: Workspace): void {
  if (workspace.catalog.get(name).kind === "view") throw notSupported("properties of a view");
  const table = storedTable(name, workspace);
  const { comment = table.comment, ...others } = properties;
  workspace.catalog.put({ ...table, comment, properties: { ...table.properties, ...others } });
}

export function commentColumn(
  { name, column, comment }: StatementOf<"commentColumn">,
  workspace: Workspace,
  analysis: Analysis,
): void {
  const table = storedTable(name, workspace);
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
  const { files } = workspace.environment;
  const table = storedTable(name, workspace);
  const keys = table.fields.slice(table.fields.length - table.partitionBy.length);
  const folders = partition.map(([column, child], i) => {
    const key = keys.at(i);
    if (!table.managed || !key || !nameMatcher(analysis)(key.name, column))
      throw notSupported("DROP PARTITION, unless by the first partition columns of a managed table, in their order");
    const text = constantText({ kind: "cast", child: { kind: "cast", child, type: key.type }, type: STRING }, analysis);
    return partitionName(key.name, text);
  });
  const path = folders.reduce((above, folder) => childPath(above, folder), table.path);
  if (files.status(path)) files.remove(path);
  else if (!ifExists)
    throw analysisError("PARTITIONS_NOT_FOUND", `${quotedPath(name)} has no partition ${folders.join("/")}.`);
  workspace.cache.refresh();
}
