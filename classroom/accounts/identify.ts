import type { Classroom } from "../classroom.ts";
import { Refusal } from "../errors.ts";
import { admitGuest } from "./guests.ts";
import { comesFromOurPages } from "./origins.ts";
import { ownerOfToken } from "./tokens.ts";
import type { Actor } from "./users.ts";

export interface Visitor extends Actor {
  /** A guest has none. */
  readonly account?: { readonly id: string; readonly name: string; readonly email: string };
}

/** Whose session cookie came with the request, if anyone's. */
export async function visitorOf({ auth }: Classroom, headers: Headers): Promise<Visitor | undefined> {
  const session = await auth.getSession({ headers, query: { disableRefresh: true } });
  if (!session) return undefined;
  const { id, name, email, isAnonymous } = session.user;
  return { id, account: isAnonymous ? undefined : { id, name, email } };
}

/** Who sent an API request, by its bearer token or else its cookie. */
export async function actorOf(classroom: Classroom, { method, headers }: Request): Promise<Actor> {
  const token = /^Bearer +(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  if (token) {
    const owner = await ownerOfToken(classroom.database, token);
    if (!owner) throw new Refusal("unauthenticated", "That API token is not valid.");
    return owner;
  }
  const visitor = await visitorOf(classroom, headers);
  if (!visitor) throw new Refusal("unauthenticated", "Send an API token as 'Authorization: Bearer TOKEN'.");
  if (method === "GET" || method === "HEAD") return visitor;
  if (!comesFromOurPages(headers, classroom.publicUrl)) {
    throw new Refusal("cross-site", "A request that changes something with a cookie must come from this site.");
  }
  if (!visitor.account) admitGuest(classroom.entrance);
  return visitor;
}
