import { randomUUID } from "node:crypto";
import { resetByOperator } from "../../../classroom/accounts/reset-links.ts";
import { PASSWORD } from "../school.ts";
import { accounts, anyone, page, theStudent, type Row, type Sending } from "./row.ts";
import type { Role, World } from "./world.ts";

const newcomer = () => ({ name: "New", email: `${randomUUID()}@example.org`, password: PASSWORD });
const returning = () => ({ body: { callbackURL: "/en", errorCallbackURL: "/en/account" } });

/** Signing in ends a guest. */
async function asSpareGuest({ school }: World, role: Role, body: object): Promise<Sending> {
  return { body, sender: role === "guest" ? await school.guest() : undefined };
}

/** Someone new with the role's place, for a request that ends a session or an account. */
async function asDouble(world: World, role: Role, body: object): Promise<Sending> {
  if (role === "anonymous" || role === "guest") return asSpareGuest(world, role, body);
  const sender = await world.school.person();
  if (role === "outsider") await world.otherCourse.enrol(sender, "instructor");
  else await world.course.enrol(sender, role === "classmate" ? "student" : role);
  return { body, sender };
}

async function resetSecret({ school }: World): Promise<string> {
  const { path } = await resetByOperator(school.database, (await school.person()).email);
  return path.slice(path.lastIndexOf("/") + 1);
}

export const accountRows: Row[] = [
  ["GET /{lang}/account/arrival", page(anyone())],
  ["GET /{lang}/account/reset/{secret}", anyone(), () => ({ params: { secret: "guessed" } })],
  ["GET /{lang}/account/setup/{secret}", anyone(), () => ({ params: { secret: "guessed" } })],

  ["GET /api/v1/account", accounts()],
  ["PATCH /api/v1/account", accounts(), () => ({ body: { name: "Renamed" } })],
  ["DELETE /api/v1/account", accounts(), (world, role) => asDouble(world, role, { password: PASSWORD })],
  ["GET /api/v1/account/data", { ...anyone(), anonymous: 401 }],
  ["GET /api/v1/account/tokens", accounts()],
  ["POST /api/v1/account/tokens", accounts(201), () => ({ body: { name: "CI" } })],
  [
    "DELETE /api/v1/account/tokens/{token}",
    theStudent(),
    async ({ people: { student } }) => {
      await student.ok("POST", "/account/tokens", { name: "CI" });
      return { params: { token: (await student.ok("GET", "/account/tokens")).tokens[0].id } };
    },
  ],

  ["GET /api/auth/get-session", anyone()],
  ["POST /api/auth/sign-out", anyone(), (world, role) => asDouble(world, role, {})],
  ["POST /api/auth/sign-in/anonymous", { ...anyone(), guest: 400 }, () => ({ body: {} })],
  [
    "POST /api/auth/sign-in/email",
    anyone(),
    (world, role) => asSpareGuest(world, role, { email: world.people.classmate.email, password: PASSWORD }),
  ],
  ["POST /api/auth/sign-up/email", anyone(), (world, role) => asSpareGuest(world, role, newcomer())],
  [
    "POST /api/auth/sign-up/invitation",
    anyone(),
    async (world, role) =>
      asSpareGuest(world, role, { ...newcomer(), secret: (await world.otherCourse.seat()).secret }),
  ],
  [
    "POST /api/auth/sign-up/first-instructor, once there is one",
    anyone(404),
    async ({ school }) => ({ body: { ...newcomer(), secret: await school.server.printed(/(?<=\/setup\/)\S+/) } }),
  ],
  [
    "POST /api/auth/reset-password",
    anyone(),
    async (world, role) => asSpareGuest(world, role, { secret: await resetSecret(world), password: PASSWORD }),
  ],
  [
    "POST /api/auth/change-password",
    accounts(),
    (world, role) => asDouble(world, role, { currentPassword: PASSWORD, newPassword: PASSWORD }),
  ],
  ["POST /api/auth/sign-in/social, with no provider", anyone(404), returning],
  ["POST /api/auth/link-social, with no provider", accounts(404), returning],
  ["GET /api/auth/callback/oidc, with no sign-in under way", anyone(302)],
  ...["update-user", "delete-user", "change-email", "request-password-reset", "delete-anonymous-user"].map(
    (action): Row => [
      `POST /api/auth/{action}, ${action}, which is off`,
      anyone(404),
      () => ({ params: { action }, body: {} }),
    ],
  ),
];
