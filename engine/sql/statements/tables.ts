import { analysisError, notSupported } from "../../errors.ts";
import { literal } from "../../plan/builders.ts";
import type { Options, Plan } from "../../plan/plan.ts";
import type { Statement, StatementOf } from "../../plan/statement.ts";
import { COLUMN_DEFAULT, defaultOf, SIZED_TEXT } from "../../types/column-metadata.ts";
import { INTEGER, type Field } from "../../types/data-type.ts";
import type { Cursor } from "../cursor.ts";
import { atQuery, isCloser, keywords } from "../lookahead.ts";
import { multipartName, name } from "../names.ts";
import { expression, query } from "../recursive-rules.ts";
import { string } from "../strings.ts";
import { SIZED_STRINGS, structField } from "../types.ts";
import { partitionValue } from "./inserts.ts";
import { properties } from "./properties.ts";

const CONSTRAINTS = keywords("CONSTRAINT PRIMARY FOREIGN UNIQUE CHECK REFERENCES");

/** What Spark's own catalog refuses, though a Delta table would take it. */
export function refusedByCatalog(operation: string): Error {
  return analysisError(
    "UNSUPPORTED_FEATURE.TABLE_OPERATION",
    `The tables of Spark's own catalog do not support ${operation}.`,
  );
}

/** A table's column: a field that also remembers the length of its text. */
function tableColumn(cursor: Cursor): Field {
  // In `name VARCHAR(10)` these are the type's name and its length.
  const [{ key }, length] = [cursor.peek(1), cursor.peek(3)];
  if (key === ":") {
    throw cursor.error("PARSE_SYNTAX_ERROR", "A table's column has no : before its type.", cursor.peek(1));
  }
  const field = structField(cursor);
  if (!SIZED_STRINGS.has(key)) return field;
  const typeName = `${key === "VARCHAR" ? "varchar" : "char"}(${Number(length.text)})`;
  return { ...field, metadata: { ...field.metadata, [SIZED_TEXT]: typeName } };
}

function columnDefinition(cursor: Cursor): Field {
  const [{ key }, next] = [cursor.peek(), cursor.peek(1)];
  if (key === "CONSTRAINT" || (CONSTRAINTS.has(key) && (next.key === "KEY" || next.key === "("))) {
    throw refusedByCatalog("constraints");
  }
  const field = tableColumn(cursor);
  if (CONSTRAINTS.has(cursor.peek().key)) throw refusedByCatalog("constraints");
  if (cursor.at("GENERATED")) throw refusedByCatalog("generated columns");
  if (!cursor.accept("DEFAULT")) return cursor.accept("NOT", "NULL") ? { ...field, nullable: false } : field;
  const { start } = cursor.peek();
  expression(cursor);
  const text = cursor.source.slice(start, cursor.peek().start).trim();
  const nullable = !cursor.accept("NOT", "NULL") && field.nullable;
  const metadata = { ...field.metadata, [COLUMN_DEFAULT]: text };
  return {
    ...field,
    nullable,
    metadata: cursor.accept("COMMENT") ? { ...metadata, comment: string(cursor) } : metadata,
  };
}

function partitionColumn(cursor: Cursor): string | Field {
  if (cursor.peek(1).key === "(") throw notSupported("partitioning by a function of a column");
  return isCloser(cursor.peek(1)) ? name(cursor) : tableColumn(cursor);
}

function tableClauses(cursor: Cursor) {
  let options: Options = {};
  let notes: { comment?: string; properties?: Options } = {};
  let partitions: (string | Field)[] = [];
  for (;;) {
    if (cursor.accept("OPTIONS")) options = { ...options, ...properties(cursor) };
    else if (cursor.accept("LOCATION")) options = { ...options, path: string(cursor) };
    else if (cursor.accept("PARTITIONED", "BY")) partitions = cursor.listInParentheses(partitionColumn);
    else if (cursor.at("CLUSTERED") || cursor.at("CLUSTER")) throw notSupported("bucketed and clustered tables");
    else if (cursor.at("STORED") || cursor.at("ROW", "FORMAT")) throw notSupported("Hive tables");
    else if (cursor.accept("COMMENT")) notes = { ...notes, comment: string(cursor) };
    else if (cursor.accept("TBLPROPERTIES")) notes = { ...notes, properties: properties(cursor) };
    else return { options, partitions, notes };
  }
}

