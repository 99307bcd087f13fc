import { notSupported } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Cursor } from "../cursor.ts";
import { expression } from "../recursive-rules.ts";
import { wholeNumber } from "../types.ts";

/** A fraction, or a count of rows. */
function sampleSize(cursor: Cursor): number | Expression {
  if (cursor.accept("BUCKET")) {
    const buckets = wholeNumber(cursor);
    cursor.expect("OUT", "OF");
    return buckets / wholeNumber(cursor);
  }
  if (cursor.peek().kind === "number" && cursor.peek(1).key === "PERCENT") {
    const percent = Number(cursor.next().text);
    cursor.expect("PERCENT");
    return percent / 100;
  }
  const count = expression(cursor);
  cursor.expect("ROWS");
  return count;
}

/** `TABLESAMPLE (...)`, if it comes next. */
export function sample(cursor: Cursor, input: Plan): Plan | undefined {
  if (!cursor.accept("TABLESAMPLE")) return undefined;
  if (cursor.at("SYSTEM")) throw notSupported("TABLESAMPLE SYSTEM");
  cursor.accept("BERNOULLI");
  const size = cursor.parenthesized(sampleSize);
  const seed = cursor.accept("REPEATABLE") ? cursor.parenthesized(wholeNumber) : undefined;
  if (typeof size !== "number") return { kind: "limit", input, count: size };
  if (size <= 1) return { kind: "sample", input, lower: 0, upper: size, withReplacement: false, seed };
  throw cursor.error("INVALID_TABLESAMPLE_FRACTION", `The fraction to sample is ${size}, and must lie from 0 to 1.`);
}
