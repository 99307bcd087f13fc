import { z } from "zod";
import { accountOf, type Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { Refusal } from "../errors.ts";
import { shortText } from "../storable-text.ts";
import { newJoinCode } from "./join-codes.ts";
import { isAtLeast, memberIn, type CourseRole, type Membership } from "./members.ts";
import { timeZoneSchema } from "./times.ts";

export const courseRequestSchema = z.object({ name: shortText, timeZone: timeZoneSchema });

export const courseChangeSchema = courseRequestSchema.partial().extend({
  joining: z.enum(["new-code", "closed"]).optional().meta({ description: "Either way, the old code stops working." }),
});

export interface CourseView {
  readonly id: string;
  readonly name: string;
  readonly timeZone: string;
  /** The reader's. */
  readonly role: CourseRole;
  /** For the staff. Null while joining is closed. */
  readonly joinCode?: string | null;
}

type Store = Pick<Classroom, "database">;

export function courseViewOf(member: Membership): CourseView {
  const { id, name, timeZone, joinCode } = member.course;
  return { id, name, timeZone, role: member.role, joinCode: isAtLeast(member, "assistant") ? joinCode : undefined };
}

export async function mayCreateCourses({ database }: Store, actor: Actor): Promise<boolean> {
  return (await database.prisma.user.count({ where: { id: actor.id, role: "instructor" } })) > 0;
}

export async function createCourse(
  store: Store,
  actor: Actor,
  request: z.infer<typeof courseRequestSchema>,
): Promise<CourseView> {
  if (!(await mayCreateCourses(store, actor))) {
    throw new Refusal("forbidden", "Only an account that the operator made an instructor can create a course.");
  }
  const { prisma } = store.database;
  const { name, address: email } = await accountOf(prisma, actor);
  const course = { create: { ...request, joinCode: newJoinCode() } };
  const data = { role: "instructor", name, email, course, user: { connect: { id: actor.id } } } as const;
  return courseViewOf(await prisma.member.create({ data, include: { course: true } }));
}

/** The newest first. */
export async function coursesOf({ database }: Store, actor: Actor): Promise<CourseView[]> {
  const members = await database.prisma.member.findMany({
    where: { userId: actor.id, removedAt: null },
    include: { course: true },
    orderBy: { course: { createdAt: "desc" } },
  });
  return members.map(courseViewOf);
}

export async function readCourse(store: Store, actor: Actor, courseId: string): Promise<CourseView> {
  return courseViewOf(await memberIn(store, actor, courseId, "student"));
}

/** A new time zone moves no deadline: those are instants. */
export async function changeCourse(
  store: Store,
  actor: Actor,
  courseId: string,
  { joining, ...details }: z.infer<typeof courseChangeSchema>,
): Promise<CourseView> {
  const member = await memberIn(store, actor, courseId, "instructor");
  const joinCode = joining && (joining === "closed" ? null : newJoinCode());
  const course = await store.database.prisma.course.update({ where: { id: courseId }, data: { ...details, joinCode } });
  return courseViewOf({ ...member, course });
}
