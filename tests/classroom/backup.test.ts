import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { addUser } from "../../classroom/accounts/users.ts";
import { backUp } from "../../classroom/backup/back-up.ts";
import { restore } from "../../classroom/backup/restore.ts";
import { connect } from "../../classroom/database/connection.ts";
import { openDatabase, type Database } from "../../classroom/database/database.ts";
import { knownMigrations, lockMigrations, migrateTo } from "../../classroom/database/migrations.ts";
import { RIGHT_GREETING } from "./answers.ts";
import { Client } from "./client.ts";
import { Home } from "./commands.ts";
import { holding } from "./locks.ts";
import { School } from "./school.ts";
import { teachTerm } from "./term.ts";

const AWKWARD = `${RIGHT_GREETING}\n# \\N\t'"$1 \u2028 ação 🔥\r\n`;

const [school, files] = [new School(), new Home()];
const { home } = school;
const file = join(files.path, "backup.jsonl.gz");
let database: Database;
let term: Awaited<ReturnType<typeof teachTerm>>;
let token: string;
let graded: { id: string; report: unknown };
let waiting: string;

beforeAll(async () => {
  await school.open({ FAISCA_WORKERS: "0" });
  ({ database } = school);
  token = await home.token("ana@example.org");
  const ana = new Client(school.url, token);
  const worker = home.run(["worker"]);
  term = await teachTerm(school);
  const id = await ana.submit(`${RIGHT_GREETING}\nprint("\\0 \\u2028")`);
  graded = { id, report: await ana.report(id) };
  await worker.stop();
  waiting = await ana.submit(AWKWARD);
  expect(await home.run(["backup", file]).ended).toMatchObject({ status: 0, stderr: "" });
});

afterAll(async () => {
  for (const each of [school, files]) await each[Symbol.asyncDispose]();
});

