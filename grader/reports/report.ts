import { z } from "zod";
import type { Wire } from "../../engine/values/wire.ts";
import { languageSchema } from "../feedback/language-schemas.ts";

/** A value as `show()` prints it. Null stays null, so that it cannot be taken for the text "NULL". */
const cellSchema = z.string().nullable();
const rowSchema = z.array(cellSchema);

export const displayTableSchema = z.object({
  columns: z.array(z.object({ name: z.string(), type: z.string() })),
  rows: z.array(rowSchema),
});

const differenceSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("missing"), expected: rowSchema }),
  z.object({ kind: z.literal("extra"), actual: rowSchema }),
  /** `differing` holds the positions of the cells that differ. */
  z.object({ kind: z.literal("changed"), expected: rowSchema, actual: rowSchema, differing: z.array(z.number()) }),
]);

const differencesSchema = z.object({
  columns: z.array(z.string()),
  rows: z.array(differenceSchema),
  /** How many more differences there are than `rows` shows. */
  omitted: z.number(),
});

const feedbackSchema = z.object({
  code: z.string(),
  params: z.record(z.string(), z.unknown()),
  /** Plain text, with names and code between backticks. */
  message: z.string(),
});

const errorSchema = z.object({
  type: z.string(),
  condition: z.string().nullable(),
  /** Spark's or Python's own. */
  message: z.string(),
  /** The student's own line, from 1; with `cell`, the line within that cell. */
  line: z.number().nullable(),
  /** In a notebook, from 1. */
  cell: z.number().optional(),
  /** The cause and the fix in plain words, for an error that beginners often meet. */
  explanation: feedbackSchema.optional(),
});

const markedTableSchema = displayTableSchema.extend({
  /** For each row, the positions of the cells that differ: all of them where the other side has no such row. */
  marked: z.array(z.array(z.number())),
  /** How many more rows there are than `rows` shows. */
  omitted: z.number(),
});

const wireSchema: z.ZodType<Wire> = z.lazy(() =>
  z.union([z.null(), z.boolean(), z.number(), z.string(), z.array(wireSchema)]),
);

const counterexampleSchema = z.object({
  /** Every input, as programs read it. `path` is null for rows that the starter holds inline. */
  inputs: z.array(displayTableSchema.extend({ name: z.string(), path: z.string().nullable() })),
  /** Files that were already at an output path, where the answer is only wrong with them. */
  leftovers: z.array(displayTableSchema.extend({ path: z.string() })),
  /** The exact rows of each input, from which `counterexampleScene` makes a scene to run in. */
  data: z.array(z.array(z.array(wireSchema))),
  expected: markedTableSchema,
  /** Null where the program gave no frame. */
  actual: markedTableSchema.nullable(),
  error: errorSchema.nullable(),
});

const taskReportSchema = z.object({
  id: z.string(),
  /** The variable or path that holds the answer. */
  answer: z.string(),
  passed: z.boolean(),
  score: z.number(),
  maxScore: z.number(),
  /** What is wrong; for a task that passed, notes. A task that did not pass repeats the report's own feedback. */
  feedback: z.array(feedbackSchema),
  /** On the sample. */
  differences: differencesSchema.optional(),
  /** A small input on which the answer is wrong. */
  counterexample: counterexampleSchema.optional(),
});

export const reportSchema = z.object({
  file: z.string(),
  exercise: z.string(),
  status: z.enum(["passed", "failed", "error", "unsupported"]),
  score: z.number(),
  maxScore: z.number(),
  tasks: z.array(taskReportSchema),
  /** The version of the exercise that it was graded against. */
  version: z.string(),
  /** The language of the messages. */
  lang: languageSchema,
  usesAttempt: z.boolean(),
  /** About the program as a whole: an error, a limit, changed data. */
  feedback: z.array(feedbackSchema),
  /** The exception on the sample. One on hidden data is shown only in a counterexample. */
  error: errorSchema.nullable(),
  /** What the program printed on the sample. */
  stdout: z.string(),
});

export type Cell = z.infer<typeof cellSchema>;
export type DisplayTable = z.infer<typeof displayTableSchema>;
export type Difference = z.infer<typeof differenceSchema>;
export type Differences = z.infer<typeof differencesSchema>;
export type Feedback = z.infer<typeof feedbackSchema>;
export type ReportError = z.infer<typeof errorSchema>;
export type MarkedTable = z.infer<typeof markedTableSchema>;
export type Counterexample = z.infer<typeof counterexampleSchema>;
export type TaskReport = z.infer<typeof taskReportSchema>;
export type Report = z.infer<typeof reportSchema>;
export type Status = Report["status"];
