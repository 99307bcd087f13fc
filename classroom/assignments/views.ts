import type { Texts } from "../../grader/feedback/language.ts";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { memberIn, type Member } from "../courses/members.ts";
import type { Listing } from "../exercises/catalogue.ts";
import type { Assignment } from "../generated/client.ts";
import { penaltyAt, totalOf, type Grade } from "../grades/derive.ts";
import { ownGrades } from "../grades/grades.ts";
import { assignmentIn, assignmentsOf, type AssignmentAddress, type Enrolled } from "./enrolled.ts";
import { phaseOf, type Phase } from "./terms.ts";

export interface AssignedView {
  readonly id: string;
  /** Null if the server no longer has the exercise. */
  readonly title: Texts | null;
  readonly private: boolean;
  readonly points: number;
  /** A student's own. */
  readonly grade?: Grade;
}

/** Its times and limit are the reader's own, with their extension. */
export interface AssignmentView extends Omit<Assignment, "createdAt"> {
  readonly phase: Phase;
  /** The percentage that a submission would lose now. */
  readonly penaltyNow: number;
  readonly exercises: AssignedView[];
  readonly points: number;
  /** A student's own. */
  readonly earned?: number;
}

type Store = Pick<Classroom, "database" | "catalogue">;

/** It takes the same few queries however many assignments there are. */
async function viewsOf(store: Store, member: Member, all: readonly Enrolled[]): Promise<AssignmentView[]> {
  const exerciseIds = all.flatMap(({ assignment }) => assignment.exercises.map(({ exerciseId }) => exerciseId));
  const listings = await store.catalogue.findAll(exerciseIds);
  const grades = member.role === "student" ? await ownGrades(store.database.prisma, member, all) : undefined;
  return all.map((enrolled, i) => viewOf(enrolled, listings, grades?.[i]));
}

function viewOf(
  { assignment, terms }: Enrolled,
  listings: ReadonlyMap<string, Listing>,
  grades: ReadonlyMap<string, Grade> | undefined,
): AssignmentView {
  const exercises = assignment.exercises.map(({ exerciseId: id, points }) => {
    const listing = listings.get(id);
    const title = listing?.exercise.title ?? null;
    return { id, title, private: listing?.courseId !== undefined, points, grade: grades?.get(id) };
  });
  const rules = { ...assignment, ...terms };
  const now = new Date();
  return {
    ...rules,
    phase: phaseOf(rules, now),
    penaltyNow: penaltyAt(rules, now),
    exercises,
    points: totalOf(exercises),
    earned: grades && totalOf([...grades.values()]),
  };
}

export async function assignmentViewOf(store: Store, enrolled: Enrolled): Promise<AssignmentView> {
  const [view] = await viewsOf(store, enrolled.member, [enrolled]);
  return view;
}

export async function listAssignments(store: Store, actor: Actor, courseId: string): Promise<AssignmentView[]> {
  const member = await memberIn(store, actor, courseId, "student");
  return viewsOf(store, member, await assignmentsOf(store, member));
}

export async function readAssignment(store: Store, actor: Actor, address: AssignmentAddress): Promise<AssignmentView> {
  return assignmentViewOf(store, await assignmentIn(store, actor, address, "student"));
}
