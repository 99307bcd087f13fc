import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { addUser, type Actor } from "../../classroom/accounts/users.ts";
import { openDatabase, type Database } from "../../classroom/database/database.ts";
import { Catalogue } from "../../classroom/exercises/catalogue.ts";
import { releaseAbandonedJobs } from "../../classroom/queue/heartbeats.ts";
import { MOST_TRIES } from "../../classroom/queue/tries.ts";
import { startWorker } from "../../classroom/queue/worker.ts";
import { progressOf, readSubmission } from "../../classroom/submissions/read.ts";
import { settleSubmission, type Grader } from "../../classroom/submissions/settle.ts";
import { MOST_WAITING, submit } from "../../classroom/submissions/submit.ts";
import { loadCurriculum } from "../../grader/exercises/curriculum.ts";
import type { Report } from "../../grader/reports/report.ts";
import { Command, Home } from "./commands.ts";
import { failing, giving, nthTry, reportOf } from "./graders.ts";

const home = new Home();
let database: Database;
let catalogue: Catalogue;
let ana: Actor;

beforeAll(async () => {
  database = await openDatabase({ home: home.path });
  catalogue = new Catalogue(await loadCurriculum("exercises/udfs/greeting"), database);
  ana = await addUser(database, "ana@example.org");
});

beforeEach(async () => {
  await database.pool.query('TRUNCATE "Submission", "Worker", graphile_worker._private_jobs CASCADE');
});

afterAll(async () => {
  await database?.[Symbol.asyncDispose]();
  await home[Symbol.asyncDispose]();
});

const send = async (actor = ana) =>
  (await submit({ database, catalogue }, actor, { exerciseId: "greeting", filename: "a.py", source: "", lang: "en" }))
    .id;
const read = (id: string) => readSubmission({ database }, ana, id);
const settle = (id: string, grader: Grader, number = 1) =>
  settleSubmission(database.prisma, id, grader, nthTry(number));

test("a submission whose job cannot be queued is not stored", async () => {
  await database.pool.query("ALTER SCHEMA graphile_worker RENAME TO away");
  await expect(send()).rejects.toThrow("graphile_worker");
  await database.pool.query("ALTER SCHEMA away RENAME TO graphile_worker");
  expect(await database.prisma.submission.count()).toBe(0);
});

test("grading a submission twice keeps its first verdict", async () => {
  const id = await send();
  await settle(id, async () => {
    await settle(id, giving("passed"));
    return reportOf("failed");
  });
  expect((await read(id)).report?.status).toBe("passed");
});

test("our own failure is retried, and in the end is reported as ours", async () => {
  const id = await send();
  await expect(settle(id, failing)).rejects.toThrow("The sandbox broke");
  expect(await read(id)).toEqual({ id, state: "queued" });
  await settle(id, failing, MOST_TRIES);
  expect(await read(id)).toEqual({ id, state: "done", fault: expect.objectContaining({ code: "not-graded" }) });
});

const LOCK_FOR = "UPDATE graphile_worker._private_jobs SET locked_by = $1, locked_at = now() - interval '1 minute'";

test("a job that a dead worker holds goes to a live one", async () => {
  const id = await send();
  await database.pool.query(LOCK_FOR, ["dead"]);
  await using _worker = await startWorker(database, giving("passed"), 1);
  await vi.waitUntil(async () => (await read(id)).report, { timeout: 60_000 });
});

test("a job that a worker locked without learning of it is run after all", async () => {
  await using _worker = await startWorker(database, giving("passed"), 1);
  const [{ id: workerId }] = await database.prisma.worker.findMany();
  await database.pool.query(
    `INSERT INTO graphile_worker._private_jobs (task_id, payload, locked_by, locked_at)
     SELECT id, json_build_object('submissionId', gen_random_uuid()), $1, now() - interval '1 minute'
     FROM graphile_worker._private_tasks WHERE identifier = 'grade'`,
    [workerId],
  );
  const jobs = async () => (await database.pool.query("SELECT id FROM graphile_worker.jobs")).rows;
  await expect.poll(jobs, { timeout: 60_000 }).toEqual([]);
});

