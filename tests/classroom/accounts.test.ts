import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { passwordSetter } from "../../classroom/accounts/passwords.ts";
import { resetByOperator } from "../../classroom/accounts/reset-links.ts";
import { RIGHT_GREETING, WRONG_GREETING } from "./answers.ts";
import { Client } from "./client.ts";
import { holding } from "./locks.ts";
import { PASSWORD, School, type Person } from "./school.ts";

const school = new School();

beforeAll(() => school.open({ FAISCA_PROXIES: "1" }));

afterAll(() => school[Symbol.asyncDispose]());

const NEW_PASSWORD = "quite another password";
const secretOf = (link: string) => link.slice(link.lastIndexOf("/") + 1);
const statusOf = async (client: Client) => (await client.call("GET", "/account")).status;
const withToken = async (person: Person) =>
  new Client(school.url, (await person.ok("POST", "/account/tokens", { name: "CI" })).token);
const signIn = (email: string, password: string, headers?: Record<string, string>) =>
  school.knock("sign-in/email", { email, password }, headers);
const reset = (link: string) => school.knock("reset-password", { secret: secretOf(link), password: NEW_PASSWORD });
const printed = async (...args: string[]) => (await school.home.run(["user", ...args]).ended).stdout.trim().split("\n");

// It comes first, while the server has no instructor.
test("the first start's link makes one instructor, and a guessed link none", async () => {
  const link = await school.server.printed(/http\S+\/setup\/\S+/);
  expect(await (await fetch(link)).text()).toContain("<h1>The first instructor");
  const early = await school.person();
  const use = async (email: string, password = PASSWORD, secret = secretOf(link)) =>
    (await school.knock("sign-up/first-instructor", { secret, name: "First", email, password })).status;
  expect([await use("a@example.org", PASSWORD, "guessed"), await use(early.email, "not their password")]).toEqual([
    404, 409,
  ]);
  expect((await Promise.all([use(early.email), use("b@example.org")])).sort()).toEqual([200, 404]);
  expect(await school.database.prisma.user.count({ where: { role: "instructor" } })).toBe(1);
});

test("no one makes themselves an instructor, or verified, by signing up", async () => {
  const details = {
    name: "Eva",
    email: "eva@example.org",
    password: PASSWORD,
    role: "instructor",
    emailVerified: true,
  };
  const { id } = await school.enter("sign-up/email", details);
  expect(await school.database.prisma.user.findUnique({ where: { id } })).toMatchObject({
    role: "student",
    emailVerified: false,
  });
});

test("of two sign-ups at once with one address, one is told that it is taken", async () => {
  const signUp = () => school.knock("sign-up/email", { name: "Bia", email: "bia@example.org", password: PASSWORD });
  expect((await Promise.all([signUp(), signUp()])).map(({ status }) => status).sort()).toEqual([200, 409]);
});

describe("the operator's link", () => {
  test("sets an added account's first password, and leaves its token", async () => {
    const lines = await printed("add", "rui@example.org", "--token");
    const [link, token] = [lines[2], lines[lines.length - 1]];
    expect(link).toContain(`${school.url}/account/reset/`);
    expect((await reset(link)).status).toBe(200);
    expect((await signIn("rui@example.org", NEW_PASSWORD)).status).toBe(200);
    expect(await statusOf(new Client(school.url, token))).toBe(200);
  });

  test("works once, is not stored, and shuts out whoever had the account", async () => {
    const ana = await school.person();
    const script = await withToken(ana);
    const [, link] = await printed("reset", ana.email);
    expect(JSON.stringify(await school.database.prisma.resetLink.findMany())).not.toContain(secretOf(link));
    expect((await Promise.all([reset(link), reset(link)])).map(({ status }) => status).sort()).toEqual([200, 404]);
    expect([await statusOf(ana), await statusOf(script), (await signIn(ana.email, PASSWORD)).status]).toEqual([
      401, 401, 401,
    ]);
  });

  test("stops working when it is replaced or expires", async () => {
    const ana = await school.person();
    const [first, second] = [
      await resetByOperator(school.database, ana.email),
      await resetByOperator(school.database, ana.email),
    ];
    expect((await reset(first.path)).status).toBe(404);
    await school.database.prisma.resetLink.update({
      where: { userId: ana.id },
      data: { expiresAt: new Date(Date.now() - 1) },
    });
    expect((await reset(second.path)).status).toBe(404);
  });
});

