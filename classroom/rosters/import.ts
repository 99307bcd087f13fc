import { randomUUID } from "node:crypto";
import { newSecret } from "../accounts/secrets.ts";
import type { Actor } from "../accounts/users.ts";
import type { Classroom } from "../classroom.ts";
import { memberIn } from "../courses/members.ts";
import { lockPeople } from "../courses/people-lock.ts";
import { seatVerifiedUsers } from "../courses/seats.ts";
import { inTransaction } from "../database/transactions.ts";
import { planRoster, type RosterPlan } from "./plan.ts";
import { readRoster } from "./read.ts";

type Store = Pick<Classroom, "database">;

/** What importing the file would do. It stores nothing. */
export async function previewRoster(
  store: Store,
  actor: Actor,
  courseId: string,
  file: Uint8Array,
): Promise<RosterPlan> {
  await memberIn(store, actor, courseId, "instructor");
  return planRoster(readRoster(file), await store.database.prisma.member.findMany({ where: { courseId } }));
}

/** Adds a seat with an invitation for each new person, and updates the others. It removes no one. */
export async function importRoster(
  store: Store,
  actor: Actor,
  courseId: string,
  file: Uint8Array,
): Promise<RosterPlan> {
  await memberIn(store, actor, courseId, "instructor");
  const rows = readRoster(file);
  return inTransaction(store.database.prisma, async (transaction) => {
    await lockPeople(transaction, courseId);
    const plan = planRoster(rows, await transaction.member.findMany({ where: { courseId } }));
    const seats = plan.rows.flatMap(({ outcome, line, changes, memberId, ...details }) =>
      outcome === "new" ? { ...details, id: randomUUID(), courseId, role: "student" as const, onRoster: true } : [],
    );
    await transaction.member.createMany({ data: seats });
    await transaction.invitation.createMany({ data: seats.map(({ id }) => ({ memberId: id, secret: newSecret() })) });
    for (const { memberId: id, changes } of plan.rows) {
      const data = Object.fromEntries(changes.map(({ field, after }) => [field, after]));
      if (changes.length > 0) await transaction.member.update({ where: { id }, data });
    }
    const touched = plan.rows.filter(({ outcome }) => outcome === "new" || outcome === "updated");
    const emails = touched.flatMap(({ email }) => email ?? []);
    await seatVerifiedUsers(transaction, courseId, emails);
    return plan;
  });
}
