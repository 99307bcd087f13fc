import { z } from "zod";
import { clientAddress } from "../../../classroom/accounts/client-address.ts";
import { makeFirstInstructor } from "../../../classroom/accounts/first-instructor.ts";
import { admitGuest } from "../../../classroom/accounts/guests.ts";
import { visitorOf } from "../../../classroom/accounts/identify.ts";
import { comesFromOurPages } from "../../../classroom/accounts/origins.ts";
import {
  newPassword,
  signUpSchema,
  typedPassword,
  unlessPasswordChanges,
} from "../../../classroom/accounts/passwords.ts";
import { PROVIDER_ID } from "../../../classroom/accounts/provider-id.ts";
import { cancelResetLink, resetPassword } from "../../../classroom/accounts/reset-links.ts";
import { accountOf, emailSchema, hasAccount, type Actor } from "../../../classroom/accounts/users.ts";
import type { Classroom } from "../../../classroom/classroom.ts";
import { signUpByInvitation } from "../../../classroom/courses/invitations.ts";
import { Refusal } from "../../../classroom/errors.ts";
import { usesTls } from "../../../classroom/settings.ts";
import { shortText } from "../../../classroom/storable-text.ts";
import { jsonBody } from "../input.ts";
import { noSuchRoute } from "../route.ts";
import { forward } from "./forward.ts";

type Action = (classroom: Classroom, request: Request) => Promise<Response>;

const byLink = signUpSchema.extend({ secret: shortText });
const ownPage = z.string().regex(/^(\/[\w-]+)+(\?[\w=&%-]*)?$/, "must be a path of this site");
const returning = z.object({ callbackURL: ownPage, errorCallbackURL: ownPage, requestSignUp: z.boolean().optional() });

const clientOf = ({ entrance }: Classroom, { headers }: Request) => clientAddress(headers, entrance.proxies);

/** Starts a session, and marks the browser as one that the account has used. */
async function enter(
  { auth, entrance, publicUrl }: Classroom,
  request: Request,
  body: { email: string; password: string },
  action = "sign-in/email",
): Promise<Response> {
  const response = await forward(auth.handler, request, action, body);
  const cookie = entrance.knownBrowsers.cookieWith(request.headers, body.email, usesTls(publicUrl));
  response.headers.append("Set-Cookie", cookie);
  return response;
}

/** By cookie alone: a token cannot change how its account is entered. */
async function holderOf(classroom: Classroom, { headers }: Request): Promise<Actor> {
  const visitor = await visitorOf(classroom, headers);
  if (!visitor) throw new Refusal("unauthenticated", "Sign in first.");
  return accountOf(classroom.database.prisma, visitor);
}

/** Answers with the address at the provider that the browser must go to. */
async function leaveForProvider({ auth }: Classroom, request: Request, action: string): Promise<Response> {
  const body = await jsonBody(request, returning);
  return forward(auth.providerHandler, request, action, { ...body, provider: PROVIDER_ID });
}

/** All that is under /api/auth. The rest of better-auth's routes cannot be reached. */
export const authActions: Readonly<Record<string, Action | undefined>> = {
  "GET get-session": ({ auth }, request) => auth.handler(request),
  [`GET callback/${PROVIDER_ID}`]: ({ auth }, request) => auth.providerHandler(request),

  "POST sign-out": ({ auth }, request) => forward(auth.handler, request, "sign-out", {}),

  async "POST sign-in/anonymous"(classroom, request) {
    admitGuest(classroom.entrance);
    classroom.entrance.limits.take("guests", clientOf(classroom, request));
    return forward(classroom.auth.handler, request, "sign-in/anonymous", {});
  },

  async "POST sign-in/email"(classroom, request) {
    const body = await jsonBody(request, z.object({ email: emailSchema, password: typedPassword }));
    const { limits, knownBrowsers } = classroom.entrance;
    const signIn = {
      email: body.email,
      address: clientOf(classroom, request),
      browser: knownBrowsers.markIn(request.headers, body.email),
      accountExists: await hasAccount(classroom.database, body.email),
    };
    return limits.signingIn(signIn, () =>
      unlessPasswordChanges(classroom.database.prisma, body.email, () => enter(classroom, request, body)),
    );
  },

  async "POST sign-up/email"(classroom, request) {
    const body = await jsonBody(request, signUpSchema);
    classroom.entrance.limits.take("signUps", clientOf(classroom, request));
    return enter(classroom, request, body, "sign-up/email");
  },

  async "POST sign-up/invitation"(classroom, request) {
    const { secret, ...person } = await jsonBody(request, byLink);
    await signUpByInvitation(classroom, secret, person);
    return enter(classroom, request, person);
  },

  async "POST sign-up/first-instructor"(classroom, request) {
    const { secret, ...person } = await jsonBody(request, byLink);
    await makeFirstInstructor(classroom, secret, person);
    return enter(classroom, request, person);
  },

  async "POST reset-password"(classroom, request) {
    const { secret, password } = await jsonBody(request, byLink.pick({ secret: true, password: true }));
    const email = await resetPassword(classroom, secret, password);
    return enter(classroom, request, { email, password });
  },

  async "POST change-password"(classroom, request) {
    const holder = await holderOf(classroom, request);
    const body = await jsonBody(request, z.object({ currentPassword: typedPassword, newPassword }));
    const response = await classroom.entrance.limits.confirming(holder.id, () =>
      forward(classroom.auth.handler, request, "change-password", { ...body, revokeOtherSessions: true }),
    );
    await cancelResetLink(classroom.database, holder);
    return response;
  },

  "POST sign-in/social": (classroom, request) => leaveForProvider(classroom, request, "sign-in/social"),

  async "POST link-social"(classroom, request) {
    await holderOf(classroom, request);
    return leaveForProvider(classroom, request, "link-social");
  },
};

export async function answerAuth(
  classroom: Classroom,
  request: Request,
  params: { action: string[] },
): Promise<Response> {
  const { method, headers } = request;
  const action = authActions[`${method} ${params.action.join("/")}`];
  if (!action) throw noSuchRoute();
  // Checked here, before a one-time link is used up. better-auth takes the same headers for a browser's.
  const isBrowser = ["origin", "cookie", "sec-fetch-mode"].some((name) => headers.has(name));
  if (method === "POST" && isBrowser && !comesFromOurPages(headers, classroom.publicUrl)) {
    throw new Refusal("cross-site", "That request must come from this site.", "otherAddress");
  }
  return action(classroom, request);
}