test("a worker that fails to end a job goes on to the next", async () => {
  await database.pool.query(`
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''refused''; END';
    CREATE TRIGGER refuse BEFORE DELETE ON graphile_worker._private_jobs EXECUTE FUNCTION refuse()`);
  await send();
  await using _worker = await startWorker(database, giving("passed"), 1);
  await vi.waitUntil(async () => (await database.prisma.worker.count()) === 2, { timeout: 60_000 });
  await database.pool.query("DROP FUNCTION refuse CASCADE");
  const id = await send();
  await vi.waitUntil(async () => (await read(id)).report, { timeout: 60_000 });
});

test("a submission that kills its worker is tried a bounded number of times, and is then our fault", async () => {
  const id = await send();
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    await new Command([home.path], {}, [process.execPath, "tests/classroom/doomed-worker.ts"]).ended;
    expect(await read(id)).toMatchObject({ state: "running" });
    await database.pool.query(LOCK_FOR, ["dead"]);
    await releaseAbandonedJobs(database.prisma, "another", []);
  }
  await using _worker = await startWorker(database, giving("passed"), 1);
  await vi.waitUntil(async () => (await read(id)).state === "done", { timeout: 60_000 });
  expect(await read(id)).toMatchObject({ fault: { code: "not-graded" } });
});

test("jobs that have lost their worker twice are not run together again", async () => {
  await Promise.all([send(), send()]);
  await database.pool.query(`${LOCK_FOR}, attempts = 2`, ["dead"]);
  await releaseAbandonedJobs(database.prisma, "another", []);
  const gap = "SELECT (max(run_at) - min(run_at))::text AS gap FROM graphile_worker.jobs WHERE locked_by IS NULL";
  expect((await database.pool.query(gap)).rows).toEqual([{ gap: "00:00:03" }]);
});

test("a slow job stays with its worker while that is alive", async () => {
  const id = await send();
  const { promise, resolve } = Promise.withResolvers<Report>();
  const holder = async () => (await database.pool.query("SELECT locked_by FROM graphile_worker.jobs")).rows;
  await using _slow = await startWorker(database, () => promise, 1);
  await vi.waitUntil(async () => (await read(id)).state === "running", { timeout: 60_000 });
  await database.pool.query("UPDATE graphile_worker._private_jobs SET locked_at = now() - interval '1 minute'");
  const before = await holder();
  await using _other = await startWorker(database, giving("failed"), 1);
  expect(await holder()).toEqual(before);
  resolve(reportOf("passed"));
});

test("a stopping worker gives back the job that it cannot finish", async () => {
  const id = await send();
  const worker = await startWorker(database, () => new Promise(() => {}), 1);
  await vi.waitUntil(async () => (await read(id)).state === "running", { timeout: 60_000 });
  await worker[Symbol.asyncDispose]();
  expect(await read(id)).toEqual({ id, state: "queued" });
  const { rows } = await database.pool.query("SELECT locked_by, attempts FROM graphile_worker.jobs");
  expect(rows).toEqual([{ locked_by: null, attempts: 0 }]);
});

test("one student's flood waits behind another's first submission", async () => {
  const flood = [await send(), await send(), await send()];
  const other = await send(await addUser(database, "bruno@example.org"));
  const order: string[] = [];
  const grader: Grader = async ({ id }) => {
    order.push(id);
    return reportOf("passed");
  };
  await using _worker = await startWorker(database, grader, 1);
  await vi.waitUntil(() => order.length === 4, { timeout: 60_000 });
  expect(order).toEqual([flood[0], other, flood[1], flood[2]]);
});

test("a user with too many submissions waiting is refused another", async () => {
  const waiting = { userId: ana.id, exerciseId: "greeting", filename: "a.py", source: "", lang: "en" };
  await database.prisma.submission.createMany({
    data: Array.from({ length: MOST_WAITING - 1 }, () => ({ ...waiting, id: randomUUID() })),
  });
  await send();
  await expect(send()).rejects.toMatchObject({ code: "rate-limited" });
  expect(await database.prisma.submission.count()).toBe(MOST_WAITING);
});

test("an exercise stays solved after a later wrong answer", async () => {
  await settle(await send(), giving("failed"));
  expect(await progressOf({ database }, ana)).toEqual(new Map([["greeting", "tried"]]));
  await settle(await send(), giving("passed"));
  await settle(await send(), giving("failed"));
  expect(await progressOf({ database }, ana)).toEqual(new Map([["greeting", "solved"]]));
});
