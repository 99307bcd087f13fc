import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { connect } from "../../classroom/database/connection.ts";
import { RIGHT_GREETING } from "./answers.ts";
import { Client } from "./client.ts";
import { Home, loggedBy } from "./commands.ts";

test("health and metrics follow a submission, and the logs hold no secret and none of its source", async () => {
  await using home = new Home();
  const { command, url } = await home.serve({ FAISCA_WORKERS: "0" });
  await using database = await connect({ home: home.path });
  const secret = (name: string) => readFileSync(join(home.path, name), "utf8");
  const token = await home.token("ana@example.org");
  const ana = new Client(url, token);
  const scrape = (bearer: string) => fetch(`${url}/api/metrics`, { headers: { Authorization: `Bearer ${bearer}` } });
  const metrics = async () => (await (await scrape(secret("metrics-token"))).text()).split("\n");
  expect((await scrape(token)).status).toBe(401);

  const source = `${RIGHT_GREETING}\nprint("canary")`;
  const id = await ana.submit(source);
  await database.pool.query("UPDATE graphile_worker._private_jobs SET created_at = now() - interval '1 hour'");
  const { body: health } = await ana.request("/api/health");
  expect(health).toMatchObject({ status: "no-worker", workers: 0, queued: 1, running: 0 });
  expect(health.waitingSeconds).toBeGreaterThanOrEqual(3600);
  expect(await metrics()).toEqual(
    expect.arrayContaining([
      'faisca_jobs_queued{task="grade"} 1',
      expect.stringMatching(/^faisca_jobs_waiting_seconds\{task="grade"\} 3\d{3}/),
      'faisca_verdicts{status="passed"} 0',
    ]),
  );

  const worker = home.run(["worker"]);
  await ana.report(id);
  expect(await metrics()).toEqual(
    expect.arrayContaining([
      "faisca_workers 1",
      'faisca_jobs_queued{task="grade"} 0',
      'faisca_verdicts{status="passed"} 1',
      expect.stringMatching(/^faisca_verdict_delay_seconds\{statistic="max"\} \d/),
    ]),
  );

  // PostgreSQL's error for this quotes the row.
  await database.pool.query('ALTER TABLE "Submission" ADD CHECK (false) NOT VALID');
  expect((await ana.post({ filename: "answer.py", source })).status).toBe(500);

  const lines = [...loggedBy(await worker.stop()), ...loggedBy(await command.stop())];
  expect(lines).toContainEqual(expect.objectContaining({ level: "info", submission: id, status: "passed" }));
  expect(lines).toContainEqual(expect.objectContaining({ level: "error", message: "A request failed" }));
  const logs = JSON.stringify(lines) + secret("database.log");
  const secrets = ["session-secret", "metrics-token", "database-password"].map(secret);
  for (const hidden of ["canary", "pyspark", token, ...secrets]) expect(logs).not.toContain(hidden);
});
