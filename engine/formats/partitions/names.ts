/** The names of the folders that `partitionBy` makes: `year=2024`. */
import { SparkError } from "../../errors.ts";

const NULL_VALUE = "__HIVE_DEFAULT_PARTITION__";

function escapeName(text: string): string {
  return text.replace(/[^ -~\u0080-\uffff]|["#%'*/:=?\\{[\]^]/g, (character) => {
    return `%${character.charCodeAt(0).toString(16).padStart(2, "0").toUpperCase()}`;
  });
}

function unescapeName(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** Empty text is stored as null. */
export function partitionName(column: string, text: string | null): string {
  return `${escapeName(column)}=${text ? escapeName(text) : NULL_VALUE}`;
}

export interface PartitionValue {
  readonly column: string;
  readonly text: string | null;
}

export function parsePartitionName(name: string): PartitionValue | undefined {
  const at = name.indexOf("=");
  if (at <= 0) return undefined;
  const text = name.slice(at + 1);
  if (text === "") {
    throw new SparkError(
      "SparkRuntimeException",
      "EMPTY_PARTITION_COLUMN_VALUE",
      `The partition folder '${name}' has no value.`,
    );
  }
  return { column: unescapeName(name.slice(0, at)), text: text === NULL_VALUE ? null : unescapeName(text) };
}
