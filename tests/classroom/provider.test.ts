import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { resetByOperator } from "../../classroom/accounts/reset-links.ts";
import { addUser } from "../../classroom/accounts/users.ts";
import { Client } from "./client.ts";
import { MockProvider, type Claims } from "./mock-provider.ts";
import { PASSWORD, School, type Course, type Person } from "./school.ts";

const [school, provider] = [new School(), new MockProvider()];
let settings: Record<string, string>;

beforeAll(async () => {
  const [ofProvider, args] = await provider.open();
  settings = { ...ofProvider, FAISCA_WORKERS: "0" };
  await school.open(settings, args);
});

afterAll(async () => {
  await school[Symbol.asyncDispose]();
  await provider[Symbol.asyncDispose]();
});

const identity = (email = `${randomUUID()}@example.org`, verified = true) => ({
  sub: randomUUID(),
  name: "Ana",
  email,
  email_verified: verified,
});

const cookiesOf = ({ headers }: Response) => headers.getSetCookie().map((cookie) => cookie.split(";")[0]);

/** Goes to the provider and back, as a browser does. Gives who is then signed in, or the error. */
async function visit(
  claims: Claims,
  { action = "sign-in/social", from, requestSignUp }: { action?: string; from?: Person; requestSignUp?: boolean } = {},
) {
  provider.claims = claims;
  const had = from ? [from.cookie] : [];
  const body = { callbackURL: "/en", errorCallbackURL: "/en/account", requestSignUp };
  const start = await school.knock(action, body, from && { Cookie: from.cookie });
  const there = await fetch((await start.json()).url, { redirect: "manual" });
  const headers = { Cookie: [...had, ...cookiesOf(start)].join("; ") };
  const back = await fetch(there.headers.get("location") ?? "", { redirect: "manual", headers });
  const session = cookiesOf(back).find((cookie) => cookie.includes("session_token"));
  const client = new Client(school.url, { Cookie: session ?? "", Origin: school.url });
  const error = new URL(back.headers.get("location") ?? "", school.url).searchParams.get("error");
  return { client, error, id: (await client.call("GET", "/account")).body.id };
}

const standingsIn = async (course: Course) =>
  (await course.instructor.ok("GET", `${course.path}/members`)).members
    .filter(({ role }: { role: string }) => role === "student")
    .map(({ name, standing }: Record<string, string>) => `${name} ${standing}`);

test("an identity makes one account, which takes the guest's work and keeps none of the provider's tokens", async () => {
  const [ana, guest] = [identity(), await school.guest()];
  const submission = await guest.submit("x = 1");
  const { client, id } = await visit(ana, { from: guest });
  expect(await client.ok("GET", "/account")).toMatchObject({ name: "Ana", email: ana.email, role: "student" });
  expect((await client.read(submission)).status).toBe(200);
  expect((await visit({ ...ana, email: "renamed@example.org" })).id).toBe(id);
  const stored = await school.database.prisma.account.findMany({ where: { userId: id } });
  expect(stored).toMatchObject([{ verifiedEmail: "renamed@example.org", accessToken: null, idToken: null }]);
  await client.ok("DELETE", "/account", {});
});

test.for([{ aud: "another client" }, { nonce: "another sign-in's" }])(
  "an ID token with %j signs no one in",
  async (flaw) => {
    expect(await visit({ ...identity(), ...flaw })).toMatchObject({ error: "unable_to_get_user_info", id: undefined });
  },
);

test("an address joins an identity to an account only if both have verified it", async () => {
  const refused = { error: "account_not_linked", id: undefined };
  const [added, signedUp] = [await addUser(school.database, "prof@example.org", "instructor"), await school.person()];
  expect(await visit(identity(added.email, false))).toMatchObject(refused);
  expect(await visit(identity(signedUp.email, false), { requestSignUp: true })).toMatchObject(refused);
  expect(await visit(identity(signedUp.email))).toMatchObject(refused);
  expect((await visit(identity(added.email))).id).toBe(added.id);
});

