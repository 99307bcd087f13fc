import { analyze, type Analysis } from "../../analysis/context.ts";
import { scanOfTable } from "../../analysis/plans/scans.ts";
import { analysisError } from "../../errors.ts";
import { resolvePath } from "../../files/paths.ts";
import { writeTable } from "../../formats/write.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Statement, StatementOf } from "../../plan/statement.ts";
import type { Relation } from "../../resolved/relation.ts";
import { parseStatement } from "../../sql/parse.ts";
import { fillVariables } from "../../sql/variables.ts";
import type { Table } from "../../values/value.ts";
import { explain } from "../printing/explain.ts";
import { checkModifiable } from "../settings.ts";
import { fieldsOf, type Workspace } from "../workspace.ts";
import { addColumns, commentColumn, dropPartition, setProperties } from "./alterations.ts";
import { cacheTable } from "./caching.ts";
import { constantText } from "./constant-text.ts";
import { createDatabase, dropDatabase } from "./databases.ts";
import { describe, describeDatabase, showCreateTable, showProperties } from "./descriptions.ts";
import { createFunction, dropFunction } from "./functions.ts";
import { insert } from "./inserts.ts";
import { showNames, showPartitions, showUserFunctions, textColumn, textTable } from "./listings.ts";
import { removeRows } from "./storage.ts";
import { createTable, dropTable, refuseRowChange, renameTable } from "./tables.ts";
import { assign, declare, dropVariable } from "./variables.ts";
import { createView } from "./views.ts";

function set({ key, value, reset }: StatementOf<"set">, { settings }: Workspace): Table | undefined {
  if (reset || value !== undefined) {
    checkModifiable(key);
    settings.set(key, value ?? null);
  }
  return reset ? undefined : textTable(["key", "value"], [[key, value ?? settings.get(key) ?? "<undefined>"]]);
}

function write(statement: StatementOf<"write">, workspace: Workspace, analysis: Analysis): void {
  const { files } = workspace.environment;
  const relation = analyze(statement.plan, analysis);
  writeTable(() => workspace.collect(relation), fieldsOf(relation), statement, files, analysis.semantics);
  if (statement.format.toLowerCase() !== "noop")
    workspace.cache.refresh(resolvePath(statement.path, files.workingFolder()));
}

/** Carries out a statement that gives no rows. */
function change(statement: Statement, workspace: Workspace, analysis: Analysis): void {
  const { catalog } = workspace;
  switch (statement.kind) {
    case "createView":
      return createView(statement, workspace, analysis);
    case "createTable":
      return createTable(statement, workspace, analysis);
    case "insert":
      return insert(statement, workspace, analysis);
    case "write":
      return write(statement, workspace, analysis);
    case "drop":
      return statement.what === "database" ? dropDatabase(statement, workspace) : dropTable(statement, workspace);
    case "truncate":
      return removeRows(catalog.table(statement.name), workspace);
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
      return cacheTable(statement, workspace, analysis);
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
      catalog.get(statement.name);
      return;
    default:
      throw new Error(`Nothing carries out the statement ${statement.kind}`);
  }
}

function answer(statement: Statement, workspace: Workspace, analysis: Analysis): Table | undefined {
  switch (statement.kind) {
    case "explain":
      return textColumn("plan", [explain(analyze(statement.plan, analysis), workspace.cache)]);
    case "show":
      return showNames(statement, workspace);
    case "showColumns": {
      const names = workspace.table(statement.name).output.map(({ name }) => name);
      return textColumn("col_name", names);
    }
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

function executeImmediate({ text, args }: StatementOf<"execute">, workspace: Workspace, analysis: Analysis): Relation {
  const parameters = new Map<string | number, Expression>(
    args.map((arg, position) => (arg.kind === "alias" ? [arg.names[0], arg.child] : [position, arg])),
  );
  const sql = constantText(text, analysis);
  if (/^\s*execute\b/i.test(sql))
    throw analysisError("NESTED_EXECUTE_IMMEDIATE", "EXECUTE IMMEDIATE cannot run another EXECUTE IMMEDIATE.");
  return runSql(sql, workspace, parameters);
}

/** A command takes effect at once. A query is only analysed. */
export function runStatement(
  statement: Statement,
  workspace: Workspace,
  parameters?: Analysis["parameters"],
): Relation {
  if (statement.kind === "query") return workspace.analyze(statement.plan, parameters);
  if (statement.kind === "execute") return executeImmediate(statement, workspace, workspace.analysis(parameters));
  const table = answer(statement, workspace, workspace.analysis(parameters)) ?? textTable([], []);
  return scanOfTable(statement.kind, table, workspace);
}
