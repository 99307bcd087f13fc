// The parts that several answers have.
import { z } from "zod";
import { textsSchema } from "../../../grader/feedback/language-schemas.ts";

export const instant = z
  .date()
  .transform((date) => date.toISOString())
  .pipe(z.iso.datetime());

export const namedSchema = z.object({ id: z.string(), name: z.string() });

/** An exercise. Its title is null if the server no longer has it. */
export const titledSchema = z.object({ id: z.string(), title: textsSchema.nullable() });

export const gradeSchema = z.object({
  points: z.number().nullable(),
  counted: z.object({ submission: z.string(), points: z.number(), penalty: z.number() }).nullable(),
  override: z.object({ points: z.number(), comment: z.string() }).nullable(),
  solved: z.boolean(),
  attempts: z.int(),
  pending: z.boolean(),
  needsReview: z.boolean(),
});
