import type { Plan } from "../plan/plan.ts";
import { parseType } from "../sql/parse.ts";
import type { StructType } from "../types/data-type.ts";
import { flat } from "./column.ts";
import type { Connection } from "./connection.ts";
import { DataFrame } from "./data-frame.ts";
import { FileAccess, type FileOptions } from "./file-access.ts";

type Paths = string | readonly string[];

export function parseSchema(text: string): StructType {
  const type = parseType(text);
  if (type.kind === "struct") return type;
  throw new TypeError(`A schema is a list of columns, such as "name string, age int", and got "${text}".`);
}

/** What `spark.read` gives. A path names a file or a folder, and may hold wildcards. */
export class DataFrameReader extends FileAccess {
  readonly #connection: Connection;
  #schema: StructType | undefined;

  /** @internal */
  constructor(connection: Connection) {
    super();
    this.#connection = connection;
  }

  /** The files' columns, as in `name string, age int`, so that they need not be inferred. */
  schema(columns: string): this {
    this.#schema = parseSchema(columns);
    return this;
  }

  /** Reads files in the format that was set. */
  load(paths: Paths, options?: FileOptions): DataFrame {
    const { formatName: format, settings } = this.options(options);
    const plan: Plan = { kind: "read", format, paths: flat([paths]), options: settings, schema: this.#schema };
    return new DataFrame(this.#connection, this.#connection.analyze(plan));
  }

  /**
   * Reads CSV files. Without the options `header` and `inferSchema`, the columns are strings named `_c0`, `_c1` and so
   * on.
   */
  csv(paths: Paths, options?: FileOptions): DataFrame {
    return this.format("csv").load(paths, options);
  }

  /** Reads files that hold a JSON object on each line. */
  json(paths: Paths, options?: FileOptions): DataFrame {
    return this.format("json").load(paths, options);
  }

  /** Reads Parquet files. */
  parquet(paths: Paths, options?: FileOptions): DataFrame {
    return this.format("parquet").load(paths, options);
  }

  /** Reads each line of the files into the column `value`. */
  text(paths: Paths, options?: FileOptions): DataFrame {
    return this.format("text").load(paths, options);
  }
}
