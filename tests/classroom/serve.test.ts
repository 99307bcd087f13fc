import { once } from "node:events";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { freePort } from "../../classroom/database/free-port.ts";
import { RIGHT_GREETING } from "./answers.ts";
import { Client } from "./client.ts";
import { Command, Home } from "./commands.ts";
import { descendantsOf, runningProcesses } from "./processes.ts";

test.runIf(process.platform === "linux")("Ctrl-C leaves no process, and a restart has the same verdict", async () => {
  await using home = new Home();
  const first = await home.serve();
  const token = await home.token("ana@example.org");
  const ana = new Client(first.url, token);
  const id = await ana.submit(RIGHT_GREETING);
  const report = await ana.report(id);
  expect(report.status).toBe("passed");

  await ana.submit("while True: pass");
  const started = descendantsOf(first.command.pid);
  expect(new Set(started.map(({ name }) => name === "postgres"))).toEqual(new Set([true, false]));
  expect((await first.command.stop()).status).toBe(0);
  const left = () => runningProcesses().filter(({ pid }) => started.some((each) => each.pid === pid));
  await expect.poll(left, { timeout: 10_000 }).toEqual([]);

  const second = await home.serve({ FAISCA_WORKERS: "0" });
  expect((await new Client(second.url, token).read(id)).body).toEqual({ id, state: "done", report });
});

test("a submission acknowledged before a SIGKILL is graded by a worker started later", async () => {
  await using home = new Home();
  const token = await home.token("ana@example.org");
  const killed = await home.serve({ FAISCA_WORKERS: "0" });
  const id = await new Client(killed.url, token).submit(RIGHT_GREETING);
  await killed.command.stop("SIGKILL");

  const ana = new Client((await home.serve({ FAISCA_WORKERS: "0" })).url, token);
  expect((await ana.read(id)).body).toEqual({ id, state: "queued" });
  expect(await ana.request("/api/health")).toMatchObject({ status: 503, body: { status: "no-worker", queued: 1 } });

  await home.run(["worker"]).printed(/is grading/);
  expect((await ana.request("/api/health")).status).toBe(200);
  expect((await ana.report(id)).status).toBe("passed");
});

test.skipIf(process.platform === "win32")(
  "SIGTERM to `npm start` alone stops the server and its database",
  async () => {
    await using home = new Home();
    const args = ["start", "--ignore-scripts", "--", "--port", "0", "--home", home.path];
    const npm = new Command(args, { FAISCA_WORKERS: "0" }, ["npm"]);
    await npm.printed(/is ready/);
    const lockFile = join(home.path, "database", "postmaster.pid");
    expect(existsSync(lockFile)).toBe(true);
    process.kill(npm.pid, "SIGTERM");
    await npm.ended;
    expect(existsSync(lockFile)).toBe(false);
  },
);

const oneLine = (text: string) => ({ status: 2, stdout: "", stderr: expect.stringMatching(`^faisca: ${text}.*\n$`) });

test("a taken port gets one line, and nothing is started", async () => {
  await using home = new Home();
  const port = await freePort();
  await using other = createServer().listen(port, "127.0.0.1");
  await once(other, "listening");
  expect(await home.run(["serve", "--port", String(port)]).ended).toEqual(oneLine(`Port ${port} is in use`));
  expect(readdirSync(home.path)).toEqual([]);
});

test("a data folder that cannot be written gets one line", async () => {
  await using home = new Home();
  // No mode stops root, but nobody can make a folder inside a file.
  writeFileSync(join(home.path, "file"), "");
  const command = new Command(["serve", "--port", "0", "--home", join(home.path, "file", "data")]);
  expect(await command.ended).toEqual(oneLine("Cannot write to the data folder"));
});

test.for([
  [["worker"], { FAISCA_WORKERS: "many" }, "FAISCA_WORKERS must be a whole number"],
  [["worker"], { DATABASE_URL: "mysql://" }, "DATABASE_URL must start with"],
  [["worker"], { FAISCA_URL: "https://example.org/faisca" }, "FAISCA_URL must have no path"],
  [["user", "add", "ana"], {}, '"ana" is not an email address'],
] as const)("%j with %j gets one line", async ([args, settings, line]) => {
  await using home = new Home();
  expect(await home.run([...args], settings).ended).toEqual(oneLine(line));
});
