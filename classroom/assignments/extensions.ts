import { z } from "zod";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { studentIn } from "../courses/members.ts";
import { deadlineOf, timeSchema } from "../courses/times.ts";
import { Refusal } from "../errors.ts";
import type { Extension } from "../generated/client.ts";
import { changingGrades } from "../grades/audit.ts";
import { assignmentIn, type AssignmentAddress } from "./enrolled.ts";
import type { Terms } from "./terms.ts";

export const extensionRequestSchema = z.object({
  dueAt: timeSchema.nullable().default(null),
  extraAttempts: z.int().min(0).max(1000).default(0),
});

export interface ExtensionView extends Pick<Extension, "dueAt" | "extraAttempts"> {
  readonly member: { readonly id: string; readonly name: string };
}

type Store = Pick<Classroom, "database">;

export async function extensionsOf(store: Store, actor: Actor, address: AssignmentAddress): Promise<ExtensionView[]> {
  const { assignment } = await assignmentIn(store, actor, address, "assistant");
  return store.database.prisma.extension.findMany({
    where: { assignmentId: assignment.id },
    select: { dueAt: true, extraAttempts: true, member: { select: { id: true, name: true } } },
    orderBy: { member: { name: "asc" } },
  });
}

/** Null takes the student's extension back. */
export async function setExtension(
  store: Store,
  actor: Actor,
  address: AssignmentAddress & { readonly member: string },
  request: z.infer<typeof extensionRequestSchema> | null,
): Promise<void> {
  const { assignment, member } = await assignmentIn(store, actor, address, "assistant");
  const student = await studentIn(store, member.courseId, address.member);
  const key = { assignmentId: assignment.id, memberId: student.id };
  const data = request && { ...key, ...request, dueAt: deadlineOf(request.dueAt, member.course.timeZone) };
  if (data && !extendsSomething(assignment, data)) {
    const message = "An extension must move a deadline later, or add attempts where they are limited.";
    throw new Refusal("invalid-request", message, "extendsNothing");
  }
  await changingGrades(store.database.prisma, key, { cause: "extension", authorId: actor.id }, async (transaction) => {
    await transaction.extension.deleteMany({ where: key });
    if (data) await transaction.extension.create({ data });
  });
}

/** A time that is given must be later than the deadline, whatever else the extension adds. */
function extendsSomething(terms: Terms, { dueAt, extraAttempts }: Pick<Extension, "dueAt" | "extraAttempts">): boolean {
  if (!dueAt) return extraAttempts > 0 && terms.attemptLimit !== null;
  const deadline = terms.dueAt ?? terms.closesAt;
  return deadline !== null && dueAt > deadline;
}
