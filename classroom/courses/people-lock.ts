import { lockNamed, type Transaction } from "../database/transactions.ts";
import type { Member } from "../generated/client.ts";
import { lockGrades, logGradeChanges } from "../grades/audit.ts";
import type { GradeScope } from "../grades/grades.ts";

/** For more, as in an import, each assignment is locked and logged whole: one by one would take minutes. */
const MOST_MEMBERS_ONE_BY_ONE = 2;

/** Until the transaction ends, no one else changes who is in the course. It comes before any lock on grades. */
export async function lockPeople(transaction: Transaction, courseId: string): Promise<void> {
  await lockNamed(transaction, courseId);
}

/** Makes a change to members of one course, and logs what it does to their grades. The caller holds the lock on people. */
export async function changingEnrolment(
  transaction: Transaction,
  members: readonly Member[],
  authorId: string | undefined,
  change: () => Promise<unknown>,
): Promise<void> {
  const scopes = await scopesOf(transaction, members);
  for (const scope of scopes) await lockGrades(transaction, scope);
  await change();
  for (const scope of scopes) await logGradeChanges(transaction, scope, { cause: "enrolment", authorId });
}

async function scopesOf(transaction: Transaction, members: readonly Member[]): Promise<GradeScope[]> {
  if (members.length === 0) return [];
  const where = { courseId: members[0].courseId };
  const assignments = await transaction.assignment.findMany({ where, select: { id: true }, orderBy: { id: "asc" } });
  if (members.length > MOST_MEMBERS_ONE_BY_ONE) return assignments.map(({ id }) => ({ assignmentId: id }));
  return assignments.flatMap(({ id: assignmentId }) => members.map(({ id }) => ({ assignmentId, memberId: id })));
}

export async function hasOtherInstructor(transaction: Transaction, { id, courseId }: Member): Promise<boolean> {
  const where = { courseId, id: { not: id }, role: "instructor", removedAt: null, user: { deletedAt: null } } as const;
  return (await transaction.member.count({ where })) > 0;
}
