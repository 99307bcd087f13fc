import type { Enrolled } from "../assignments/enrolled.ts";
import { termsOf, type Terms } from "../assignments/terms.ts";
import type { Transaction } from "../database/transactions.ts";
import type { Member, Override } from "../generated/client.ts";
import { gradeOf, type Grade, type Work } from "./derive.ts";
import { findWork, type PlacedWork } from "./work.ts";

/** A whole assignment, or one student's part of it. */
export interface GradeScope {
  readonly assignmentId: string;
  readonly memberId?: string;
}

export interface PlacedGrade {
  readonly memberId: string;
  readonly exerciseId: string;
  readonly grade: Grade;
}

/** One student's, by exercise. `work` and `overrides` are theirs, and may be of other assignments too. */
function gradesByExercise(
  assignment: Enrolled["assignment"],
  { dueAt }: Terms,
  work: readonly PlacedWork[],
  overrides: readonly Override[],
): Map<string, Grade> {
  const grades = new Map<string, Grade>();
  for (const { exerciseId, points } of assignment.exercises) {
    const isHere = (each: PlacedWork | Override) =>
      each.assignmentId === assignment.id && each.exerciseId === exerciseId;
    const given = overrides.find(isHere);
    const override = given ? { points: given.points, comment: given.comment } : null;
    grades.set(exerciseId, gradeOf({ ...assignment, dueAt, points }, work.filter(isHere), override));
  }
  return grades;
}

/** A student's grades by exercise, for each of these assignments of theirs. It checks no right. */
export async function ownGrades(
  prisma: Transaction,
  { id: memberId, userId }: Member,
  assignments: readonly Enrolled[],
): Promise<Map<string, Grade>[]> {
  const assignmentId = { in: assignments.map(({ assignment }) => assignment.id) };
  const work = userId ? await findWork(prisma, { assignmentId, userId }) : [];
  const overrides = await prisma.override.findMany({ where: { assignmentId, memberId } });
  return assignments.map(({ assignment, terms }) => gradesByExercise(assignment, terms, work, overrides));
}

/**
 * A grade for each student, removed ones too, in each exercise. It checks no right. With `supposed`, it says what the
 * grades would be if the submissions with those ids had those verdicts.
 */
export async function gradesIn(
  prisma: Transaction,
  { assignmentId, memberId }: GradeScope,
  supposed?: ReadonlyMap<string, Work["verdict"]>,
): Promise<PlacedGrade[]> {
  const assignment = await prisma.assignment.findUnique({
    where: { id: assignmentId },
    include: { exercises: { orderBy: { position: "asc" } } },
  });
  if (!assignment) return [];
  // Included, they would be sent at once, which a transaction's one connection is not for.
  const extensions = await prisma.extension.findMany({ where: { assignmentId, memberId } });
  const overrides = await prisma.override.findMany({ where: { assignmentId, memberId } });
  const students = await prisma.member.findMany({
    where: { id: memberId, courseId: assignment.courseId, role: "student" },
    select: { id: true, userId: true },
  });
  const userIds = students.flatMap(({ userId }) => userId ?? []);
  const stored = await findWork(prisma, { assignmentId, userId: { in: userIds } });
  const work = stored.map((each) => ({ ...each, verdict: supposed?.get(each.id) ?? each.verdict }));

  const workByUser = Map.groupBy(work, ({ userId }): string | null => userId);
  return students.flatMap(({ id, userId }) => {
    const extension = extensions.find((each) => each.memberId === id);
    const ownOverrides = overrides.filter((each) => each.memberId === id);
    const ownWork = workByUser.get(userId) ?? [];
    const grades = gradesByExercise(assignment, termsOf(assignment, extension), ownWork, ownOverrides);
    return [...grades].map(([exerciseId, grade]) => ({ memberId: id, exerciseId, grade }));
  });
}
