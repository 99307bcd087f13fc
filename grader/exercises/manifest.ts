import { z } from "zod";
import { alternatives } from "../alternatives.ts";
import { dataKeys, leftoverSchema, optionsSchema } from "../datasets/declarations.ts";
import { byLanguage, LANGUAGES } from "../feedback/language.ts";

export const ID = /^[a-z0-9]+([-_][a-z0-9]+)*$/;
export const ID_ADVICE = "use lower-case letters, digits and hyphens, as in top-products.";

const id = z.string().regex(ID, ID_ADVICE);
const format = z.literal(1, "write `format: 1`, the only version that this release reads.");
const position = z.number().optional().describe("Lower comes first. Without one, the order is by name.");
const line = z.string().trim().min(1, "write the text.");

const text = z
  .union(
    [
      line,
      z
        .strictObject(byLanguage(() => line.optional()))
        .refine((written) => Object.keys(written).length > 0, `write the text in ${alternatives(LANGUAGES)}.`),
    ],
    `write a text, or a mapping from ${alternatives(LANGUAGES)} to texts.`,
  )
  .meta({ id: "text" });

const feature = z
  .union([
    z.string().describe("`udf`, `pandas_udf`, `cache`, or a built-in function's main SQL name."),
    z.strictObject({
      function: z.string(),
      frame: z.enum(["rows", "range"]),
      column: z.string().optional().describe("The column that must come from that window. By default, any."),
    }),
    z.strictObject({ operator: z.enum(["join", "aggregate", "sort", "filter"]) }),
  ])
  .meta({ id: "feature" });

const columnRule = z.strictObject({
  presence: z.enum(["required", "optional", "ignored"]).default("required"),
  otherNames: z.array(z.string()).default([]),
  otherTypes: z.array(z.string()).default([]).describe("Types that are cast to the expected one, then compared."),
  note: z.boolean().default(false).describe("Tell the student when one of `otherTypes` is accepted."),
});

const task = z.strictObject({
  variable: z.string().min(1).optional().describe("The variable that holds the answer."),
  written: z
    .strictObject({
      path: z.string().min(1),
      format: z.enum(["parquet", "csv", "json"]),
      options: optionsSchema.describe("Options of Spark's reader, such as `header`."),
    })
    .optional()
    .describe("The files that hold the answer, in place of `variable`."),
  points: z.number().positive().default(10),
  columns: z.record(z.string(), columnRule).default({}).describe("Exceptions, by the reference's column name."),
  extraColumns: z.enum(["fail", "ignore"]).default("fail"),
  columnOrder: z.enum(["free", "fixed"]).default("free"),
  orderedBy: z.array(z.string()).default([]).describe("The sort keys, if the order of rows counts."),
  tolerance: z.number().min(0).max(0.5).default(1e-6).describe("Relative."),
  types: z.enum(["loose", "exact"]).default("loose"),
  mustUse: z.array(feature).default([]),
  mustNotUse: z.array(feature).default([]),
  tests: z
    .strictObject({
      input: z.string(),
      maxRows: z.int().min(1),
      result: z.string().describe("The variable in which each rule leaves its result."),
      right: z.string(),
      wrong: z.array(z.string()).min(1),
    })
    .optional()
    .describe("Makes the answer test data, which scores for each wrong rule that it tells from the right one."),
});

export const exerciseSchema = z
  .strictObject({
    format,
    title: text,
    position,
    clock: z
      .strictObject({
        now: z.iso.datetime({ local: true, error: "write a date and a time, as in 2023-10-01T12:00:00." }),
        zone: z.string().default("UTC"),
      })
      .prefault({ now: "2026-01-01T12:00:00" }),
    settings: optionsSchema.describe("Spark settings that every run starts with."),
    data: z.string().optional().describe("A file of inputs and datasets that exercises of the lab share."),
    ...dataKeys,
    leftovers: z.array(leftoverSchema).default([]).describe("Files that hidden runs find at an output path."),
    tasks: z.record(id, task).refine((tasks) => Object.keys(tasks).length > 0, "add at least one task."),
    counterexamples: z
      .boolean()
      .default(true)
      .describe("Whether reports show a small input on which an answer is wrong."),
    hints: z.array(text).default([]),
    mistakes: z.record(id, text).default({}).describe("The explanation of each file in mistakes/, by its name."),
    equivalent: z
      .array(z.strictObject({ line, reason: line }))
      .default([])
      .describe("Mutants of the reference that are right too, each by its changed line as `faisca check` prints it."),
  })
  .meta({ title: "Faísca exercise" });

export const dataSchema = z.strictObject({ format, ...dataKeys }).meta({ title: "Faísca shared data" });

export const labSchema = z
  .strictObject({ format, title: text, summary: text.optional(), position })
  .meta({ title: "Faísca lab" });

export type Manifest = z.infer<typeof exerciseSchema>;
export type TaskDeclaration = z.infer<typeof task>;

/** The JSON Schemas that editors read, by their file names in exercises/schemas. */
export function jsonSchemas(): [string, object][] {
  return Object.entries({ exercise: exerciseSchema, data: dataSchema, lab: labSchema }).map(([name, schema]) => [
    `${name}.json`,
    z.toJSONSchema(schema, { io: "input", target: "draft-7" }),
  ]);
}
