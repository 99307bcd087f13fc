import { expect } from "vitest";
import { remembered } from "../../../grader/grading/remembered.ts";
import { OwnExercise } from "../own-exercise.ts";
import { inHours } from "../school.ts";
import { anyone, instructor, members, page, signedIn, type Row, type Sending, type Statuses } from "./row.ts";
import type { Role, World } from "./world.ts";

const SHOWN = ["CanaryTitle", "CanaryStatement", "CanaryHint", "8642097"];
const ANSWER_KEY = ["CanaryReference", "CanarySolution", "7531864"];

const made = new WeakMap<World, ReturnType<typeof make>>();
const exercisesOf = (world: World) => remembered(made, world, () => make(world));

/** One exercise four times: in an open assignment that `student` has passed, in a later one, in none, and unpublished. */
async function make({ course, school, people }: World) {
  const open = await OwnExercise.create(course, { from: "template", title: "CanaryTitle" });
  await open.replace("statement.md", "A shop's", "CanaryStatement");
  await open.replace("exercise.yaml", "keeps the rows", "CanaryHint");
  await open.replace("exercise.yaml", "[2, 250]", "[8642097, 250]");
  await open.replace("exercise.yaml", "[5, 101]", "[7531864, 101]");
  await open.replace("solutions/sql-condition.py", "big_orders", "# CanarySolution\nbig_orders");
  const answer = (await open.read()).files["reference.py"];
  await open.replace("reference.py", "big_orders", "# CanaryReference\nbig_orders");
  await open.publish();

  const copy = () => OwnExercise.create(course, { from: "copy", exercise: open.id });
  const [later, unassigned, unpublished] = [await copy(), await copy(), await copy()];
  const { files: publishedFiles, revision: publishedRevision } = await open.read();
  const where = { id: { in: [later.id, unassigned.id] } };
  await school.database.prisma.authoredExercise.updateMany({ where, data: { publishedFiles, publishedRevision } });

  const assignment = await course.assignment({ exercises: [{ id: open.id }] });
  const scheduled = await course.assignment({ exercises: [{ id: later.id }], opensAt: inHours(24) });
  for (const solver of [people.student, people.assistant]) {
    await solver.report(await solver.submit(answer, assignment.id, open.id));
  }
  // The canaries are there to be found.
  const [shown, key] = [await people.student.page(`/exercises/${open.id}`), await people.instructor.page(open.path)];
  expect([
    ...SHOWN.filter((each) => !shown.includes(each)),
    ...ANSWER_KEY.filter((each) => !key.includes(each)),
  ]).toEqual([]);
  return { open, later, unassigned, unpublished, assignment, scheduled };
}

type Exercises = Awaited<ReturnType<typeof make>>;
type Which = "open" | "later" | "unassigned" | "unpublished";
type Request = (id: string, exercises: Exercises, world: World, role: Role) => Sending | Promise<Sending>;

/** Whoever is refused sees nothing of the exercise, and only the instructor ever sees its answer key. */
function row(route: string, statuses: Statuses, request?: Request, which: Which = "open", withKey = false): Row {
  async function prepare(world: World, role: Role): Promise<Sending> {
    const exercises = await exercisesOf(world);
    const { id } = exercises[which];
    const { params, ...sending } = (await request?.(id, exercises, world, role)) ?? {};
    const unseen = [...(statuses[role] >= 300 ? SHOWN : []), ...(withKey && role === "instructor" ? [] : ANSWER_KEY)];
    return { ...sending, params: { id, exercise: id, ...params }, unseen };
  }
  return [route, statuses, prepare];
}

const authorRow = (route: string, statuses: Statuses, request?: Request) => row(route, statuses, request, "open", true);

const program = { language: "python", source: "x = 1" };
const only = (roles: readonly Role[], ok: number, others: Statuses) => ({
  ...others,
  ...Object.fromEntries(roles.map((role) => [role, ok])),
});

const STAFF = ["assistant", "instructor"] as const;
const READERS = {
  open: [...STAFF, "student", "classmate"],
  later: STAFF,
  unassigned: STAFF,
  unpublished: [],
} as const;

