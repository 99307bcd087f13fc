import { globSync, readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { authActions } from "../../../app/_api/auth/actions.ts";
import { rowsOf } from "../../../engine/values/value.ts";
import { loadCurriculum } from "../../../grader/exercises/curriculum.ts";
import { RIGHT_GREETING, WRONG_GREETING } from "../answers.ts";
import { School } from "../school.ts";
import { accountRows } from "./accounts.ts";
import { authoringRows } from "./authoring.ts";
import { courseRows } from "./courses.ts";
import { gradeRows } from "./grades.ts";
import { peopleRows } from "./people.ts";
import type { Row } from "./row.ts";
import { studyRows } from "./study.ts";
import { populate, ROLES, type World } from "./world.ts";

const rows: Row[] = [...studyRows, ...accountRows, ...courseRows, ...peopleRows, ...gradeRows, ...authoringRows];

const school = new School();
let world: World;
let secrets: string[];

beforeAll(async () => {
  await school.open();
  world = await populate(school);
  secrets = await secretsOf("greeting");
});

afterAll(() => school[Symbol.asyncDispose]());

/** Without punctuation, which each kind of payload escapes in its own way. */
const bare = (text: string) => text.replaceAll(/<[^>]*>|&\w+;|\\+(u\w{4}|n)|\W/g, "");

/** Lines that only the exercise's right answers have, and hidden rows that the student's report has not shown. */
async function secretsOf(id: string): Promise<string[]> {
  const { exercises } = await loadCurriculum();
  const { answerKey } = exercises.find((exercise) => exercise.id === id) ?? expect.unreachable();
  const shown = exercises.map(({ starters, statement, hints, sample }) => [starters, statement, hints, sample]);
  const known = bare(JSON.stringify([shown, WRONG_GREETING, world.report]));
  const lines = [answerKey.reference, ...answerKey.solutions].flatMap(({ source }) => source.split("\n")).map(bare);
  const written = answerKey.datasets.flatMap(({ sources }) =>
    sources.flatMap((each) => (each.kind === "written" ? rowsOf(each.table) : [])),
  );
  const rows = written.map((row) => bare(row.join())).filter((row) => !known.includes(row));
  expect(rows).not.toEqual([]);
  // What any script may say is no secret.
  return [
    ...rows,
    ...lines.filter((line) => line.length > 30 && !known.includes(line) && !line.includes("SparkSession")),
  ];
}

const routeOf = ([name]: Row) => name.split(",")[0];

test.for(rows.map((row) => [row[0], row] as const))("%s", async ([, row]) => {
  const [method, pattern] = routeOf(row).split(" ");
  const { course, assignment, member, submission } = world;
  const usual = {
    lang: "en",
    lab: "udfs",
    id: "greeting",
    exercise: "greeting",
    course: course.id,
    assignment: assignment.id,
    member,
    submission,
  };
  const statuses: Record<string, number> = {};
  for (const role of ROLES) {
    const { params, query, body, unseen = [], sender = world.people[role] } = (await row[2]?.(world, role)) ?? {};
    const values: Record<string, string> = { ...usual, ...params };
    const path = pattern.replaceAll(
      /{(\w+)}/g,
      (_, name) => values[name] ?? expect.unreachable(`${name} has no value`),
    );
    const headers = { "Content-Type": "application/json" };
    const response = await sender.fetch(`${path}?${new URLSearchParams(query)}`, {
      method,
      headers,
      body: body && JSON.stringify(body),
    });
    statuses[role] = response.status;
    const content = bare(await response.text());
    expect([...secrets, ...unseen.map(bare)].filter((secret) => content.includes(secret))).toEqual([]);
  }
  expect(statuses).toEqual(row[1]);
});

test("the table has every operation, route and page", async () => {
  const { paths } = await world.people.anonymous.ok("GET", "/openapi.json");
  const operations = Object.entries<object>(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  operations.push(...Object.keys(authActions).map((action) => action.replace(" ", " /api/auth/")));
  const files = globSync("app/[!_]*/**/{page.tsx,route.ts}")
    .map((file) => file.replace(/^app|\/[^/]+$/g, "").replaceAll(/\[(?:\.\.\.)?(\w+)\]/g, "{$1}"))
    .filter((path) => path !== "/api/v1/{path}");
  const tabled = rows.map(routeOf);
  expect(operations.length * files.length).toBeGreaterThan(0);
  expect(operations.filter((operation) => !tabled.includes(operation))).toEqual([]);
  expect(files.filter((path) => !tabled.some((route) => route.endsWith(` ${path}`)))).toEqual([]);
});

test("no bundle holds a right answer or hidden data", () => {
  const bundles = globSync([".next/static/**/*.js", "dist/browser/*.js"]);
  expect(bundles.length * secrets.length).toBeGreaterThan(0);
  const content = bundles.map((path) => readFileSync(path, "utf8").replaceAll(/\\+(u\w{4}|n)|\W/g, "")).join();
  expect(secrets.filter((secret) => content.includes(secret))).toEqual([]);
});

test("an answer that is shown after passing would be noticed as a leak", async () => {
  const solver = await school.person();
  await solver.report(await solver.submit(RIGHT_GREETING));
  const content = bare(await solver.page("/exercises/greeting"));
  expect(secrets.filter((secret) => content.includes(secret))).not.toEqual([]);
});
