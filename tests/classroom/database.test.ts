import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { addUser } from "../../classroom/accounts/users.ts";
import { openDatabase, type Database } from "../../classroom/database/database.ts";
import { schemaChanges } from "../../scripts/schema-changes.ts";
import { Home } from "./commands.ts";

const home = new Home();
const settings = { home: home.path };
let database: Database;
let url: string;

beforeAll(async () => {
  database = await openDatabase(settings);
  url = String(database.pool.options.connectionString);
});

afterAll(async () => {
  await database?.[Symbol.asyncDispose]();
  await home[Symbol.asyncDispose]();
});

async function shapeOf(schema: string): Promise<string[]> {
  const { rows } = await database.pool.query(
    `SELECT concat_ws(' ', table_name, column_name, udt_name, datetime_precision, is_nullable, column_default) AS line
       FROM information_schema.columns WHERE table_schema = $1 AND table_name <> '_prisma_migrations'
     UNION SELECT indexdef FROM pg_indexes WHERE schemaname = $1 AND tablename <> '_prisma_migrations'
     UNION SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace::regnamespace::text = $1 AND contype = 'f'
     UNION SELECT typname || ' ' || enumlabel FROM pg_enum JOIN pg_type ON pg_type.oid = enumtypid WHERE typnamespace::regnamespace::text = $1`,
    [schema],
  );
  return rows.map(({ line }) => line.replaceAll(`${schema}.`, "")).sort();
}

test("the migrations make the tables of schema.prisma", async () => {
  const sql = await schemaChanges(undefined, readFileSync("prisma/schema.prisma", "utf8"));
  await database.pool.query(`BEGIN; CREATE SCHEMA wanted; SET LOCAL search_path = wanted; ${sql}; COMMIT`);
  const wanted = await shapeOf("wanted");
  expect(wanted).toContainEqual(expect.stringContaining("Submission source text"));
  expect(await shapeOf("public")).toEqual(wanted);
});

test("processes that start together share one new server, and the last to leave stops it", async () => {
  await using fresh = new Home();
  const [first, second] = await Promise.all([1, 2].map(() => openDatabase({ home: fresh.path })));
  await addUser(first, "ana@example.org");
  await first[Symbol.asyncDispose]();
  expect(await second.prisma.user.count()).toBe(1);
  await second[Symbol.asyncDispose]();
  expect(existsSync(join(fresh.path, "database", "postmaster.pid"))).toBe(false);
});

test.runIf(process.getuid?.() === 0)("root leaves another user's data folder to that user", async () => {
  await using theirs = new Home();
  execFileSync("chown", ["nobody", theirs.path]);
  await theirs.token("ana@example.org");
  const entries = readdirSync(theirs.path, { recursive: true, encoding: "utf8" });
  const ownerOf = (entry: string) => statSync(join(theirs.path, entry)).uid;
  expect(entries).toContain("database");
  expect(entries.filter((entry) => ownerOf(entry) !== ownerOf("."))).toEqual([]);
});

test("DATABASE_URL is used in place of the embedded server", async () => {
  await using unused = new Home();
  const added = await unused.run(["user", "add", "Rui@Example.org", "--role", "instructor"], { DATABASE_URL: url })
    .ended;
  expect(added).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Added rui@example.org \(instructor\)\.\n/),
    stderr: "",
  });
  expect(await addUser(database, "rui@example.org")).toMatchObject({ existed: true, role: "instructor" });
  expect(existsSync(join(unused.path, "database"))).toBe(false);
});

test("a database from a newer release is refused", async () => {
  await database.pool.query(
    "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', '', '9999_later', now())",
  );
  await expect(openDatabase(settings)).rejects.toThrow("newer release (migration 9999_later)");
  await database.pool.query("DELETE FROM _prisma_migrations WHERE id = 'x'");
});
