import type { Analysis } from "../../analysis/context.ts";
import { quotedPath } from "../../analysis/failures.ts";
import { scanOfTable } from "../../analysis/plans/scans.ts";
import { analysisError } from "../../errors.ts";
import { writeTable } from "../../formats/write.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Statement, StatementOf } from "../../plan/statement.ts";
import type { Relation } from "../../resolved/relation.ts";
import { parseStatement } from "../../sql/parse.ts";
import { fillVariables } from "../../sql/variables.ts";
import type { Table } from "../../values/value.ts";
import { addColumns, commentColumn, dropPartition, setProperties } from "./alterations.ts";
import { GLOBAL_VIEWS, isTemporary, tableNotFound, type Entry, type View } from "../catalog.ts";
import { describe, describeDatabase, showCreateTable, showProperties } from "./descriptions.ts";
import { explain } from "../printing/explain.ts";
import { showNames, showPartitions, showUserFunctions, textTable } from "./listings.ts";
import { assign, constantText, createFunction, declare, dropFunction, dropVariable } from "./routines.ts";
import { checkModifiable } from "../settings.ts";
import {
  alreadyExists,
  checkDistinctNames,
  createTable,
  insert,
  refuseRowChange,
  renameTable,
  storedTable,
} from "./tables.ts";
import { fieldsOf, type Workspace } from "../workspace.ts";

function createView(
  { name, plan, scope, ifExists }: StatementOf<"createView">,
  workspace: Workspace,
  { parameters }: Analysis,
): void {
  const { catalog } = workspace;
  if (scope !== "permanent" && name.length > 1)
    throw analysisError(
      "TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS",
      `A temporary view has a name of one part, and ${quotedPath(name)} has more.`,
    );
  const place =
    scope === "permanent" ? catalog.place(name) : { database: scope === "global" ? GLOBAL_VIEWS : null, name: name[0] };
  const existing = catalog.at(place);
  if (existing && ifExists === "ignore") return;
  if (existing && scope === "permanent" && (ifExists === "error" || existing.kind === "table"))
    throw alreadyExists(name);
  if (existing && ifExists === "error")
    throw analysisError(
      "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS",
      `There is already a temporary view ${quotedPath(name)}. Use createOrReplaceTempView.`,
    );
  const view: View = { kind: "view", ...place, plan, parameters };
  const columns = workspace.relationOf(view).output;
  if (plan.kind !== "frame") checkDistinctNames(columns);
  catalog.put(view);
  if (!existing) return;
  // Only with the new view in place does it show whether that leads back to itself.
  try {
    workspace.relationOf(view);
  } catch (error) {
    catalog.put(existing);
    throw error;
  }
}

function discard(entry: Entry, { catalog, environment: { files } }: Workspace): void {
  if (entry.kind === "table" && entry.managed && files.status(entry.path)) files.remove(entry.path);
  catalog.remove(entry);
}

function dropDatabase({ name, ifExists, cascade }: StatementOf<"drop">, workspace: Workspace): void {
  const { catalog } = workspace;
  const database = catalog.databaseName(name);
  if (ifExists && !catalog.databases().includes(database)) return;
  const entries = catalog.entries(database);
  if (database === "default" || database === GLOBAL_VIEWS)
    throw analysisError("UNSUPPORTED_FEATURE.DROP_DATABASE", `The database ${quotedPath(name)} cannot be dropped.`);
  if (entries.length > 0 && !cascade)
    throw analysisError(
      "SCHEMA_NOT_EMPTY",
      `The database ${quotedPath(name)} still holds tables. Add CASCADE to drop them too.`,
    );
  for (const entry of entries) discard(entry, workspace);
  catalog.removeDatabase(database);
}

function drop({ what, name, ifExists }: StatementOf<"drop">, workspace: Workspace): void {
  const entry = workspace.catalog.find(name);
  if (!entry && !ifExists) throw tableNotFound(name);
  if (what === "view" && entry?.kind === "table")
    throw analysisError("WRONG_COMMAND_FOR_OBJECT_TYPE", `${quotedPath(name)} is a table. Use DROP TABLE.`);
  if (entry) discard(entry, workspace);
}

function createDatabase({ name, ifNotExists, comment }: StatementOf<"createDatabase">, { catalog }: Workspace): void {
  const database = catalog.databaseName(name);
  if (!catalog.databases().includes(database)) catalog.addDatabase(database, comment);
  else if (!ifNotExists)
    throw analysisError("SCHEMA_ALREADY_EXISTS", `There is already a database ${quotedPath(name)}.`);
}