function emptyCopy(cursor: Cursor): Plan {
  return { kind: "limit", input: { kind: "table", name: multipartName(cursor) }, count: literal(0, INTEGER) };
}

/** Reads from after `CREATE TABLE`. */
export function createTable(cursor: Cursor): StatementOf<"createTable"> {
  const ifExists = cursor.accept("IF", "NOT", "EXISTS") ? "ignore" : "error";
  const tableName = multipartName(cursor);
  const like = cursor.accept("LIKE") ? emptyCopy(cursor) : undefined;
  const columns = cursor.at("(") && !atQuery(cursor) ? cursor.listInParentheses(columnDefinition) : undefined;
  const format = cursor.accept("USING") ? multipartName(cursor).join(".") : undefined;
  const { options, partitions, notes } = tableClauses(cursor);
  const plan = like ?? (cursor.accept("AS") || atQuery(cursor) ? query(cursor) : undefined);
  const declared = [...(columns ?? []), ...partitions.filter((each) => typeof each !== "string")];
  if (plan && declared.length > 0) {
    throw cursor.error(null, "A table that is made from a query takes its columns from it.");
  }
  const fields = declared.length > 0 ? declared : undefined;
  const partitionBy = partitions.map((each) => (typeof each === "string" ? each : each.name));
  return { kind: "createTable", name: tableName, fields, plan, format, options, partitionBy, ifExists, ...notes };
}

/** Reads from after `ALTER TABLE`. */
export function alterTable(cursor: Cursor): Statement {
  const tableName = multipartName(cursor);
  if (cursor.accept("RENAME", "TO")) return { kind: "renameTable", name: tableName, to: multipartName(cursor) };
  if (cursor.accept("RECOVER", "PARTITIONS")) return { kind: "maintain", name: tableName };
  if (cursor.accept("ADD", "COLUMNS") || cursor.accept("ADD", "COLUMN")) {
    const fields = cursor.at("(") ? cursor.listInParentheses(columnDefinition) : cursor.list(columnDefinition);
    if (fields.some(defaultOf)) throw notSupported("adding a column with a DEFAULT");
    return { kind: "addColumns", name: tableName, fields };
  }
  if (cursor.accept("SET", "TBLPROPERTIES")) {
    return { kind: "setProperties", name: tableName, properties: properties(cursor) };
  }
  if (cursor.accept("DROP", "PARTITION") || cursor.at("DROP", "IF")) {
    const ifExists = cursor.accept("DROP", "IF", "EXISTS", "PARTITION");
    const partition = cursor.listInParentheses(partitionValue).flat();
    if (partition.length === 0 || cursor.at(",")) {
      throw notSupported("DROP PARTITION of anything but one set of values");
    }
    return { kind: "dropPartition", name: tableName, partition, ifExists };
  }
  if (cursor.peek(3).key === "COMMENT" && (cursor.accept("ALTER", "COLUMN") || cursor.accept("CHANGE", "COLUMN"))) {
    const column = name(cursor);
    cursor.expect("COMMENT");
    return { kind: "commentColumn", name: tableName, column, comment: string(cursor) };
  }
  const action = `${cursor.peek().key} ${cursor.peek(1).key}`;
  if (/^(RENAME|DROP|REPLACE) COLUMNS?$/.test(action)) throw refusedByCatalog(action);
  throw notSupported(`ALTER TABLE ... ${action}`);
}
