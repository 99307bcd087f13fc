import type { ErrorType } from "../errors.ts";
import type { Expression, Udf } from "../plan/expression.ts";
import type { Plan } from "../plan/plan.ts";
import type { Statement } from "../plan/statement.ts";
import type { DataType, Field } from "../types/data-type.ts";
import type { Wire } from "../values/wire.ts";

/** What a language front end may ask of a session, by name: the request, and the result. All of it is JSON. */
export interface Requests {
  /** Analyses a plan and keeps it as a new frame. */
  analyze: [{ plan: Plan }, FrameId];
  /** `args` fills `?` (a list) or `:name` (an object). */
  sql: [{ text: string; args?: readonly Expression[] | Readonly<Record<string, Expression>> }, FrameId];
  /** Runs a statement, and keeps what it gives as a new frame. */
  statement: [{ statement: Statement }, FrameId];
  schema: [{ frame: FrameId }, readonly Field[]];
  /** Fails as `df[column]` does where the frame has no such column. */
  checkColumn: [{ frame: FrameId; column: string }, null];
  /** Fails as `expr(text)` does on bad syntax. */
  checkExpression: [{ text: string }, null];
  /** How an expression prints before analysis, as in `Column<'+(a, 1)'>`. */
  describeExpression: [{ expression: Expression }, string];
  collect: [{ frame: FrameId }, WireTable];
  /** `partitionOfRow` is null where the engine does not tell the partitions apart. */
  collectByPartition: [{ frame: FrameId }, WireTable & { readonly partitionOfRow: readonly number[] | null }];
  count: [{ frame: FrameId }, number];
  /** `truncate` is 0 for no limit. */
  show: [{ frame: FrameId; rows: number; truncate: number; vertical: boolean }, string];
  /** `printSchema`, and `StructType.treeString`. `depth` is 0 for no limit. */
  schemaTree: [{ fields: readonly Field[]; depth: number }, string];
  explain: [{ frame: FrameId }, string];
  /** Reads, or with `cached` sets, whether the frame is cached. */
  cache: [{ frame: FrameId; cached?: boolean }, boolean];
  partitionCount: [{ frame: FrameId }, number];
  /** Where each of `sources` partitions starts to deal its items among `targets`, as Spark draws it. */
  dealingStarts: [{ sources: number; targets: number }, readonly number[]];
  /** A type (`array<int>`), or a list of columns (`a int, b string`) as a struct unless `alone` is set. */
  parseType: [{ text: string; alone?: boolean }, DataType];
  /** The parts of a table's name, without quotes. */
  parseName: [{ text: string }, readonly string[]];
  /** With `table` it is a UDTF, whose names are apart from those of UDFs. */
  registerUdf: [{ udf: Udf; table?: boolean }, null];
  /** The functions that SQL can call, each with a line about it. */
  listFunctions: [Record<string, never>, readonly { name: string; doc: string }[]];
  /** Later requests see the temporary views, UDFs and settings of this session. The first is 0. */
  enterSession: [{ session: number }, null];
  /** Null where the key has neither a value nor a default. */
  getSetting: [{ key: string }, string | null];
  /** A null value resets the key. `running` is for `conf.set`, which may not change what only a builder can. */
  setSetting: [{ key: string; value: string | null; running?: boolean }, null];
  /** The keys that were set. */
  settings: [Record<string, never>, Readonly<Record<string, string>>];
  /** The table or view of that name, or null. */
  findTable: [{ name: string }, TableSummary | null];
  listTables: [{ database?: string }, readonly TableSummary[]];
  databases: [Record<string, never>, { current: string; all: readonly string[] }];
  dropTempView: [{ name: string; global: boolean }, boolean];
  /** `spark.stop()`: forgets temporary views, UDFs and settings. Frames stay readable, so answers can be graded. */
  stop: [Record<string, never>, null];
}

export type FrameId = number;

export type Request = { [Name in keyof Requests]: { readonly kind: Name } & Requests[Name][0] }[keyof Requests];

export type Reply =
  | { readonly result: unknown }
  | { readonly error: { readonly type: ErrorType; readonly condition: string | null; readonly message: string } };

export interface WireTable {
  readonly fields: readonly Field[];
  readonly columns: readonly (readonly Wire[])[];
  readonly rowCount: number;
}

export interface TableSummary {
  readonly name: string;
  readonly database: string | null;
  readonly type: "TEMPORARY" | "VIEW" | "MANAGED" | "EXTERNAL";
  readonly comment?: string;
  readonly partitionBy: readonly string[];
  readonly cached: boolean;
}

/**
 * One batch for a UDF. Each field is an argument, named only if it was passed by keyword. The reply is a
 * `UdfReply` whose values have the UDF's return type:
 *
 * - a scalar UDF gives one for each row;
 * - an aggregate UDF gets `groups` (row numbers) and gives one for each group;
 * - `mapGroups` gets the frame's columns, `groups` and their `keys`, and gives any number of structs.
 */
export interface UdfBatch extends WireTable {
  readonly udf: number;
  readonly groups?: readonly (readonly number[])[];
  readonly keys?: WireTable;
}

/** An `error` ends the query as a `PythonException`, or as `NOT_SUPPORTED` where it says so. */
export type UdfReply = { readonly values: readonly Wire[] } | Extract<Reply, { error: unknown }>;
