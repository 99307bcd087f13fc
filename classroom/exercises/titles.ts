import type { Texts } from "../../grader/feedback/language.ts";
import type { Catalogue } from "./catalogue.ts";

/** Gives the title of any of these exercises, or null if the server no longer has it. */
export async function titlesOf(
  catalogue: Catalogue,
  exercises: readonly { readonly exerciseId: string }[],
): Promise<(id: string) => Texts | null> {
  const listings = await catalogue.findAll(exercises.map(({ exerciseId }) => exerciseId));
  return (id) => listings.get(id)?.exercise.title ?? null;
}