test("an address that the provider gave to someone else does not open its last holder's account", async () => {
  const first = identity();
  const { id } = await visit(first);
  const next = identity(first.email);
  expect(await visit(next)).toMatchObject({ error: "account_not_linked", id: undefined });
  const separate = await visit(next, { requestSignUp: true });
  expect(separate).toMatchObject({ error: null, id: expect.not.stringMatching(id) });

  const course = await school.course(await school.instructor());
  await course.importRoster(`Email\n${next.email}`);
  expect((await separate.client.ok("GET", "/courses")).courses).toMatchObject([{ id: course.id }]);
  expect((await visit(first)).id).toBe(id);
});

test("an address that is an account's only once it is in small letters does not open that account", async () => {
  await addUser(school.database, "kim@example.org", "instructor");
  const kelvinSign = "\u212A";
  expect((await visit(identity(`${kelvinSign}im@example.org`))).id).toBeUndefined();
});

test("an account's holder connects the provider, and a reset disconnects it", async () => {
  const [ana, campus] = [await school.person(), identity()];
  expect((await visit(campus, { action: "link-social", from: ana })).error).toBeNull();
  expect((await visit(campus)).id).toBe(ana.id);
  const { path } = await resetByOperator(school.database, ana.email);
  await school.enter("reset-password", { secret: path.split("/").at(-1), password: PASSWORD });
  expect((await visit(campus)).id).not.toBe(ana.id);
});

test("a verified address takes its seat, before or after the import, and an unverified one does not", async () => {
  const course = await school.course(await school.instructor());
  const [early, late, doubtful] = [identity(), identity(), identity(undefined, false)];
  await (await visit(early)).client.ok("POST", "/join", { code: course.joinCode });
  await course.importRoster(`Name,Email\nEarly,${early.email}\nLate,${late.email}\nDoubtful,${doubtful.email}`);
  await visit({ ...late, email: late.email.toUpperCase() });
  await visit(doubtful);
  expect(await standingsIn(course)).toEqual(["Doubtful invited", "Early joined", "Late joined"]);
});

test("an import seats all who joined by code at once, and logs the grades that this moves", async () => {
  const course = await school.course(await school.instructor());
  const assignment = await course.assignment();
  const people = ["A", "B", "C"].map((name) => ({ ...identity(), name }));
  for (const person of people) await (await visit(person)).client.ok("POST", "/join", { code: course.joinCode });
  await course.importRoster("Name,ID number\nA,0");
  const [seat] = (await course.instructor.ok("GET", `${course.path}/invitations`)).invitations;
  const override = { points: 4, comment: "Shown in class." };
  await course.instructor.ok("PUT", `${assignment.path}/students/${seat.id}/exercises/greeting/override`, override);
  const joined = await school.database.prisma.member.findFirstOrThrow({ where: { email: people[0].email } });
  const own = `${assignment.path}/students/${joined.id}/exercises/greeting/override`;
  await course.instructor.ok("PUT", own, { ...override, points: 7 });
  await course.instructor.ok("DELETE", own);

  const rows = people.map(({ name, email }, i) => `${name},${i},${email}`);
  await course.importRoster(["Name,ID number,Email", ...rows].join("\n"));
  expect(await standingsIn(course)).toEqual(["A joined", "B joined", "C joined"]);
  const { changes } = await course.instructor.ok("GET", `${course.path}/gradebook/changes?cause=enrolment`);
  expect(changes).toMatchObject([{ member: { id: joined.id }, before: null, after: 4 }]);
});

test("someone who signed up with a student's address keeps them from neither an account nor their seat", async () => {
  const course = await school.course(await school.instructor());
  const impostor = await school.person();
  await course.seat(impostor.email);
  const ana = identity(impostor.email);
  const { client, id } = await visit(ana, { requestSignUp: true });
  expect((await client.ok("GET", "/courses")).courses).toMatchObject([{ id: course.id }]);
  expect((await client.ok("GET", "/account")).email).toBe(ana.email);
  expect((await impostor.ok("GET", "/courses")).courses).toEqual([]);
  expect((await visit(ana)).id).toBe(id);
});

// It comes last, as it starts the server again.
test("a provider that does not answer at the start keeps no one else out", async () => {
  provider.isSilent = true;
  await school.restart(settings);
  expect(await (await school.person("Rui")).page("/account")).toContain("Rui");
});
