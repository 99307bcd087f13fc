/** The statements that answer with a table about the catalog. */
import { textOf } from "../../casts/to-text.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { BOOLEAN, field, STRING, type Field } from "../../types/data-type.ts";
import { rowsOf, tableOfRows, type Table, type Value } from "../../values/value.ts";
import { isTemporary, type Entry, type Name } from "../catalog.ts";
import { storedTable } from "./tables.ts";
import type { Workspace } from "../workspace.ts";

export function textTable(names: readonly string[], rows: readonly (readonly string[])[]): Table {
  return tableOfRows(
    names.map((name) => field(name, STRING, false)),
    rows,
  );
}

/** `*` stands for any text, and `|` parts alternatives. */
function matcher(pattern = "*"): (name: string) => boolean {
  const choices = pattern
    .trim()
    .replace(/[^\w*|]/g, "\\$&")
    .replaceAll("*", ".*");
  const expression = new RegExp(`^(?:${choices})$`, "i");
  return (name) => expression.test(name);
}

export function entriesIn(database: Name | undefined, { catalog }: Workspace): Entry[] {
  return [...catalog.entries(database ? catalog.databaseName(database) : catalog.current), ...catalog.entries(null)];
}

export function showNames({ what, database, pattern }: StatementOf<"show">, workspace: Workspace): Table {
  const matches = matcher(pattern);
  if (what === "databases")
    return textTable(
      ["namespace"],
      workspace.catalog
        .databases()
        .filter(matches)
        .map((name) => [name]),
    );
  const entries = entriesIn(database, workspace).filter(
    ({ kind, name }) => matches(name) && (what === "tables" || kind === "view"),
  );
  return tableOfRows(
    [
      field("namespace", STRING, false),
      field(what === "tables" ? "tableName" : "viewName", STRING, false),
      field("isTemporary", BOOLEAN, false),
    ],
    entries.map((entry) => [entry.database ?? "", entry.name.toLowerCase(), isTemporary(entry)]),
  );
}

export function showPartitions(name: Name, workspace: Workspace): Table {
  const { fields, partitionBy } = storedTable(name, workspace);
  const keys = fields.slice(fields.length - partitionBy.length);
  const columns = keys.map((key) => ({ kind: "name", parts: [key.name] }) as const);
  const distinct = workspace.analyze({
    kind: "distinct",
    input: { kind: "project", input: { kind: "table", name }, columns },
  });
  const text = (value: Value, { type }: Field): string =>
    value === null ? "__HIVE_DEFAULT_PARTITION__" : textOf(type, workspace.settings.semantics(), "cast")(value);
  const folders = rowsOf(workspace.collect(distinct)).map((row) =>
    keys.map((key, i) => `${key.name}=${text(row[i], key)}`).join("/"),
  );
  return textTable(
    ["partition"],
    folders.sort().map((folder) => [folder]),
  );
}

export function showUserFunctions(pattern: string | undefined, { catalog, udfs, tableUdfs }: Workspace): Table {
  const permanent = [...catalog.functions.keys()].filter((name) => name.split(".")[1] === catalog.current);
  const names = new Set([...udfs.keys(), ...tableUdfs.keys(), ...catalog.temporary.functions.keys(), ...permanent]);
  const shown = [...names].filter((name) => name.split(".").slice(-1).some(matcher(pattern)));
  return textTable(
    ["function"],
    shown.sort().map((name) => [name]),
  );
}