/** Every row, every foreign key and every job. */
async function contentOf({ pool }: Pick<Database, "pool">) {
  const texts = async (query: string) => (await pool.query({ text: query, rowMode: "array" })).rows.flat().sort();
  const tables = await texts("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  const rows = tables
    .filter((table) => !["Worker", "_prisma_migrations"].includes(table))
    .map(async (table) => [table, await texts(`SELECT t::text FROM "${table}" t`)]);
  return {
    ...Object.fromEntries(await Promise.all(rows)),
    keys: await texts("SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f'"),
    sequences: await texts("SELECT (sequencename, last_value)::text FROM pg_sequences WHERE schemaname = 'public'"),
    jobs: await texts("SELECT (payload, priority, run_at)::text FROM graphile_worker._private_jobs"),
  };
}

const linesOf = (path: string) => gunzipSync(readFileSync(path)).toString().trimEnd().split("\n");
const packed = (lines: string[]) => gzipSync(`${lines.join("\n")}\n`);
const withHeader = (fields: object) => {
  const [header, ...rest] = linesOf(file);
  return packed([JSON.stringify({ ...JSON.parse(header), ...fields }), ...rest]);
};

test("a backup names its format version, and only its owner can read it", () => {
  expect(JSON.parse(linesOf(file)[0])).toMatchObject({ format: "faisca-backup", version: 1 });
  if (process.platform !== "win32") expect(statSync(file).mode & 0o777).toBe(0o600);
});

test("a restore has every row, the same gradebook and the same sessions, and grades what was waiting", async () => {
  await using fresh = new Home();
  expect(await fresh.run(["restore", file]).ended).toMatchObject({ status: 0, stderr: "" });
  await using restored = await connect({ home: fresh.path });
  expect(await contentOf(restored)).toEqual(await contentOf(database));

  const { url } = await fresh.serve();
  const { course, instructor } = term;
  const gradebook = await new Client(url, { Cookie: instructor.cookie }).ok("GET", `${course.path}/gradebook`);
  expect(gradebook.students).toMatchObject([{ points: 14 }, { points: 10 }]);
  expect(gradebook).toEqual(await instructor.ok("GET", `${course.path}/gradebook`));
  const ana = new Client(url, token);
  expect(await ana.report(graded.id)).toEqual(graded.report);
  expect((await ana.report(waiting)).status).toBe("passed");
});

test("a restore refuses to overwrite data, and a backup to replace a file", async () => {
  const before = await contentOf(database);
  const refused = (text: string) => ({ status: 2, stdout: "", stderr: expect.stringContaining(text) });
  expect(await home.run(["restore", file]).ended).toEqual(refused("already holds data"));
  expect(await contentOf(database)).toEqual(before);
  await expect(backUp({ home: home.path }, file)).rejects.toThrow("exists already");
});

test.for([
  ["is not a backup", () => Buffer.from("name,grade\n")],
  ["is not a backup", () => packed(['{"format": "other"}'])],
  ["damaged or cut short", () => readFileSync(file).subarray(0, -20)],
  ["damaged or cut short", () => packed(linesOf(file).slice(0, -1))],
  ["format version 2, from a newer release", () => withHeader({ version: 2 })],
  ["newer release (migration 9999_later)", () => withHeader({ migrations: ["9999_later"] })],
] as const)("a wrong file is refused before anything is made: %s", async ([message, content]) => {
  await using fresh = new Home();
  const path = join(files.path, "wrong.gz");
  writeFileSync(path, content());
  await expect(restore({ home: fresh.path }, path)).rejects.toThrow(message);
  expect(readdirSync(fresh.path)).toEqual([]);
});

test("a mistyped folder or file is named, and gives no empty backup", async () => {
  const missing = join(files.path, "missing");
  await expect(backUp({ home: missing }, `${missing}.gz`)).rejects.toThrow(`${missing} holds no data`);
  await expect(backUp({ home: home.path }, join(missing, "a.gz"))).rejects.toThrow("Cannot write");
  await expect(restore({ home: missing }, `${missing}.gz`)).rejects.toThrow("Cannot read");
  expect(existsSync(missing)).toBe(false);
});

test("a restore that fails leaves nothing, and can be run again", async () => {
  await using fresh = new Home();
  await using _server = await connect({ home: fresh.path });
  const path = join(files.path, "orphans.gz");
  const isUser = (line: string) => line.startsWith("[") && line.includes("ana@example.org");
  writeFileSync(path, packed(linesOf(file).filter((line) => !isUser(line))));
  await expect(restore({ home: fresh.path }, path)).rejects.toThrow(/was undone.*foreign key/);
  await restore({ home: fresh.path }, file);
});

test("a backup holds one instant, whatever is written while it runs", async () => {
  const path = join(files.path, "instant.gz");
  // The backup has read the tables before this one when it has to wait.
  using writer = await holding(
    database,
    `LOCK TABLE "Verification"; INSERT INTO "Verification" VALUES ('written-meanwhile', '', '', now(), now(), now())`,
  );
  const backingUp = backUp({ home: home.path }, path);
  await writer.untilWaiting(1);
  await writer.commit();
  await backingUp;
  expect(linesOf(path).join()).not.toContain("written-meanwhile");
});

test("an earlier release's database is backed up as it is, and restored through the migrations", async () => {
  await using old = new Home();
  await using fresh = new Home();
  const path = join(files.path, "old.gz");
  const [first] = await knownMigrations();
  await using before = await connect({ home: old.path });
  {
    using client = await lockMigrations(before.pool);
    await migrateTo(before.pool, client, [first]);
    await client.query(`
      INSERT INTO "User" (id, name, email, "updatedAt")
      SELECT n, n, n || '@example.org', now() FROM generate_series(1, 2500) n`);
  }
  await backUp({ home: old.path }, path);
  expect((await restore({ home: fresh.path }, path)).migrations).toEqual([first]);

  await using after = await openDatabase({ home: fresh.path });
  expect(await after.prisma.user.count({ where: { drafts: { none: {} } } })).toBe(2500);
  expect(await addUser(after, "7@example.org")).toMatchObject({ existed: true });
});
