import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { MOST_TRIES } from "../../classroom/queue/tries.ts";
import { startWorker } from "../../classroom/queue/worker.ts";
import { proposeVerdict } from "../../classroom/regrades/propose.ts";
import { settleSubmission, type Grader } from "../../classroom/submissions/settle.ts";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import { RIGHT_GREETING, WRONG_GREETING } from "./answers.ts";
import { refusal } from "./client.ts";
import { failing, giving, nthTry } from "./graders.ts";
import { inHours, School, type Person } from "./school.ts";

const school = new School();
const folder = mkdtempSync(join(tmpdir(), "faisca-test-"));
const [{ version: PRESENT }] = (await loadCurriculum("exercises/udfs/greeting")).exercises;
const NO_WORKERS = { FAISCA_WORKERS: "0" };
let instructor: Person;
let ana: Person;
let bia: Person;

beforeAll(async () => {
  await school.open(NO_WORKERS);
  instructor = await school.instructor("Teresa");
  [ana, bia] = [await school.person("Ana"), await school.person("Bia")];
});

afterAll(async () => {
  await school[Symbol.asyncDispose]();
  rmSync(folder, { recursive: true });
});

async function newAssignment(rules?: object) {
  const course = await school.course(instructor);
  const members = [await course.enrol(ana), await course.enrol(bia)];
  const assignment = await course.assignment(rules);
  const path = `${assignment.path}/regrade`;
  const read = () => instructor.ok("GET", path);
  return {
    course,
    members,
    assignment,
    path,
    read,
    start: async (request = {}) => (await instructor.ok("POST", path, request)).preview,
    apply: ({ id }: { id: string }) => instructor.call("POST", `${path}/apply`, { preview: id }),
    grades: async () =>
      (await instructor.ok("GET", `${course.path}/gradebook`)).students.map(
        ({ points }: { points: number | null }) => points,
      ),
    finished: () =>
      vi.waitUntil(
        async () => {
          const { preview } = await read();
          return preview.state !== "grading" && preview;
        },
        { timeout: 100_000, interval: 200 },
      ),
  };
}

