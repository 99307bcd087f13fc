import { z } from "zod";
import type { Language } from "../../grader/feedback/language.ts";
import { reportIn } from "../../grader/feedback/wording.ts";
import { withoutCoaching } from "../../grader/reports/exam.ts";
import { reportSchema, type Report } from "../../grader/reports/report.ts";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { Refusal } from "../errors.ts";
import type { Approach } from "../exercises/approach.ts";
import type { Prisma, SubmissionState } from "../generated/client.ts";

export interface SubmissionView {
  readonly id: string;
  readonly state: SubmissionState;
  readonly report?: Report;
  /** In place of a report, when we failed to grade it. */
  readonly fault?: { readonly code: string; readonly message: string };
}

export interface SentProgram {
  readonly filename: string;
  readonly source: string;
  readonly view: SubmissionView;
}

export type Progress = "tried" | "solved";

type Store = Pick<Classroom, "database">;

const OUR_FAULT = {
  code: "not-graded",
  message: "Faísca failed to grade this submission. That says nothing about the code, which is kept.",
};

const viewed = {
  id: true,
  state: true,
  verdict: { select: { report: true } },
  assignment: { select: { exam: true } },
} satisfies Prisma.SubmissionSelect;

export function submissionViewOf(
  row: Prisma.SubmissionGetPayload<{ select: typeof viewed }>,
  lang?: Language,
): SubmissionView {
  const { id, state, verdict } = row;
  // Prisma reads the verdict in a second query, so it may be newer than the state.
  if (!verdict) return state === "done" ? { id, state, fault: OUR_FAULT } : { id, state };
  const whole = reportSchema.parse(verdict.report);
  const report = row.assignment?.exam ? withoutCoaching(whole) : whole;
  return { id, state: "done", report: lang ? reportIn(report, lang) : report };
}

/** Another user's submission is refused exactly as one that does not exist. */
export async function readSubmission(store: Store, actor: Actor, id: string, lang?: Language): Promise<SubmissionView> {
  const found = z.uuid().safeParse(id).success
    ? await store.database.prisma.submission.findFirst({ where: { id, userId: actor.id }, select: viewed })
    : null;
  if (!found) throw new Refusal("not-found", "There is no such submission.");
  return submissionViewOf(found, lang);
}

export async function latestSubmission(
  store: Store,
  actor: Actor,
  { exercise, within }: Approach,
  lang: Language,
): Promise<SentProgram | undefined> {
  const found = await store.database.prisma.submission.findFirst({
    where: { userId: actor.id, exerciseId: exercise.id, assignmentId: within?.assignment.id },
    orderBy: { createdAt: "desc" },
    select: { ...viewed, filename: true, source: true },
  });
  return found ? { filename: found.filename, source: found.source, view: submissionViewOf(found, lang) } : undefined;
}

/** The oldest first, each with its report as its author may see it. */
export async function everySubmissionOf({ database }: Store, actor: Actor) {
  const rows = await database.prisma.submission.findMany({
    where: { userId: actor.id },
    orderBy: { createdAt: "asc" },
    select: { ...viewed, exerciseId: true, assignmentId: true, filename: true, source: true, createdAt: true },
  });
  return rows.map(({ verdict, assignment, ...sent }) => ({
    ...sent,
    ...submissionViewOf({ ...sent, verdict, assignment }),
  }));
}

/** By exercise, for those that the user has submitted to. */
export async function progressOf({ database }: Store, actor: Actor): Promise<Map<string, Progress>> {
  const exercisesWith = (where: Prisma.SubmissionWhereInput) =>
    database.prisma.submission.groupBy({ by: "exerciseId", where: { ...where, userId: actor.id } });
  const [tried, solved] = await Promise.all([exercisesWith({}), exercisesWith({ verdict: { status: "passed" } })]);
  const progress = new Map<string, Progress>();
  for (const { exerciseId } of tried) progress.set(exerciseId, "tried");
  for (const { exerciseId } of solved) progress.set(exerciseId, "solved");
  return progress;
}
