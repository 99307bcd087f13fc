import type { Texts } from "../../grader/feedback/language.ts";
import type { Actor } from "../accounts/users.ts";
import { assignmentsOf } from "../assignments/enrolled.ts";
import type { Classroom } from "../classroom.ts";
import { byName, memberIn, studentIn, type Member } from "../courses/members.ts";
import { rosterDetailsOf } from "../courses/seats.ts";
import { Refusal } from "../errors.ts";
import { titlesOf } from "../exercises/titles.ts";
import { totalOf, type Grade } from "../grades/derive.ts";
import { gradesIn } from "../grades/grades.ts";

export interface GradedAssignment {
  readonly id: string;
  readonly title: string;
  readonly points: number;
  /** A title is null if the server no longer has the exercise. */
  readonly exercises: { readonly id: string; readonly title: Texts | null; readonly points: number }[];
}

/** One student's, in one assignment. */
export interface AssignmentGrade {
  readonly id: string;
  /** Null until some exercise has a grade. */
  readonly points: number | null;
  readonly exercises: { readonly id: string; readonly grade: Grade }[];
}

export interface GradedStudent extends Pick<
  Member,
  "id" | "name" | "email" | "section" | "canvasId" | "idNumber" | "login"
> {
  /** False for an open seat. */
  readonly claimed: boolean;
  readonly removed: boolean;
  readonly points: number | null;
  /** In the order of the gradebook's own, as are their exercises. */
  readonly assignments: AssignmentGrade[];
}

export interface Gradebook {
  readonly points: number;
  readonly assignments: GradedAssignment[];
  /** By name, removed ones too. */
  readonly students: GradedStudent[];
}

/** A whole course, or the part of it that one assignment or one student has. */
export interface GradebookAddress {
  readonly course: string;
  readonly assignment?: string;
  readonly member?: string;
}

type Store = Pick<Classroom, "database" | "catalogue">;

const keyOf = (assignmentId: string, memberId: string, exerciseId: string) => assignmentId + memberId + exerciseId;

const earnedIn = (parts: readonly { readonly points: number | null }[]) =>
  parts.some(({ points }) => points !== null) ? totalOf(parts) : null;

export async function readGradebook(store: Store, actor: Actor, address: GradebookAddress): Promise<Gradebook> {
  const { prisma } = store.database;
  const reader = await memberIn(store, actor, address.course, "assistant");
  const found = await assignmentsOf(store, reader, { id: address.assignment });
  if (address.assignment !== undefined && found.length === 0) {
    throw new Refusal("not-found", "There is no such assignment.");
  }
  const members =
    address.member === undefined
      ? await prisma.member.findMany({ where: { courseId: address.course, role: "student" } })
      : [await studentIn(store, address.course, address.member)];

  const assignments: GradedAssignment[] = [];
  const grades = new Map<string, Grade>();
  // One after the other, so that a large course leaves connections for those who submit.
  for (const { assignment } of found) {
    const { id, title } = assignment;
    const titleOf = await titlesOf(store.catalogue, assignment.exercises);
    const exercises = assignment.exercises.map(({ exerciseId, points }) => ({
      id: exerciseId,
      title: titleOf(exerciseId),
      points,
    }));
    assignments.push({ id, title, points: totalOf(exercises), exercises });
    for (const placed of await gradesIn(prisma, { assignmentId: id, memberId: address.member })) {
      grades.set(keyOf(id, placed.memberId, placed.exerciseId), placed.grade);
    }
  }

  const students = members.sort(byName).map((member) => gradedStudentOf(member, assignments, grades));
  return { points: totalOf(assignments), assignments, students };
}

function gradedStudentOf(
  member: Member,
  assignments: readonly GradedAssignment[],
  grades: ReadonlyMap<string, Grade>,
): GradedStudent {
  const own = assignments.map((assignment) => {
    const exercises = assignment.exercises.map(({ id }) => ({
      id,
      grade: grades.get(keyOf(assignment.id, member.id, id)) ?? NO_GRADE,
    }));
    return { id: assignment.id, points: earnedIn(exercises.map(({ grade }) => grade)), exercises };
  });
  return {
    id: member.id,
    ...rosterDetailsOf(member),
    claimed: member.userId !== null,
    removed: member.removedAt !== null,
    points: earnedIn(own),
    assignments: own,
  };
}

/** For a student or an exercise that left while the gradebook was being read. */
const NO_GRADE: Grade = {
  points: null,
  counted: null,
  override: null,
  solved: false,
  attempts: 0,
  pending: false,
  needsReview: false,
};
