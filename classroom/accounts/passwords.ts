import { hashPassword, verifyPassword } from "better-auth/crypto";
import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import { shortText } from "../storable-text.ts";
import { PASSWORD_PROVIDER_ID } from "./provider-id.ts";
import { emailSchema, type Actor } from "./users.ts";

// These lengths are better-auth's own.
export const typedPassword = z.string().max(128);

export const newPassword = typedPassword.min(8, "must have at least 8 characters");

export const signUpSchema = z.object({ name: shortText, email: emailSchema, password: newPassword });

export type SignUp = z.infer<typeof signUpSchema>;

export const wrongPassword = () =>
  new Refusal("unauthenticated", "The email or the password is wrong.", "wrongPassword");

export const notYourPassword = () => new Refusal("forbidden", "That is not your password.", "notYourPassword");

export async function isPasswordOf(prisma: Transaction, { id: userId }: Actor, password: string): Promise<boolean> {
  const hash = (await prisma.account.findFirst({ where: { userId, providerId: PASSWORD_PROVIDER_ID } }))?.password;
  return hash ? verifyPassword({ hash, password }) : false;
}

/** Hashing is slow, so it is done before a transaction takes its locks. */
export async function passwordSetter(password: string) {
  const hash = await hashPassword(password);
  return async (transaction: Transaction, { id: userId }: Actor): Promise<void> => {
    const way = { userId, providerId: PASSWORD_PROVIDER_ID };
    await transaction.account.deleteMany({ where: way });
    await transaction.account.create({ data: { ...way, id: randomUUID(), accountId: userId, password: hash } });
  };
}

/**
 * better-auth reads the password first and starts the session last. A reset that came between the two would not end that
 * session, so its cookie is withheld.
 */
export async function unlessPasswordChanges<T>(
  prisma: Transaction,
  email: string,
  signIn: () => Promise<T>,
): Promise<T> {
  async function storedHash() {
    // The lock waits for a reset that is under way.
    const rows = await prisma.$queryRaw<{ password: string | null }[]>`
      SELECT password FROM "Account"
      WHERE "providerId" = ${PASSWORD_PROVIDER_ID} AND "userId" = (SELECT id FROM "User" WHERE email = ${email}) FOR SHARE`;
    return rows.at(0)?.password;
  }
  const before = await storedHash();
  const result = await signIn();
  if ((await storedHash()) !== before) throw wrongPassword();
  return result;
}
