import { withoutAccents } from "../../grader/without-accents.ts";

/** A text as a search compares it: without accents or capitals. */
export const searchable = (text: string) => withoutAccents(text).toLowerCase();

/** Whether every word of the query is somewhere in the text. */
export function matches(query: string, text: string): boolean {
  const searched = searchable(text);
  return searchable(query)
    .split(/\s+/)
    .every((word) => searched.includes(word));
}
