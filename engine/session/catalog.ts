import type { Analysis } from "../analysis/context.ts";
import { quotedPath } from "../analysis/failures.ts";
import { analysisError, type SparkError } from "../errors.ts";
import type { Options, Plan } from "../plan/plan.ts";
import type { SqlFunction } from "../plan/statement.ts";
import type { Typed } from "../resolved/typed.ts";
import type { Field } from "../types/data-type.ts";
import type { Semantics } from "../values/semantics.ts";

export type Name = readonly string[];

export const CATALOG = "spark_catalog";
export const GLOBAL_VIEWS = "global_temp";

interface Place {
  readonly name: string;
  /** Null for a temporary view. */
  readonly database: string | null;
}

/** What a name of one part meant when a view was made. The view goes on reading it that way. */
export interface Surroundings {
  readonly database: string;
  readonly temporaryViews: ReadonlySet<string>;
}

/** Analysed anew at each use, so that a view written in SQL follows the views that it names. */
export interface View extends Place {
  readonly kind: "view";
  readonly plan: Plan;
  readonly parameters?: Analysis["parameters"];
  readonly surroundings: Surroundings;
  /** The settings under which it was made, which it keeps. */
  readonly semantics: Semantics;
  cached?: boolean;
}

/** A folder of files in the in-memory tree. The partition columns come last in `fields`. */
export interface StoredTable extends Place {
  readonly kind: "table";
  readonly database: string;
  readonly fields: readonly Field[];
  readonly format: string;
  readonly options: Options;
  readonly partitionBy: readonly string[];
  readonly path: string;
  readonly managed: boolean;
  readonly comment?: string;
  readonly properties?: Options;
  cached?: boolean;
}

export type Entry = View | StoredTable;

/** The part of a catalog that each session has for itself. */
export interface OwnNames {
  readonly current: string;
  readonly views: Map<string, Entry>;
  readonly temporary: { readonly functions: Map<string, SqlFunction>; readonly variables: Map<string, Typed> };
}

const nothingDefined = (): OwnNames["temporary"] => ({ functions: new Map(), variables: new Map() });

export const isTemporary = ({ database }: Place): boolean => database === null || database === GLOBAL_VIEWS;

export function partitionFields({ fields, partitionBy }: StoredTable): readonly Field[] {
  return fields.slice(fields.length - partitionBy.length);
}

/** `x`, `session.x` and `system.session.x` name the same temporary view or variable. */
export function withoutSession(name: Name): Name {
  return /^(system\.)?session$/i.test(name.slice(0, -1).join(".")) ? name.slice(-1) : name;
}

export const variableKey = (name: Name): string => withoutSession(name).join(".").toLowerCase();

export function alreadyExists(name: Name): SparkError {
  return analysisError("TABLE_OR_VIEW_ALREADY_EXISTS", `There is already a table or view ${quotedPath(name)}.`);
}

export function tableNotFound(name: Name): SparkError {
  const advice = "Check its spelling, and that createOrReplaceTempView ran before this line.";
  return analysisError("TABLE_OR_VIEW_NOT_FOUND", `There is no table or view ${quotedPath(name)}. ${advice}`);
}

/** The names of a session: its databases, and the tables and views in each. All of them match in any letter case. */
export class Catalog {
  current = "default";
  temporary = nothingDefined();
  /** By database. */
  readonly comments = new Map([["default", "default database"]]);
  /** The permanent functions, by their full name. */
  readonly functions = new Map<string, SqlFunction>();
  /** The tables and views of each database, by their name in lower case. */
  readonly #databases = new Map<string | null, Map<string, Entry>>(
    [null, GLOBAL_VIEWS, "default"].map((database) => [database, new Map()]),
  );

  databases(): string[] {
    return [...this.#databases.keys()]
      .filter((name) => name !== null)
      .filter((name) => name !== GLOBAL_VIEWS)
      .sort();
  }

  databaseName(parts: Name): string {
    const own = parts.length > 1 && parts[0].toLowerCase() === CATALOG ? parts.slice(1) : parts;
    if (own.length === 1) return own[0].toLowerCase();
    throw analysisError(
      "REQUIRES_SINGLE_PART_NAMESPACE",
      `A database has a name of one part, and ${quotedPath(own)} has more.`,
    );
  }

  /** Where a table or a permanent view of this name belongs. */
  place(parts: Name, current = this.current): { database: string; name: string } {
    const database = parts.length > 1 ? this.databaseName(parts.slice(0, -1)) : current;
    return { database, name: parts[parts.length - 1].toLowerCase() };
  }

  /** The key of a permanent function. */
  fullName(parts: Name): string {
    const { database, name } = this.place(parts);
    return `${CATALOG}.${database}.${name}`;
  }

  functionsIn(database: string): string[] {
    return [...this.functions.keys()].filter((name) => name.startsWith(`${CATALOG}.${database}.`));
  }

  checkDatabase(database: string): void {
    this.#entriesOf(database);
  }

  #entriesOf(database: string | null): Map<string, Entry> {
    const entries = this.#databases.get(database);
    if (entries) return entries;
    throw analysisError("SCHEMA_NOT_FOUND", `There is no database ${quotedPath([database ?? ""])}.`);
  }

  entries(database: string | null): Entry[] {
    return [...this.#entriesOf(database)].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
  }

  at({ database, name }: Place): Entry | undefined {
    return this.#entriesOf(database).get(name.toLowerCase());
  }

  surroundings(): Surroundings {
    return { database: this.current, temporaryViews: new Set(this.#entriesOf(null).keys()) };
  }

  /** A temporary view comes first. `within` is for a name in a view's definition. */
  find(parts: Name, within?: Surroundings): Entry | undefined {
    const [first, ...rest] = withoutSession(parts).map((part) => part.toLowerCase());
    const mayBeTemporary = rest.length === 0 && (within?.temporaryViews.has(first) ?? true);
    const temporary = mayBeTemporary ? this.#entriesOf(null).get(first) : undefined;
    if (temporary) return temporary;
    const { database, name } = this.place(parts, within?.database);
    return this.#databases.get(database)?.get(name);
  }

  get(parts: Name): Entry {
    const entry = this.find(parts);
    if (!entry) throw tableNotFound(parts);
    return entry;
  }

  table(parts: Name): StoredTable {
    const entry = this.get(parts);
    if (entry.kind === "table") return entry;
    throw analysisError(
      "EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE",
      `${quotedPath(parts)} is a view, and this needs a table.`,
    );
  }

  put(entry: Entry): void {
    this.#entriesOf(entry.database).set(entry.name.toLowerCase(), entry);
  }

  remove({ database, name }: Place): boolean {
    return this.#entriesOf(database).delete(name.toLowerCase());
  }

  use(parts: Name): void {
    const database = this.databaseName(parts);
    this.checkDatabase(database);
    this.current = database;
  }

  /** Takes up another session's names, or those of a new one, and gives back the names that it held. */
  exchange(next?: OwnNames): OwnNames {
    const held = { current: this.current, views: this.#entriesOf(null), temporary: this.temporary };
    this.current = next?.current ?? "default";
    this.temporary = next?.temporary ?? nothingDefined();
    this.#databases.set(null, next?.views ?? new Map());
    return held;
  }

  addDatabase(name: string, comment = ""): void {
    this.comments.set(name, comment);
    this.#databases.set(name, new Map());
  }

  removeDatabase(name: string): void {
    for (const each of this.functionsIn(name)) this.functions.delete(each);
    this.#databases.delete(name);
  }
}
