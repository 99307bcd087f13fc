import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { isAtLeast, memberIn, type CourseRole, type Membership } from "../courses/members.ts";
import { Refusal } from "../errors.ts";
import type { AssignedExercise, Assignment, Prisma } from "../generated/client.ts";
import { phaseOf, termsOf, type Terms } from "./terms.ts";

/** An assignment, as one member of its course has it. */
export interface Enrolled {
  readonly assignment: Assignment & { readonly exercises: readonly AssignedExercise[] };
  readonly member: Membership;
  readonly terms: Terms;
}

export interface AssignmentAddress {
  readonly course: string;
  readonly assignment: string;
}

type Store = Pick<Classroom, "database">;

/** In the order of their opening. For a student, an assignment that has not opened does not exist. */
export async function assignmentsOf(
  { database }: Store,
  member: Membership,
  filter: Prisma.AssignmentWhereInput = {},
): Promise<Enrolled[]> {
  const opened = isAtLeast(member, "assistant") ? {} : { opensAt: { lte: new Date() } };
  const rows = await database.prisma.assignment.findMany({
    where: { ...filter, ...opened, courseId: member.courseId },
    orderBy: [{ opensAt: "asc" }, { createdAt: "asc" }],
    include: { exercises: { orderBy: { position: "asc" } }, extensions: { where: { memberId: member.id } } },
  });
  return rows.map(({ extensions, ...assignment }) => ({
    assignment,
    member,
    terms: termsOf(assignment, extensions[0]),
  }));
}

/** The check that everything in an assignment starts with. */
export async function assignmentIn(
  store: Store,
  actor: Actor,
  { course, assignment }: AssignmentAddress,
  least: CourseRole,
): Promise<Enrolled> {
  const [found] = await assignmentsOf(store, await memberIn(store, actor, course, least), { id: assignment });
  if (!found) throw new Refusal("not-found", "There is no such assignment.");
  return found;
}

/** Those that have the exercise, in all of the user's courses. The latest to open comes first. */
export async function assignmentsWith(store: Store, actor: Actor, exerciseId: string): Promise<Enrolled[]> {
  const uses = { exercises: { some: { exerciseId } } };
  const members = await store.database.prisma.member.findMany({
    where: { userId: actor.id, removedAt: null, course: { assignments: { some: uses } } },
    include: { course: true },
  });
  const found = await Promise.all(members.map((member) => assignmentsOf(store, member, uses)));
  return found.flat().sort((a, b) => b.terms.opensAt.getTime() - a.terms.opensAt.getTime());
}

/** Those that would take the exercise from this student now. */
export async function assignmentsAwaiting(store: Store, actor: Actor, exerciseId: string): Promise<Enrolled[]> {
  const all = await assignmentsWith(store, actor, exerciseId);
  return all.filter(({ member, terms }) => member.role === "student" && phaseOf(terms, new Date()) !== "closed");
}
