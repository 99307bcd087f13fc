import type { Options } from "./plan.ts";

/** A table or a view over files may be given its location as the option `path`, in any letter case. */
export function splitPathOption(written: Options): { path: string | undefined; options: Options } {
  const entries = Object.entries(written);
  const isPath = ([key]: [string, string]): boolean => key.toLowerCase() === "path";
  return { path: entries.find(isPath)?.[1], options: Object.fromEntries(entries.filter((entry) => !isPath(entry))) };
}
