import type { BetterAuthOptions } from "better-auth";
import { createAuthMiddleware, getOAuthState } from "better-auth/api";
import { genericOAuth } from "better-auth/plugins/generic-oauth";
import { z } from "zod";
import { claimSeatsByAddress } from "../courses/seats.ts";
import type { PrismaClient } from "../generated/client.ts";
import type { Provider } from "../settings.ts";
import { shortText } from "../storable-text.ts";
import { PROVIDER_ID } from "./provider-id.ts";
import { emailSchema, placeholderEmail } from "./users.ts";

const profileSchema = z.object({
  sub: z.coerce.string(),
  name: shortText.optional().catch(undefined),
  email: emailSchema.optional().catch(undefined),
  emailVerified: z.boolean().catch(false),
});

type Profile = z.infer<typeof profileSchema>;

/**
 * better-auth's options for an OpenID Connect provider. It joins a new identity to an account by address only if both
 * sides have verified it and the account has no identity yet. Else the account's holder must ask while signed in.
 */
export function providerOptions(prisma: PrismaClient, { issuer, clientId, clientSecret }: Provider) {
  // Another provider may have given the same subject to someone else.
  const prefix = `${issuer} `;
  const accountIdOf = ({ sub }: Profile) => prefix + sub;
  const profiles = new WeakMap<Request, Profile>();

  /** Anyone can sign up with any address, and a school may give a former student's address to a new one. */
  async function mayBeAnothers(email: string, accountId: string): Promise<boolean> {
    const hasIdentity = { accounts: { some: { providerId: PROVIDER_ID, accountId: { startsWith: prefix } } } };
    const where = { email, accounts: { none: { accountId } }, OR: [{ emailVerified: false }, hasIdentity] };
    return (await prisma.user.count({ where })) > 0;
  }

  async function userOf(profile: Profile) {
    const { email, emailVerified } = profile;
    const user = { name: profile.name ?? email?.split("@")[0], email };
    const state = await getOAuthState();
    if (state?.link || !email || !emailVerified || !(await mayBeAnothers(email, accountIdOf(profile)))) return user;
    // Whoever has this person's address must not keep them out, so they may ask for an account beside it.
    if (state?.requestSignUp) return { ...user, email: placeholderEmail() };
    // better-auth joins no account by an address that is not verified.
    return { ...user, emailVerified: false };
  }

  async function noteAddress(profile: Profile): Promise<void> {
    const verifiedEmail = profile.emailVerified ? (profile.email ?? null) : null;
    const { count } = await prisma.account.updateMany({
      where: { providerId: PROVIDER_ID, accountId: accountIdOf(profile) },
      // Nothing is ever asked of the provider again, so its tokens would only be there to steal.
      data: { verifiedEmail, accessToken: null, refreshToken: null, idToken: null },
    });
    if (count > 0 && verifiedEmail) await claimSeatsByAddress(prisma, verifiedEmail);
  }

  const plugin = genericOAuth({
    config: [
      {
        providerId: PROVIDER_ID,
        discoveryUrl: `${issuer}/.well-known/openid-configuration`,
        clientId,
        clientSecret,
        authentication: clientSecret ? "basic" : undefined,
        scopes: ["openid", "email", "profile"],
        requireIdTokenVerification: true,
        disableProviderLogout: true,
        accountSubject: ({ profile }) => accountIdOf(profileSchema.parse(profile)),
        mapProfileToUser: (profile) => userOf(profileSchema.parse(profile)),
      },
    ],
  });

  const options = {
    account: { storeStateStrategy: "cookie", accountLinking: { allowDifferentEmails: true } },
    user: {
      // The one hook that sees the profile at every sign-in and link. The account may exist only after it.
      validateUserInfo({ source }, { request }) {
        if (request && source.oauth?.profile) profiles.set(request, profileSchema.parse(source.oauth.profile));
      },
    },
    hooks: {
      after: createAuthMiddleware(async ({ request }) => {
        const profile = request && profiles.get(request);
        if (profile) await noteAddress(profile);
      }),
    },
  } satisfies BetterAuthOptions;
  return { plugin, options };
}
