import { quotedPath } from "../../analysis/failures.ts";
import { analysisError } from "../../errors.ts";

export function checkDistinctNames(names: readonly string[]): void {
  const lowered = names.map((name) => name.toLowerCase());
  const repeated = lowered.find((name, i) => lowered.indexOf(name) < i);
  if (repeated !== undefined) {
    throw analysisError("COLUMN_ALREADY_EXISTS", `The column ${quotedPath([repeated])} appears twice.`);
  }
}
