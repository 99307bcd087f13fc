import { z } from "zod";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { Refusal } from "../errors.ts";
import { approach } from "../exercises/approach.ts";
import { programLanguageSchema } from "../practice/places.ts";
import { storableText } from "../storable-text.ts";
import { PLAYGROUND } from "./playground.ts";

/** For each exercise and programming language. */
const SITTINGS_KEPT = 10;

export const draftRequestSchema = z.object({
  /** Whose page it was typed on, which after a sign-out in another tab is not whose cookie comes with it. */
  owner: z.string(),
  language: programLanguageSchema,
  /** Names one stretch of editing on one page. A draft only ever replaces its own sitting's, so none erases another. */
  sitting: z.string().regex(/^[\w-]{1,64}$/),
  source: storableText,
});

export type DraftRequest = z.infer<typeof draftRequestSchema>;

export interface Draft extends Pick<DraftRequest, "language" | "source"> {
  readonly savedAt: string;
}

type Store = Pick<Classroom, "database" | "catalogue">;

export async function saveDraft(store: Store, actor: Actor, exerciseId: string, request: DraftRequest): Promise<void> {
  const { owner, language, sitting, source } = request;
  if (owner !== actor.id) throw new Refusal("unauthenticated", "That draft is another account's.");
  if (exerciseId !== PLAYGROUND) await approach(store, actor, exerciseId);
  const { draft } = store.database.prisma;
  const where = { userId: actor.id, exerciseId, language };
  const saved = { source, savedAt: new Date() };
  await draft.upsert({
    where: { userId_exerciseId_language_sitting: { ...where, sitting } },
    create: { ...where, sitting, ...saved },
    update: saved,
  });
  const oldestKept = await draft.findFirst({
    where,
    select: { savedAt: true },
    orderBy: { savedAt: "desc" },
    skip: SITTINGS_KEPT - 1,
  });
  // By time and not by sitting, so that one that is saved again meanwhile stays.
  if (oldestKept) await draft.deleteMany({ where: { ...where, savedAt: { lt: oldestKept.savedAt } } });
}

/** The newest first. */
export async function draftsOf({ database }: Store, actor: Actor, exerciseId: string): Promise<Draft[]> {
  const rows = await database.prisma.draft.findMany({
    where: { userId: actor.id, exerciseId },
    orderBy: { savedAt: "desc" },
  });
  return rows.map(({ language, source, savedAt }) => ({
    language: programLanguageSchema.parse(language),
    source,
    savedAt: savedAt.toISOString(),
  }));
}
