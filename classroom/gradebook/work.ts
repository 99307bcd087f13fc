import { z } from "zod";
import type { Language } from "../../grader/feedback/language.ts";
import type { Actor } from "../accounts/users.ts";
import { assignmentIn, type AssignmentAddress } from "../assignments/enrolled.ts";
import type { Classroom } from "../classroom.ts";
import { memberIn, studentIn } from "../courses/members.ts";
import { Refusal } from "../errors.ts";
import type { Work } from "../grades/derive.ts";
import { findWork } from "../grades/work.ts";
import { submissionViewOf, type SubmissionView } from "../submissions/read.ts";

/** One student's part in one exercise of one assignment. */
export interface WorkAddress extends AssignmentAddress {
  readonly member: string;
  readonly exercise: string;
}

export interface HandedIn extends SubmissionView {
  readonly filename: string;
  readonly source: string;
  readonly createdAt: Date;
}

type Store = Pick<Classroom, "database">;

/** The check that the staff's dealings with one grade start with. */
export async function workIn(store: Store, actor: Actor, address: WorkAddress) {
  const { assignment } = await assignmentIn(store, actor, address, "assistant");
  const student = await studentIn(store, assignment.courseId, address.member);
  const assigned = assignment.exercises.find(({ exerciseId }) => exerciseId === address.exercise);
  if (!assigned) throw new Refusal("not-found", "The assignment has no such exercise.");
  return { student, assigned };
}

/** The newest first. */
export async function submissionsIn(store: Store, actor: Actor, address: WorkAddress): Promise<Work[]> {
  const { student, assigned } = await workIn(store, actor, address);
  if (!student.userId) return [];
  const { assignmentId, exerciseId } = assigned;
  return (await findWork(store.database.prisma, { userId: student.userId, assignmentId, exerciseId })).reverse();
}

/** With its whole report, in an exam too. Practice belongs to no course, so no staff can read it. */
export async function readHandedIn(
  store: Store,
  actor: Actor,
  { course: courseId, submission: id }: { readonly course: string; readonly submission: string },
  lang?: Language,
): Promise<HandedIn> {
  await memberIn(store, actor, courseId, "assistant");
  const found = z.uuid().safeParse(id).success
    ? await store.database.prisma.submission.findFirst({
        where: { id, assignment: { courseId }, user: { members: { some: { courseId, role: "student" } } } },
        include: { verdict: { select: { report: true } } },
      })
    : null;
  if (!found) throw new Refusal("not-found", "There is no such submission in the course.");
  const { filename, source, createdAt } = found;
  // Without its assignment, the view withholds nothing for an exam.
  return { ...submissionViewOf({ ...found, assignment: null }, lang), filename, source, createdAt };
}
