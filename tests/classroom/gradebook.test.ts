import { parse } from "csv-parse/sync";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CHANGES_PER_PAGE } from "../../classroom/gradebook/changes.ts";
import { RIGHT_GREETING, UNSUPPORTED, WRONG_GREETING } from "./answers.ts";
import { inHours, School, type Course, type Person } from "./school.ts";

const school = new School();
let instructor: Person;
let ana: Person;

beforeAll(async () => {
  await school.open();
  instructor = await school.instructor("Teresa");
  ana = await school.person("Ana", "ana@example.org");
});

afterAll(() => school[Symbol.asyncDispose]());

const seat = async ({ id: courseId }: Course, name: string, details: object = {}) =>
  (await school.database.prisma.member.create({ data: { courseId, role: "student", name, ...details } })).id;

const workPath = (assignment: { path: string }, member: string, exercise = "greeting") =>
  `${assignment.path}/students/${member}/exercises/${exercise}`;

const override = (assignment: { path: string }, member: string, points: number, comment = "Seen in class.") =>
  instructor.call("PUT", `${workPath(assignment, member)}/override`, { points, comment });

async function courseWithAna(rules?: object) {
  const course = await school.course(instructor);
  const member = await course.enrol(ana);
  const assignment = await course.assignment(rules);
  const hand = async (source: string) => {
    const id = await ana.submit(source, assignment.id);
    await ana.report(id);
    return id;
  };
  const grade = async () => (await ana.ok("GET", assignment.path)).exercises[0].grade;
  return { course, member, assignment, hand, grade };
}

test("the gradebook has every student by name, with no grade where there is no work", async () => {
  const { course, hand } = await courseWithAna({ dueAt: inHours(-1), latePenalty: 25 });
  const second = await course.assignment({ title: "Week 2", opensAt: inHours(-1) });
  await course.enrol(await school.person("Helper"), "assistant");
  await seat(course, "Zé");
  await seat(course, "Álvaro", { removedAt: new Date() });
  await hand(RIGHT_GREETING);
  expect(await instructor.ok("GET", `${course.path}/gradebook`)).toMatchObject({
    points: 20,
    assignments: [{ title: "Week 1", exercises: [{ id: "greeting", points: 10 }] }, { title: "Week 2" }],
    students: [
      { name: "Álvaro", removed: true },
      { name: "Ana", claimed: true, points: 7.5, assignments: [{ points: 7.5 }, { points: null }] },
      { name: "Zé", claimed: false, points: null },
    ],
  });
  const part = await instructor.ok("GET", `${course.path}/gradebook?assignment=${second.id}`);
  expect(part).toMatchObject({ points: 10, students: [{}, { points: null }, {}] });
});

test("the staff read an exam's report whole, and the work of a student who was removed", async () => {
  const { course, member, assignment, hand } = await courseWithAna({ exam: true });
  const id = await hand(WRONG_GREETING);
  expect((await ana.report(id)).tasks[0].counterexample).toBeUndefined();
  await school.database.prisma.member.update({ where: { id: member }, data: { removedAt: new Date() } });
  const { submissions } = await instructor.ok("GET", `${workPath(assignment, member)}/submissions`);
  expect(submissions).toMatchObject([{ id, verdict: { status: "failed" } }]);
  const { source, report } = await instructor.ok("GET", `${course.path}/submissions/${id}?lang=pt`);
  expect(source).toBe(WRONG_GREETING);
  expect(report.tasks[0].counterexample).toBeDefined();
  expect(report.tasks[0].feedback.at(-1).message).toContain("Você só subtraiu os anos.");
});

test("the staff of one course do not read what their student hands in to another", async () => {
  const [ours, theirs] = [await courseWithAna(), await courseWithAna()];
  const id = await theirs.hand(UNSUPPORTED);
  expect((await instructor.call("GET", `${ours.course.path}/submissions/${id}`)).status).toBe(404);
  const page = `/en${ours.course.path}/grades/${ours.member}/${ours.assignment.id}/greeting?submission=${id}`;
  expect((await instructor.fetch(page)).status).toBe(404);
  expect(
    (await instructor.ok("GET", `${ours.course.path}/gradebook/changes?assignment=${theirs.assignment.id}`)).changes,
  ).toEqual([]);
});

describe("an override", () => {
  test("settles a review, outlasts later submissions, and is logged with its author and comment", async () => {
    const { course, member, assignment, hand, grade } = await courseWithAna();
    await hand(UNSUPPORTED);
    expect(await grade()).toMatchObject({ points: null, needsReview: true });
    await override(assignment, member, 6.666, "Right on a cluster.");
    expect(await grade()).toMatchObject({
      points: 6.67,
      needsReview: false,
      override: { comment: "Right on a cluster." },
    });
    await hand(RIGHT_GREETING);
    expect((await grade()).points).toBe(6.67);
    await instructor.ok("DELETE", `${workPath(assignment, member)}/override`);
    expect((await instructor.ok("GET", `${course.path}/gradebook/changes`)).changes).toMatchObject([
      { before: 6.67, after: 10, cause: "override", comment: null },
      {
        before: null,
        after: 6.67,
        comment: "Right on a cluster.",
        author: { name: "Teresa" },
        member: { name: "Ana" },
      },
    ]);
  });

  test("is logged when only its comment changes, and not when it is repeated", async () => {
    const { course, member, assignment } = await courseWithAna();
    for (const comment of ["First", "Second", "Second"]) await override(assignment, member, 0, comment);
    expect((await instructor.ok("GET", `${course.path}/gradebook/changes`)).changes).toMatchObject([
      { before: 0, after: 0, comment: "Second" },
      { before: null, after: 0, comment: "First" },
    ]);
  });

  test("needs a comment, points that the exercise has, and an exercise of the assignment", async () => {
    const { member, assignment, grade } = await courseWithAna();
    expect((await override(assignment, member, 85)).body.error.reason).toBe("tooManyPoints");
    expect((await override(assignment, member, -1)).status).toBe(400);
    expect((await override(assignment, member, 5, " ")).body.error.message).toBe("comment: must not be empty.");
    const elsewhere = `${workPath(assignment, member, "sales-reports")}/override`;
    expect((await instructor.call("PUT", elsewhere, { points: 1, comment: "No" })).status).toBe(404);
    expect((await grade()).points).toBeNull();
  });
});

