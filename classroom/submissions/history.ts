import type { Report } from "../../grader/reports/report.ts";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";

export interface PastSubmission {
  readonly id: string;
  readonly assignmentId: string | null;
  readonly filename: string;
  readonly source: string;
  readonly createdAt: string;
  readonly verdict: Pick<Report, "status" | "score" | "maxScore"> | null;
}

type Store = Pick<Classroom, "database">;

/** The newest first. */
export async function historyOf({ database }: Store, actor: Actor, exerciseId: string): Promise<PastSubmission[]> {
  const verdict = { select: { status: true, score: true, maxScore: true } };
  const rows = await database.prisma.submission.findMany({
    where: { userId: actor.id, exerciseId },
    orderBy: { createdAt: "desc" },
    select: { id: true, assignmentId: true, filename: true, source: true, createdAt: true, verdict },
  });
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() }));
}
