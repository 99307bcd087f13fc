import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { RIGHT_GREETING } from "./answers.ts";
import { inHours, PASSWORD, School, type Course, type Person } from "./school.ts";

const school = new School();
let instructor: Person;

beforeAll(async () => {
  await school.open();
  instructor = await school.instructor();
});

afterAll(() => school[Symbol.asyncDispose]());

const membersOf = async (course: Course) => (await course.instructor.ok("GET", `${course.path}/members`)).members;
const studentsOf = async (course: Course) =>
  (await membersOf(course)).filter(({ role }: { role: string }) => role === "student");
const outcomes = ({ rows }: { rows: { outcome: string }[] }) => rows.map(({ outcome }) => outcome);
const reasonOf = ({ body }: { body: { error?: { reason?: string } } }) => body.error?.reason;

const MOODLE = "First name,Last name,ID number,Email address,Groups";

describe("a roster", () => {
  test("is previewed without being stored, and as it is then imported", async () => {
    const course = await school.course(instructor);
    const csv = `${MOODLE}\nAna,Silva,007,ana@example.org,A\nThe,Instructor,,${instructor.email},\nAna,Again,,ANA@example.org,`;
    const preview = await instructor.ok("POST", `${course.path}/roster/preview`, { file: btoa(csv) });
    expect(outcomes(preview)).toEqual(["new", "staff", "repeated"]);
    expect(await studentsOf(course)).toEqual([]);
    expect(await course.importRoster(csv)).toEqual(preview);
    expect(await studentsOf(course)).toMatchObject([
      { name: "Ana Silva", idNumber: "007", section: "A", standing: "invited" },
    ]);
  });

  test("imported again, even at once or from another system, updates and never duplicates", async () => {
    const course = await school.course(instructor);
    const csv = `${MOODLE}\nAna,Silva,007,ana@example.org,A\nRui,Lima,8000,rui@example.org,A\nEva,Paz,9,eva@example.org,A`;
    await Promise.all([course.importRoster(csv), course.importRoster(csv)]);
    const links = async () =>
      (await instructor.ok("GET", `${course.path}/invitations`)).invitations.map(({ path }: { path: string }) => path);
    const sent = await links();

    const again = await course.importRoster(`Student,ID,SIS User ID,SIS Login ID,Section
"Silva, Ana",501,7,asilva,B
"Lima, Rui",502,8.000,rui@example.org,A
"Who, Now",503,9,ana@example.org,A`);
    expect(outcomes(again)).toEqual(["updated", "updated", "ambiguous"]);
    expect(await studentsOf(course)).toMatchObject([
      { email: "ana@example.org", idNumber: "007", canvasId: "501", login: "asilva", section: "B" },
      { email: "eva@example.org", canvasId: null },
      { email: "rui@example.org", idNumber: "8000", canvasId: "502" },
    ]);
    expect(await links()).toEqual(sent);
  });

  test("removes no one, and brings back no one who was removed", async () => {
    const course = await school.course(instructor);
    const [gone] = [await course.seat(), await course.seat()];
    await instructor.ok("PATCH", `${course.path}/members/${gone.id}`, { removed: true });
    const again = await course.importRoster(`Email\n${gone.email}`);
    expect([outcomes(again), again.absent.length]).toEqual([["removed"], 1]);
    expect(reasonOf(await (await school.person()).call("POST", "/join/invitation", gone))).toBe("deadLink");
  });

  test("gives its invitations as a CSV in which no cell is a formula", async () => {
    const course = await school.course(instructor);
    await course.importRoster("Name,Email,Group\n=1+1,+a@example.org,@SUM(A1)");
    const csv = await (await instructor.fetch(`/api/v1${course.path}/invitations.csv?separator=;`)).text();
    const cells = csv.split("\r\n")[1].split(";");
    expect(cells).toEqual(["'=1+1", "'+a@example.org", "'@SUM(A1)", expect.stringContaining(`${school.url}/join/`)]);
    expect(await (await fetch(cells[3])).text()).toContain("This invitation is for =1+1");
  });
});

