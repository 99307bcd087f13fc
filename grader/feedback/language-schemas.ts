// Apart from the list of languages, which the command line reads at its start, before it has loaded Zod.
import { z } from "zod";
import { completeTexts, LANGUAGES } from "./language.ts";

export const languageSchema = z.enum(LANGUAGES);

/** Texts that were stored before a language was added lack it, so they are completed when they are read. */
export const textsSchema = z
  .partialRecord(languageSchema, z.string())
  .transform(completeTexts)
  .pipe(z.record(languageSchema, z.string()));
