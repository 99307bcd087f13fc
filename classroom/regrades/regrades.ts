import { z } from "zod";
import type { Actor } from "../accounts/users.ts";
import { assignmentIn, type AssignmentAddress } from "../assignments/enrolled.ts";
import type { Classroom } from "../classroom.ts";
import { inTransaction, lockNamed, type Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import { changingGrades } from "../grades/audit.ts";
import { queueRegrading } from "../queue/jobs.ts";
import { storableText } from "../storable-text.ts";
import { candidatesIn } from "./candidates.ts";
import { regradeProgressOf } from "./progress.ts";

export const regradeRequestSchema = z.object({
  exercise: storableText.nullish().meta({ description: "Without one, all of the assignment's exercises." }),
  everything: z.boolean().default(false).meta({ description: "Also submissions whose verdict is up to date." }),
});

type Store = Pick<Classroom, "database" | "catalogue">;

/** Apart from the lock of the grades, so that no student waits while thousands of jobs are queued. */
async function lockRegrade(transaction: Transaction, assignmentId: string): Promise<void> {
  await lockNamed(transaction, `regrade ${assignmentId}`);
}

/** Queues the grading for a preview, in place of any that the assignment had. No grade changes. */
export async function startRegrade(
  store: Store,
  actor: Actor,
  address: AssignmentAddress,
  { exercise, everything }: z.infer<typeof regradeRequestSchema>,
): Promise<void> {
  const { assignment } = await assignmentIn(store, actor, address, "instructor");
  const { versions, all, outdated, ungraded } = await candidatesIn(store.catalogue, assignment, exercise);
  if (exercise && !versions.has(exercise)) {
    throw new Refusal("invalid-request", `exercise: the assignment has no exercise "${exercise}" that can be graded.`);
  }
  await inTransaction(store.database.prisma, async (transaction) => {
    await lockRegrade(transaction, assignment.id);
    const where = everything ? all : { OR: [outdated, ungraded] };
    const ids = (await transaction.submission.findMany({ where, select: { id: true } })).map(({ id }) => id);
    if (ids.length === 0) throw new Refusal("conflict", "No submission needs a regrade.", "nothingToRegrade");
    await transaction.regrade.deleteMany({ where: { assignmentId: assignment.id } });
    const verdicts = { createMany: { data: ids.map((submissionId) => ({ submissionId })) } };
    const data = { assignmentId: assignment.id, exerciseId: exercise || null, verdicts };
    await queueRegrading(transaction, (await transaction.regrade.create({ data })).id, ids);
  });
}

/** Its jobs stay in the queue, and find nothing to do. */
export async function discardRegrade(store: Store, actor: Actor, address: AssignmentAddress): Promise<void> {
  const { assignment } = await assignmentIn(store, actor, address, "instructor");
  await inTransaction(store.database.prisma, async (transaction) => {
    await lockRegrade(transaction, assignment.id);
    await transaction.regrade.deleteMany({ where: { assignmentId: assignment.id } });
  });
}

/** It takes the preview's id, so that nobody applies another than the one they saw. */
export async function applyRegrade(store: Store, actor: Actor, address: AssignmentAddress, id: string): Promise<void> {
  const { assignment } = await assignmentIn(store, actor, address, "instructor");
  const { prisma } = store.database;
  const gone = new Refusal("conflict", "That preview was applied, discarded or replaced.", "previewGone");
  const regrade = await prisma.regrade.findFirst({ where: { id, assignmentId: assignment.id } });
  if (!regrade) throw gone;
  const candidates = await candidatesIn(store.catalogue, assignment, regrade.exerciseId);

  const reason = { cause: "regrade", authorId: actor.id } as const;
  await changingGrades(prisma, { assignmentId: assignment.id }, reason, async (transaction) => {
    await lockRegrade(transaction, assignment.id);
    if ((await transaction.regrade.count({ where: { id } })) === 0) throw gone;
    const { state } = await regradeProgressOf(transaction, id, candidates);
    if (state === "outdated") {
      throw new Refusal("conflict", "An exercise changed after this preview. Make a new one.", "previewOutdated");
    }
    if (state === "grading") throw new Refusal("conflict", "The preview is still being graded.", "previewUnfinished");
    // In SQL, so that thousands of reports never leave the database.
    await transaction.$executeRaw`
      INSERT INTO "Verdict" ("submissionId", status, score, "maxScore", "usesAttempt", version, report)
      SELECT "submissionId", status, score, "maxScore", "usesAttempt", version, report
      FROM "ProposedVerdict" WHERE "regradeId" = ${id} AND status IS NOT NULL
      ON CONFLICT ("submissionId") DO UPDATE SET
        (status, score, "maxScore", "usesAttempt", version, report, "createdAt") =
        (excluded.status, excluded.score, excluded."maxScore", excluded."usesAttempt", excluded.version, excluded.report, now())`;
    await transaction.regrade.delete({ where: { id } });
  });
}
