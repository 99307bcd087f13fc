import type { Transaction } from "../database/transactions.ts";
import type { Candidates } from "./candidates.ts";

export const REGRADE_STATES = ["grading", "ready", "outdated"] as const;

export interface RegradeProgress {
  readonly state: (typeof REGRADE_STATES)[number];
  readonly total: number;
  readonly done: number;
  /** Among those done, the ones that we failed to grade. They keep the verdict that they have. */
  readonly failed: number;
}

export async function regradeProgressOf(
  prisma: Transaction,
  regradeId: string,
  { versions, outdated }: Candidates,
): Promise<RegradeProgress> {
  const verdicts = await prisma.proposedVerdict.findMany({
    where: { regradeId },
    select: { done: true, version: true, submission: { select: { exerciseId: true } } },
  });
  const finished = verdicts.filter(({ done }) => done);
  const superseded = finished.some(
    ({ version, submission }) => version && version !== versions.get(submission.exerciseId),
  );
  const leftOut = await prisma.submission.count({ where: { ...outdated, proposedVerdicts: { none: { regradeId } } } });
  const whileCurrent = finished.length < verdicts.length ? "grading" : "ready";
  return {
    state: superseded || leftOut > 0 ? "outdated" : whileCurrent,
    total: verdicts.length,
    done: finished.length,
    failed: finished.filter(({ version }) => version === null).length,
  };
}
