import { analyze, type Analysis } from "../../analysis/context.ts";
import { quotedPath } from "../../analysis/failures.ts";
import { analysisError, SparkError } from "../../errors.ts";
import { childPath, resolvePath } from "../../files/paths.ts";
import { splitPathOption } from "../../plan/options.ts";
import type { Plan } from "../../plan/plan.ts";
import type { StatementOf } from "../../plan/statement.ts";
import type { Relation } from "../../resolved/relation.ts";
import { asNullable, structType, type Field } from "../../types/data-type.ts";
import { tableOfRows } from "../../values/value.ts";
import { alreadyExists, tableNotFound, type Entry, type StoredTable } from "../catalog.ts";
import { fieldsOf, type SessionState } from "../session-state.ts";
import { checkDistinctNames } from "./column-names.ts";
import { insert } from "./inserts.ts";
import { checkNotRead, databasePath, removeRows, storeRows } from "./storage.ts";

type CreateTable = StatementOf<"createTable">;

function partitionsLast(fields: readonly Field[], partitionBy: readonly string[]): Field[] {
  const partitions = partitionBy.map((name) => {
    const found = fields.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (found) return found;
    throw analysisError(
      "COLUMN_NOT_DEFINED_IN_TABLE",
      `The partition column ${quotedPath([name])} is not in the table.`,
    );
  });
  return [...asNullable(structType([...fields.filter((each) => !partitions.includes(each)), ...partitions])).fields];
}

/** `saveAsTable` in the mode `append`, where the table exists. */
function append(table: Entry, plan: Plan, format: string | undefined, state: SessionState, analysis: Analysis): void {
  if (table.kind === "view") throw analysisError(null, `${quotedPath([table.name])} is a view, and cannot take rows.`);
  if (format && format.toLowerCase() !== table.format.toLowerCase()) {
    throw analysisError(null, `The table is stored as ${table.format}, and cannot take rows as ${format}.`);
  }
  const count = analyze(plan, analysis).output.length;
  if (count !== table.fields.length) {
    throw analysisError(null, `The table has ${table.fields.length} columns, and the data has ${count}.`);
  }
  const name = [table.database, table.name];
  insert({ kind: "insert", name, plan, overwrite: false, columns: "byName" }, state, analysis);
}

/** The columns are the query's, else the declared ones, else those of the files at the location. */
function newTable(statement: CreateTable, input: Relation | undefined, state: SessionState): StoredTable {
  const { partitionBy, comment, properties } = statement;
  const place = state.catalog.place(statement.name);
  const { path: location, options } = splitPathOption(statement.options);
  const format = statement.format ?? state.settings.get("spark.sql.sources.default") ?? "";
  const managed = location === undefined;
  const path = managed
    ? childPath(databasePath(place.database, state), place.name)
    : resolvePath(location, state.environment.files.workingFolder());
  const declared = input
    ? fieldsOf(input)
    : (statement.fields ?? fieldsOf(state.read({ format, options, paths: [path] })));
  checkDistinctNames(declared.map(({ name }) => name));
  const fields = partitionsLast(declared, partitionBy);
  return { kind: "table", ...place, fields, format, options, partitionBy, path, managed, comment, properties };
}

export function createTable(statement: CreateTable, state: SessionState, analysis: Analysis): void {
  const { catalog } = state;
  const { name, plan, ifExists, format } = statement;
  const existing = catalog.at(catalog.place(name));
  if (existing && ifExists === "ignore") return;
  if (existing && ifExists === "error") throw alreadyExists(name);
  if (existing && ifExists === "append" && plan) return append(existing, plan, format, state, analysis);
  const input = plan && analyze(plan, analysis);
  if (existing?.kind === "table" && input) checkNotRead(existing, input);
  const table = newTable(statement, input, state);
  if (input) storeRows(table, state.collect(input), "overwrite", state);
  else if (table.managed) storeRows(table, tableOfRows(table.fields, []), "overwrite", state);
  catalog.put(table);
}

/** A managed table's rows go with it. */
export function discard(entry: Entry, state: SessionState): void {
  if (entry.kind === "table" && entry.managed) removeRows(entry, state);
  state.catalog.remove(entry);
}

export function dropTable({ what, name, ifExists }: StatementOf<"drop">, state: SessionState): void {
  const entry = state.catalog.find(name);
  if (!entry && !ifExists) throw tableNotFound(name);
  if (what === "view" && entry?.kind === "table") {
    throw analysisError("WRONG_COMMAND_FOR_OBJECT_TYPE", `${quotedPath(name)} is a table. Use DROP TABLE.`);
  }
  if (entry) discard(entry, state);
}

export function renameTable({ name, to }: StatementOf<"renameTable">, state: SessionState, analysis: Analysis): void {
  const { catalog } = state;
  const entry = catalog.get(name);
  const target = catalog.place(to);
  if (to.length > 1 && target.database !== entry.database) {
    throw analysisError(
      "RENAME_TABLE_SOURCE_DESTINATION_DATABASE_MISMATCH",
      `Renaming cannot move ${quotedPath(name)} to the database ${quotedPath([target.database])}.`,
    );
  }
  if (catalog.at({ database: entry.database, name: target.name })) throw alreadyExists(to);
  if (entry.kind === "table" && entry.managed) {
    const copy = { ...entry, kind: "createTable", ifExists: "error", plan: { kind: "table", name } } as const;
    createTable({ ...copy, name: [entry.database, target.name] }, state, analysis);
  } else {
    catalog.put({ ...entry, name: target.name });
  }
  discard(entry, state);
}

export function refuseRowChange({ command, name }: StatementOf<"changeRows">, state: SessionState): never {
  state.table(name);
  throw new SparkError(
    command === "DELETE" ? "AnalysisException" : "UnsupportedOperationException",
    "UNSUPPORTED_FEATURE.TABLE_OPERATION",
    `${quotedPath(name)} does not support ${command}, which needs a format such as Delta. Select the rows that you want, and write them anew.`,
  );
}