test("the log comes a page at a time, with nothing lost between pages", async () => {
  const { course, member, assignment } = await courseWithAna();
  const entry = { assignmentId: assignment.id, memberId: member, exerciseId: "greeting", cause: "rules" } as const;
  const data = Array.from({ length: CHANGES_PER_PAGE + 1 }, (_, after) => ({ ...entry, after }));
  await school.database.prisma.gradeChange.createMany({ data });
  const read = (query: string) => instructor.call("GET", `${course.path}/gradebook/changes?${query}`);
  const first = (await read("cause=rules")).body;
  expect([first.changes.length, first.changes.at(-1).after]).toEqual([CHANGES_PER_PAGE, 1]);
  expect((await read(`before=${first.next}`)).body).toMatchObject({ changes: [{ after: 0 }], next: null });
  expect((await read("cause=regrade")).body.changes).toEqual([]);
  expect((await read("before=99999999999")).status).toBe(400);
});

describe("an export", () => {
  let course: Course;
  let first: Awaited<ReturnType<Course["assignment"]>>;

  beforeAll(async () => {
    course = await school.course(instructor, { name: 'Análise "1"' });
    first = await course.assignment({ title: "Final Grade" });
    await course.assignment({
      title: "Final Grade",
      opensAt: inHours(-1),
      exercises: [{ id: "greeting", points: 2.5 }],
    });
    await course.enrol(ana);
    const details = { email: "bia@example.org", section: "A", canvasId: "501", idNumber: "U1", login: "bia" };
    await override(first, await seat(course, "Silva, Bia", details), 8.5, "Two\nlines");
    await override(first, await seat(course, "Gone", { removedAt: new Date() }), 1);
  });

  const fetched = (query: string, { path } = course) => instructor.fetch(`/api/v1${path}/gradebook/export?${query}`);
  const lines = async (query: string) =>
    Buffer.from(await (await fetched(query)).arrayBuffer())
      .toString()
      .split("\r\n");

  test("as plain CSV has each exercise, comment and total, and leaves out removed students", async () => {
    expect(await lines("")).toEqual([
      "\uFEFFname,email,section,idNumber,Final Grade: greeting,Final Grade: greeting: comment,Final Grade,Final Grade #2: greeting,Final Grade #2,total",
      "Ana,ana@example.org,,,,,,,,",
      '"Silva, Bia",bia@example.org,A,U1,8.5,Two lines,8.5,,,8.5',
      "",
    ]);
    expect((await lines(`format=csv-semicolon&assignment=${first.id}`))[2]).toBe(
      '"Silva, Bia";bia@example.org;A;U1;8,5;Two lines;8,5;8,5',
    );
    expect((await fetched("")).headers.get("Content-Disposition")).toBe('attachment; filename="Analise-1--grades.csv"');
  });

  test("for Canvas has its headings, and titles that it reads as assignments", async () => {
    expect(await lines("format=canvas")).toEqual([
      "Student,ID,SIS User ID,SIS Login ID,Section,Final-Grade,Final-Grade #2",
      "    Points Possible,,,,,10,2.5",
      "Ana,,,ana@example.org,,,",
      '"Silva, Bia",501,U1,bia,A,8.5,',
      "",
    ]);
  });

  test("for Moodle has each way to match a user, and only numbers as grades", async () => {
    expect(await lines(`format=moodle&assignment=${first.id}`)).toEqual([
      "Email address,Username,ID number,Full name,Final Grade",
      "ana@example.org,,,Ana,",
      'bia@example.org,bia,U1,"Silva, Bia",8.5',
      "",
    ]);
  });

  test.for(["csv", "csv-semicolon", "canvas", "moodle"])(
    "as %s holds no formula, with either separator",
    async (format) => {
      const hostile = await school.course(instructor);
      const assignment = await hostile.assignment({ title: "=1+1" });
      const details = {
        email: "-2@example.org",
        section: "\t=3",
        canvasId: "@4",
        idNumber: " =5",
        login: "a;=6;b,=7,c",
      };
      await override(assignment, await seat(hostile, '"=8"\r\n=9', details), 1, "+10\n=11");
      const text = await (await fetched(`format=${format}`, hostile)).text();
      expect(text).toContain("'=1+1");
      const rows: string[][] = parse(text, { delimiter: format === "csv-semicolon" ? ";" : "," });
      expect(rows.flat().filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
      expect(text.split(/[,;\n]/).filter((cell) => /^"*[=+\-@]/.test(cell))).toEqual([]);
    },
  );
});
