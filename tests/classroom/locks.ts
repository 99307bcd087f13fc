import { expect } from "vitest";
import type { Database } from "../../classroom/database/database.ts";

/** Runs SQL in a transaction that stays open, so that a test can stop other work at what it locks. */
export async function holding({ pool }: Database, sql: string, values?: string[]) {
  const client = await pool.connect();
  await client.query("BEGIN");
  await client.query(sql, values);
  const waiters = async () => (await pool.query("SELECT FROM pg_locks WHERE NOT granted")).rowCount;
  return {
    untilWaiting: (count: number) => expect.poll(waiters, { timeout: 60_000 }).toBe(count),
    commit: () => client.query("COMMIT"),
    [Symbol.dispose]: () => client.release(true),
  };
}
