import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { Database } from "../database/database.ts";
import { inTransaction, type Transaction } from "../database/transactions.ts";
import { Refusal } from "../errors.ts";
import type { Prisma, User } from "../generated/client.ts";
import type { Role } from "../generated/enums.ts";
import { PASSWORD_PROVIDER_ID } from "./provider-id.ts";

export type { Role };

/** The user on whose behalf something is done. */
export interface Actor {
  readonly id: string;
}

export interface AddedUser extends Actor {
  readonly email: string;
  readonly role: Role;
  readonly existed: boolean;
  /** Whether the operator or the provider vouched for the address. */
  readonly verified: boolean;
  readonly canSignIn: boolean;
}

/** Checked before it is put in small letters, which would turn the Kelvin sign into the "k" of another address. */
export const emailSchema = z.string().trim().max(254).pipe(z.email("must be an email address").toLowerCase());

export function parseEmail(text: string): string {
  const email = emailSchema.safeParse(text);
  if (!email.success) throw new Refusal("invalid-request", `${JSON.stringify(text)} is not an email address.`);
  return email.data;
}

const NOWHERE = "@faisca.invalid";

/** For an account that has no address of its own. It is no one's, and no one can guess it. */
export const placeholderEmail = () => randomUUID() + NOWHERE;

export const addressTaken = () => new Refusal("conflict", "That email already has an account.", "addressTaken");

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

/** The operator's way to make an account. One that exists is kept, and takes the role if one is given. */
export async function addUser({ prisma }: Database, address: string, role?: Role): Promise<AddedUser> {
  const email = parseEmail(address);
  const id = randomUUID();
  const user = await prisma.user.upsert({
    where: { email },
    create: { id, email, emailVerified: true, name: email.split("@")[0], role },
    update: { email, role },
  });
  const canSignIn = (await prisma.account.count({ where: { userId: user.id } })) > 0;
  return { id: user.id, email, role: user.role, existed: user.id !== id, verified: user.emailVerified, canSignIn };
}

export const hasAccount = async ({ prisma }: Database, email: string) =>
  (await prisma.user.count({ where: { email } })) > 0;

export interface Holder extends User {
  readonly hasPassword: boolean;
  readonly hasProvider: boolean;
  readonly address: string;
}

/** The account's own, or the provider's in place of a placeholder. */
export function addressOf({
  email,
  accounts,
}: {
  email: string;
  accounts: { verifiedEmail: string | null }[];
}): string {
  if (!email.endsWith(NOWHERE)) return email;
  return accounts.find(({ verifiedEmail }) => verifiedEmail)?.verifiedEmail ?? email;
}

/** Refuses a guest. */
export async function accountOf(prisma: Transaction, actor: Actor): Promise<Holder> {
  const { accounts, ...user } = await prisma.user.findUniqueOrThrow({
    where: { id: actor.id },
    include: { accounts: { select: { providerId: true, verifiedEmail: true } } },
  });
  if (user.isAnonymous) throw new Refusal("forbidden", "That needs an account, and you are a guest.", "guest");
  return {
    ...user,
    hasPassword: accounts.some(({ providerId }) => providerId === PASSWORD_PROVIDER_ID),
    hasProvider: accounts.some(({ providerId }) => providerId !== PASSWORD_PROVIDER_ID),
    address: addressOf({ ...user, accounts }),
  };
}

/** A roster's seat keeps the name that the roster gave it. */
export async function rename({ prisma }: Database, actor: Actor, name: string): Promise<void> {
  await accountOf(prisma, actor);
  await inTransaction(prisma, async (transaction) => {
    await transaction.user.update({ where: { id: actor.id }, data: { name } });
    await transaction.member.updateMany({ where: { userId: actor.id, onRoster: false }, data: { name } });
  });
}
