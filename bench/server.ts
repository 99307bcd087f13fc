import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { issueToken } from "../classroom/accounts/tokens.ts";
import { addUser } from "../classroom/accounts/users.ts";
import { openDatabase } from "../classroom/database/database.ts";
import { readSettings } from "../classroom/settings.ts";
import type { Submission } from "./submissions.ts";
import { FAISCA } from "./engines.ts";

const accepted = z.object({ id: z.string() });
const polled = z.object({ state: z.string(), report: z.object({ status: z.string() }).optional() });

/** Without the settings of whoever runs the bench, which might name their real database. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(FAISCA_|DATABASE_URL$)/.test(name)));

/** `faisca serve` with its defaults, on a new data folder. */
export class Server implements AsyncDisposable {
  readonly #home = mkdtempSync(join(tmpdir(), "faisca-bench-"));
  readonly #child = spawn(process.execPath, [FAISCA, "serve", "--port", "0", "--home", this.#home], {
    env: { ...env, NODE_ENV: "production" },
    stdio: ["ignore", "pipe", "pipe"],
  });
  readonly #ended = once(this.#child, "close");
  readonly #url = addressOf(this.#child);

  constructor() {
    createInterface(this.#child.stderr).on("line", (line) => {
      if (!line.includes('"level":"info"')) console.error(line);
    });
  }

  get processId(): number {
    return Number(this.#child.pid);
  }

  /** An API token for each of so many new students. */
  async students(count: number): Promise<string[]> {
    await this.#url;
    await using database = await openDatabase(readSettings({ home: this.#home }, env));
    const tokens: string[] = [];
    for (let i = 0; i < count; i++) {
      tokens.push(await issueToken(database, await addUser(database, `s${i}@example.com`)));
    }
    return tokens;
  }

  async submit(token: string, { exercise, filename, source }: Submission): Promise<string> {
    const body = JSON.stringify({ filename, source });
    const response = await this.#request(`/api/v1/exercises/${exercise}/submissions`, token, { method: "POST", body });
    return accepted.parse(await response.json()).id;
  }

  /** Waits for the verdict, and throws unless it is the one that the submission deserves. */
  async verdict(token: string, id: string, { exercise, filename, isRight }: Submission, pollMs: number): Promise<void> {
    const poll = async () => polled.parse(await (await this.#request(`/api/v1/submissions/${id}`, token)).json());
    let latest = await poll();
    while (latest.state !== "done") {
      await sleep(pollMs);
      latest = await poll();
    }
    const status = latest.report?.status ?? "none";
    const deserved = isRight ? ["passed"] : ["failed", "error"];
    if (!deserved.includes(status)) throw new Error(`${exercise}/${filename} got the verdict ${status}.`);
  }

  /** The seconds that a page takes to arrive whole. */
  async page(path: string): Promise<number> {
    const start = performance.now();
    await (await this.#request(path)).text();
    return (performance.now() - start) / 1000;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#child.kill("SIGTERM");
    await this.#ended;
    rmSync(this.#home, { recursive: true, force: true });
  }

  async #request(path: string, token?: string, init?: RequestInit): Promise<Response> {
    const headers: HeadersInit = token ? { Authorization: `Bearer ${token}`, "Content-Type": "application/json" } : {};
    const response = await fetch((await this.#url) + path, { ...init, headers });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return response;
  }
}

async function addressOf({ stdout }: ChildProcess & { stdout: NodeJS.ReadableStream }): Promise<string> {
  for await (const line of createInterface(stdout)) {
    const address = /ready at (http:\S+)/.exec(line)?.[1];
    if (address === undefined) continue;
    // A server whose log nobody reads would stop once the pipe is full.
    setImmediate(() => stdout.resume());
    return address;
  }
  throw new Error("faisca serve ended before it was ready.");
}
