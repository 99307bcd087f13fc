// How many jobs a second the queue sustains when grading takes no time, on an embedded PostgreSQL of its own.
import { mkdtempDisposableSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { addUser } from "../classroom/accounts/users.ts";
import { openDatabase } from "../classroom/database/database.ts";
import { Catalogue } from "../classroom/exercises/catalogue.ts";
import { takeJobs } from "../classroom/queue/take-jobs.ts";
import { startWorker } from "../classroom/queue/worker.ts";
import { submit } from "../classroom/submissions/submit.ts";
import { loadCurriculum } from "../grader/exercises/curriculum.ts";
import { gradeSubmission } from "../grader/grading/grade.ts";
import { Sandbox } from "../grader/sandbox/sandbox.ts";
import { cpuSecondsOf } from "./processes.ts";

const EMPTY_JOBS = 20_000;
const STUDENTS = 200;
const SUBMISSIONS_EACH = 10;
const GRADINGS = 30;
const CONCURRENCY = 8;

using home = mkdtempDisposableSync(join(tmpdir(), "faisca-bench-"));
await using database = await openDatabase({ home: home.path });
const postgres = parseInt(readFileSync(join(home.path, "database", "postmaster.pid"), "utf8"));
const curriculum = await loadCurriculum("exercises/udfs/greeting");
const file = { filename: "answer.py", source: readFileSync("exercises/udfs/greeting/reference.py", "utf8") };

async function measure(what: string, count: number, work: () => Promise<unknown>) {
  // PostgreSQL and the sandbox are children of this process.
  const [start, allBefore, postgresBefore] = [performance.now(), cpuSecondsOf(process.pid), cpuSecondsOf(postgres)];
  await work();
  const inPostgres = cpuSecondsOf(postgres) - postgresBefore;
  const each = (seconds: number) => Number(((seconds * 1000) / count).toFixed(1));
  return {
    what,
    "a second": Number(((count * 1000) / (performance.now() - start)).toPrecision(2)),
    "Node's CPU ms each": each(cpuSecondsOf(process.pid) - allBefore - inPostgres),
    "PostgreSQL's CPU ms each": each(inPostgres),
  };
}

async function drain(starting: Promise<AsyncDisposable>): Promise<void> {
  await using _worker = await starting;
  while ((await database.pool.query("SELECT FROM graphile_worker._private_jobs LIMIT 1")).rowCount) await sleep(50);
}

async function emptyJobs() {
  await database.pool.query("SELECT graphile_worker.add_job('nothing') FROM generate_series(1, $1)", [EMPTY_JOBS]);
  await database.pool.query("ANALYZE");
  return measure("empty jobs", EMPTY_JOBS, () => drain(takeJobs(database, { nothing() {} }, CONCURRENCY)));
}

async function submissions() {
  const store = { database, catalogue: new Catalogue(curriculum, database) };
  const students = await Promise.all(Array.from({ length: STUDENTS }, (_, i) => addUser(database, `${i}@example.org`)));
  const sendAll = students.map((student) => async () => {
    for (let i = 0; i < SUBMISSIONS_EACH; i++) {
      await submit(store, student, { ...file, exerciseId: "greeting", lang: "en" });
    }
  });
  return measure("submissions stored", STUDENTS * SUBMISSIONS_EACH, () => Promise.all(sendAll.map((send) => send())));
}

async function gradingAndVerdicts() {
  const sandbox = new Sandbox({ processes: 1 });
  const grade = () => gradeSubmission(sandbox, curriculum.exercises[0], file, { lang: "en" });
  const report = await grade();
  const grading = await measure("grading, for comparison", GRADINGS, async () => {
    for (let i = 0; i < GRADINGS; i++) await grade();
  }).finally(() => sandbox.close());
  const store = () => drain(startWorker(database, async () => report, CONCURRENCY));
  return [await measure("verdicts stored", STUDENTS * SUBMISSIONS_EACH, store), grading];
}

console.table([await emptyJobs(), await submissions(), ...(await gradingAndVerdicts())]);