describe("with verdicts given by the test", () => {
  let sent = 0;

  async function hand(person: Person, { id: assignment }: { id: string }, grader: Grader): Promise<string> {
    const id = await person.submit(`# ${++sent}`, assignment);
    await settleSubmission(school.database.prisma, id, grader, nthTry(MOST_TRIES));
    return id;
  }
  const propose = ({ id: regradeId }: { id: string }, submissionId: string, grader: Grader, number = 1) =>
    proposeVerdict(school.database.prisma, { regradeId, submissionId }, grader, nthTry(number));

  beforeEach(async () => {
    await school.database.pool.query("TRUNCATE graphile_worker._private_jobs");
  });

  test("a regrade takes students' outdated, unsupported and ungraded work, and the rest only when asked", async () => {
    const { assignment, path, read, start } = await newAssignment();
    await hand(ana, assignment, giving("failed", PRESENT));
    expect(await instructor.call("POST", path, {})).toMatchObject(refusal(409, "nothingToRegrade"));
    for (const grader of [giving("failed", "old"), giving("unsupported", PRESENT), failing]) {
      await hand(ana, assignment, grader);
    }
    await hand(instructor, assignment, giving("failed", "old"));
    await hand(ana, (await newAssignment()).assignment, giving("failed", "old"));
    await bia.submit("# Still queued", assignment.id);
    expect((await read()).exercises).toMatchObject([{ id: "greeting", outdated: 1, ungraded: 2 }]);
    expect(await start()).toMatchObject({ state: "grading", total: 3, done: 0 });
    expect(await start({ everything: true })).toMatchObject({ total: 4 });
    expect((await instructor.call("POST", path, { exercise: "fraud-flag" })).status).toBe(400);
  });

  test("a regrade of one exercise leaves the others alone", async () => {
    const { assignment, read, start, apply } = await newAssignment({
      exercises: [{ id: "greeting" }, { id: "fraud-flag" }],
    });
    const id = await hand(ana, assignment, giving("failed", "old"));
    const other = await ana.submit("", assignment.id, "fraud-flag");
    await settleSubmission(school.database.prisma, other, giving("failed", "old"), nthTry(1));
    const preview = await start({ exercise: "greeting" });
    await propose(preview, id, giving("passed", PRESENT));
    expect((await apply(preview)).status).toBe(200);
    expect((await read()).exercises).toMatchObject([{ outdated: 0 }, { outdated: 1 }]);
  });

  test("late penalties stand, an override survives, and the preview says both", async () => {
    const { assignment, members, read, start, apply, grades } = await newAssignment({
      dueAt: inHours(-1),
      latePenalty: 10,
    });
    const ids = [await hand(ana, assignment, failing), await hand(bia, assignment, giving("failed", "old"))];
    const override = `${assignment.path}/students/${members[1]}/exercises/greeting/override`;
    await instructor.ok("PUT", override, { points: 4, comment: "Nearly" });
    const preview = await start();
    for (const id of ids) await propose(preview, id, giving("passed", PRESENT));
    expect((await read()).preview.changes).toMatchObject([
      { member: { name: "Ana" }, before: null, after: 9, override: null },
      { member: { name: "Bia" }, before: 0, after: 9, override: 4 },
    ]);
    await apply(preview);
    expect(await grades()).toEqual([9, 4]);
    await instructor.ok("DELETE", override);
    expect(await grades()).toEqual([9, 9]);
  });

  test("a preview is applied once, and not while unfinished, after it is replaced or after it is discarded", async () => {
    const { assignment, path, start, apply, grades } = await newAssignment();
    const id = await hand(ana, assignment, giving("failed", "old"));
    const replaced = await start();
    expect(await apply(replaced)).toMatchObject(refusal(409, "previewUnfinished"));
    await propose(replaced, id, giving("passed", PRESENT));
    const discarded = await start();
    expect(await apply(replaced)).toMatchObject(refusal(409, "previewGone"));
    await propose(discarded, id, giving("passed", PRESENT));
    await instructor.ok("DELETE", path);
    expect(await apply(discarded)).toMatchObject(refusal(409, "previewGone"));
    expect(await grades()).toEqual([0, null]);

    const preview = await start();
    await propose(preview, id, giving("passed", PRESENT));
    const answers = await Promise.all([apply(preview), apply(preview)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(await grades()).toEqual([10, null]);
  });

  test("a preview is refused if another version graded it, or if it lacks an outdated verdict", async () => {
    const { assignment, read, start, apply } = await newAssignment();
    const id = await hand(ana, assignment, giving("failed", "old"));
    const first = await start();
    await propose(first, id, giving("passed", "superseded"));
    expect(await apply(first)).toMatchObject(refusal(409, "previewOutdated"));

    const second = await start();
    await propose(second, id, giving("passed", PRESENT));
    await hand(bia, assignment, giving("passed", PRESENT));
    expect((await read()).preview.state).toBe("ready");
    await hand(bia, assignment, giving("failed", "old"));
    expect(await apply(second)).toMatchObject(refusal(409, "previewOutdated"));
  });

  test("if the log cannot be written, no verdict is replaced and the preview is kept", async () => {
    const { assignment, start, apply, grades } = await newAssignment();
    const id = await hand(ana, assignment, giving("failed", "old"));
    const preview = await start();
    await propose(preview, id, giving("passed", PRESENT));
    await school.database.pool.query('ALTER TABLE "GradeChange" ADD CONSTRAINT shut CHECK (false) NOT VALID');
    const { status } = await apply(preview);
    await school.database.pool.query('ALTER TABLE "GradeChange" DROP CONSTRAINT shut');
    expect([status, await grades()]).toEqual([500, [0, null]]);
    expect((await apply(preview)).status).toBe(200);
  });

  test("a submission that cannot be graded again is given up on, and keeps its verdict", async () => {
    const { assignment, read, start, apply, grades } = await newAssignment();
    const [broken, deadly] = [
      await hand(ana, assignment, giving("passed", "old")),
      await hand(bia, assignment, giving("passed", "old")),
    ];
    const preview = await start();
    await expect(propose(preview, broken, failing, MOST_TRIES - 1)).rejects.toThrow("The sandbox broke");
    await propose(preview, broken, failing, MOST_TRIES);
    await propose(preview, deadly, giving("failed", PRESENT), MOST_TRIES + 1);
    expect((await read()).preview).toMatchObject({ state: "ready", done: 2, failed: 2, changes: [] });
    expect((await apply(preview)).status).toBe(200);
    expect(await grades()).toEqual([10, 10]);
  });

  test("a live submission goes before a regrade that was queued first", async () => {
    const { assignment, start, finished } = await newAssignment();
    const old = await hand(ana, assignment, giving("failed", "old"));
    await start();
    const live = await bia.submit("# Live", assignment.id);
    const order: string[] = [];
    const grader: Grader = (submission) => {
      order.push(submission.id);
      return giving("passed", PRESENT)(submission);
    };
    await using _worker = await startWorker(school.database, grader, 1);
    await finished();
    expect(order).toEqual([live, old]);
  });
});

test("after a fix of the reference, a preview outlasts a crash, shows who gains and loses, and is applied and logged", async () => {
  cpSync("exercises/udfs", join(folder, "udfs"), { recursive: true });
  writeFileSync(join(folder, "udfs/greeting/reference.py"), WRONG_GREETING);
  await school.restart({}, ["--exercises", folder]);
  const { course, assignment, start, finished, apply, grades, read } = await newAssignment();
  const right = await ana.submit(RIGHT_GREETING, assignment.id);
  await ana.report(right);
  await bia.report(await bia.submit(WRONG_GREETING, assignment.id));
  expect(await grades()).toEqual([0, 10]);

  await school.restart(NO_WORKERS);
  expect(await instructor.page(`${course.path}/grades`)).toContain(`/grades/regrade?assignment=${assignment.id}`);
  await start();
  await school.restart();
  const preview = await finished();
  expect(preview).toMatchObject({
    state: "ready",
    total: 2,
    failed: 0,
    changes: [
      { member: { name: "Ana" }, before: 0, after: 10 },
      { member: { name: "Bia" }, before: 10, after: 0 },
    ],
  });
  expect([await grades(), (await ana.report(right)).status]).toEqual([[0, 10], "failed"]);

  expect((await apply(preview)).status).toBe(200);
  expect([await grades(), (await ana.report(right)).status]).toEqual([[10, 0], "passed"]);
  expect(await read()).toMatchObject({ exercises: [{ outdated: 0 }], preview: null });
  const { changes } = await instructor.ok("GET", `${course.path}/gradebook/changes?cause=regrade`);
  expect(changes).toMatchObject([{ author: { name: "Teresa" } }, { author: { name: "Teresa" } }]);
}, 400_000);
