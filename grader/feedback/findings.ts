import { z } from "zod";
import { fileParameters } from "./files/findings.ts";
import { textsSchema } from "./language-schemas.ts";

const nothing = z.object({});
const text = z.string();
const count = z.number();
const nulls = z.object({ column: text, everywhere: z.boolean() });

/** What a plan may be asked to use, or not to use. */
export const featureSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["udf", "pandas_udf", "cache"]) }),
  z.object({ kind: z.enum(["function", "operator"]), name: text }),
  z.object({ kind: z.literal("frame"), name: text, frame: z.enum(["rows", "range"]), column: text.optional() }),
]);
export type Feature = z.infer<typeof featureSchema>;

/** Every feedback code, with the parameters that its message needs. Reports store both, so codes are never reused. */
export const parametersByCode = {
  "program-error": z.object({ type: text, line: count.nullable(), cell: count.optional() }),
  "hidden-error": nothing,
  "time-limit": nothing,
  "memory-limit": nothing,
  "output-limit": nothing,
  "answer-limit": nothing,
  "files-limit": nothing,
  "nesting-limit": nothing,
  "plan-limit": nothing,
  unsupported: nothing,
  "inline-data-changed": nothing,
  ...fileParameters,
  "right-but-stopped": nothing,
  "missing-variable": z.object({ variable: text, candidate: text.nullable() }),
  "missing-files": z.object({ path: text }),
  "not-a-frame": z.object({ variable: text, found: text }),
  "missing-columns": z.object({ columns: z.array(text) }),
  "extra-columns": z.object({ columns: z.array(text), othersMissing: z.boolean().optional() }),
  "misspelt-column": z.object({ expected: text, actual: text }),
  "column-order": z.object({ columns: z.array(text) }),
  "column-type": z.object({ column: text, expected: text, actual: text }),
  "accepted-type": z.object({ column: text, expected: text, actual: text }),
  "rows-differ": z.object({ missing: count, extra: count, changed: count, columns: z.array(text) }),
  "row-order": z.object({ columns: z.array(text) }),
  "hidden-data": nothing,
  "earlier-files": nothing,
  "rows-lost": nothing,
  "rows-not-filtered": nothing,
  "rows-duplicated": nothing,
  "repeats-dropped": nothing,
  "one-column-wrong": z.object({ column: text }),
  "udf-nulls": nulls,
  "unexpected-nulls": nulls,
  "number-as-text": z.object({ column: text, expected: text }),
  "column-in-text": z.object({ column: text }),
  "text-differs": z.object({ column: text, by: z.array(z.enum(["spaces", "case", "accents", "unicode"])) }),
  "never-assigned": z.object({ method: text, line: count, cell: count.optional() }),
  "must-use": z.object({ feature: featureSchema }),
  "must-not-use": z.object({ feature: featureSchema }),
  "known-mistake": z.object({ id: text, explanation: textsSchema }),
  "too-many-cases": z.object({ limit: count, actual: count }),
  "unusable-cases": nothing,
  "uncaught-rules": z.object({ caught: count, total: count }),
};

export type Code = keyof typeof parametersByCode;
export type ParametersOf<C extends Code> = z.infer<(typeof parametersByCode)[C]>;

/** Something that grading found, before it is worded in a language. */
export type Finding<C extends Code = Code> = { [K in C]: { readonly code: K; readonly params: ParametersOf<K> } }[C];

/** One language's wording. A code without a message does not compile. */
export type Messages = { readonly [C in Code]: (params: ParametersOf<C>) => string };
