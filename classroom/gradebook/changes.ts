import { z } from "zod";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { memberIn } from "../courses/members.ts";
import { titlesOf } from "../exercises/titles.ts";
import { GradeCause } from "../generated/enums.ts";
import { storableText } from "../storable-text.ts";

export const causeSchema = z.enum(GradeCause);

export const changeFilterSchema = z.object({
  assignment: storableText.optional(),
  member: storableText.optional(),
  exercise: storableText.optional(),
  cause: causeSchema.optional(),
  before: z.coerce.number().pipe(z.int32()).optional().meta({ description: "The `next` of the page before." }),
});

export const CHANGES_PER_PAGE = 100;

export type GradeChanges = Awaited<ReturnType<typeof readGradeChanges>>;

/** A page of the audit log, the newest first. */
export async function readGradeChanges(
  store: Pick<Classroom, "database" | "catalogue">,
  actor: Actor,
  courseId: string,
  { assignment, member, exercise, cause, before }: z.infer<typeof changeFilterSchema>,
) {
  await memberIn(store, actor, courseId, "assistant");
  const rows = await store.database.prisma.gradeChange.findMany({
    where: {
      assignment: { courseId, id: assignment },
      memberId: member,
      exerciseId: exercise,
      cause,
      id: { lt: before },
    },
    include: {
      assignment: { select: { id: true, title: true } },
      member: { select: { id: true, name: true } },
      author: { select: { name: true } },
    },
    orderBy: { id: "desc" },
    take: CHANGES_PER_PAGE + 1,
  });
  const titleOf = await titlesOf(store.catalogue, rows);
  const changes = rows
    .slice(0, CHANGES_PER_PAGE)
    .map(({ exerciseId: id, ...row }) => ({ ...row, exercise: { id, title: titleOf(id) } }));
  return { changes, next: rows.length > CHANGES_PER_PAGE ? changes[CHANGES_PER_PAGE - 1].id : null };
}
