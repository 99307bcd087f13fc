import type { Classroom } from "../classroom.ts";
import { hasOtherInstructor, lockPeople } from "../courses/people-lock.ts";
import { inTransaction, type Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import type { Member, Prisma } from "../generated/client.ts";
import { isPasswordOf, notYourPassword } from "./passwords.ts";
import { newSecret } from "./secrets.ts";
import { accountOf, placeholderEmail, type Actor } from "./users.ts";

/** Erases all but a course's records: what the user handed in as a student, and their name on grades that they changed. */
export async function deleteAccount(
  { database: { prisma }, entrance }: Pick<Classroom, "database" | "entrance">,
  actor: Actor,
  password = "",
): Promise<void> {
  if ((await accountOf(prisma, actor)).hasPassword) {
    await entrance.limits.confirming(actor.id, async () => {
      if (!(await isPasswordOf(prisma, actor, password))) throw notYourPassword();
    });
  }
  const where = { userId: actor.id };
  await inTransaction(prisma, async (transaction) => {
    for (const { courseId } of await transaction.member.findMany({ where, orderBy: { courseId: "asc" } })) {
      await lockPeople(transaction, courseId);
    }
    // Waits for the submissions that are being stored, which decide what must stay.
    await transaction.$executeRaw`SELECT FROM "User" WHERE id = ${actor.id} FOR UPDATE`;
    for (const member of await transaction.member.findMany({ where })) await leave(transaction, actor, member);

    const isAuthor = (await transaction.gradeChange.count({ where: { authorId: actor.id } })) > 0;
    if (!isAuthor && (await transaction.member.count({ where })) === 0) {
      await transaction.user.delete({ where: { id: actor.id } });
      return;
    }
    await transaction.resetLink.deleteMany({ where });
    await transaction.user.update({ where: { id: actor.id }, data: erased(isAuthor) });
  });
}

/** What stays of a user who is in a course's records. */
function erased(keepsName: boolean): Prisma.UserUpdateInput {
  const all = { deleteMany: {} };
  return {
    name: keepsName ? undefined : "",
    email: placeholderEmail(),
    emailVerified: false,
    image: null,
    role: "student",
    deletedAt: new Date(),
    sessions: all,
    accounts: all,
    apiTokens: all,
    drafts: all,
    submissions: { deleteMany: { assignmentId: null } },
  };
}

async function leave(transaction: Transaction, { id: userId }: Actor, member: Member): Promise<void> {
  const { id, courseId, role, removedAt } = member;
  if (role === "instructor" && !removedAt && !(await hasOtherInstructor(transaction, member))) {
    return closeCourse(transaction, member);
  }
  const submissions = await transaction.submission.count({ where: { userId, assignment: { courseId } } });
  const gradeChanges = await transaction.gradeChange.count({ where: { memberId: id } });
  if (submissions + gradeChanges > 0) {
    // A student stays in the gradebook.
    if (role === "student" || removedAt) return;
    await transaction.member.update({ where: { id }, data: { removedAt: new Date() } });
  } else if (member.onRoster) {
    const invitation = { create: { secret: newSecret() } };
    await transaction.member.update({ where: { id }, data: { userId: null, role: "student", invitation } });
  } else {
    await transaction.member.delete({ where: { id } });
  }
}

/** A course goes with its last instructor only if no one else has joined it or has a grade in it. */
async function closeCourse(transaction: Transaction, { id, courseId }: Member): Promise<void> {
  const others = { courseId, id: { not: id }, OR: [{ userId: { not: null } }, { overrides: { some: {} } }] };
  if ((await transaction.member.count({ where: others })) > 0) {
    const { name } = await transaction.course.findUniqueOrThrow({ where: { id: courseId } });
    const message = `You are the only instructor of ${JSON.stringify(name)}. Make someone else one first.`;
    throw new Refusal("conflict", message, "onlyInstructor", name);
  }
  await transaction.course.delete({ where: { id: courseId } });
}