test("a token is listed by its name, and works until it is revoked", async () => {
  const ana = await school.person();
  const script = await withToken(ana);
  const { tokens } = await script.ok("GET", "/account/tokens");
  expect(tokens).toEqual([{ id: expect.any(String), name: "CI", createdAt: expect.any(String) }]);
  await ana.ok("DELETE", `/account/tokens/${tokens[0].id}`);
  expect(await statusOf(script)).toBe(401);
});

test("a change of password needs the old one, and ends other sessions and a reset link", async () => {
  const ana = await school.person();
  const elsewhere = await school.enter("sign-in/email", { email: ana.email, password: PASSWORD });
  const { path } = await resetByOperator(school.database, ana.email);
  const change = (currentPassword: string) =>
    school.knock("change-password", { currentPassword, newPassword: NEW_PASSWORD }, { Cookie: ana.cookie });
  expect([(await change("a guess")).status, (await change(PASSWORD)).status]).toEqual([403, 200]);
  expect([await statusOf(elsewhere), (await reset(path)).status]).toEqual([401, 404]);
  expect((await signIn(ana.email, NEW_PASSWORD)).status).toBe(200);
});

test("a sign-in that is under way when the password is replaced gets no session", async () => {
  const ana = await school.person();
  const setPassword = await passwordSetter(NEW_PASSWORD);
  using sessions = await holding(school.database, 'LOCK TABLE "Session" IN SHARE MODE');
  const signingIn = signIn(ana.email, PASSWORD);
  await sessions.untilWaiting(1);
  await setPassword(school.database.prisma, ana);
  await sessions.commit();
  const { status, headers } = await signingIn;
  expect([status, headers.getSetCookie()]).toEqual([401, []]);
});

test("a new name shows in a course, unless its roster gave one", async () => {
  const instructor = await school.instructor();
  const [listed, open] = [await school.course(instructor), await school.course(instructor)];
  const { person } = await listed.invitee();
  await open.enrol(person);
  await person.ok("PATCH", "/account", { name: "Renamed" });
  const names = [listed, open].map(async ({ path }) => (await instructor.ok("GET", `${path}/members`)).members[1].name);
  expect(await Promise.all(names)).toEqual(["Seated", "Renamed"]);
});

test("a guesser is stopped, while the owner gets in from their own browser, elsewhere, or by a reset link", async () => {
  const { email } = await school.person();
  const campus = { "X-Forwarded-For": "192.0.2.1" };
  const cookiesOf = (response: Response) =>
    response.headers.getSetCookie().filter((each) => each.startsWith("faisca.known="));
  const browser = async () => ({
    ...campus,
    Cookie: cookiesOf(await signIn(email, PASSWORD, campus))[0].split(";")[0],
  });
  const [own, shared] = [await browser(), await browser()];
  for (const guesser of [(i: number) => ({ "X-Forwarded-For": `192.0.2.${100 + i}, 192.0.2.1` }), () => shared]) {
    const guesses = await Promise.all(Array.from({ length: 12 }, (_, i) => signIn(email, `guess ${i}`, guesser(i))));
    expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), 429, 429]);
  }
  const answers = [campus, own, { "X-Forwarded-For": "192.0.2.2" }].map((from) => signIn(email, PASSWORD, from));
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([429, 200, 200]);
  const secret = secretOf((await resetByOperator(school.database, email)).path);
  await school.enter("reset-password", { secret, password: NEW_PASSWORD }, campus);
});

test("200 guests arrive at once from one address", async () => {
  const guests = await Promise.all(Array.from({ length: 200 }, () => school.guest()));
  expect(new Set(guests.map(({ id }) => id)).size).toBe(200);
});

test.for(["sign-up/email", "sign-in/email", "sign-up/invitation"])(
  "a guest's work follows them through %s",
  async (action) => {
    const guest = await school.guest();
    const submission = await guest.submit(RIGHT_GREETING);
    await guest.ok("POST", "/exercises/greeting/drafts", {
      owner: guest.id,
      language: "python",
      sitting: "1",
      source: "x = 1",
    });
    const seat = await (await school.course(await school.instructor())).seat();
    if (action === "sign-in/email") await school.person("Ana", seat.email);
    const ana = await school.enter(action, { ...seat, name: "Ana", password: PASSWORD }, { Cookie: guest.cookie });
    expect((await ana.report(submission)).status).toBe("passed");
    expect((await ana.ok("GET", "/exercises/greeting/drafts")).drafts).toMatchObject([{ source: "x = 1" }]);
    expect(await statusOf(guest)).toBe(401);
  },
);

