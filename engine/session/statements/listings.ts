/** The statements that answer with a table about the catalog. */
import { quotedPath } from "../../analysis/failures.ts";
import { analysisError } from "../../errors.ts";
import { partitionName } from "../../formats/partitions/names.ts";
import type { Expression } from "../../plan/expression.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { BOOLEAN, field, STRING } from "../../types/data-type.ts";
import { rowsOf, tableOfRows, type Table } from "../../values/value.ts";
import { isTemporary, partitionFields, type Entry, type Name } from "../catalog.ts";
import type { SessionState } from "../session-state.ts";

export function textTable(names: readonly string[], rows: readonly (readonly string[])[]): Table {
  return tableOfRows(
    names.map((name) => field(name, STRING, false)),
    rows,
  );
}

export function textColumn(name: string, texts: readonly string[]): Table {
  return { fields: [field(name, STRING, false)], columns: [texts], rowCount: texts.length };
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

export function entriesIn(database: Name | undefined, { catalog }: SessionState): Entry[] {
  return [...catalog.entries(database ? catalog.databaseName(database) : catalog.current), ...catalog.entries(null)];
}

export function showNames({ what, database, pattern }: StatementOf<"show">, state: SessionState): Table {
  const matches = matcher(pattern);
  if (what === "databases") return textColumn("namespace", state.catalog.databases().filter(matches));
  const entries = entriesIn(database, state).filter(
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

export function showPartitions(name: Name, state: SessionState): Table {
  const keys = partitionFields(state.catalog.table(name));
  if (keys.length === 0) {
    throw analysisError(
      "INVALID_PARTITION_OPERATION.PARTITION_SCHEMA_IS_EMPTY",
      `${quotedPath(name)} has no partition columns.`,
    );
  }
  const columns = keys.map((key): Expression => ({
    kind: "cast",
    child: { kind: "name", parts: [key.name] },
    type: STRING,
  }));
  const distinct = state.analyze({
    kind: "distinct",
    input: { kind: "project", input: { kind: "table", name }, columns },
  });
  const folders = rowsOf(state.collect(distinct)).map((row) =>
    row.map((text, i) => partitionName(keys[i].name, typeof text === "string" ? text : null)).join("/"),
  );
  return textColumn("partition", folders.sort());
}

export function showUserFunctions(pattern: string | undefined, { catalog, udfs, tableUdfs }: SessionState): Table {
  const permanent = catalog.functionsIn(catalog.current);
  const names = new Set([...udfs.keys(), ...tableUdfs.keys(), ...catalog.temporary.functions.keys(), ...permanent]);
  const shown = [...names].filter((name) => name.split(".").slice(-1).some(matcher(pattern)));
  return textColumn("function", shown.sort());
}
