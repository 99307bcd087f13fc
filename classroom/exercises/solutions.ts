import type { ProgramFile } from "../../grader/exercises/exercise.ts";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import type { Approach } from "./approach.ts";

/**
 * The one way for an answer key's programs to reach a student: there are none until they have passed outside an exam,
 * and none within one. A course's own exercise never shows them.
 */
export async function solutionsFor(
  { database }: Pick<Classroom, "database">,
  actor: Actor,
  { exercise, courseId, within }: Approach,
): Promise<ProgramFile[]> {
  if (courseId || within?.assignment.exam) return [];
  const passed = { userId: actor.id, exerciseId: exercise.id, verdict: { status: "passed" } } as const;
  const where = { ...passed, OR: [{ assignmentId: null }, { assignment: { exam: false } }] };
  const { reference, solutions } = exercise.answerKey;
  return (await database.prisma.submission.count({ where })) > 0 ? [reference, ...solutions] : [];
}
