import { invitationPath } from "../accounts/link-paths.ts";
import { passwordSetter, type SignUp } from "../accounts/passwords.ts";
import { deadLink } from "../accounts/reset-links.ts";
import { newSecret } from "../accounts/secrets.ts";
import { accountOf, createUser, type Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { inTransaction, type Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import { readCourse, type CourseView } from "./courses.ts";
import { byName, memberIn, type Member, type Membership } from "./members.ts";
import { lockPeople } from "./people-lock.ts";
import { managing, type MemberAddress } from "./people.ts";
import { giveSeat, openSeat } from "./seats.ts";

type Store = Pick<Classroom, "database">;

/** Of the open seats, by name. */
export async function invitationsOf(store: Store, actor: Actor, courseId: string) {
  await memberIn(store, actor, courseId, "instructor");
  const invitations = await store.database.prisma.invitation.findMany({
    where: { member: { ...openSeat, courseId } },
    include: { member: true },
  });
  return invitations.map(({ member, secret }) => ({ ...member, path: invitationPath(secret) })).sort(byName);
}

/** The old link stops working. */
export function renewInvitation(store: Store, actor: Actor, address: MemberAddress): Promise<{ path: string }> {
  return managing(store, actor, address, async (transaction, { id }) => {
    const secret = newSecret();
    const { count } = await transaction.invitation.updateMany({ where: { memberId: id }, data: { secret } });
    if (count === 0) throw new Refusal("conflict", "That seat has been taken.", "seatTaken");
    return { path: invitationPath(secret) };
  });
}

/** Null unless the invitation works now. */
export function invitedSeat(prisma: Transaction, secret: string): Promise<Membership | null> {
  return prisma.member.findFirst({ where: { ...openSeat, invitation: { secret } }, include: { course: true } });
}

async function openSeatOf(prisma: Transaction, secret: string): Promise<Member> {
  const seat = await invitedSeat(prisma, secret);
  if (!seat) throw deadLink();
  return seat;
}

async function lockedSeat(transaction: Transaction, secret: string): Promise<Member> {
  await lockPeople(transaction, (await openSeatOf(transaction, secret)).courseId);
  return openSeatOf(transaction, secret);
}

export async function acceptInvitation(store: Store, actor: Actor, secret: string): Promise<CourseView> {
  await accountOf(store.database.prisma, actor);
  const courseId = await inTransaction(store.database.prisma, async (transaction) => {
    const seat = await lockedSeat(transaction, secret);
    await giveSeat(transaction, seat, actor, actor.id);
    return seat.courseId;
  });
  return readCourse(store, actor, courseId);
}

/**
 * The account may have any free address, so someone who signed up with the seat's keeps no one out. Nor does the
 * invitation take that address from them: any instructor can put any address on a roster.
 */
export async function signUpByInvitation({ database }: Store, secret: string, { password, ...person }: SignUp) {
  await openSeatOf(database.prisma, secret);
  const setPassword = await passwordSetter(password);
  await inTransaction(database.prisma, async (transaction) => {
    const seat = await lockedSeat(transaction, secret);
    const user = await createUser(transaction, { ...person, invitedToId: seat.courseId });
    await setPassword(transaction, user);
    await giveSeat(transaction, seat, user);
  });
}
