import type { Report } from "../../grader/reports/report.ts";
import { inTransaction, type Transaction } from "../database/transactions.ts";
import type { PrismaClient, Submission } from "../generated/client.ts";
import { changingGrades } from "../grades/audit.ts";
import { logProblem } from "../log.ts";
import { unlessAborted, workOrGiveUp, type Try } from "../queue/tries.ts";

/** Gives the verdict on a submission. It throws only for a fault of ours or of the exercise. */
export type Grader = (submission: Submission) => Promise<Report>;

/**
 * One try at grading a stored submission; it throws to ask for another. Running it twice, even at once, leaves one
 * verdict. After the last try the submission is done with no verdict: our fault is never stored as the student's.
 */
export function settleSubmission(prisma: PrismaClient, id: string, grader: Grader, thisTry: Try): Promise<void> {
  const where = { id, state: { not: "done" } } as const;
  return workOrGiveUp(thisTry, {
    async work() {
      const [submission] = await prisma.submission.updateManyAndReturn({ where, data: { state: "running" } });
      if (!submission) return;
      try {
        await storeVerdict(prisma, submission, await unlessAborted(grader(submission), thisTry.signal));
      } catch (error) {
        await prisma.submission.updateMany({ where, data: { state: "queued" } });
        throw error;
      }
    },
    async giveUp(cause) {
      const { count } = await prisma.submission.updateMany({ where, data: { state: "done" } });
      if (count > 0) logProblem("Gave up grading a submission", { submission: id, cause });
    },
  });
}

/** The columns of a verdict. Prisma's type for JSON refuses the `unknown` in a report, but takes a `toJSON`. */
export function verdictOf(report: Report) {
  const { status, score, maxScore, usesAttempt, version } = report;
  return { status, score, maxScore, usesAttempt, version, report: { toJSON: () => report } };
}

async function storeVerdict(
  prisma: PrismaClient,
  { id, userId, assignmentId }: Submission,
  report: Report,
): Promise<void> {
  const store = async (transaction: Transaction) => {
    // The row is gone if its author has deleted their account meanwhile.
    const { count } = await transaction.submission.updateMany({ where: { id }, data: { state: "done" } });
    const data = { submissionId: id, ...verdictOf(report) };
    if (count > 0) await transaction.verdict.createMany({ data, skipDuplicates: true });
  };
  const member =
    assignmentId &&
    (await prisma.member.findFirst({ where: { userId, course: { assignments: { some: { id: assignmentId } } } } }));
  if (member) await changingGrades(prisma, { assignmentId, memberId: member.id }, { cause: "submission" }, store);
  else await inTransaction(prisma, store);
}
