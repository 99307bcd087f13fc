import type { Transaction } from "../database/transactions.ts";
import type { Prisma, Submission } from "../generated/client.ts";
import type { Work } from "./derive.ts";

export interface PlacedWork extends Work, Pick<Submission, "userId" | "assignmentId" | "exerciseId"> {}

/** What grades need of the submissions, the oldest first. It checks no right. */
export function findWork(prisma: Transaction, where: Prisma.SubmissionWhereInput): Promise<PlacedWork[]> {
  const verdict = { select: { status: true, score: true, maxScore: true, usesAttempt: true } };
  return prisma.submission.findMany({
    where,
    select: { id: true, userId: true, assignmentId: true, exerciseId: true, createdAt: true, state: true, verdict },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
  });
}
