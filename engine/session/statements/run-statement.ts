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
import { fieldsOf, type SessionState } from "../session-state.ts";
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

function set({ key, value, reset }: StatementOf<"set">, { settings }: SessionState): Table | undefined {
  if (reset || value !== undefined) {
    checkModifiable(key);
    settings.set(key, value ?? null);
  }
  return reset ? undefined : textTable(["key", "value"], [[key, value ?? settings.get(key) ?? "<undefined>"]]);
}

function write(statement: StatementOf<"write">, state: SessionState, analysis: Analysis): void {
  const { files } = state.environment;
  const relation = analyze(statement.plan, analysis);
  writeTable(() => state.collect(relation), fieldsOf(relation), statement, files, analysis.semantics);
  if (statement.format.toLowerCase() !== "noop") {
    state.cache.refresh(resolvePath(statement.path, files.workingFolder()));
  }
}

/** Carries out a statement that gives no rows. */
function change(statement: Statement, state: SessionState, analysis: Analysis): void {
  const { catalog } = state;
  switch (statement.kind) {
    case "createView":
      return createView(statement, state, analysis);
    case "createTable":
      return createTable(statement, state, analysis);
    case "insert":
      return insert(statement, state, analysis);
    case "write":
      return write(statement, state, analysis);
    case "drop":
      return statement.what === "database" ? dropDatabase(statement, state) : dropTable(statement, state);
    case "truncate":
      return removeRows(catalog.table(statement.name), state);
    case "renameTable":
      return renameTable(statement, state, analysis);
    case "addColumns":
      return addColumns(statement, state);
    case "setProperties":
      return setProperties(statement, state);
    case "commentColumn":
      return commentColumn(statement, state, analysis);
    case "dropPartition":
      return dropPartition(statement, state, analysis);
    case "createDatabase":
      return createDatabase(statement, state);
    case "use":
      return catalog.use(statement.name);
    case "cache":
      return cacheTable(statement, state, analysis);
    case "changeRows":
      return refuseRowChange(statement, state);
    case "createFunction":
      return createFunction(statement, state, analysis);
    case "dropFunction":
      return dropFunction(statement, state);
    case "declare":
      return declare(statement, state, analysis);
    case "assign":
      return assign(statement, state, analysis);
    case "dropVariable":
      return dropVariable(statement, state);
    case "maintain":
      catalog.get(statement.name);
      return;
    default:
      throw new Error(`Nothing carries out the statement ${statement.kind}`);
  }
}

function answer(statement: Statement, state: SessionState, analysis: Analysis): Table | undefined {
  switch (statement.kind) {
    case "explain":
      return textColumn("plan", [explain(analyze(statement.plan, analysis), state.cache)]);
    case "show":
      return showNames(statement, state);
    case "showColumns": {
      const names = state.table(statement.name).output.map(({ name }) => name);
      return textColumn("col_name", names);
    }
    case "showPartitions":
      return showPartitions(statement.name, state);
    case "showProperties":
      return showProperties(statement.name, state);
    case "showCreateTable":
      return showCreateTable(statement.name, state);
    case "showUserFunctions":
      return showUserFunctions(statement.pattern, state);
    case "describeDatabase":
      return describeDatabase(statement.name, state, analysis);
    case "describe":
      return describe(statement, state, analysis);
    case "set":
      return set(statement, state);
    default:
      change(statement, state, analysis);
      return undefined;
  }
}

export function runSql(text: string, state: SessionState, parameters: Analysis["parameters"]): Relation {
  const spell = (expression: Expression): string => constantText(expression, state.analysis(parameters));
  return runStatement(parseStatement(fillVariables(text, state.settings.explicit()), spell), state, parameters);
}

function executeImmediate({ text, args }: StatementOf<"execute">, state: SessionState, analysis: Analysis): Relation {
  const parameters = new Map<string | number, Expression>(
    args.map((arg, position) => (arg.kind === "alias" ? [arg.names[0], arg.child] : [position, arg])),
  );
  const sql = constantText(text, analysis);
  if (/^\s*execute\b/i.test(sql)) {
    throw analysisError("NESTED_EXECUTE_IMMEDIATE", "EXECUTE IMMEDIATE cannot run another EXECUTE IMMEDIATE.");
  }
  return runSql(sql, state, parameters);
}

/** A command takes effect at once. A query is only analysed. */
export function runStatement(statement: Statement, state: SessionState, parameters?: Analysis["parameters"]): Relation {
  if (statement.kind === "query") return state.analyze(statement.plan, parameters);
  if (statement.kind === "execute") return executeImmediate(statement, state, state.analysis(parameters));
  const table = answer(statement, state, state.analysis(parameters)) ?? textTable([], []);
  return scanOfTable(statement.kind, table, state);
}