test("a user's data has their work and grades, but no secret, no exam's coaching and nothing unopened", async () => {
  const course = await school.course(await school.instructor());
  const [exam, ana] = [await course.assignment({ exam: true }), await school.person()];
  await course.assignment({ title: "Surprise", opensAt: "2199-01-01T00:00" });
  await course.enrol(ana);
  await withToken(ana);
  const reports = [
    await ana.report(await ana.submit(WRONG_GREETING)),
    await ana.report(await ana.submit(WRONG_GREETING, exam.id)),
  ];
  const data = await ana.ok("GET", "/account/data");
  expect(data).toMatchObject({
    account: { email: ana.email },
    tokens: [{ name: "CI" }],
    courses: [{ course: { name: "Data 101" }, assignments: [{ earned: 0 }], gradeChanges: [{ after: 0 }] }],
    submissions: reports.map((report) => ({ source: WRONG_GREETING, report })),
  });
  const coached = data.submissions.map(
    ({ report }: { report: { tasks: object[] } }) => "counterexample" in report.tasks[0],
  );
  expect(coached).toEqual([true, false]);
  expect(JSON.stringify(data)).not.toMatch(/"(password|hash|token|joinCode)"|Surprise/);
});

describe("deleting an account", () => {
  const leave = (person: Client, password = PASSWORD) => person.call("DELETE", "/account", { password });

  test("needs its password, leaves nothing of someone who handed nothing in, and opens their seat", async () => {
    const course = await school.course(await school.instructor());
    const { person, member } = await course.invitee();
    await person.submit("x = 1");
    expect([(await leave(person, "a guess")).status, (await leave(person)).status]).toEqual([403, 200]);
    expect(await school.database.prisma.user.count({ where: { id: person.id } })).toBe(0);
    expect((await course.instructor.ok("GET", `${course.path}/invitations`)).invitations).toMatchObject([
      { id: member },
    ]);
  });

  test("leaves the gradebook and its log as they were, and erases the rest", async () => {
    const course = await school.course(await school.instructor());
    const [assignment, ana, assistant] = [await course.assignment(), await school.person(), await school.person()];
    const member = await course.enrol(ana);
    await course.enrol(assistant, "assistant");
    await ana.submit("practice = 1");
    const handedIn = await ana.submit(RIGHT_GREETING, assignment.id);
    await ana.report(handedIn);
    await assistant.ok("PUT", `${assignment.path}/students/${member}/exercises/greeting/override`, {
      points: 7,
      comment: "Copied",
    });
    const script = await withToken(ana);
    const records = () =>
      Promise.all(["", "/changes"].map((part) => course.instructor.ok("GET", `${course.path}/gradebook${part}`)));
    const before = await records();

    for (const person of [ana, assistant]) expect((await leave(person)).status).toBe(200);
    expect(await records()).toEqual(before);
    expect([await statusOf(ana), await statusOf(script), (await signIn(ana.email, PASSWORD)).status]).toEqual([
      401, 401, 401,
    ]);
    const left = await school.database.prisma.user.findUnique({
      where: { id: ana.id },
      include: { submissions: true },
    });
    expect(left).toMatchObject({ name: "", submissions: [{ id: handedIn }] });
    expect(await (await school.person("Ana", ana.email)).ok("GET", "/courses")).toEqual({ courses: [] });
  });

  test("is refused to the only instructor of a class, and takes an unused course with it", async () => {
    const instructor = await school.instructor();
    const [unused, taught] = [await school.course(instructor), await school.course(instructor)];
    const member = await taught.enrol(await school.person());
    const courses = () => school.database.prisma.course.count({ where: { id: { in: [unused.id, taught.id] } } });
    expect([(await leave(instructor)).body.error.reason, await courses()]).toEqual(["onlyInstructor", 2]);
    await instructor.ok("PATCH", `${taught.path}/members/${member}`, { role: "instructor" });
    expect([(await leave(instructor)).status, await courses()]).toEqual([200, 1]);
  });
});

// It comes last, as it starts the server again.
test("with guests off, none is made or submits, and an earlier one keeps their work", async () => {
  const guest = await school.guest();
  const submission = await guest.submit("x = 1");
  await school.restart({ FAISCA_GUESTS: "off", FAISCA_WORKERS: "0" });
  expect((await school.knock("sign-in/anonymous", {})).status).toBe(403);
  expect((await guest.post({ filename: "a.py", source: "x = 2" })).body.error.reason).toBe("guestsOff");
  const details = { name: "Late", email: "late@example.org", password: PASSWORD };
  expect((await (await school.enter("sign-up/email", details, { Cookie: guest.cookie })).read(submission)).status).toBe(
    200,
  );
  expect((await school.server.stop()).stdout).not.toContain("/setup/");
});
