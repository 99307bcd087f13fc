import pg from "pg";
import type { Entry, Job, Row, Table } from "./format.ts";

/** For one INSERT. PostgreSQL takes at most 65,535 values. */
const MOST = { values: 10_000, characters: 4_000_000 };

/** Loads a backup into empty tables, within the caller's transaction. It needs to own them, and no other right. */
export async function loadEntries(client: pg.PoolClient, entries: AsyncIterable<Entry>): Promise<void> {
  const reinstate = await suspendChecks(client);
  let batch: Batch | undefined;
  for await (const entry of entries) {
    if (Array.isArray(entry)) {
      if (!batch) throw new Error("a row comes before any table");
      await batch.add(entry);
      continue;
    }
    await batch?.flush();
    if (entry === "end") break;
    if ("table" in entry) batch = new Batch(client, entry);
    else if ("job" in entry) await addJob(client, entry);
    else await client.query("SELECT setval($1, $2)", [pg.escapeIdentifier(entry.sequence), entry.value]);
  }
  await client.query(reinstate);
}

/** Sets foreign keys and triggers aside, so that tables load in any order. Gives the SQL that checks and restores them. */
async function suspendChecks(client: pg.PoolClient): Promise<string> {
  const { rows } = await client.query<{ suspend: string; reinstate: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS suspend,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS reinstate
    FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace
    UNION ALL
    SELECT format('ALTER TABLE %s DISABLE TRIGGER USER', oid::regclass), format('ALTER TABLE %s ENABLE TRIGGER USER', oid::regclass)
    FROM pg_class WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace`);
  await client.query(rows.map(({ suspend }) => suspend).join(";"));
  return rows.map(({ reinstate }) => reinstate).join(";");
}

async function addJob(client: pg.PoolClient, { job, payload, queue, runAt, mostAttempts, key, priority }: Job) {
  await client.query(
    `SELECT graphile_worker.add_job($1, $2::json, queue_name => $3, run_at => $4, max_attempts => $5, job_key => $6, priority => $7)`,
    [job, payload, queue, runAt, mostAttempts, key, priority],
  );
}

/** Rows on their way into one table. */
class Batch {
  readonly #client: pg.PoolClient;
  readonly #table: Table;
  #rows: Row[] = [];
  #characters = 0;

  constructor(client: pg.PoolClient, table: Table) {
    this.#client = client;
    this.#table = table;
  }

  async add(row: Row): Promise<void> {
    this.#rows.push(row);
    for (const value of row) this.#characters += value?.length ?? 0;
    if (this.#rows.length * row.length > MOST.values || this.#characters > MOST.characters) await this.flush();
  }

  async flush(): Promise<void> {
    if (this.#rows.length === 0) return;
    const { table, columns } = this.#table;
    let count = 0;
    const places = this.#rows.map((row) => `(${row.map(() => `$${++count}`).join()})`);
    const target = `${pg.escapeIdentifier(table)} (${columns.map(pg.escapeIdentifier).join()})`;
    await this.#client.query(
      `INSERT INTO ${target} OVERRIDING SYSTEM VALUE VALUES ${places.join()}`,
      this.#rows.flat(),
    );
    this.#rows = [];
    this.#characters = 0;
  }
}