describe("a seat", () => {
  test("does not go to someone who signs up with its address, who keeps no one out of it", async () => {
    const course = await school.course(instructor);
    const early = await school.person("Impostor");
    await course.enrol(early);
    const seat = await course.seat(early.email);
    await course.enrol(early);
    expect(await studentsOf(course)).toMatchObject([{ name: "Impostor", onRoster: false }, { standing: "invited" }]);

    const details = { secret: seat.secret, name: "Rightful", password: PASSWORD };
    expect((await school.knock("sign-up/invitation", { ...details, email: seat.email })).status).toBe(409);
    await school.enter("sign-up/invitation", { ...details, email: "rightful@example.org" });
    expect((await studentsOf(course))[1]).toMatchObject({
      id: seat.id,
      email: seat.email,
      accountEmail: "rightful@example.org",
    });
  });

  test("goes to one of many who use its invitation at once", async () => {
    const course = await school.course(instructor);
    const { secret } = await course.seat();
    const rivals = [await school.person(), await school.person(), await school.person()];
    const answers = await Promise.all(rivals.map((each) => each.call("POST", "/join/invitation", { secret })));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 404, 404]);
  });

  test("is not used up by the staff, by a seated student, or from another site", async () => {
    const course = await school.course(instructor);
    const { secret, email } = await course.seat();
    for (const other of [instructor, (await course.invitee()).person]) {
      expect(reasonOf(await other.call("POST", "/join/invitation", { secret }))).toBe("alreadySeated");
    }
    const details = { secret, email, name: "Ana", password: PASSWORD };
    expect((await school.knock("sign-up/invitation", details, { Origin: "https://example.org" })).status).toBe(403);
    await school.enter("sign-up/invitation", details);
  });

  test("has a new invitation in place of one that leaked", async () => {
    const course = await school.course(instructor);
    const [old, ana] = [await course.seat(), await school.person()];
    const { path } = await instructor.ok("POST", `${course.path}/members/${old.id}/invitation`);
    expect(reasonOf(await ana.call("POST", "/join/invitation", old))).toBe("deadLink");
    await ana.ok("POST", "/join/invitation", { secret: path.split("/").at(-1) });
  });

  test("matched to a student who joined by code keeps their work and its extension, and can be freed again", async () => {
    const course = await school.course(instructor);
    const assignment = await course.assignment({ dueAt: inHours(-1), latePenalty: 50, penaltyPeriod: "once" });
    const [ana, seat] = [await school.person("Aninha"), await course.seat()];
    const member = await course.enrol(ana);
    await instructor.ok("PUT", `${assignment.path}/extensions/${seat.id}`, { dueAt: inHours(24) });
    await ana.report(await ana.submit(RIGHT_GREETING, assignment.id));

    await instructor.ok("PUT", `${course.path}/members/${member}/seat`, { seat: seat.id });
    expect(await studentsOf(course)).toMatchObject([
      { id: member, name: "Seated", email: seat.email, standing: "joined" },
    ]);
    const log = await school.database.prisma.gradeChange.findMany({
      where: { memberId: member },
      orderBy: { id: "asc" },
    });
    expect(log).toMatchObject([{ after: 5 }, { before: 5, after: 10, cause: "enrolment", authorId: instructor.id }]);

    await instructor.ok("DELETE", `${course.path}/members/${member}/seat`);
    expect(await studentsOf(course)).toMatchObject([
      { id: member, name: "Aninha", email: ana.email, onRoster: false },
      { email: seat.email, standing: "invited" },
    ]);
    expect((await ana.ok("GET", assignment.path)).earned).toBe(10);
  });
});

