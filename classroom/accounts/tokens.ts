import type { Database } from "../database/database.ts";
import { Refusal } from "../errors.ts";
import { hashOf, newSecret } from "./secrets.ts";
import { accountOf, type Actor } from "./users.ts";

const MOST_TOKENS = 100;

/** Makes an API token. This is the only time that it can be read. */
export async function issueToken({ prisma }: Database, actor: Actor, name?: string): Promise<string> {
  const token = `faisca_${newSecret()}`;
  await prisma.apiToken.create({ data: { hash: hashOf(token), userId: actor.id, name } });
  return token;
}

/** For a user who asks for one. Only the operator may pass the limit. */
export async function createToken(database: Database, actor: Actor, name: string): Promise<string> {
  if ((await tokensOf(database, actor)).length >= MOST_TOKENS) {
    throw new Refusal("conflict", `You have ${MOST_TOKENS} tokens. Revoke one first.`, "manyTokens");
  }
  return issueToken(database, actor, name);
}

/** The newest first. */
export async function tokensOf({ prisma }: Database, actor: Actor) {
  await accountOf(prisma, actor);
  return prisma.apiToken.findMany({
    where: { userId: actor.id },
    select: { id: true, name: true, createdAt: true },
    orderBy: { createdAt: "desc" },
  });
}

export async function revokeToken({ prisma }: Database, actor: Actor, id: string): Promise<void> {
  const { count } = await prisma.apiToken.deleteMany({ where: { id, userId: actor.id } });
  if (count === 0) throw new Refusal("not-found", "You have no such token.");
}

export async function ownerOfToken({ prisma }: Database, token: string): Promise<Actor | undefined> {
  const found = await prisma.apiToken.findUnique({ where: { hash: hashOf(token) } });
  return found ? { id: found.userId } : undefined;
}
