import type { Classroom } from "../classroom.ts";
import { ADVISORY_LOCKS } from "../database/locks.ts";
import { inTransaction, type Transaction } from "../database/transactions.ts";
import { isPasswordOf, passwordSetter, type SignUp } from "./passwords.ts";
import { deadLink } from "./reset-links.ts";
import { hashOf } from "./secrets.ts";
import { addressTaken, createUser } from "./users.ts";

type Store = Pick<Classroom, "database" | "entrance">;

export const hasInstructor = async (prisma: Transaction) =>
  (await prisma.user.count({ where: { role: "instructor" } })) > 0;

export async function isSetupLink({ database, entrance: { setupSecret } }: Store, secret: string): Promise<boolean> {
  return setupSecret !== undefined && hashOf(secret) === hashOf(setupSecret) && !(await hasInstructor(database.prisma));
}

/** Someone who signed up before they opened the link keeps their account, by giving its password. */
export async function makeFirstInstructor(store: Store, secret: string, { password, ...person }: SignUp) {
  const { prisma } = store.database;
  if (!(await isSetupLink(store, secret))) throw deadLink();
  const earlier = await prisma.user.findUnique({ where: { email: person.email } });
  if (earlier && !(await isPasswordOf(prisma, earlier, password))) throw addressTaken();
  const setPassword = await passwordSetter(password);
  await inTransaction(prisma, async (transaction) => {
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock(${ADVISORY_LOCKS.firstInstructor})`;
    if (await hasInstructor(transaction)) throw deadLink();
    const data = { ...person, role: "instructor" } as const;
    if (earlier) await transaction.user.update({ where: { id: earlier.id }, data });
    else await setPassword(transaction, await createUser(transaction, data));
  });
  store.entrance.setupSecret = undefined;
}
