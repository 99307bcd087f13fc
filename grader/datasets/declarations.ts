import { z } from "zod";

/** How to draw one value. */
export type Recipe = { nulls?: number; repeats?: number } & (
  | { choose: unknown[] }
  | { from: number | string; to: number | string; step?: number }
  | { sequence: number }
  | { uuid: true }
  | { mix: Recipe[] }
  | { elements: Recipe; length: Length }
  | { keys: Recipe; values: Recipe; length: Length }
  | { fields: Record<string, Recipe> }
);

/** The least and the most, or the name of an earlier array column whose length is copied. */
export type Length = [number, number] | string;

const share = z.number().min(0).max(1);
const size = z.int().min(0).max(10_000);
const bound = z.union([z.number(), z.string()]);
const length = z.union([z.tuple([size, size]), z.string()]);
const chances = {
  nulls: share.optional().describe("The share of values that are null."),
  repeats: share.optional().describe("The share of values that repeat an earlier one."),
};

const recipe: z.ZodType<Recipe> = z
  .lazy(() =>
    z.union([
      z.strictObject({ choose: z.array(z.unknown()).min(1), ...chances }),
      z.strictObject({ from: bound, to: bound, step: z.number().positive().optional(), ...chances }),
      z.strictObject({ sequence: z.int(), ...chances }),
      z.strictObject({ uuid: z.literal(true), ...chances }),
      z.strictObject({ mix: z.array(recipe).min(1), ...chances }),
      z.strictObject({ elements: recipe, length, ...chances }),
      z.strictObject({ keys: recipe, values: recipe, length, ...chances }),
      z.strictObject({ fields: z.record(z.string(), recipe), ...chances }),
    ]),
  )
  .meta({ id: "recipe" });

const rows = z.array(z.unknown()).describe("Each row is a list of its values, or a mapping from column names.");
const seed = z.int().min(0).default(1);

const generator = z.strictObject({
  generate: z.int().min(1).max(100_000).describe("How many rows."),
  seed,
  repeats: share.default(0).describe("The share of rows that repeat an earlier row whole."),
  columns: z.record(z.string(), recipe),
});

const program = z.strictObject({
  program: z.string().describe("A file that leaves the rows in a DataFrame named as the input."),
  seed,
});

const columns = z
  .record(z.string(), z.union([z.string(), z.strictObject({ type: z.string(), stored: z.string() })]))
  .describe("Each column's Spark type. `stored` is its type in the files, where that differs.");

/** Settings, or a reader's or a writer's options. Spark takes each value as a text. */
export const optionsSchema = z.record(z.string(), z.union([z.string(), z.boolean(), z.number()])).default({});

const FILE_FORMATS = ["csv", "json-array", "json-lines", "parquet"] as const;

const storage = {
  files: z.int().min(1).max(100).optional().describe("Makes `path` a folder of up to this many files."),
  gzip: z.boolean().default(false),
  options: optionsSchema.describe("Options of Spark's writer, such as `sep`."),
};

const names = z.array(z.string()).min(1);

const input = z.strictObject({
  format: z.enum(["inline", ...FILE_FORMATS]),
  path: z.string().min(1).optional().describe("Absolute, or from the program's working folder."),
  ...storage,
  columns,
});

export const leftoverSchema = z.strictObject({
  format: z.enum(FILE_FORMATS),
  path: z.string().min(1),
  ...storage,
  columns,
  rows,
});

/** The keys that a manifest may hold itself, or share with others through a data file. */
export const dataKeys = {
  inputs: z.record(z.string(), input).default({}).describe("The tables that a program is given, by name."),
  ties: z
    .record(z.string(), z.array(z.strictObject({ on: names, agree: names })))
    .default({})
    .describe("For each input: rows that tie `on` some columns must `agree` in others."),
  sample: z.record(z.string(), rows).optional().describe("The rows that students see, for each input."),
  hidden: z
    .record(z.string(), z.record(z.string(), z.union([rows, generator, program])))
    .default({})
    .describe("Datasets by name. Each gives rows for some inputs; the others keep the sample's."),
};

export type DataDeclaration = z.infer<z.ZodObject<typeof dataKeys>>;
export type Options = z.infer<typeof optionsSchema>;
export type InputDeclaration = z.infer<typeof input>;
export type GeneratorDeclaration = z.infer<typeof generator>;
export type LeftoverDeclaration = z.infer<typeof leftoverSchema>;
