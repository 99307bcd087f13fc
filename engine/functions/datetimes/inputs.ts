/** What the date functions take. */
import { remember } from "../../text/remember.ts";
import { isDatetime, isTimestamp, STRING, TIMESTAMP, type DataType } from "../../types/data-type.ts";
import type { Site } from "../definition.ts";
import { matching } from "../parameters.ts";

/** A timestamp of either kind. */
export const anyTimestamp = matching<bigint>("TIMESTAMP", isTimestamp, TIMESTAMP);

/** The same, with nothing cast to it. */
export const timestampOnly = matching<bigint>("TIMESTAMP", (type) => isTimestamp(type) || type.kind === "void");

export const isTextOrDatetime = (type: DataType): boolean => type.kind === "string" || isDatetime(type);

/** Text to read, or a date or a timestamp that needs no reading. */
export const textOrDatetime = matching<string | number | bigint>(
  "STRING or DATE or TIMESTAMP",
  isTextOrDatetime,
  STRING,
);

/** A long is refused, which is what `date_add` meets when a column was made from Python's ints. */
export const dayCount = matching<number>("INT or SMALLINT or TINYINT", ({ kind }) =>
  ["integer", "short", "byte", "string"].includes(kind),
);

/**
 * For an argument that is nearly always one constant text, such as a pattern or a unit: prepares each text once.
 * A constant is prepared at once, so an illegal one fails even if every row is null.
 */
export function preparedPerText<T>(site: Site, position: number, prepare: (text: string) => T): (text: string) => T {
  const constant = site.constant(position);
  if (typeof constant === "string") {
    const only = prepare(constant);
    return () => only;
  }
  return remember(prepare);
}
