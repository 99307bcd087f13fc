import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { chmod, lchown, mkdir, mkdtemp, open, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SetupError } from "../errors.ts";
import { clusterFolder, leaveToOwner } from "../home.ts";
import { freePort } from "./free-port.ts";
import type { PostgresPrograms } from "./postgres-programs.ts";

export const CLUSTER_HOST = "127.0.0.1";
export const CLUSTER_USER = "faisca";

const POLL_MS = 25;
const START_TIMEOUT_MS = 120_000;
const MOST_FAILED_LAUNCHES = 5;
const RELAUNCH_MS = 200;

/** The embedded PostgreSQL's folder and the server on it, whichever process started that. */
export class Cluster {
  readonly #programs: PostgresPrograms;
  readonly #folder: string;
  readonly #log: string;

  constructor(programs: PostgresPrograms, home: string) {
    this.#programs = programs;
    this.#folder = clusterFolder(home);
    this.#log = join(home, "database.log");
  }

  /** The cluster is made beside its place and then moved there, so an interrupted start never leaves half of one. */
  async create(password: string): Promise<void> {
    if (existsSync(this.#folder)) return this.#claim(this.#folder);
    const draft = await mkdtemp(`${this.#folder}.new-`);
    const data = join(draft, "data");
    try {
      await mkdir(data);
      await writeFile(join(draft, "password"), password);
      await this.#claim(draft);
      const access = ["-U", CLUSTER_USER, "--auth=scram-sha-256", "--pwfile=../password"];
      const [status] = await once(await this.#run("initdb", data, [...access, "-E", "UTF8", "--no-locale"]), "exit");
      if (status !== 0) throw await this.#failure();
      await rename(data, this.#folder);
    } catch (error) {
      // Another process may have made it meanwhile.
      if (!existsSync(this.#folder)) throw error;
    } finally {
      await rm(draft, { recursive: true, force: true });
    }
  }

  /** Starts the server unless it is running, and gives its port once it takes connections. */
  async start(wantedPort?: number): Promise<number> {
    const deadline = Date.now() + START_TIMEOUT_MS;
    let launched: ChildProcess | undefined;
    let failures = 0;
    while (Date.now() < deadline) {
      const server = await this.#server();
      if (server?.ready) return server.port;
      const launching = launched?.exitCode === null && launched.signalCode === null;
      if (!server && !launching) {
        // A launch can lose a race for the port, or find the last processes of a killed server still there.
        if (launched && ++failures > MOST_FAILED_LAUNCHES) break;
        await sleep(failures * RELAUNCH_MS);
        launched = await this.#launch(wantedPort ?? (await freePort()));
      }
      await sleep(POLL_MS);
    }
    throw await this.#failure();
  }

  async stop(): Promise<void> {
    await once(await this.#run("pg_ctl", this.#folder, ["stop", "--mode=fast", "--silent"]), "exit");
  }

  async #launch(port: number): Promise<ChildProcess> {
    const settings = [`port=${port}`, `listen_addresses=${CLUSTER_HOST}`, "unix_socket_directories="];
    // Statements hold students' code, which does not belong in a log.
    const quiet = ["log_min_error_statement=panic", "log_error_verbosity=terse", "log_checkpoints=off"];
    const args = [...settings, ...quiet].flatMap((setting) => ["-c", setting]);
    const server = await this.#run("postgres", this.#folder, args);
    server.unref();
    return server;
  }

  async #run(program: "initdb" | "postgres" | "pg_ctl", folder: string, args: string[]): Promise<ChildProcess> {
    const log = await open(this.#log, "a", 0o600);
    await leaveToOwner(this.#log);
    const child = this.#programs.spawn(program, folder, args, ["ignore", log.fd, log.fd]);
    void log.close();
    await once(child, "spawn");
    return child;
  }

  /** What the server's lock file says of it, if it is alive. */
  async #server(): Promise<{ port: number; ready: boolean } | undefined> {
    const lockFile = join(this.#folder, "postmaster.pid");
    const [pid, , , port, , , , status] = (await readFile(lockFile, "utf8").catch(() => "")).split("\n");
    if (!(Number(pid) > 0) || !processExists(Number(pid))) return undefined;
    if (await isLivePostgres(Number(pid))) return { port: Number(port), ready: status?.trim() === "ready" };
    // PostgreSQL would take a zombie, or a stranger that has the same id after a reboot, for a running server.
    await rm(lockFile, { force: true });
    return undefined;
  }

  /** Gives the folder the mode and the owner that PostgreSQL insists on, which a copy of it may have lost. */
  async #claim(folder: string): Promise<void> {
    const { owner } = this.#programs;
    await chmod(folder, 0o700);
    if (!owner || (await stat(folder)).uid === owner.uid) return;
    for (const entry of [...(await readdir(folder, { recursive: true })), "."]) {
      await lchown(join(folder, entry), owner.uid, owner.gid);
    }
  }

  async #failure(): Promise<SetupError> {
    const lines = (await readFile(this.#log, "utf8")).trim().split("\n").slice(-10);
    const cause = lines.findLast((line) => /FATAL|PANIC|error/.test(line)) ?? lines.at(-1);
    return new SetupError(`The embedded PostgreSQL did not start: ${cause} (more in ${this.#log})`);
  }
}

function processExists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function isLivePostgres(pid: number): Promise<boolean> {
  if (process.platform !== "linux") return true;
  return /^\d+ \(postgres\) [^ZX]/.test(await readFile(`/proc/${pid}/stat`, "utf8").catch(() => ""));
}
