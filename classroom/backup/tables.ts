import type pg from "pg";
import type { Table } from "./format.ts";

/** They describe the running server, not its users. */
const LEFT_OUT = ["_prisma_migrations", "Worker"];

/** Every table of users' data, as PostgreSQL lists them: a new one needs no word here. */
export async function dataTables(client: pg.PoolClient): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS table, array_agg(attname::text ORDER BY attnum) AS columns
       FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
      WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND relname <> ALL ($1)
        AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
      GROUP BY relname ORDER BY relname`,
    [LEFT_OUT],
  );
  return rows;
}
