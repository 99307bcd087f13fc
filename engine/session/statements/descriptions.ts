/** The statements that say what one table is. */
import { analyze, type Analysis } from "../../analysis/context.ts";
import { notSupported } from "../../errors.ts";
import type { Options } from "../../plan/plan.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { commentOf, defaultOf, sizedTextOf } from "../../types/column-metadata.ts";
import { field, isNested, STRING, type Field } from "../../types/data-type.ts";
import { quoteIfNeeded, simpleName, sqlName } from "../../types/type-names.ts";
import { tableOfRows, type Table } from "../../values/value.ts";
import { CATALOG, isTemporary, partitionFields, type Name, type StoredTable } from "../catalog.ts";
import type { SessionState } from "../session-state.ts";
import { constantText } from "./constant-text.ts";
import { textTable } from "./listings.ts";
import { databasePath } from "./storage.ts";

type Line = (string | null)[];

const columnLine = (column: Field): Line => [
  column.name,
  sizedTextOf(column) ?? simpleName(column.type),
  commentOf(column) ?? null,
];
const sorted = (options: Options = {}): [string, string][] =>
  Object.entries(options).sort(([a], [b]) => (a < b ? -1 : 1));
const section = (title: string, lines: Line[]): Line[] =>
  lines.length > 0 ? [["", "", ""], [title, "", ""], ...lines] : [];

function listed(options?: Options): string | undefined {
  const pairs = sorted(options).map((pair) => pair.join("="));
  return pairs.length > 0 ? `[${pairs.join(", ")}]` : undefined;
}

function details(table: StoredTable, analysis: Analysis): Line[] {
  const facts = {
    Catalog: CATALOG,
    Database: table.database,
    Table: table.name,
    // The clock stands still during a run, so every table was made now.
    "Created Time": constantText({ kind: "sql", text: "date_format(now(), 'EEE MMM dd HH:mm:ss z yyyy')" }, analysis),
    "Last Access": "UNKNOWN",
    "Created By": "Spark 4.3.0",
    Type: table.managed ? "MANAGED" : "EXTERNAL",
    Provider: table.format,
    Comment: table.comment,
    "Table Properties": listed(table.properties),
    Location: `file:${table.path}`,
    "Storage Properties": listed(table.options),
    "Partition Provider": table.partitionBy.length > 0 ? "Catalog" : undefined,
  };
  return Object.entries(facts).flatMap(([fact, value]) => (value ? [[fact, value, ""]] : []));
}

function tableLines(table: StoredTable, extended: boolean, analysis: Analysis): Line[] {
  const partitions = partitionFields(table).map(columnLine);
  const defaults = table.fields
    .filter(defaultOf)
    .map((column) => columnLine(column).with(2, defaultOf(column) ?? null));
  const heading = [
    ["# Partition Information", "", ""],
    ["# col_name", "data_type", "comment"],
  ];
  return [
    ...(partitions.length > 0 ? [...heading, ...partitions] : []),
    ...section("# Detailed Table Information", extended ? details(table, analysis) : []),
    ...section("# Column Default Values", defaults),
  ];
}

export function describe(
  { plan, extended = false }: StatementOf<"describe">,
  state: SessionState,
  analysis: Analysis,
): Table {
  const columns = analyze(plan, analysis).output.map(columnLine);
  const entry = plan.kind === "table" ? state.catalog.find(plan.name) : undefined;
  if (extended && entry?.kind === "view" && !isTemporary(entry)) {
    throw notSupported("DESCRIBE EXTENDED of a permanent view");
  }
  return tableOfRows(
    [field("col_name", STRING, false), field("data_type", STRING, false), field("comment", STRING)],
    entry?.kind === "table" ? [...columns, ...tableLines(entry, extended, analysis)] : columns,
  );
}

export function describeDatabase(name: Name, state: SessionState, analysis: Analysis): Table {
  const database = state.catalog.databaseName(name);
  state.catalog.checkDatabase(database);
  const facts = {
    "Catalog Name": CATALOG,
    "Namespace Name": database,
    Comment: state.catalog.comments.get(database) ?? "",
    Location: `file:${databasePath(database, state)}`,
    Owner: constantText({ kind: "call", name: "current_user", args: [] }, analysis),
  };
  return textTable(["info_name", "info_value"], Object.entries(facts));
}

export function showProperties(name: Name, state: SessionState): Table {
  if (state.catalog.get(name).kind === "view") throw notSupported("SHOW TBLPROPERTIES of a view");
  return textTable(["key", "value"], sorted(state.catalog.table(name).properties));
}

const quoted = (text: string): string => `'${text.replaceAll("'", "\\'")}'`;
const block = (lines: readonly string[]): string => `(\n  ${lines.join(",\n  ")})`;

function columnDefinition(column: Field): string {
  if (isNested(column.type)) throw notSupported("SHOW CREATE TABLE of a table with nested columns");
  const [fallback, comment] = [defaultOf(column), commentOf(column)];
  const type = sizedTextOf(column)?.toUpperCase() ?? sqlName(column.type);
  const parts = [quoteIfNeeded(column.name), type, column.type.kind === "string" && "COLLATE UTF8_BINARY"];
  return [...parts, fallback && `DEFAULT ${fallback}`, comment && `COMMENT ${quoted(comment)}`]
    .filter(Boolean)
    .join(" ");
}

export function showCreateTable(name: Name, state: SessionState): Table {
  if (state.catalog.get(name).kind === "view") throw notSupported("SHOW CREATE TABLE of a view");
  const table = state.catalog.table(name);
  const pairs = (word: string, options?: Options): string | false =>
    sorted(options).length > 0 && `${word} ${block(sorted(options).map((pair) => pair.map(quoted).join(" = ")))}`;
  const clauses = [
    `CREATE TABLE ${CATALOG}.${table.database}.${table.name} ${block(table.fields.map(columnDefinition))}`,
    `USING ${table.format}`,
    pairs("OPTIONS", table.options),
    table.partitionBy.length > 0 && `PARTITIONED BY (${table.partitionBy.join(", ")})`,
    table.comment && `COMMENT ${quoted(table.comment)}`,
    !table.managed && `LOCATION ${quoted(`file:${table.path}`)}`,
    pairs("TBLPROPERTIES", table.properties),
  ];
  return textTable(["createtab_stmt"], [[`${clauses.filter(Boolean).join("\n")}\n`]]);
}
