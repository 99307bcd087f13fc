import type { Texts } from "../../grader/feedback/language.ts";
import type { Actor } from "../accounts/users.ts";
import { assignmentIn, type AssignmentAddress, type Enrolled } from "../assignments/enrolled.ts";
import type { Classroom } from "../classroom.ts";
import { byName } from "../courses/members.ts";
import { inSnapshot, type Transaction } from "../database/transactions.ts";
import { titlesOf } from "../exercises/titles.ts";
import type { Regrade } from "../generated/client.ts";
import type { Work } from "../grades/derive.ts";
import { gradesIn } from "../grades/grades.ts";
import { candidatesIn } from "./candidates.ts";
import { regradeProgressOf, type RegradeProgress } from "./progress.ts";

export interface ProposedChange {
  readonly member: { readonly id: string; readonly name: string };
  readonly exercise: string;
  /** What the submissions earn. */
  readonly before: number | null;
  readonly after: number | null;
  /** An override's points, which stay the grade. */
  readonly override: number | null;
}

export interface Preview extends RegradeProgress {
  readonly id: string;
  /** The one that it is limited to. */
  readonly exercise: string | null;
  /** By name. Empty until it is ready. */
  readonly changes: ProposedChange[];
}

export interface RegradeView {
  /** With how many of their submissions a regrade would take. */
  readonly exercises: { id: string; title: Texts | null; outdated: number; ungraded: number }[];
  readonly preview: Preview | null;
}

type Store = Pick<Classroom, "database" | "catalogue">;

export async function readRegrade(store: Store, actor: Actor, address: AssignmentAddress): Promise<RegradeView> {
  const { assignment } = await assignmentIn(store, actor, address, "instructor");
  const { prisma } = store.database;
  const candidates = await candidatesIn(store.catalogue, assignment);
  const titleOf = await titlesOf(store.catalogue, assignment.exercises);
  const [outdated, ungraded] = await Promise.all(
    [candidates.outdated, candidates.ungraded].map(async (where) => {
      const groups = await prisma.submission.groupBy({ by: "exerciseId", where, _count: true });
      return new Map(groups.map(({ exerciseId, _count }) => [exerciseId, _count]));
    }),
  );
  const exercises = assignment.exercises
    .map(({ exerciseId }) => exerciseId)
    .filter((id) => candidates.versions.has(id))
    .map((id) => ({ id, title: titleOf(id), outdated: outdated.get(id) ?? 0, ungraded: ungraded.get(id) ?? 0 }));

  const regrade = await prisma.regrade.findUnique({ where: { assignmentId: assignment.id } });
  if (!regrade) return { exercises, preview: null };
  const within = await candidatesIn(store.catalogue, assignment, regrade.exerciseId);
  // A verdict that came between two readings would look like the regrade's doing.
  const preview = await inSnapshot(prisma, async (snapshot) => {
    const progress = await regradeProgressOf(snapshot, regrade.id, within);
    const changes = progress.state === "ready" ? await changesBy(snapshot, regrade) : [];
    return { id: regrade.id, exercise: regrade.exerciseId, ...progress, changes };
  });
  return { exercises, preview };
}

async function changesBy(snapshot: Transaction, { id: regradeId, assignmentId }: Regrade): Promise<ProposedChange[]> {
  const rows = await snapshot.proposedVerdict.findMany({ where: { regradeId }, omit: { report: true } });
  const proposed = new Map<string, Work["verdict"]>();
  for (const { submissionId, status, score, maxScore, usesAttempt } of rows) {
    if (status === null || score === null || maxScore === null || usesAttempt === null) continue;
    proposed.set(submissionId, { status, score, maxScore, usesAttempt });
  }
  const present = await gradesIn(snapshot, { assignmentId });
  const supposed = await gradesIn(snapshot, { assignmentId }, proposed);
  const earned = new Map(
    present.map(({ memberId, exerciseId, grade }) => [memberId + exerciseId, grade.counted?.points]),
  );
  const byMember = Map.groupBy(supposed, ({ memberId }) => memberId);
  const members = await snapshot.member.findMany({
    where: { id: { in: [...byMember.keys()] } },
    select: { id: true, name: true },
  });
  return members.sort(byName).flatMap((member) =>
    (byMember.get(member.id) ?? [])
      .map(({ exerciseId: exercise, grade }) => ({
        member,
        exercise,
        before: earned.get(member.id + exercise) ?? null,
        after: grade.counted?.points ?? null,
        override: grade.override?.points ?? null,
      }))
      .filter(({ before, after }) => before !== after),
  );
}

/** Those that have a preview, or verdicts from another version. It checks no right. */
export async function awaitingRegrade(store: Store, assignments: readonly Enrolled["assignment"][]) {
  const { prisma } = store.database;
  const waiting = [];
  for (const assignment of assignments) {
    const { outdated } = await candidatesIn(store.catalogue, assignment);
    const found =
      (await prisma.regrade.findUnique({ where: { assignmentId: assignment.id } })) ??
      (await prisma.submission.findFirst({ where: outdated, select: { id: true } }));
    if (found) waiting.push(assignment);
  }
  return waiting;
}
