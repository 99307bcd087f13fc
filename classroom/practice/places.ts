import { z } from "zod";
import { languageSchema } from "../../grader/feedback/language-schemas.ts";
import { PROGRAM_LANGUAGES } from "../../grader/program-languages.ts";
import { storableText } from "../storable-text.ts";

/** What a program is run on. */
export const placeSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("sample"), exercise: storableText }),
  z.object({ kind: z.literal("counterexample"), submission: z.string(), task: z.string() }),
  z.object({ kind: z.literal("example"), lab: z.string(), example: z.string(), lang: languageSchema }),
  z.object({ kind: z.literal("playground") }),
]);

export type Place = z.infer<typeof placeSchema>;

export const programLanguageSchema = z.enum(PROGRAM_LANGUAGES);

export const runRequestSchema = z.object({
  place: placeSchema,
  program: z.object({ language: programLanguageSchema, source: z.string() }),
  lang: languageSchema,
});

export type ServerRunRequest = z.infer<typeof runRequestSchema>;
