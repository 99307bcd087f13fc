import { Validator } from "@seriousme/openapi-schema-validator";
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { RIGHT_GREETING, WRONG_GREETING } from "./answers.ts";
import { Client } from "./client.ts";
import { Command, Home } from "./commands.ts";

const home = new Home();
const small = { filename: "answer.py", source: "x = 1" };
let url: string;
let ana: Client;
let bruno: Client;

beforeAll(async () => {
  // better-auth would take another program's BASE_URL for its own.
  ({ url } = await home.serve({ BASE_URL: "/elsewhere" }));
  ana = new Client(url, await home.token("ana@example.org"));
  bruno = new Client(url, await home.token("bruno@example.org"));
});

afterAll(() => home[Symbol.asyncDispose]());

test("health is 200 once the address is printed", async () => {
  expect(await new Client(url, {}).request("/api/health")).toEqual({
    status: 200,
    body: { status: "ok", workers: 1, queued: 0, running: 0, waitingSeconds: 0 },
  });
});

test("the OpenAPI document is valid, and has the rules that requests are held to", async () => {
  const document = await new Client(url, {}).ok("GET", "/openapi.json");
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  expect(document.components.schemas.postCoursesRequest.required).toEqual(["name", "timeZone"]);
  expect((await ana.call("PUT", "/courses", {})).status).toBe(405);
});

describe("a submission", () => {
  test("gets the report that `faisca grade` prints", async () => {
    const file = join(home.path, "answer.py");
    writeFileSync(file, WRONG_GREETING);
    const printed = await new Command(["grade", "greeting", file, "--format", "json", "--lang", "en"]).ended;
    const report = await ana.report(await ana.submit(WRONG_GREETING));
    expect(report).toEqual({ ...JSON.parse(printed.stdout), file: "answer.py" });
    expect(report.status).toBe("failed");
  });

  test("is worded in the language that its reader asks for", async () => {
    const id = await ana.submit(WRONG_GREETING);
    await ana.report(id);
    expect(JSON.stringify((await ana.read(id, "?lang=pt")).body.report.tasks)).toContain("Na amostra");
    expect((await ana.read(id, "?lang=fr")).status).toBe(400);
  });

  test("may print characters that PostgreSQL's text refuses", async () => {
    const report = await ana.report(await ana.submit(`print("a\\0b")\n${RIGHT_GREETING}`));
    expect(report).toMatchObject({ status: "passed", stdout: expect.stringContaining("a\0b") });
  });

  test("that never ends names the limit, and the next is graded normally", async () => {
    const [endless, next] = [await ana.submit("while True: pass"), await bruno.submit(RIGHT_GREETING)];
    expect(await ana.report(endless)).toMatchObject({ status: "error", feedback: [{ code: "time-limit" }] });
    expect(await bruno.report(next)).toMatchObject({ status: "passed" });
  });

  test("of another student is answered exactly as one that does not exist", async () => {
    const id = await ana.submit(small.source);
    const missing = await bruno.read(randomUUID());
    expect(missing.status).toBe(404);
    expect(await bruno.read(id)).toEqual(missing);
    expect(await bruno.read("not-an-id")).toEqual(missing);
    expect((await ana.read(id)).status).toBe(200);
  });
});

describe("an Idempotency-Key", () => {
  test("makes one submission of requests sent together", async () => {
    const answers = await Promise.all(
      Array.from({ length: 12 }, () => ana.post(small, { "Idempotency-Key": "burst" })),
    );
    expect(answers).toEqual(Array(12).fill({ status: 202, body: { id: answers[0].body.id } }));
  });

  test("is refused for a different submission", async () => {
    await ana.post(small, { "Idempotency-Key": "reused" });
    const second = await ana.post({ ...small, source: "x = 2" }, { "Idempotency-Key": "reused" });
    expect(second).toMatchObject({ status: 409, body: { error: { code: "idempotency-conflict" } } });
  });

  test("belongs to one user", async () => {
    const [first, second] = await Promise.all([ana, bruno].map((user) => user.post(small, { "Idempotency-Key": "1" })));
    expect([first.status, second.status]).toEqual([202, 202]);
    expect(first.body.id).not.toBe(second.body.id);
  });
});

describe("a request is refused with its cause", () => {
  test.for([
    ["text that is not JSON", "x = 1", 400, "JSON"],
    ["bytes that are not UTF-8", Buffer.from('{"filename":"a.py","source":"Olá"}', "latin1"), 400, "UTF-8"],
    ["a list", [], 400, "body"],
    ["no source", { filename: "a.py" }, 400, "source"],
    ["a NUL in the source", { ...small, source: "\0" }, 400, "NUL"],
    ["an unknown kind of file", { ...small, filename: "a.docx" }, 400, "filename"],
    ["an unknown assignment", { ...small, assignment: "week-1" }, 404, "week-1"],
    ["an empty assignment", { ...small, assignment: "" }, 400, "assignment"],
    ["a body over the limit", { ...small, source: "#".repeat(3 * 2 ** 20) }, 413, "2 MiB"],
  ] as const)("%s", async ([, body, status, cause]) => {
    expect(await ana.post(body)).toMatchObject({
      status,
      body: { error: { message: expect.stringContaining(cause) } },
    });
  });

  test("an unknown exercise or route", async () => {
    expect(await ana.post(small, {}, "nope")).toMatchObject({ status: 404, body: { error: { code: "not-found" } } });
    expect(await ana.request("/api/v1/nope")).toMatchObject({ status: 404, body: { error: { code: "not-found" } } });
  });

  test.for([{}, "faisca_wrong"] as const)("credentials of %j", async (credentials) => {
    const stranger = new Client(url, credentials);
    expect((await stranger.post(small)).status).toBe(401);
    expect((await stranger.read(await ana.submit(small.source))).status).toBe(401);
  });
});

test("a guest's cookie submits only from our own pages", async () => {
  const signIn = await fetch(`${url}/api/auth/sign-in/anonymous`, {
    method: "POST",
    headers: { "Content-Type": "application/json", Origin: url },
    body: "{}",
  });
  const guest = new Client(url, { Cookie: signIn.headers.getSetCookie()[0].split(";")[0] });
  expect((await guest.post(small, { Origin: url })).status).toBe(202);
  expect((await guest.post(small, { Origin: "https://example.org" })).status).toBe(403);
  expect((await guest.post(small)).status).toBe(403);
});

describe("pages", () => {
  test.for([
    [{ "Accept-Language": "pt-BR,en;q=0.5" }, "/pt"],
    [{ "Accept-Language": "de" }, "/en"],
    [{ "Accept-Language": "pt-BR", Cookie: "faisca.lang=es" }, "/es"],
  ] as const)("the bare address with %j leads to %s", async ([headers, path]) => {
    expect((await fetch(url, { headers })).url).toBe(url + path);
  });

  test.for(["/en/exercises/nope", "/pt/labs/nope", "/es/nope", "/fr", "/favicon.ico", "/api"])(
    "%s is 404",
    async (path) => {
      expect((await fetch(url + path)).status).toBe(404);
    },
  );

  test("an exercise's page holds nothing of its answer key", async () => {
    const page = await (await fetch(`${url}/en/exercises/greeting`)).text();
    expect(page).toContain("Barbosa");
    expect(page).not.toMatch(/answerKey|reference\.py|only-years/);
  });
});
