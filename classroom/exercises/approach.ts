import type { Actor } from "../accounts/users.ts";
import { assignmentsWith, type Enrolled } from "../assignments/enrolled.ts";
import { phaseOf } from "../assignments/terms.ts";
import type { Classroom } from "../classroom.ts";
import { findMember } from "../courses/members.ts";
import { Refusal } from "../errors.ts";
import type { Listing } from "./catalogue.ts";

/** How someone comes to an exercise. */
export interface Approach extends Listing {
  /** Where their submissions count. Practice has none. */
  readonly within?: Enrolled;
}

type Store = Pick<Classroom, "database" | "catalogue">;

export const noSuchExercise = (id: string) => new Refusal("not-found", `There is no exercise "${id}".`);

/**
 * The one door to an exercise. What is not theirs to see is refused as what does not exist. A student reaches a private
 * exercise only through an assignment that has opened, so one is found for them if they name none.
 */
export async function approach(
  store: Store,
  actor: Actor | undefined,
  exerciseId: string,
  assignmentId?: string,
): Promise<Approach> {
  const listing = await store.catalogue.find(exerciseId);
  if (!listing) throw noSuchExercise(exerciseId);
  const { courseId } = listing;
  if (!courseId && !assignmentId) return listing;

  const assignments = actor ? await assignmentsWith(store, actor, exerciseId) : [];
  if (courseId) {
    const member = actor && (await findMember(store, actor, courseId));
    if (!member || (member.role === "student" && assignments.length === 0)) throw noSuchExercise(exerciseId);
    if (!assignmentId) return member.role === "student" ? { ...listing, within: likeliest(assignments) } : listing;
  }
  const within = assignments.find(({ assignment }) => assignment.id === assignmentId);
  if (!within) throw new Refusal("not-found", `There is no open assignment "${assignmentId}" with this exercise.`);
  return { ...listing, within };
}

const likeliest = (assignments: readonly Enrolled[]) =>
  assignments.find(({ terms }) => phaseOf(terms, new Date()) !== "closed") ?? assignments[0];
