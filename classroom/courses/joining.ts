import { accountOf, type Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { inTransaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import type { Course } from "../generated/client.ts";
import { courseViewOf, type CourseView } from "./courses.ts";
import { normalJoinCode } from "./join-codes.ts";
import { findMember } from "./members.ts";
import { lockPeople } from "./people-lock.ts";
import { removedFromCourse } from "./seats.ts";

type Store = Pick<Classroom, "database">;

export function courseWithCode({ database }: Store, code: string): Promise<Course | null> {
  return database.prisma.course.findUnique({ where: { joinCode: normalJoinCode(code) } });
}

/** Joining twice is joining once. It takes no seat, whatever the account's address: anyone can sign up with any. */
export async function joinCourse(store: Store, actor: Actor, code: string): Promise<CourseView> {
  const { prisma } = store.database;
  const { name, address: email } = await accountOf(prisma, actor);
  const course = await courseWithCode(store, code);
  if (!course) throw new Refusal("not-found", "No course has that code.", "unknownCode");

  const data = { courseId: course.id, userId: actor.id, role: "student", name, email } as const;
  await inTransaction(prisma, async (transaction) => {
    await lockPeople(transaction, course.id);
    await transaction.member.createMany({ data, skipDuplicates: true });
  });
  const member = await findMember(store, actor, course.id);
  if (!member) throw removedFromCourse();
  return courseViewOf(member);
}
