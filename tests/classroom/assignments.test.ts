import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { AssignmentView } from "../../classroom/assignments/views.ts";
import { RIGHT_GREETING, WRONG_GREETING } from "./answers.ts";
import { refusal } from "./client.ts";
import { holding } from "./locks.ts";
import { inHours, School, type Course, type Person } from "./school.ts";

const school = new School();
let course: Course;
let ana: Person;
let member: string;

beforeAll(async () => {
  await school.open();
  course = await school.course(await school.instructor());
  ana = await school.person("Ana");
  member = await course.enrol(ana);
});

afterAll(() => school[Symbol.asyncDispose]());

type Made = Awaited<ReturnType<Course["assignment"]>>;

const hand = async ({ id }: Made, source: string) => ana.report(await ana.submit(source, id));
const send = ({ id }: Made, source: string, headers?: Record<string, string>) =>
  ana.post({ filename: "a.py", source, assignment: id }, headers);
const gradeIn = async ({ path }: Made) => (await ana.ok("GET", path)).exercises[0].grade;
const extend = ({ path }: Made, extension: object) =>
  course.instructor.call("PUT", `${path}/extensions/${member}`, extension);
const logOf = async ({ id }: Made) => {
  const changes = await school.database.prisma.gradeChange.findMany({
    where: { assignmentId: id },
    orderBy: { id: "asc" },
  });
  return changes.map(({ cause, before, after }) => [cause, before, after]);
};

test("moving a deadline or giving an extension corrects the penalty, and each change is logged", async () => {
  const assignment = await course.assignment({ dueAt: inHours(-30), latePenalty: 10 });
  await hand(assignment, RIGHT_GREETING);
  expect(await gradeIn(assignment)).toMatchObject({ points: 8, counted: { penalty: 20 } });
  await assignment.change({ dueAt: inHours(-1) });
  await assignment.change({ dueAt: inHours(-2) });
  await extend(assignment, { dueAt: inHours(1) });
  expect((await gradeIn(assignment)).points).toBe(10);
  await course.instructor.ok("DELETE", `${assignment.path}/extensions/${member}`);
  await assignment.change({ exercises: [{ id: "fraud-flag" }] });
  expect(await logOf(assignment)).toEqual([
    ["submission", null, 8],
    ["rules", 8, 9],
    ["extension", 9, 10],
    ["extension", 10, 9],
    ["rules", 9, null],
  ]);
});

test("a time without an offset is in the course's zone, and a deadline lasts its whole minute", async () => {
  const { path } = await course.assignment({
    opensAt: "2030-03-01T08:00",
    dueAt: "2030-03-08T23:59",
    closesAt: "2030-03-10T00:00:00Z",
  });
  expect(await course.instructor.ok("GET", path)).toMatchObject({
    opensAt: "2030-03-01T11:00:00.000Z",
    dueAt: "2030-03-09T02:59:59.999Z",
    closesAt: "2030-03-10T00:00:00.000Z",
  });
});

test.for([
  [{ dueAt: "2030-02-30T10:00" }, "dueAt"],
  [{ opensAt: inHours(2), dueAt: inHours(1) }, "dueAt"],
  [{ dueAt: inHours(2), closesAt: inHours(1) }, "closesAt"],
  [{ exercises: [{ id: "nope" }] }, "nope"],
  [{ exercises: [{ id: "greeting" }, { id: "greeting" }] }, "repeat"],
  [{ title: " " }, "title"],
] as const)("wrong assignment %# is refused with the cause", async ([rules, cause]) => {
  const request = { title: "A", exercises: [{ id: "greeting" }], ...rules };
  const answer = await course.instructor.call("POST", `${course.path}/assignments`, request);
  expect(answer).toMatchObject({ status: 400, body: { error: { message: expect.stringContaining(cause) } } });
});

test("a closed assignment takes work only with an extension", async () => {
  const assignment = await course.assignment({ dueAt: inHours(-2), closesAt: inHours(-1) });
  expect(await send(assignment, "x = 1")).toMatchObject(refusal(403, "closed"));
  expect(await extend(assignment, { dueAt: inHours(-3) })).toMatchObject(refusal(400, "extendsNothing"));
  await extend(assignment, { dueAt: inHours(1) });
  expect((await send(assignment, "x = 1")).status).toBe(202);
});

test("a submission's time is when it arrived, however long it then waits for the database", async () => {
  const assignment = await course.assignment();
  using sessions = await holding(school.database, 'LOCK TABLE "Session"');
  const sending = send(assignment, "x = 1");
  await sessions.untilWaiting(1);
  const whileWaiting = Date.now();
  await sessions.commit();
  const where = { id: (await sending).body.id };
  const { createdAt } = await school.database.prisma.submission.findUniqueOrThrow({ where });
  expect(createdAt.getTime()).toBeLessThanOrEqual(whileWaiting);
});