const studying = (["open", "later", "unassigned", "unpublished"] as const).flatMap((which) => {
  const readers = READERS[which];
  const study = (route: string, statuses: Statuses, request?: Request) =>
    row(`${route}, of a private exercise (${which})`, statuses, request, which);
  return [
    study("GET /{lang}/exercises/{id}", only(readers, 200, anyone(404))),
    study("GET /api/practice/brief", only(readers, 200, anyone(404)), (exercise) => ({
      query: { kind: "sample", exercise },
    })),
    study("POST /api/practice/run", only(readers, 200, signedIn(404)), (exercise) => ({
      body: { place: { kind: "sample", exercise }, program, lang: "en" },
    })),
    study("POST /api/v1/exercises/{exercise}/submissions", only(readers, 202, signedIn(404)), () => ({
      body: { filename: "a.sql", source: "SELECT 1" },
    })),
    study("POST /api/v1/exercises/{exercise}/drafts", only(readers, 200, signedIn(404)), (_, __, { people }, role) => ({
      body: { ...program, owner: role === "anonymous" ? "" : people[role].id, sitting: "1" },
    })),
  ];
});

/** Lists that everyone may read, and that must not name it. */
const elsewhere = (route: string, statuses: Statuses, query?: Sending["query"]): Row => [
  `${route}, while a course has private exercises`,
  statuses,
  async (world) => {
    await exercisesOf(world);
    return { query, unseen: [...SHOWN, ...ANSWER_KEY] };
  },
];

const EXERCISE = "courses/{course}/exercises/{exercise}";
const ASSIGNMENT = "courses/{course}/assignments/{assignment}";
const beforeOpening = { ...members(), student: 404, classmate: 404 };
const inScheduled: Request = (_, { scheduled }) => ({ params: { assignment: scheduled.id } });
const withRevision: Request = async (_, { open }) => ({ body: { revision: (await open.read()).revision, files: {} } });

export const authoringRows: Row[] = [
  ...studying,
  row("GET /{lang}/exercises/{id}, of a private exercise in its assignment", page(members()), (_, { assignment }) => ({
    query: { assignment: assignment.id },
  })),
  row(
    "GET /{lang}/exercises/{id}, of a private exercise through an assignment that lacks it",
    page(signedIn(404)),
    (_, { assignment }) => ({ query: { assignment: assignment.id } }),
    "later",
  ),
  row(`GET /{lang}/${ASSIGNMENT}, with a private exercise, before it opens`, page(beforeOpening), inScheduled),
  row(`GET /api/v1/${ASSIGNMENT}, with a private exercise, before it opens`, beforeOpening, inScheduled),
  [
    "GET /api/v1/courses/{course}/assignments, with a private exercise that has not opened",
    members(),
    async (world, role) => {
      const { later } = await exercisesOf(world);
      return { unseen: [...ANSWER_KEY, ...(role === "assistant" || role === "instructor" ? [] : [later.id])] };
    },
  ],
  row(
    "POST /api/v1/courses/{course}/assignments, with another course's exercise",
    { ...signedIn(404), outsider: 400 },
    (id, _, { otherCourse }) => ({
      params: { course: otherCourse.id },
      body: { title: "Borrowed", exercises: [{ id }] },
    }),
  ),
  elsewhere("GET /{lang}", anyone()),
  elsewhere("GET /{lang}/playground", anyone()),
  elsewhere("GET /api/practice/brief", anyone(), { kind: "playground" }),

  row("GET /{lang}/courses/{course}/exercises", page(instructor())),
  authorRow(`GET /{lang}/${EXERCISE}`, page(instructor())),
  row("GET /api/v1/courses/{course}/exercises", instructor()),
  authorRow("POST /api/v1/courses/{course}/exercises", instructor(201), (exercise) => ({
    body: { from: "copy", exercise },
  })),
  row(
    "POST /api/v1/courses/{course}/exercises, copying from a course that one does not teach",
    signedIn(404),
    (exercise, _, { otherCourse }) => ({
      params: { course: otherCourse.id },
      body: { from: "copy", exercise },
    }),
  ),
  authorRow(`GET /api/v1/${EXERCISE}`, instructor()),
  row(`GET /api/v1/${EXERCISE}, through another course`, signedIn(404), (_, __, { otherCourse }) => ({
    params: { course: otherCourse.id },
  })),
  row(`PATCH /api/v1/${EXERCISE}`, instructor(), withRevision),
  row(`DELETE /api/v1/${EXERCISE}`, instructor(), async (exercise, _, { course }) => ({
    params: { exercise: (await OwnExercise.create(course, { from: "copy", exercise })).id },
  })),
  row(`POST /api/v1/${EXERCISE}/publish`, instructor(), withRevision),
  authorRow(`GET /api/v1/${EXERCISE}/check`, instructor()),
  row(`POST /api/v1/${EXERCISE}/check`, instructor(202), undefined, "unpublished"),
  authorRow(`GET /api/v1/${EXERCISE}/export`, instructor()),
];
