import { z } from "zod";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { memberIn } from "../courses/members.ts";
import { deadlineOf, instantOf, timeSchema } from "../courses/times.ts";
import { inTransaction, type Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import type { Listing } from "../exercises/catalogue.ts";
import { holdExercise } from "../exercises/hold.ts";
import type { Course } from "../generated/client.ts";
import { changingGrades, lockGrades } from "../grades/audit.ts";
import { shortText, storableText } from "../storable-text.ts";
import { assignmentIn, type AssignmentAddress } from "./enrolled.ts";

export const pointsSchema = z.number().min(0).max(10_000);

export const assignmentRequestSchema = z.object({
  title: shortText,
  exercises: z
    .array(z.object({ id: storableText, points: pointsSchema.default(10) }))
    .min(1)
    .max(100)
    .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, "must not repeat an exercise"),
  opensAt: timeSchema.nullish().meta({ description: "Null is now. Left out of a change, it stays as it was." }),
  dueAt: timeSchema.nullable().default(null),
  closesAt: timeSchema.nullable().default(null),
  latePenalty: z.number().min(0).max(100).default(0).meta({ description: "In percent." }),
  penaltyPeriod: z.enum(["day", "once"]).default("day"),
  attemptLimit: z.int().min(1).max(1000).nullable().default(null),
  counted: z.enum(["best", "last"]).default("best"),
  exam: z.boolean().default(false),
});

export type AssignmentRequest = z.infer<typeof assignmentRequestSchema>;

type Store = Pick<Classroom, "database" | "catalogue">;

export async function createAssignment(
  store: Store,
  actor: Actor,
  courseId: string,
  request: AssignmentRequest,
): Promise<AssignmentAddress> {
  const { course } = await memberIn(store, actor, courseId, "instructor");
  const data = { ...rulesOf(request, course, new Date()), courseId };
  const offered = await store.catalogue.forCourse(courseId);
  return inTransaction(store.database.prisma, async (transaction) => {
    const { id } = await transaction.assignment.create({ data });
    await assignExercises(transaction, id, request, offered);
    return { course: courseId, assignment: id };
  });
}

/** Submissions and overrides of an exercise that is taken out are kept, and count again if it is put back. */
export async function replaceAssignment(
  store: Store,
  actor: Actor,
  address: AssignmentAddress,
  request: AssignmentRequest,
): Promise<void> {
  const { assignment, member } = await assignmentIn(store, actor, address, "instructor");
  const { id, courseId, opensAt } = assignment;
  const data = rulesOf(request, member.course, opensAt);
  const offered = await store.catalogue.forCourse(courseId);
  const reason = { cause: "rules", authorId: actor.id } as const;
  await changingGrades(store.database.prisma, { assignmentId: id }, reason, async (transaction) => {
    await transaction.assignment.update({ where: { id }, data });
    await assignExercises(transaction, id, request, offered);
  });
}

/** Only while no student has work or a grade in it. */
export async function deleteAssignment(store: Store, actor: Actor, address: AssignmentAddress): Promise<void> {
  const { assignment } = await assignmentIn(store, actor, address, "instructor");
  const { id: assignmentId, courseId } = assignment;
  await inTransaction(store.database.prisma, async (transaction) => {
    await lockGrades(transaction, { assignmentId });
    const byStudents = { user: { members: { some: { courseId, role: "student" } } } } as const;
    const submissions = await transaction.submission.count({ where: { assignmentId, ...byStudents } });
    if (submissions + (await transaction.gradeChange.count({ where: { assignmentId } })) > 0) {
      throw new Refusal("conflict", "Students have work or grades in this assignment. Close it instead.", "hasWork");
    }
    await transaction.assignment.deleteMany({ where: { id: assignmentId } });
  });
}

function rulesOf({ exercises, ...request }: AssignmentRequest, { timeZone }: Course, usualOpening: Date) {
  const opensAt = request.opensAt === undefined ? usualOpening : openingOf(request.opensAt, timeZone);
  const dueAt = deadlineOf(request.dueAt, timeZone);
  const closesAt = deadlineOf(request.closesAt, timeZone);
  if (dueAt && dueAt < opensAt) throw new Refusal("invalid-request", "dueAt: must be after opensAt.", "dueTooEarly");
  if (closesAt && closesAt < (dueAt ?? opensAt)) {
    throw new Refusal("invalid-request", "closesAt: must not be before opensAt or dueAt.", "closesTooEarly");
  }
  return { ...request, opensAt, dueAt, closesAt };
}

const openingOf = (time: string | null, timeZone: string) => (time === null ? new Date() : instantOf(time, timeZone));

/** An exercise that the assignment has may stay although the server no longer offers it, since its grades stand. */
async function assignExercises(
  transaction: Transaction,
  assignmentId: string,
  { exercises }: AssignmentRequest,
  offered: readonly Listing[],
): Promise<void> {
  const present = await transaction.assignedExercise.findMany({ where: { assignmentId } });
  for (const { id } of exercises) {
    if (present.some(({ exerciseId }) => exerciseId === id)) continue;
    const listing = offered.find(({ exercise }) => exercise.id === id);
    if (!listing || !(await holdExercise(transaction, listing))) {
      throw new Refusal("invalid-request", `exercises: there is no exercise "${id}".`);
    }
  }
  await transaction.assignedExercise.deleteMany({ where: { assignmentId } });
  const data = exercises.map(({ id, points }, position) => ({ assignmentId, exerciseId: id, points, position }));
  await transaction.assignedExercise.createMany({ data });
}
