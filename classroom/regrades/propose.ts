import type { PrismaClient } from "../generated/client.ts";
import { logProblem } from "../log.ts";
import type { RegradeJob } from "../queue/jobs.ts";
import { unlessAborted, workOrGiveUp, type Try } from "../queue/tries.ts";
import { verdictOf, type Grader } from "../submissions/settle.ts";

/** One try at grading a submission for a preview; it throws to ask for another. It never touches the real verdict. */
export function proposeVerdict(prisma: PrismaClient, job: RegradeJob, grader: Grader, thisTry: Try): Promise<void> {
  const where = { ...job, done: false };
  return workOrGiveUp(thisTry, {
    async work() {
      const waiting = await prisma.proposedVerdict.findFirst({ where, select: { submission: true } });
      if (!waiting) return;
      const report = await unlessAborted(grader(waiting.submission), thisTry.signal);
      await prisma.proposedVerdict.updateMany({ where, data: { done: true, ...verdictOf(report) } });
    },
    async giveUp(cause) {
      const { count } = await prisma.proposedVerdict.updateMany({ where, data: { done: true } });
      if (count > 0) logProblem("Gave up regrading a submission", { submission: job.submissionId, cause });
    },
  });
}