test("a removed student is shut out, and has their grade again when they are brought back", async () => {
  const course = await school.course(instructor);
  const [assignment, ana] = [await course.assignment(), await school.person()];
  const member = `${course.path}/members/${await course.enrol(ana)}`;
  await ana.report(await ana.submit(RIGHT_GREETING, assignment.id));
  await instructor.ok("PATCH", member, { removed: true });
  expect((await ana.call("GET", assignment.path)).status).toBe(404);
  expect(reasonOf(await ana.call("POST", "/join", { code: course.joinCode }))).toBe("removed");
  expect(reasonOf(await ana.call("POST", "/join/invitation", await course.seat()))).toBe("removed");

  await instructor.ok("PATCH", member, { removed: false });
  expect((await ana.ok("GET", assignment.path)).earned).toBe(10);
  await instructor.ok("PATCH", member, { role: "assistant" });
  const log = await school.database.prisma.gradeChange.findMany({
    where: { assignmentId: assignment.id },
    orderBy: { id: "asc" },
  });
  expect(log).toMatchObject([{ after: 10 }, { after: null, cause: "enrolment" }]);
});

test("a course keeps an instructor, even when two leave at once", async () => {
  const course = await school.course(instructor);
  const own = `${course.path}/members/${(await membersOf(course))[0].id}`;
  const seat = `${course.path}/members/${(await course.seat()).id}`;
  expect(reasonOf(await instructor.call("PATCH", own, { role: "assistant" }))).toBe("lastInstructor");
  expect(reasonOf(await instructor.call("PATCH", seat, { role: "instructor" }))).toBe("notJoined");

  const colleague = await school.person();
  const theirs = `${course.path}/members/${await course.enrol(colleague, "instructor")}`;
  const answers = await Promise.all([
    instructor.call("PATCH", own, { removed: true }),
    colleague.call("PATCH", theirs, { removed: true }),
  ]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
});

describe("an instructor's reset link", () => {
  async function invited() {
    const course = await school.course(instructor);
    const { person, member } = await course.invitee();
    const path = `${course.path}/members/${member}`;
    const ask = (asker = instructor) => asker.call("POST", `${path}/reset-link`);
    const link: string = (await ask()).body.path;
    const use = async () =>
      (await school.knock("reset-password", { secret: link.split("/").at(-1), password: "another one" })).status;
    return { course, person, path, ask, use };
  }

  test("works for an account that their roster created, also when it is in a second course of theirs", async () => {
    const { person, use } = await invited();
    await (await school.course(instructor)).enrol(person);
    expect(await use()).toBe(200);
    await school.enter("sign-in/email", { email: person.email, password: "another one" });
  });

  test("is refused for an account that took its seat but was made before", async () => {
    const course = await school.course(instructor);
    const seat = await course.seat();
    await (await school.person()).ok("POST", "/join/invitation", seat);
    expect(reasonOf(await instructor.call("POST", `${course.path}/members/${seat.id}/reset-link`))).toBe(
      "notYoursToReset",
    );
  });

  test("stops working, for both, once the account has been in another instructor's course", async () => {
    const { person, ask, use } = await invited();
    const other = await school.course(await school.instructor());
    const there = `${other.path}/members/${await other.enrol(person)}`;
    expect((await other.instructor.call("POST", `${there}/reset-link`)).status).toBe(403);
    await other.instructor.ok("PATCH", there, { removed: true });
    expect([await use(), (await ask()).status]).toEqual([404, 403]);
  });

  test("stops working when the account becomes an instructor", async () => {
    const { path, ask, use } = await invited();
    await instructor.ok("PATCH", path, { role: "instructor" });
    expect([await use(), (await ask()).status]).toEqual([404, 403]);
  });

  test("stops working when its maker no longer teaches the course", async () => {
    const { course, use } = await invited();
    const colleague = await school.person();
    await course.enrol(colleague, "instructor");
    const { id } = (await membersOf(course)).find(({ email }: Person) => email === instructor.email);
    await colleague.ok("PATCH", `${course.path}/members/${id}`, { removed: true });
    expect(await use()).toBe(404);
  });
});
