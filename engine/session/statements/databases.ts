import { quotedPath } from "../../analysis/failures.ts";
import { analysisError } from "../../errors.ts";
import type { StatementOf } from "../../plan/statement.ts";
import { GLOBAL_VIEWS } from "../catalog.ts";
import type { SessionState } from "../session-state.ts";
import { discard } from "./tables.ts";

export function createDatabase(
  { name, ifNotExists, comment }: StatementOf<"createDatabase">,
  { catalog }: SessionState,
): void {
  const database = catalog.databaseName(name);
  if (!catalog.databases().includes(database)) catalog.addDatabase(database, comment);
  else if (!ifNotExists) {
    throw analysisError("SCHEMA_ALREADY_EXISTS", `There is already a database ${quotedPath(name)}.`);
  }
}

export function dropDatabase({ name, ifExists, cascade }: StatementOf<"drop">, state: SessionState): void {
  const { catalog } = state;
  const database = catalog.databaseName(name);
  if (ifExists && !catalog.databases().includes(database)) return;
  const entries = catalog.entries(database);
  if (database === "default" || database === GLOBAL_VIEWS) {
    throw analysisError("UNSUPPORTED_FEATURE.DROP_DATABASE", `The database ${quotedPath(name)} cannot be dropped.`);
  }
  if (entries.length + catalog.functionsIn(database).length > 0 && !cascade) {
    throw analysisError(
      "SCHEMA_NOT_EMPTY",
      `The database ${quotedPath(name)} is not empty. Add CASCADE to drop what it holds too.`,
    );
  }
  for (const entry of entries) discard(entry, state);
  catalog.removeDatabase(database);
}
