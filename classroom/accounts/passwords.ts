import { hashPassword, verifyPassword } from "better-auth/crypto";
import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import type { Prisma } from "../generated/client.ts";
import { shortText } from "../storable-text.ts";
import { emailSchema, type Actor } from "./users.ts";

export const typedPassword = z.string().max(128);

export const newPassword = typedPassword.min(8, "must have at least 8 characters");

export const signUpSchema = z.object({ name: shortText, email: emailSchema, password: newPassword });

export type SignUp = z.infer<typeof signUpSchema>;

export const wrongPassword = () =>
  new Refusal("unauthenticated", "The email or the password is wrong.", "wrongPassword");

export const notYourPassword = () => new Refusal("forbidden", "That is not your password.", "notYourPassword");

export const addressTaken = () => new Refusal("conflict", "That email already has an account.", "addressTaken");

export async function isPasswordOf(prisma: Transaction, { id: userId }: Actor, password: string): Promise<boolean> {
  const hash = (await prisma.account.findFirst({ where: { userId, providerId: "credential" } }))?.password;
  return hash ? verifyPassword({ hash, password }) : false;
}

/** Hashing is slow, so it is done before a transaction takes its locks. */
export async function passwordSetter(password: string) {
  const hash = await hashPassword(password);
  return async (transaction: Transaction, { id: userId }: Actor): Promise<void> => {
    const way = { userId, providerId: "credential" };
    await transaction.account.deleteMany({ where: way });
    await transaction.account.create({ data: { ...way, id: randomUUID(), accountId: userId, password: hash } });
  };
}

/** Not left to better-auth, so that a link is used up in the transaction that makes its account. */
export async function createUser(
  transaction: Transaction,
  details: Pick<Prisma.UserCreateManyInput, "name" | "email" | "role" | "invitedToId">,
): Promise<Actor> {
  const id = randomUUID();
  const { count } = await transaction.user.createMany({ data: { ...details, id }, skipDuplicates: true });
  if (count === 0) throw addressTaken();
  return { id };
}
