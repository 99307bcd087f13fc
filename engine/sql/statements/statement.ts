import { notSupported } from "../../errors.ts";
import type { Statement, StatementOf } from "../../plan/statement.ts";
import type { Cursor, Rule } from "../cursor.ts";
import { atQuery, isCloser, keywords } from "../lookahead.ts";
import { multipartName, name } from "../names.ts";
import { withClause } from "../queries/common-tables.ts";
import { query } from "../recursive-rules.ts";
import { string } from "../strings.ts";
import { insert } from "./inserts.ts";
import { describe, explain, show } from "./inspection.ts";
import { properties, skipDescriptions } from "./properties.ts";
import { assign, createFunction, declare, dropRoutine, executeImmediate } from "./routines.ts";
import { reset, set } from "./settings.ts";
import { alterTable, createTable, refusedByCatalog } from "./tables.ts";
import { createView } from "./views.ts";

const MISSING_COMMANDS = keywords("BEGIN CALL COMMENT LOAD ADD LIST OPTIMIZE VACUUM RESTORE");
const HIVE_COMMANDS = keywords("COMMIT ROLLBACK START GRANT REVOKE LOCK UNLOCK");
const MISSING_OBJECTS = keywords("INDEX PROCEDURE MATERIALIZED STREAMING FLOW");

const acceptDatabase = (cursor: Cursor): boolean => Boolean(cursor.acceptOneOf("DATABASE", "SCHEMA", "NAMESPACE"));

function unknownObject(cursor: Cursor, command: string): Error {
  const { key } = cursor.peek();
  return MISSING_OBJECTS.has(key) ? notSupported(`${command} ${key}`) : cursor.unexpected("TABLE, VIEW or DATABASE");
}

function createDatabase(cursor: Cursor): Statement {
  const ifNotExists = cursor.accept("IF", "NOT", "EXISTS");
  const database = multipartName(cursor);
  const comment = cursor.accept("COMMENT") ? string(cursor) : undefined;
  skipDescriptions(cursor);
  if (cursor.accept("LOCATION")) string(cursor);
  skipDescriptions(cursor);
  return { kind: "createDatabase", name: database, ifNotExists, comment };
}

function creationScope(cursor: Cursor): StatementOf<"createView">["scope"] {
  if (!cursor.accept("GLOBAL")) return cursor.acceptOneOf("TEMPORARY", "TEMP") ? "temporary" : "permanent";
  cursor.expectOneOf("TEMPORARY", "TEMP");
  return "global";
}

function create(cursor: Cursor): Statement {
  if (acceptDatabase(cursor)) return createDatabase(cursor);
  const replace = cursor.accept("OR", "REPLACE");
  const scope = creationScope(cursor);
  const temporary = scope !== "permanent";
  if (cursor.accept("FUNCTION")) return createFunction(cursor, temporary, replace);
  if (cursor.accept("VIEW")) return createView(cursor, scope, replace);
  if (!cursor.accept("TABLE") && !cursor.accept("EXTERNAL", "TABLE")) throw unknownObject(cursor, "CREATE");
  const table = createTable(cursor);
  if (table.format?.toLowerCase() === "delta") throw notSupported("Delta tables");
  if (temporary && table.format && !table.plan) throw notSupported("CREATE TEMPORARY TABLE");
  if (temporary) throw cursor.error(null, "Spark has no temporary tables: use CREATE TEMPORARY VIEW.");
  if (replace) throw refusedByCatalog("REPLACE TABLE");
  return table;
}

function droppedObject(cursor: Cursor): StatementOf<"drop">["what"] {
  if (cursor.accept("TABLE")) return "table";
  if (cursor.accept("VIEW")) return "view";
  if (acceptDatabase(cursor)) return "database";
  throw unknownObject(cursor, "DROP");
}

function drop(cursor: Cursor): Statement {
  const routine = dropRoutine(cursor);
  if (routine) return routine;
  const what = droppedObject(cursor);
  const ifExists = cursor.accept("IF", "EXISTS");
  const dropped = multipartName(cursor);
  if (what === "table") cursor.accept("PURGE");
  const cascade = what === "database" && cursor.acceptOneOf("CASCADE", "RESTRICT") === "CASCADE";
  return { kind: "drop", what, name: dropped, ifExists, cascade };
}