describe("attempts", () => {
  test("parallel requests cannot pass the limit, and an extension raises it", async () => {
    const assignment = await course.assignment({ attemptLimit: 2 });
    const answers = await Promise.all(
      Array.from({ length: 12 }, (_, i) => send(assignment, `${WRONG_GREETING}\n# ${i}`)),
    );
    expect(answers.filter(({ status }) => status === 202)).toHaveLength(2);
    expect(answers.filter(({ body }) => body.error?.reason === "noAttempts")).toHaveLength(10);
    await extend(assignment, { extraAttempts: 1 });
    expect((await hand(assignment, RIGHT_GREETING)).status).toBe("passed");
    expect(await gradeIn(assignment)).toMatchObject({ points: 10, attempts: 3 });
  });

  test.for<Record<string, string>>([{}, { "Idempotency-Key": "once" }])(
    "a double click and a retry with %j use one",
    async (headers) => {
      const assignment = await course.assignment({ attemptLimit: 1 });
      const click = () => send(assignment, WRONG_GREETING, headers);
      const [first, second] = await Promise.all([click(), click()]);
      await ana.report(first.body.id);
      expect([second, await click()]).toEqual([first, first]);
      expect((await gradeIn(assignment)).attempts).toBe(1);
    },
  );

  test("what Faísca lacks uses none, and waits for the instructor", async () => {
    const assignment = await course.assignment({ attemptLimit: 1 });
    expect((await hand(assignment, "import pyspark.ml")).status).toBe("unsupported");
    expect(await gradeIn(assignment)).toMatchObject({ points: null, attempts: 0, needsReview: true });
    expect((await send(assignment, RIGHT_GREETING)).status).toBe(202);
  });

  test("practice uses none and earns nothing, and its page says so", async () => {
    const assignment = await course.assignment({ title: "Counted elsewhere" });
    await ana.report(await ana.submit(WRONG_GREETING));
    expect(await gradeIn(assignment)).toMatchObject({ points: null, attempts: 0 });
    expect(await ana.page("/exercises/greeting")).toContain("open this exercise in “Counted elsewhere”");
  });
});

test("a course's list gives a student the grade of each assignment, and no one else's", async () => {
  const own = await school.course(course.instructor);
  const [late, overridden] = [
    await own.assignment({ dueAt: inHours(-1), latePenalty: 25 }),
    await own.assignment({ exercises: [{ id: "greeting" }, { id: "fraud-flag" }] }),
  ];
  const bruno = await school.person();
  const anaThere = await own.enrol(ana);
  await own.enrol(bruno);
  await hand(late, RIGHT_GREETING);
  const override = `${overridden.path}/students/${anaThere}/exercises/fraud-flag/override`;
  await own.instructor.ok("PUT", override, { points: 4, comment: "Nearly" });
  const pointsOf = async (person: Person) => {
    const { assignments }: { assignments: AssignmentView[] } = await person.ok("GET", `${own.path}/assignments`);
    return assignments.map(({ exercises }) => exercises.map(({ grade }) => grade?.points));
  };
  expect(await pointsOf(ana)).toEqual([[7.5], [null, 4]]);
  expect(await pointsOf(bruno)).toEqual([[null], [null, null]]);
});

test("an exam shows no hint, counterexample, diagnosis or solution until it stops being one", async () => {
  const exam = await course.assignment({ exam: true });
  const bruno = await school.person();
  await course.enrol(bruno);
  const submission = await bruno.submit(WRONG_GREETING, exam.id);
  const task = (await bruno.report(submission)).tasks[0].id;
  await bruno.report(await bruno.submit(RIGHT_GREETING, exam.id));
  const shown = async () => {
    const report = JSON.stringify(await bruno.report(submission));
    const page = await bruno.page(`/exercises/greeting?assignment=${exam.id}`);
    const brief = await bruno.request(
      `/api/practice/brief?${new URLSearchParams({ kind: "counterexample", submission, task })}`,
    );
    return [
      report.includes("counterexample"),
      report.includes("known-mistake"),
      brief.status === 200,
      /"hints\\":\[[^\]]/.test(page),
      page.includes("reference.py"),
    ];
  };
  expect(await shown()).toEqual([false, false, false, false, false]);
  expect(await bruno.page("/exercises/greeting")).not.toContain("reference.py");
  await exam.change({ exam: false });
  expect(await shown()).toEqual([true, true, true, true, true]);
});

test("an assignment with a student's work cannot be deleted", async () => {
  const assignment = await course.assignment();
  await send(assignment, "x = 1");
  expect(await course.instructor.call("DELETE", assignment.path)).toMatchObject(refusal(409, "hasWork"));
});

test("a student is not told the join code, and a new one ends the old", async () => {
  const own = await school.course(course.instructor);
  expect(await ana.ok("POST", "/join", { code: ` ${own.joinCode.toLowerCase()} ` })).not.toHaveProperty("joinCode");
  await course.instructor.ok("PATCH", own.path, { joining: "new-code" });
  expect(await ana.call("POST", "/join", { code: own.joinCode })).toMatchObject(refusal(404, "unknownCode"));
});
