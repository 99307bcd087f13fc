import type { Actor } from "../accounts/users.ts";
import { inTransaction, type Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import type { Member, PrismaClient } from "../generated/client.ts";
import { changingEnrolment, lockPeople } from "./people-lock.ts";

export const openSeat = { userId: null, removedAt: null } as const;

export function rosterDetailsOf({ name, email, section, canvasId, idNumber, login }: Member) {
  return { name, email, section, canvasId, idNumber, login };
}

export const removedFromCourse = () =>
  new Refusal("forbidden", "You were removed from this course. Ask its instructor.", "removed");

/** A student who joined by code, and whom a seat may yet be given to. */
export const isSeatless = ({ role, onRoster, removedAt }: Pick<Member, "role" | "onRoster" | "removedAt">) =>
  role === "student" && !onRoster && !removedAt;

/** An open seat, with the user whom it goes to. */
interface Claim {
  readonly seat: Member;
  readonly userId: string;
  /** Their place in the course, if they joined by code. */
  readonly joined?: Member | null;
}

/** Gives an open seat to a user, who keeps the work that they have in the course. The caller holds the lock on people. */
export async function giveSeat(transaction: Transaction, seat: Member, { id: userId }: Actor, authorId?: string) {
  const joined = await transaction.member.findFirst({ where: { courseId: seat.courseId, userId } });
  if (joined?.removedAt) throw removedFromCourse();
  if (joined && !isSeatless(joined)) {
    throw new Refusal("conflict", "That account has another place in the course.", "alreadySeated");
  }
  await grant(transaction, [{ seat, userId, joined }], authorId);
}

async function grant(transaction: Transaction, claims: readonly Claim[], authorId?: string): Promise<void> {
  await transaction.invitation.deleteMany({ where: { memberId: { in: claims.map(({ seat }) => seat.id) } } });
  // Only a merge can move a grade.
  const merging = claims.flatMap(({ seat, joined }) => (joined ? [joined, seat] : []));
  await changingEnrolment(transaction, merging, authorId, async () => {
    for (const { seat, userId, joined } of claims) {
      if (joined) await merge(transaction, seat, joined);
      else await transaction.member.update({ where: { id: seat.id }, data: { userId } });
    }
  });
}

/** Where both have an extension or an override, the student's own stays, and the log keeps what the seat's was. */
async function merge(transaction: Transaction, seat: Member, joined: Member): Promise<void> {
  const where = { memberId: seat.id };
  const moved = { memberId: joined.id };
  const copies = <Row>(rows: Row[]) => ({ data: rows.map((row) => ({ ...row, ...moved })), skipDuplicates: true });
  await transaction.extension.createMany(copies(await transaction.extension.findMany({ where })));
  await transaction.override.createMany(copies(await transaction.override.findMany({ where })));
  await transaction.gradeChange.updateMany({ where, data: moved });
  await transaction.member.delete({ where: { id: seat.id } });
  await transaction.member.update({ where: { id: joined.id }, data: { ...rosterDetailsOf(seat), onRoster: true } });
}

/** In every course, when the provider has just verified the address. */
export async function claimSeatsByAddress(prisma: PrismaClient, email: string): Promise<void> {
  for (const { courseId } of await prisma.member.findMany({ where: { ...openSeat, email } })) {
    await inTransaction(prisma, async (transaction) => {
      await lockPeople(transaction, courseId);
      await seatVerifiedUsers(transaction, courseId, [email]);
    });
  }
}

/**
 * Gives each open seat with one of these addresses to the user for whom the provider last verified it. The caller holds
 * the lock on people.
 */
export async function seatVerifiedUsers(transaction: Transaction, courseId: string, emails: string[]): Promise<void> {
  const identities = await transaction.account.findMany({
    where: { verifiedEmail: { in: emails } },
    orderBy: { updatedAt: "asc" },
  });
  if (identities.length === 0) return;
  const lastHolders = new Map(identities.map(({ verifiedEmail, userId }) => [verifiedEmail, userId]));
  const members = await transaction.member.findMany({ where: { courseId } });
  const byUser = new Map(members.map((member) => [member.userId, member]));

  const claims = new Map<string, Claim>();
  for (const seat of members.filter(({ userId, removedAt }) => !userId && !removedAt)) {
    const userId = lastHolders.get(seat.email);
    if (!userId || claims.has(userId)) continue;
    const joined = byUser.get(userId);
    if (!joined || isSeatless(joined)) claims.set(userId, { seat, userId, joined });
  }
  await grant(transaction, [...claims.values()]);
}
