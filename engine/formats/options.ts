import { SparkError } from "../errors.ts";
import type { Options } from "../plan/plan.ts";
import type { Semantics } from "../values/semantics.ts";

/** The options of one reader, writer or function call, whatever their letter case, and the session around them. */
export class FormatOptions {
  readonly semantics: Semantics;
  readonly #values: ReadonlyMap<string, string>;

  constructor(options: Options, semantics: Semantics) {
    this.semantics = semantics;
    this.#values = new Map(Object.entries(options).map(([name, value]) => [name.toLowerCase(), value]));
  }

  /** The first of these options that is set. */
  text(...names: string[]): string | undefined {
    return names.map((name) => this.#values.get(name.toLowerCase())).find((value) => value !== undefined);
  }

  /** The option, or else the session's setting that stands behind it. */
  textOrSetting(name: string, key: string): string | undefined {
    return this.text(name) ?? this.semantics.setting(key);
  }

  flag(name: string, fallback = false): boolean {
    const word = this.text(name)?.toLowerCase();
    if (word === undefined) return fallback;
    if (word === "true" || word === "false") return word === "true";
    throw illegalOption(`The option ${name} is true or false, not "${word}".`);
  }

  flagOrSetting(name: string, key: string, fallback = false): boolean {
    return this.flag(name, this.isOn(key, fallback));
  }

  /** A setting of the session that is true or false. */
  isOn(key: string, fallback = false): boolean {
    const word = this.semantics.setting(key)?.toLowerCase();
    return word === undefined ? fallback : word === "true";
  }

  /** A column's name in the form in which it is matched. */
  nameKey(name: string): string {
    return this.isOn("spark.sql.caseSensitive") ? name : name.toLowerCase();
  }
}

export function illegalOption(message: string, condition: string | null = null): SparkError {
  return new SparkError("IllegalArgumentException", condition, message);
}
