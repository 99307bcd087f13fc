import type { Options } from "../plan/plan.ts";

type OptionValue = string | number | boolean;

/** Spark's options for the format, such as `{ header: true, sep: ";" }`. */
export type FileOptions = Readonly<Record<string, OptionValue>>;

/** What reading and writing share. As in PySpark, each setter changes the object and gives it back. */
export abstract class FileAccess {
  /** @internal */
  protected formatName = "parquet";
  /** @internal */
  protected settings: Options = {};

  /** The files' format, such as `csv`, `json`, `parquet` or `text`. By default it is `parquet`. */
  format(name: string): this {
    this.formatName = name;
    return this;
  }

  /** Sets one of Spark's options for the format. */
  option(key: string, value: OptionValue): this {
    this.settings = { ...this.settings, [key]: String(value) };
    return this;
  }

  /** Sets several options. */
  options(options: FileOptions = {}): this {
    for (const [key, value] of Object.entries(options)) this.option(key, value);
    return this;
  }
}
