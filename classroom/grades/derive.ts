import type { Assignment, Verdict } from "../generated/client.ts";

export interface Rules extends Pick<Assignment, "dueAt" | "latePenalty" | "penaltyPeriod" | "counted"> {
  /** What the exercise is worth in the assignment. */
  readonly points: number;
}

export interface Work {
  readonly id: string;
  readonly createdAt: Date;
  readonly state: "queued" | "running" | "done";
  readonly verdict: Pick<Verdict, "status" | "score" | "maxScore" | "usesAttempt"> | null;
}

/** One student's, in one exercise of one assignment. */
export interface Grade {
  /** Null until there is a verdict that counts, or an override. */
  readonly points: number | null;
  /** The submission that counts, what it earns, and the percentage that it lost for being late. */
  readonly counted: { readonly submission: string; readonly points: number; readonly penalty: number } | null;
  readonly override: { readonly points: number; readonly comment: string } | null;
  readonly solved: boolean;
  /** Those used, and those that wait for a verdict. */
  readonly attempts: number;
  readonly pending: boolean;
  /** A submission could not be graded, through no fault of the student's, and may be worth more: the staff must look. */
  readonly needsReview: boolean;
}

const DAY_MS = 24 * 60 * 60 * 1000;

export const roundPoints = (points: number) => Math.round(points * 100) / 100;

export const totalOf = (parts: readonly { readonly points: number | null }[]) =>
  roundPoints(parts.reduce((sum, { points }) => sum + (points ?? 0), 0));

/** How much of an exercise's points a verdict earns, from 0 to 1. */
export const shareOf = ({ status, score, maxScore }: Pick<Verdict, "status" | "score" | "maxScore">) =>
  maxScore > 0 ? score / maxScore : Number(status === "passed");

const isPending = ({ state, verdict }: Work) => !verdict && state !== "done";

/** Faísca lacked something that it uses, or failed. */
export const isUngraded = ({ state, verdict }: Work) => (verdict ? verdict.status === "unsupported" : state === "done");

export const attemptsIn = (work: readonly Work[]) =>
  work.filter((each) => each.verdict?.usesAttempt ?? isPending(each)).length;

/** In percent. Each day that has begun counts whole. */
export function penaltyAt(
  { dueAt, latePenalty, penaltyPeriod }: Omit<Rules, "points" | "counted">,
  time: Date,
): number {
  if (!dueAt || time <= dueAt) return 0;
  const periods = penaltyPeriod === "day" ? Math.ceil((time.getTime() - dueAt.getTime()) / DAY_MS) : 1;
  return Math.min(100, latePenalty * periods);
}

/**
 * `work` is in the order that it was stored in. The closing time and the attempt limit play no part: they are checked
 * when a submission arrives, and what was accepted always counts.
 */
export function gradeOf(rules: Rules, work: readonly Work[], override: Grade["override"]): Grade {
  const scored = work.flatMap(({ id, createdAt, verdict }) => {
    if (!verdict?.usesAttempt) return [];
    const penalty = penaltyAt(rules, createdAt);
    return [
      { submission: id, points: roundPoints((rules.points * shareOf(verdict) * (100 - penalty)) / 100), penalty },
    ];
  });
  const counted =
    (rules.counted === "last" ? scored.at(-1) : scored.toSorted((a, b) => b.points - a.points)[0]) ?? null;

  const rivals =
    rules.counted === "last" ? work.slice(work.findIndex(({ id }) => id === counted?.submission) + 1) : work;
  const ungraded = rivals.some(isUngraded);
  return {
    points: override?.points ?? counted?.points ?? null,
    counted,
    override,
    solved: work.some(({ verdict }) => verdict?.status === "passed"),
    attempts: attemptsIn(work),
    pending: work.some(isPending),
    needsReview: ungraded && !override && counted?.points !== rules.points,
  };
}
