import { z } from "zod";
import { newSecret } from "../accounts/secrets.ts";
import { accountOf, addressOf, type Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { inTransaction, type Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import { byName, COURSE_ROLES, memberIn, type Member } from "./members.ts";
import { changingEnrolment, hasOtherInstructor, lockPeople } from "./people-lock.ts";
import { giveSeat, isSeatless, openSeat, rosterDetailsOf } from "./seats.ts";

export const memberChangeSchema = z.object({
  role: z.enum(COURSE_ROLES).optional(),
  removed: z
    .boolean()
    .optional()
    .meta({ description: "Their work is kept, and counts again if they are brought back." }),
});

export const STANDINGS = ["joined", "invited", "removed", "deleted"] as const;

export interface Person extends Member {
  readonly standing: (typeof STANDINGS)[number];
  /** What they sign in with, which need not be the roster's address. */
  readonly accountEmail: string | null;
}

export interface MemberAddress {
  readonly course: string;
  readonly member: string;
}

type Store = Pick<Classroom, "database">;

function standingOf({ removedAt }: Member, user: { deletedAt: Date | null } | null): Person["standing"] {
  if (removedAt) return "removed";
  if (!user) return "invited";
  return user.deletedAt ? "deleted" : "joined";
}

/** By name, with those who were removed. */
export async function peopleOf(store: Store, actor: Actor, courseId: string): Promise<Person[]> {
  await memberIn(store, actor, courseId, "assistant");
  const members = await store.database.prisma.member.findMany({
    where: { courseId },
    include: { user: { select: { email: true, deletedAt: true, accounts: { select: { verifiedEmail: true } } } } },
  });
  return members.sort(byName).map(({ user, ...member }) => ({
    ...member,
    standing: standingOf(member, user),
    accountEmail: user && !user.deletedAt ? addressOf(user) : null,
  }));
}

/** Does an instructor's work on one member, under the lock on people. */
export async function managing<T>(
  store: Store,
  actor: Actor,
  { course: courseId, member: id }: MemberAddress,
  work: (transaction: Transaction, member: Member) => Promise<T>,
): Promise<T> {
  await memberIn(store, actor, courseId, "instructor");
  return inTransaction(store.database.prisma, async (transaction) => {
    await lockPeople(transaction, courseId);
    const member = await transaction.member.findFirst({ where: { id, courseId } });
    if (!member) throw new Refusal("not-found", "There is no such member of the course.");
    return work(transaction, member);
  });
}

export function changeMember(
  store: Store,
  actor: Actor,
  address: MemberAddress,
  change: z.infer<typeof memberChangeSchema>,
): Promise<void> {
  return managing(store, actor, address, async (transaction, member) => {
    const { id } = member;
    const { role = member.role, removed = member.removedAt !== null } = change;
    const canSignIn = (await transaction.member.count({ where: { id, user: { deletedAt: null } } })) > 0;
    if (role !== "student" && !removed && !canSignIn) {
      throw new Refusal("conflict", "Only someone who has joined with an account can be on the staff.", "notJoined");
    }
    if ((role !== "instructor" || removed) && !(await hasOtherInstructor(transaction, member))) {
      throw new Refusal("conflict", "A course needs an instructor. Make someone else one first.", "lastInstructor");
    }
    const data = { role, removedAt: removed ? (member.removedAt ?? new Date()) : null };
    await changingEnrolment(transaction, [member], actor.id, () => transaction.member.update({ where: { id }, data }));
  });
}

/** Says that a student who joined by code is the person on an open seat. The student's id stays, and the seat's goes. */
export function matchToSeat(store: Store, actor: Actor, address: MemberAddress, seatId: string): Promise<void> {
  return managing(store, actor, address, async (transaction, member) => {
    if (!member.userId || !isSeatless(member)) {
      throw new Refusal("conflict", "Only a student who is not on the roster can be given a seat.", "alreadySeated");
    }
    const seat = await transaction.member.findFirst({ where: { ...openSeat, id: seatId, courseId: member.courseId } });
    if (!seat) throw new Refusal("conflict", "There is no such open seat.", "seatTaken");
    await giveSeat(transaction, seat, { id: member.userId }, actor.id);
  });
}

/** For a seat that went to the wrong person. They stay in the course with their work, and the seat is open again. */
export function freeSeat(store: Store, actor: Actor, address: MemberAddress): Promise<void> {
  return managing(store, actor, address, async (transaction, member) => {
    const { id, courseId, userId } = member;
    if (!userId || !member.onRoster) throw new Refusal("conflict", "That member holds no seat.");
    const account = await accountOf(transaction, { id: userId });
    const own = account.deletedAt ? { email: null } : { name: account.name, email: account.address };
    const unseated = { onRoster: false, section: null, canvasId: null, idNumber: null, login: null };
    await transaction.member.update({ where: { id }, data: { ...own, ...unseated } });
    const invitation = { create: { secret: newSecret() } };
    await transaction.member.create({
      data: { ...rosterDetailsOf(member), courseId, role: "student", onRoster: true, invitation },
    });
  });
}
