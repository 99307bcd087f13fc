import type { Plan } from "../plan/plan.ts";
import type { SaveMode } from "../plan/statement.ts";
import { parseName } from "../sql/parse.ts";
import { checkChoice } from "./checks.ts";
import { flat, type Several } from "./column.ts";
import type { Connection } from "./connection.ts";
import { FileAccess, type FileOptions } from "./file-access.ts";

const SAVE_MODES: readonly SaveMode[] = ["error", "append", "overwrite", "ignore"];

/** What a frame's `write` gives. As on Spark, a path becomes a folder of files. */
export class DataFrameWriter extends FileAccess {
  readonly #connection: Connection;
  readonly #plan: Plan;
  #mode: SaveMode = "error";
  #partitionBy: readonly string[] = [];

  /** @internal */
  constructor(connection: Connection, plan: Plan) {
    super();
    this.#connection = connection;
    this.#plan = plan;
  }

  /** What to do where the path or the table exists. By default it is an error. */
  mode(mode: SaveMode): this {
    checkChoice(mode, SAVE_MODES, "The mode");
    this.#mode = mode;
    return this;
  }

  /** Writes a folder for each value of these columns, such as `year=2024`. */
  partitionBy(...columns: Several<string>): this {
    this.#partitionBy = flat(columns);
    return this;
  }

  #destination() {
    return { plan: this.#plan, format: this.formatName, options: this.settings, partitionBy: this.#partitionBy };
  }

  /** Writes files in the format that was set. */
  save(path: string, options?: FileOptions): void {
    this.options(options);
    this.#connection.ask("statement", { statement: { kind: "write", ...this.#destination(), path, mode: this.#mode } });
  }

  /** Writes a table that `spark.sql` and `spark.table` can read. */
  saveAsTable(name: string): void {
    this.#connection.ask("statement", {
      statement: { kind: "createTable", ...this.#destination(), name: parseName(name), ifExists: this.#mode },
    });
  }

  /** Writes CSV files, with the columns' names only under the option `header`. */
  csv(path: string, options?: FileOptions): void {
    this.format("csv").save(path, options);
  }

  /** Writes a JSON object on each line. */
  json(path: string, options?: FileOptions): void {
    this.format("json").save(path, options);
  }

  /** Writes Parquet files. */
  parquet(path: string, options?: FileOptions): void {
    this.format("parquet").save(path, options);
  }

  /** Writes each value of a frame's one string column as a line. */
  text(path: string, options?: FileOptions): void {
    this.format("text").save(path, options);
  }
}