function alter(cursor: Cursor): Statement {
  if (acceptDatabase(cursor)) throw notSupported("ALTER DATABASE");
  cursor.expectOneOf("TABLE", "VIEW");
  return alterTable(cursor);
}

function tableName(cursor: Cursor): string[] {
  cursor.expect("TABLE");
  const table = multipartName(cursor);
  if (cursor.at("PARTITION")) throw notSupported("a command on one partition of a table");
  return table;
}

function cache(cursor: Cursor): Statement {
  cursor.accept("LAZY");
  const table = tableName(cursor);
  if (cursor.accept("OPTIONS")) properties(cursor);
  return {
    kind: "cache",
    name: table,
    cached: true,
    plan: cursor.accept("AS") || atQuery(cursor) ? query(cursor) : undefined,
  };
}

function uncache(cursor: Cursor): Statement {
  cursor.expect("TABLE");
  const ifExists = cursor.accept("IF", "EXISTS");
  return { kind: "cache", name: multipartName(cursor), cached: false, ifExists };
}

function analyze(cursor: Cursor): Statement {
  const table = tableName(cursor);
  cursor.expect("COMPUTE", "STATISTICS");
  if (cursor.accept("FOR", "COLUMNS")) cursor.list(name);
  else if (!cursor.accept("FOR", "ALL", "COLUMNS")) cursor.accept("NOSCAN");
  return { kind: "maintain", name: table };
}

function use(cursor: Cursor): Statement {
  if (!isCloser(cursor.peek(1))) acceptDatabase(cursor);
  return { kind: "use", name: multipartName(cursor) };
}

const maintain = (cursor: Cursor): Statement => ({ kind: "maintain", name: tableName(cursor) });

function refresh(cursor: Cursor): Statement {
  if (!cursor.at("TABLE")) throw notSupported("REFRESH of anything but a TABLE");
  return maintain(cursor);
}

function changeRows(cursor: Cursor, command: "UPDATE" | "DELETE" | "MERGE"): Statement {
  if (command !== "UPDATE") cursor.expect(command === "MERGE" ? "INTO" : "FROM");
  const table = multipartName(cursor);
  while (cursor.peek().kind !== "end") cursor.next();
  return { kind: "changeRows", command, name: table };
}

/** Each command by the words that start it. */
const COMMANDS: readonly (readonly [Rule<Statement>, ...string[]])[] = [
  [create, "CREATE"],
  [drop, "DROP"],
  [alter, "ALTER"],
  [(cursor) => ({ kind: "truncate", name: tableName(cursor) }), "TRUNCATE"],
  [use, "USE"],
  [show, "SHOW"],
  [describe, "DESCRIBE"],
  [describe, "DESC"],
  [explain, "EXPLAIN"],
  [cache, "CACHE"],
  [uncache, "UNCACHE"],
  [() => ({ kind: "cache", cached: false }), "CLEAR", "CACHE"],
  [declare, "DECLARE"],
  [assign, "SET", "VAR"],
  [assign, "SET", "VARIABLE"],
  [executeImmediate, "EXECUTE", "IMMEDIATE"],
  [set, "SET"],
  [reset, "RESET"],
  [analyze, "ANALYZE"],
  [refresh, "REFRESH"],
  [maintain, "REPAIR"],
  [maintain, "MSCK", "REPAIR"],
];

export function statement(cursor: Cursor): Statement {
  const command = COMMANDS.find(([, ...keys]) => cursor.accept(...keys));
  if (command) {
    const [rule] = command;
    return rule(cursor);
  }
  if (HIVE_COMMANDS.has(cursor.peek().key)) {
    throw cursor.error("INVALID_STATEMENT_OR_CLAUSE", `Spark has no ${cursor.peek().key} statement.`);
  }
  const under = withClause(cursor);
  if (cursor.at("WITH")) throw cursor.unexpected("a comma and the next table's name");
  if (MISSING_COMMANDS.has(cursor.peek().key)) throw notSupported(`the statement ${cursor.peek().key}`);
  if (cursor.accept("INSERT")) return insert(cursor, under);
  const rowCommand = cursor.acceptOneOf("UPDATE", "DELETE", "MERGE");
  if (rowCommand) return changeRows(cursor, rowCommand);
  const fromFirst = cursor.at("FROM");
  const plan = under(query(cursor));
  if (fromFirst && cursor.at("INSERT")) throw notSupported("FROM ... INSERT");
  return { kind: "query", plan };
}
