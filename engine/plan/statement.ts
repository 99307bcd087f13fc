import type { DataType, Field } from "../types/data-type.ts";
import type { Semantics } from "../values/semantics.ts";
import type { Expression } from "./expression.ts";
import type { Options, Plan } from "./plan.ts";

type Name = readonly string[];

export type SaveMode = "error" | "append" | "overwrite" | "ignore";

export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

export interface SqlFunction {
  readonly parameters: readonly { readonly name: string; readonly type: DataType; readonly fallback?: Expression }[];
  readonly returns?: DataType;
  readonly body: Expression;
  /** Once it is created: the settings of that moment, which it keeps. */
  readonly semantics?: Semantics;
}

/** What a SQL text or a writer asks the session to do. Each gives a frame, which is empty for most commands. */
export type Statement =
  | { readonly kind: "query"; readonly plan: Plan }
  | { readonly kind: "explain"; readonly plan: Plan }
  | {
      readonly kind: "createView";
      readonly name: Name;
      readonly plan: Plan;
      readonly scope: "temporary" | "global" | "permanent";
      readonly ifExists: "error" | "overwrite" | "ignore";
    }
  /** `CREATE TABLE` with columns, a query or a location, and `saveAsTable`. */
  | {
      readonly kind: "createTable";
      readonly name: Name;
      readonly fields?: readonly Field[];
      readonly plan?: Plan;
      readonly format?: string;
      /** `LOCATION` is the option `path`. */
      readonly options: Options;
      readonly partitionBy: readonly string[];
      readonly ifExists: SaveMode;
      readonly comment?: string;
      readonly properties?: Options;
    }
  | {
      readonly kind: "insert";
      readonly name: Name;
      readonly plan: Plan;
      readonly overwrite: boolean;
      readonly columns?: readonly string[] | "byName";
      /** `PARTITION (year = 2020)`: the columns that are given a value. */
      readonly partition?: readonly (readonly [column: string, value: Expression])[];
    }
  | {
      readonly kind: "write";
      readonly plan: Plan;
      readonly format: string;
      readonly path: string;
      readonly mode: SaveMode;
      readonly options: Options;
      readonly partitionBy: readonly string[];
    }
  | {
      readonly kind: "drop";
      readonly what: "table" | "view" | "database";
      readonly name: Name;
      readonly ifExists: boolean;
      readonly cascade?: boolean;
    }
  | { readonly kind: "truncate"; readonly name: Name }
  | { readonly kind: "renameTable"; readonly name: Name; readonly to: Name }
  | { readonly kind: "addColumns"; readonly name: Name; readonly fields: readonly Field[] }
  | { readonly kind: "createDatabase"; readonly name: Name; readonly ifNotExists: boolean; readonly comment?: string }
  | { readonly kind: "describeDatabase"; readonly name: Name }
  | { readonly kind: "setProperties"; readonly name: Name; readonly properties: Options }
  | { readonly kind: "commentColumn"; readonly name: Name; readonly column: string; readonly comment: string }
  | {
      readonly kind: "dropPartition";
      readonly name: Name;
      readonly partition: readonly (readonly [column: string, value: Expression])[];
      readonly ifExists: boolean;
    }
  | { readonly kind: "use"; readonly name: Name }
  | {
      readonly kind: "show";
      readonly what: "tables" | "views" | "databases";
      readonly database?: Name;
      readonly pattern?: string;
    }
  | { readonly kind: "showColumns" | "showPartitions" | "showProperties" | "showCreateTable"; readonly name: Name }
  | { readonly kind: "showUserFunctions"; readonly pattern?: string }
  | { readonly kind: "describe"; readonly plan: Plan; readonly extended?: boolean }
  /** No table of Spark's own catalog takes these, so only the error depends on the rest of the text. */
  | { readonly kind: "changeRows"; readonly command: "UPDATE" | "DELETE" | "MERGE"; readonly name: Name }
  | {
      readonly kind: "createFunction";
      readonly name: Name;
      readonly temporary: boolean;
      readonly ifExists: "error" | "overwrite" | "ignore";
      readonly definition: SqlFunction;
    }
  | { readonly kind: "dropFunction"; readonly name: Name; readonly temporary: boolean; readonly ifExists: boolean }
  | {
      readonly kind: "declare";
      readonly names: readonly Name[];
      readonly type?: DataType;
      readonly value: Expression;
      readonly replace: boolean;
    }
  /** `SET VAR` */
  | { readonly kind: "assign"; readonly assignments: readonly (readonly [Name, Expression])[] }
  | { readonly kind: "dropVariable"; readonly name: Name; readonly ifExists: boolean }
  /** `EXECUTE IMMEDIATE`. An argument with an alias fills `:alias`. */
  | { readonly kind: "execute"; readonly text: Expression; readonly args: readonly Expression[] }
  /** `CACHE TABLE`, `UNCACHE TABLE`; with no name, `CLEAR CACHE`. */
  | {
      readonly kind: "cache";
      readonly name?: Name;
      readonly cached: boolean;
      readonly plan?: Plan;
      readonly ifExists?: boolean;
    }
  /** `SET key = value`, `SET key`, `SET TIME ZONE` (as its key), and `RESET key`. */
  | { readonly kind: "set"; readonly key: string; readonly value?: string; readonly reset?: boolean }
  /** `REFRESH TABLE`, `ANALYZE TABLE`, `MSCK REPAIR TABLE`: they only need the table to exist. */
  | { readonly kind: "maintain"; readonly name: Name };
