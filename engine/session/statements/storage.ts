/** A table's rows are files in a folder, which is under the warehouse unless the table has a location. */
import { emptyScope, resolve, type Analysis } from "../../analysis/context.ts";
import { quotedPath } from "../../analysis/failures.ts";
import { analysisError } from "../../errors.ts";
import { childPath, resolvePath } from "../../files/paths.ts";
import { partitionName } from "../../formats/partitions/names.ts";
import { writeTable } from "../../formats/write.ts";
import type { Expression } from "../../plan/expression.ts";
import { isCheckpoint, type Relation } from "../../resolved/relation.ts";
import { stepsOf } from "../../resolved/traversal.ts";
import { STRING } from "../../types/data-type.ts";
import type { Table } from "../../values/value.ts";
import { partitionFields, type StoredTable } from "../catalog.ts";
import type { SessionState } from "../session-state.ts";
import { fitSizedText } from "./sized-text.ts";

export function databasePath(database: string, state: SessionState): string {
  const folder = state.settings.get("spark.sql.warehouse.dir") ?? "";
  const warehouse = resolvePath(folder, state.environment.files.workingFolder());
  return database === "default" ? warehouse : childPath(warehouse, `${database}.db`);
}

/** The folder of the partition whose first partition columns have these values, in their order. */
export function partitionFolder(table: StoredTable, values: readonly Expression[], analysis: Analysis): string {
  const keys = partitionFields(table);
  const names = values.map((child, i) => {
    const asText: Expression = { kind: "cast", child: { kind: "cast", child, type: keys[i].type }, type: STRING };
    const text = analysis.state.fold(resolve(asText, emptyScope(analysis)));
    return partitionName(keys[i].name, typeof text === "string" ? text : null);
  });
  return names.reduce((folder, name) => childPath(folder, name), table.path);
}

/** Spark refuses to empty a table that it has yet to read. A checkpoint has read it already. */
export function checkNotRead(table: StoredTable, relation: Relation): void {
  const steps = stepsOf(relation, isCheckpoint);
  if (steps.some((step) => step.kind === "scan" && step.files?.paths.includes(table.path))) {
    throw analysisError(
      "UNSUPPORTED_OVERWRITE.TABLE",
      `The table ${quotedPath([table.name])} cannot be replaced by a frame that reads it.`,
    );
  }
}

export function storeRows(table: StoredTable, rows: Table, mode: "append" | "overwrite", state: SessionState): void {
  const fitted = fitSizedText(rows, table.fields);
  const { files } = state.environment;
  writeTable(() => fitted, rows.fields, { ...table, mode }, files, state.settings.semantics());
  state.cache.refresh(table.path);
}

/** Removes the table's rows, or only those of one partition's folder. */
export function removeRows(table: StoredTable, state: SessionState, folder = table.path): void {
  const { files } = state.environment;
  if (files.status(folder)) files.remove(folder);
  state.cache.refresh(table.path);
}