function cache({ name, cached, plan, ifExists }: StatementOf<"cache">, workspace: Workspace, analysis: Analysis): void {
  const { catalog } = workspace;
  if (!name) {
    workspace.cache.clear();
    for (const entry of [null, GLOBAL_VIEWS, ...catalog.databases()].flatMap((each) => catalog.entries(each)))
      entry.cached = false;
    return;
  }
  if (plan) createView({ kind: "createView", name, plan, scope: "temporary", ifExists: "error" }, workspace, analysis);
  if (ifExists && !catalog.find(name)) return;
  const entry = catalog.get(name);
  if (entry.kind === "view" && entry.plan.kind === "frame" && isTemporary(entry))
    workspace.cache.set(workspace.relationOf(entry), cached);
  else entry.cached = cached;
}

function set({ key, value, reset }: StatementOf<"set">, { settings }: Workspace): Table | undefined {
  if (reset || value !== undefined) {
    checkModifiable(key);
    settings.set(key, value ?? null);
  }
  return reset ? undefined : textTable(["key", "value"], [[key, value ?? settings.get(key) ?? "<undefined>"]]);
}

function change(statement: Statement, workspace: Workspace, analysis: Analysis): void {
  const {
    catalog,
    environment: { files },
  } = workspace;
  switch (statement.kind) {
    case "createView":
      return createView(statement, workspace, analysis);
    case "createTable":
      return createTable(statement, workspace, analysis);
    case "insert":
      return insert(statement, workspace, analysis);
    case "write": {
      const relation = workspace.analyze(statement.plan, analysis.parameters);
      return writeTable(() => workspace.collect(relation), fieldsOf(relation), statement, files, analysis.semantics);
    }
    case "drop":
      return (statement.what === "database" ? dropDatabase : drop)(statement, workspace);
    case "truncate": {
      const { path } = storedTable(statement.name, workspace);
      return files.status(path) && files.remove(path);
    }
    case "renameTable":
      return renameTable(statement, workspace, analysis);
    case "addColumns":
      return addColumns(statement, workspace);
    case "setProperties":
      return setProperties(statement, workspace);
    case "commentColumn":
      return commentColumn(statement, workspace, analysis);
    case "dropPartition":
      return dropPartition(statement, workspace, analysis);
    case "createDatabase":
      return createDatabase(statement, workspace);
    case "use":
      return catalog.use(statement.name);
    case "cache":
      return cache(statement, workspace, analysis);
    case "changeRows":
      return refuseRowChange(statement, workspace);
    case "createFunction":
      return createFunction(statement, workspace, analysis);
    case "dropFunction":
      return dropFunction(statement, workspace);
    case "declare":
      return declare(statement, workspace, analysis);
    case "assign":
      return assign(statement, workspace, analysis);
    case "dropVariable":
      return dropVariable(statement, workspace);
    case "maintain":
      return void catalog.get(statement.name);
  }
}

function answer(statement: Statement, workspace: Workspace, analysis: Analysis): Table | undefined {
  switch (statement.kind) {
    case "explain":
      return textTable(["plan"], [[explain(workspace.analyze(statement.plan, analysis.parameters), workspace.cache)]]);
    case "show":
      return showNames(statement, workspace);
    case "showColumns":
      return textTable(
        ["col_name"],
        workspace.table(statement.name).output.map(({ name }) => [name]),
      );
    case "showPartitions":
      return showPartitions(statement.name, workspace);
    case "showProperties":
      return showProperties(statement.name, workspace);
    case "showCreateTable":
      return showCreateTable(statement.name, workspace);
    case "showUserFunctions":
      return showUserFunctions(statement.pattern, workspace);
    case "describeDatabase":
      return describeDatabase(statement.name, workspace, analysis);
    case "describe":
      return describe(statement, workspace, analysis);
    case "set":
      return set(statement, workspace);
    default:
      change(statement, workspace, analysis);
      return undefined;
  }
}

export function runSql(text: string, workspace: Workspace, parameters: Analysis["parameters"]): Relation {
  const spell = (expression: Expression): string => constantText(expression, workspace.analysis(parameters));
  return runStatement(parseStatement(fillVariables(text, workspace.settings.explicit()), spell), workspace, parameters);
}

/** A command takes effect at once. A query is only analysed. */
export function runStatement(
  statement: Statement,
  workspace: Workspace,
  parameters?: Analysis["parameters"],
): Relation {
  if (statement.kind === "query") return workspace.analyze(statement.plan, parameters);
  if (statement.kind === "execute") {
    const args = statement.args.map((arg, i) =>
      arg.kind === "alias" ? ([arg.names[0], arg.child] as const) : ([i, arg] as const),
    );
    const text = constantText(statement.text, workspace.analysis(parameters));
    if (/^\s*execute\b/i.test(text))
      throw analysisError("NESTED_EXECUTE_IMMEDIATE", "EXECUTE IMMEDIATE cannot run another EXECUTE IMMEDIATE.");
    return runSql(text, workspace, new Map<string | number, Expression>(args));
  }
  const table = answer(statement, workspace, workspace.analysis(parameters)) ?? textTable([], []);
  return scanOfTable(statement.kind, table, workspace);
}
