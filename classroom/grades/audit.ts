import { inTransaction, lockNamed, shareNamed, type Transaction } from "../database/transactions.ts";
import type { GradeCause, GradeChange, PrismaClient } from "../generated/client.ts";
import { gradesIn, type GradeScope } from "./grades.ts";

export interface Reason {
  readonly cause: GradeCause;
  readonly authorId?: string;
  readonly comment?: string;
}

/** Until the transaction ends. Students do not wait for each other, but all wait for a change to the whole assignment. */
export async function lockGrades(transaction: Transaction, { assignmentId, memberId }: GradeScope): Promise<void> {
  if (!memberId) return lockNamed(transaction, assignmentId);
  await shareNamed(transaction, assignmentId);
  await lockNamed(transaction, assignmentId + memberId);
}

/** All that can move a grade goes through here, so that the change and its entries in the log are stored together. */
export function changingGrades<T>(
  prisma: PrismaClient,
  scope: GradeScope,
  reason: Reason,
  change: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  return inTransaction(prisma, async (transaction) => {
    await lockGrades(transaction, scope);
    const result = await change(transaction);
    await logGradeChanges(transaction, scope, reason);
    return result;
  });
}

/** Logs each grade that is not what the log last said. The caller holds the scope's lock. */
export async function logGradeChanges(transaction: Transaction, scope: GradeScope, reason: Reason): Promise<void> {
  const { assignmentId } = scope;
  const logged = await transaction.gradeChange.findMany({
    where: { assignmentId, memberId: scope.memberId },
    select: { memberId: true, exerciseId: true, after: true },
    orderBy: { id: "asc" },
  });
  // A grade that was logged and is no longer there, as when its exercise is taken out, has become null.
  const changes = new Map<string, Pick<GradeChange, "memberId" | "exerciseId" | "before" | "after">>();
  for (const { memberId, exerciseId, after } of logged) {
    changes.set(memberId + exerciseId, { memberId, exerciseId, before: after, after: null });
  }
  for (const { memberId, exerciseId, grade } of await gradesIn(transaction, scope)) {
    const before = changes.get(memberId + exerciseId)?.before ?? null;
    changes.set(memberId + exerciseId, { memberId, exerciseId, before, after: grade.points });
  }
  const data = [...changes.values()]
    .filter(({ before, after }) => before !== after)
    .map((change) => ({ ...change, ...reason, assignmentId }));
  if (data.length > 0) await transaction.gradeChange.createMany({ data });
}
