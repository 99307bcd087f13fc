import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { codeOf, messageOf, SetupError } from "../errors.ts";
import { storedSecret } from "../home.ts";
import { logProblem } from "../log.ts";
import { Cluster, CLUSTER_HOST, CLUSTER_USER } from "./cluster.ts";
import { ADVISORY_LOCKS } from "./locks.ts";
import { postgresPrograms } from "./postgres-programs.ts";

interface DatabaseServer {
  readonly url: string;
  release(): Promise<void>;
}

const WRONG_PASSWORD = "28P01";
const JOIN_TRIES = 20;
const JOIN_PAUSE_MS = 250;
const REJOIN_MS = 5000;

/**
 * Starts the data folder's PostgreSQL, or joins it if it is running. Every process that uses it holds a shared lock,
 * and the last to leave stops it: so commands can run side by side, and a server left by a killed one is taken over.
 */
export async function useEmbeddedPostgres(home: string): Promise<DatabaseServer> {
  const password = await storedSecret(home, "database-password");
  const cluster = new Cluster(await postgresPrograms(home), home);
  await cluster.create(password);
  const urlOf = (port: number) => `postgresql://${CLUSTER_USER}:${password}@${CLUSTER_HOST}:${port}/postgres`;
  let released = false;

  async function join(wantedPort?: number): Promise<pg.Client> {
    for (let tries = 1; ; tries++) {
      const client = new pg.Client({ connectionString: urlOf(await cluster.start(wantedPort)), ssl: false });
      client.on("error", () => {}); // "end" follows.
      try {
        await client.connect();
        await client.query("SELECT pg_advisory_lock_shared($1)", [ADVISORY_LOCKS.embeddedServer]);
        return client.once("end", () => rejoin(client.port));
      } catch (error) {
        // Most likely its last user was just stopping it.
        await client.end();
        if (codeOf(error) === WRONG_PASSWORD || tries === JOIN_TRIES) {
          throw new SetupError(`Cannot connect to the embedded PostgreSQL in ${home}: ${messageOf(error)}`);
        }
        await sleep(JOIN_PAUSE_MS);
      }
    }
  }

  function rejoin(port: number): void {
    if (released) return;
    logProblem("The embedded PostgreSQL went away; starting it again");
    holder = join(port);
    holder.catch((error: unknown) => {
      // The cause, such as a full disk, may be put right while we run.
      logProblem(messageOf(error));
      setTimeout(() => rejoin(port), REJOIN_MS).unref();
    });
  }

  let holder = join();
  return {
    url: urlOf((await holder).port),
    async release() {
      released = true;
      const client = await holder.catch(() => undefined);
      if (client && (await leavesLast(client))) await cluster.stop();
      await client?.end();
    },
  };
}

async function leavesLast(client: pg.Client): Promise<boolean> {
  const lock = [ADVISORY_LOCKS.embeddedServer];
  try {
    await client.query("SELECT pg_advisory_unlock_shared($1)", lock);
    return (await client.query<{ last: boolean }>("SELECT pg_try_advisory_lock($1) AS last", lock)).rows[0].last;
  } catch {
    return false; // The server has gone already.
  }
}
