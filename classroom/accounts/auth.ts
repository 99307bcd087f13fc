import { betterAuth, type BetterAuthOptions } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { anonymous } from "better-auth/plugins/anonymous";
import type { Database } from "../database/database.ts";
import { messageOf } from "../errors.ts";
import { logProblem } from "../log.ts";
import { usesTls, type Provider } from "../settings.ts";
import { adoptGuest } from "./guests.ts";
import { comesFromOurPages } from "./origins.ts";
import { providerOptions } from "./provider.ts";

export type Auth = ReturnType<typeof createAuth>;

export type AuthHandler = (request: Request) => Promise<Response>;

/** A guest's cookie is the only key to their work, so it outlasts a school year. */
const SESSION_SECONDS = 365 * 24 * 60 * 60;

/**
 * better-auth answers nothing until it has read its provider's discovery document, for which it sets no time limit. So
 * the provider's routes have an instance of their own, and sessions and passwords never wait for it.
 */
export function createAuth(database: Database, secret: string, publicUrl?: string, provider?: Provider) {
  const options = optionsOf(database, secret, publicUrl);
  const { api, handler } = betterAuth(options);

  function handlerWith(given: Provider): AuthHandler {
    const openId = providerOptions(database.prisma, given);
    return betterAuth({ ...options, ...openId.options, plugins: [...options.plugins, openId.plugin] }).handler;
  }
  let withProvider: AuthHandler | undefined;
  const providerHandler: AuthHandler = (request) => {
    withProvider ??= provider ? handlerWith(provider) : handler;
    return withProvider(request);
  };
  return { getSession: api.getSession, handler, providerHandler };
}

function optionsOf({ prisma }: Database, secret: string, publicUrl: string | undefined) {
  return {
    database: prismaAdapter(prisma, { provider: "postgresql" }),
    secret,
    // Only the provider is ever told it. Given none, better-auth would take one from variables such as BASE_URL.
    baseURL: publicUrl ?? "http://localhost",
    trustedOrigins: (request) =>
      request && comesFromOurPages(request.headers, publicUrl) ? [request.headers.get("origin")] : [],
    emailAndPassword: { enabled: true },
    plugins: [
      anonymous({
        disableDeleteAnonymousUser: true,
        onLinkAccount: ({ anonymousUser, newUser }) => adoptGuest(prisma, anonymousUser.user, newUser.user),
      }),
    ],
    session: { expiresIn: SESSION_SECONDS },
    // Its own limits are by address alone, and a whole class shares one. Ours are in limits.ts.
    rateLimit: { enabled: false },
    onAPIError: { errorURL: "/account" },
    telemetry: { enabled: false },
    logger: {
      level: "error",
      log: (_level, message, cause) => logProblem(message, cause instanceof Error ? { cause: messageOf(cause) } : {}),
    },
    advanced: {
      cookiePrefix: "faisca",
      useSecureCookies: usesTls(publicUrl),
      // Said outright, because the default turns this check off under NODE_ENV=test.
      disableOriginCheck: false,
    },
  } satisfies BetterAuthOptions;
}
