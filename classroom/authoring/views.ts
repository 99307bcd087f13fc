import { z } from "zod";
import { textsSchema } from "../../grader/feedback/language-schemas.ts";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { memberIn } from "../courses/members.ts";
import type { AuthoredExercise } from "../generated/client.ts";
import { authoredIn, filesSchema, type ExerciseAddress } from "./authored.ts";
import { checkResultSchema } from "./orders.ts";

export const checkSchema = z.object({
  state: z.enum(["none", "queued", "running", "done"]),
  revision: z.string().nullable().meta({ description: "The one that is, or was, checked." }),
  result: checkResultSchema.nullable(),
});

export const summarySchema = z.object({
  id: z.string(),
  courseId: z.string(),
  title: textsSchema,
  revision: z.string().meta({ description: "Names the working copy's content." }),
  publishedRevision: z.string().nullable(),
  assignments: z.int().meta({ description: "How many use it." }),
});

export const authoredSchema = summarySchema.extend({ files: filesSchema, check: checkSchema });

export type CheckView = z.infer<typeof checkSchema>;
export type AuthoredSummary = z.infer<typeof summarySchema>;
export type AuthoredView = z.infer<typeof authoredSchema>;

type Store = Pick<Classroom, "database">;

export function checkOf({ checkState, checkedRevision, checkResult }: AuthoredExercise): CheckView {
  const result = checkState === "done" ? checkResult : null;
  return checkSchema.parse({ state: checkState, revision: checkedRevision, result });
}

export async function authoredViewOf({ database }: Store, row: AuthoredExercise): Promise<AuthoredView> {
  const assignments = await database.prisma.assignedExercise.count({ where: { exerciseId: row.id } });
  return authoredSchema.parse({ ...row, assignments, check: checkOf(row) });
}

export async function readAuthored(store: Store, actor: Actor, address: ExerciseAddress): Promise<AuthoredView> {
  return authoredViewOf(store, await authoredIn(store, actor, address));
}

/** The oldest first. */
export async function listAuthored(store: Store, actor: Actor, courseId: string): Promise<AuthoredSummary[]> {
  await memberIn(store, actor, courseId, "instructor");
  const { authoredExercise, assignedExercise } = store.database.prisma;
  const omit = { files: true, publishedFiles: true, checkResult: true } as const;
  const rows = await authoredExercise.findMany({ where: { courseId }, omit, orderBy: { createdAt: "asc" } });
  const uses = await assignedExercise.findMany({ where: { assignment: { courseId } } });
  return rows.map((row) =>
    summarySchema.parse({ ...row, assignments: uses.filter(({ exerciseId }) => exerciseId === row.id).length }),
  );
}
