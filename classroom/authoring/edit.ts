import { strToU8, zipSync } from "fflate";
import { z } from "zod";
import { withChanges } from "../../grader/authoring/files.ts";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { inTransaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import { storableText } from "../storable-text.ts";
import { authoredIn, filesSchema, workingCopy, type ExerciseAddress } from "./authored.ts";
import type { Reply } from "./orders.ts";
import { checkOf } from "./views.ts";

export const editSchema = z.object({
  revision: z
    .string()
    .meta({ description: "The one that was edited. If it is no longer the latest, the answer is 409." }),
  files: z.record(z.string(), storableText.nullable()).meta({ description: "Those that change. Null deletes one." }),
});

type Store = Pick<Classroom, "database">;

const outdated = () => new Refusal("conflict", "The exercise has changed since that revision.", "outdated");

/** Saves whatever is typed, valid or not. */
export async function editAuthored(
  store: Store,
  actor: Actor,
  address: ExerciseAddress,
  edit: z.infer<typeof editSchema>,
): Promise<{ revision: string }> {
  const { id, files, revision } = await authoredIn(store, actor, address);
  const data = workingCopy(withChanges(filesSchema.parse(files), edit.files));
  if (edit.revision !== revision) throw outdated();
  const { count } = await store.database.prisma.authoredExercise.updateMany({ where: { id, revision }, data });
  if (count === 0) throw outdated();
  return { revision: data.revision };
}

/** The working copy as a student would see it, or why it cannot be read. */
export async function previewAuthored(
  store: Pick<Classroom, "database" | "inspector">,
  actor: Actor,
  address: ExerciseAddress,
): Promise<Reply<"preview">> {
  const { id, files, revision } = await authoredIn(store, actor, address);
  const reply = await store.inspector.ask("preview", { files: filesSchema.parse(files) });
  if ("output" in reply) {
    const data = { title: reply.output.title };
    await store.database.prisma.authoredExercise.updateMany({ where: { id, revision }, data });
  }
  return reply;
}

/** Only the very files that passed the check. Grades that earlier versions gave stand until a regrade. */
export async function publishAuthored(store: Store, actor: Actor, address: ExerciseAddress, revision: string) {
  const row = await authoredIn(store, actor, address);
  if (revision !== row.revision) throw outdated();
  const check = checkOf(row);
  if (check.revision !== revision || !check.result?.passed) {
    throw new Refusal("conflict", "This revision has not passed the check.", "notChecked");
  }
  const data = { publishedFiles: filesSchema.parse(row.files), publishedRevision: revision };
  const { count } = await store.database.prisma.authoredExercise.updateMany({ where: { id: row.id, revision }, data });
  if (count === 0) throw outdated();
}

export async function exportAuthored(store: Store, actor: Actor, address: ExerciseAddress, published: boolean) {
  const { name, files, publishedFiles } = await authoredIn(store, actor, address);
  if (published && !publishedFiles) throw new Refusal("not-found", "The exercise has not been published.");
  const entries = Object.entries(filesSchema.parse(published ? publishedFiles : files));
  const content = zipSync(Object.fromEntries(entries.map(([path, text]) => [`${name}/${path}`, strToU8(text)])));
  return { filename: `${name}.zip`, content };
}

export async function deleteAuthored(store: Store, actor: Actor, address: ExerciseAddress): Promise<void> {
  const { id } = await authoredIn(store, actor, address);
  await inTransaction(store.database.prisma, async (transaction) => {
    // It goes first, because it waits for all who hold the exercise. A refusal below undoes it.
    await transaction.authoredExercise.deleteMany({ where: { id } });
    if ((await transaction.assignedExercise.count({ where: { exerciseId: id } })) > 0) {
      throw new Refusal("conflict", "An assignment uses this exercise.", "exerciseInUse");
    }
    if ((await transaction.submission.count({ where: { exerciseId: id, state: { not: "done" } } })) > 0) {
      throw new Refusal("conflict", "A submission to this exercise waits for its verdict.", "exerciseBeingGraded");
    }
  });
}
