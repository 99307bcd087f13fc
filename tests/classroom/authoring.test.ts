import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { MOST_CHECK_TRIES } from "../../classroom/authoring/run-checks.ts";
import { templateFiles } from "../../grader/authoring/new-exercise.ts";
import { loadExercise } from "../../grader/exercises/load-exercise.ts";
import { refusal } from "./client.ts";
import { Command } from "./commands.ts";
import { holding } from "./locks.ts";
import { OwnExercise } from "./own-exercise.ts";
import { School, type Course, type Person } from "./school.ts";

const TEMPLATE = templateFiles();
const school = new School();
let instructor: Person;
let course: Course;

beforeAll(async () => {
  await school.open();
  instructor = await school.instructor();
  course = await school.course(instructor);
});

afterAll(() => school[Symbol.asyncDispose]());

const base64 = (content: string | Uint8Array) => Buffer.from(content).toString("base64");
const create = (origin: object) => instructor.call("POST", `${course.path}/exercises`, origin);

function zipOf(files: Record<string, string | Uint8Array>, prefix = "") {
  const entries = Object.entries(files).map(([path, content]) => [
    prefix + path,
    typeof content === "string" ? strToU8(content) : content,
  ]);
  return { from: "zip", base64: base64(zipSync(Object.fromEntries(entries))) };
}

test("students get the published version until the next one has passed and is published", async () => {
  const exercise = await OwnExercise.create(course);
  const publish = (revision: string) => instructor.call("POST", `${exercise.path}/publish`, { revision });
  const first = (await exercise.read()).revision;
  expect(await publish(first)).toEqual(refusal(409, "notChecked"));
  await exercise.publish();
  const assignment = await course.assignment({ exercises: [{ id: exercise.id }] });
  const student = await school.person();
  await course.enrol(student);
  const grade = async (source: string) => student.report(await student.submit(source, assignment.id, exercise.id));
  const before = await grade(TEMPLATE["reference.py"]);
  expect(before.status).toBe("passed");

  await exercise.replace("statement.md", "A shop's", "A bakery's");
  const second = await exercise.replace("exercise.yaml", "variable: big_orders", "variable: big_orders\n    points: 4");
  expect(await publish(first)).toEqual(refusal(409, "outdated"));
  expect(await publish(second)).toEqual(refusal(409, "notChecked"));
  expect(await student.page(`/exercises/${exercise.id}`)).not.toContain("bakery");

  await exercise.publish();
  expect(await student.page(`/exercises/${exercise.id}`)).toContain("bakery");
  const after = await grade(TEMPLATE["reference.py"]);
  expect(after).toMatchObject({ status: "passed", maxScore: 4 });
  expect(after.version).not.toBe(before.version);

  expect(await instructor.call("DELETE", exercise.path)).toEqual(refusal(409, "exerciseInUse"));
  await assignment.change({ exercises: [{ id: "greeting" }] });
  await instructor.ok("DELETE", exercise.path);
  expect((await instructor.fetch(`/en/exercises/${exercise.id}`)).status).toBe(404);
});

describe("deleting an exercise", () => {
  /** Without a check, which takes seconds. */
  async function published(): Promise<OwnExercise> {
    const exercise = await OwnExercise.create(course);
    const { files: publishedFiles, revision: publishedRevision } = await exercise.read();
    const data = { publishedFiles, publishedRevision };
    await school.database.prisma.authoredExercise.update({ where: { id: exercise.id }, data });
    return exercise;
  }
  const assign = ({ id }: OwnExercise) =>
    instructor.call("POST", `${course.path}/assignments`, { title: "A", exercises: [{ id }] });

  test("refuses an assignment and a submission that arrive while it is under way", async () => {
    const exercise = await published();
    using deletion = await holding(school.database, 'DELETE FROM "AuthoredExercise" WHERE id = $1', [exercise.id]);
    const answers = Promise.all([assign(exercise), instructor.post({ filename: "a.py", source: "" }, {}, exercise.id)]);
    await deletion.untilWaiting(2);
    await deletion.commit();
    expect(await answers).toMatchObject([{ status: 400 }, { status: 404 }]);
  });

  test("waits for an assignment that is being stored, and is then refused", async () => {
    const exercise = await published();
    using table = await holding(school.database, 'LOCK TABLE "AssignedExercise" IN SHARE MODE');
    const assigning = assign(exercise);
    await table.untilWaiting(1);
    const deleting = instructor.call("DELETE", exercise.path);
    await table.untilWaiting(2);
    await table.commit();
    expect([(await assigning).status, await deleting]).toEqual([201, refusal(409, "exerciseInUse")]);
  });

  test("is refused while a submission to it waits for its verdict", async () => {
    const exercise = await published();
    const waiting = { userId: instructor.id, exerciseId: exercise.id, filename: "a.py", source: "", lang: "en" };
    await school.database.prisma.submission.create({ data: { ...waiting, id: randomUUID() } });
    expect(await instructor.call("DELETE", exercise.path)).toEqual(refusal(409, "exerciseBeingGraded"));
  });
});

test("a surviving mutant is reported as a diff, and stops the publication", async () => {
  const exercise = await OwnExercise.create(course);
  const revision = await exercise.replace("exercise.yaml", "[1, 99], [2, 99.99], ", "");
  await exercise.replace("exercise.yaml", "from: 0,", "from: 100,");
  const { passed, survivors } = await exercise.check();
  expect(passed).toBe(false);
  expect(survivors).toContainEqual({
    line: 8,
    before: ['big_orders = orders.filter(F.col("amount") >= 100)'],
    after: ['big_orders = orders.filter(F.col("amount") >= 99)'],
    name: 'big_orders = orders.filter(F.col("amount") >= 99)',
  });
  const latest = (await exercise.read()).revision;
  expect(latest).not.toBe(revision);
  expect(await instructor.call("POST", `${exercise.path}/publish`, { revision: latest })).toEqual(
    refusal(409, "notChecked"),
  );
});

test("of several edits to one revision, only one is stored", async () => {
  const exercise = await OwnExercise.create(course);
  const { revision } = await exercise.read();
  const edit = (text: string) => instructor.call("PATCH", exercise.path, { revision, files: { "statement.md": text } });
  const texts = ["a", "b", "c", "d"];
  const statuses = (await Promise.all(texts.map(edit))).map(({ status }) => status);
  expect(statuses.toSorted()).toEqual([200, 409, 409, 409]);
  const stored = texts[statuses.indexOf(200)];
  expect((await exercise.read()).files["statement.md"]).toBe(stored);
});

test.for([
  ["badPath", { "../outside.py": "" }],
  ["badPath", { "/etc/outside.py": "" }],
  ["badPath", { "reference.py/inside.py": "" }],
  ["twinFiles", { "Reference.py": "" }],
  ["fileTooLarge", { "big.py": "é".repeat(140_000) }],
  ["folderTooLarge", Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`${i}.py`, ""]))],
] as const)("an edit is refused whole as %s", async ([reason, files]) => {
  const exercise = await OwnExercise.create(course);
  const { revision } = await exercise.read();
  expect(await instructor.call("PATCH", exercise.path, { revision, files })).toEqual(refusal(400, reason));
  expect((await exercise.read()).revision).toBe(revision);
});

test("a copy of a public exercise takes its lab's data along, and its export passes `faisca check`", async () => {
  const exercise = await OwnExercise.create(course, { from: "copy", exercise: "greeting-native" });
  const zip = new Uint8Array(await (await instructor.fetch(`/api/v1${exercise.path}/export`)).arrayBuffer());
  const folder = mkdtempSync(join(tmpdir(), "faisca-export-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, bytes] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  const unpacked = join(folder, "greeting-native");
  expect(loadExercise(unpacked).sample).toEqual(loadExercise("exercises/udfs/greeting-native").sample);
  expect(await new Command(["check", unpacked]).ended).toMatchObject({ status: 0 });

  const imported = await OwnExercise.create(course, { from: "zip", base64: base64(zip) });
  expect(imported.id).not.toBe(exercise.id);
  expect((await imported.read()).files).toEqual((await exercise.read()).files);
});

test("an exercise starts from a solution and its data", async () => {
  const reference = { filename: "mine.py", base64: base64(TEMPLATE["reference.py"]) };
  const origin = (csv: string) => ({
    from: "work",
    title: "Pedidos: 1º",
    reference,
    data: { filename: "orders.csv", base64: base64(csv) },
  });
  const { body } = await create(origin("id;amount\n1;99,5\n2;100,5\n"));
  expect(body).toMatchObject({ id: expect.stringMatching(/^pedidos-1-[0-9a-f]{16}$/), title: { pt: "Pedidos: 1º" } });
  expect(body.files["exercise.yaml"]).toContain("[2, 100.5]");
  expect(await create(origin("id,amount\n1,2\n3,4,5\n"))).toEqual(refusal(400, "broken"));
});

describe("a zip", () => {
  test("may hold the exercise at its top, as Windows and macOS save it", async () => {
    const saved = Object.entries(TEMPLATE).map(([path, text]) => [
      path.replace("/", "\\"),
      `\uFEFF${text.replaceAll("\n", "\r\n")}`,
    ]);
    const clutter = { ".DS_Store": Uint8Array.of(0, 255), "__MACOSX/._exercise.yaml": Uint8Array.of(0, 255) };
    const { body } = await create(zipOf({ ...Object.fromEntries(saved), ...clutter }));
    expect(body).toMatchObject({ title: { en: "Big orders" }, files: TEMPLATE });
  });

  test("may hold a lab around its one exercise", async () => {
    const lab = {
      "make.py": "orders = 1",
      "shop.yaml": "hidden: { a: { orders: { program: make.py } } }",
      "lesson.md": "",
    };
    const { body } = await create(zipOf({ ...lab, "one/exercise.yaml": 'data: "../shop.yaml" # shared' }, "lab/"));
    expect(body.files).toEqual({
      "exercise.yaml": 'data: "shared/shop.yaml" # shared',
      "shared/shop.yaml": lab["shop.yaml"],
      "shared/make.py": lab["make.py"],
    });
  });

  const filler = Object.fromEntries([1, 2, 3, 4, 5].map((i) => [`${i}.py`, "#".repeat(250_000)]));
  test.for([
    ["zipDamaged", { from: "zip", base64: base64("no zip") }],
    ["zipHasNone", zipOf({ "notes.md": "" })],
    ["zipHasMany", zipOf({ "a/exercise.yaml": "", "b/exercise.yaml": "" })],
    ["zipEscapes", zipOf({ ...TEMPLATE, "../outside.py": "" }, "a/")],
    ["notText", zipOf({ ...TEMPLATE, "chart.png": Uint8Array.of(137, 80, 0) })],
    ["fileTooLarge", zipOf({ ...TEMPLATE, "zeros.csv": new Uint8Array(20 * 2 ** 20) })],
    ["folderTooLarge", zipOf({ ...TEMPLATE, ...filler })],
  ] as const)("is refused as %s", async ([reason, origin]) => {
    expect(await create(origin)).toEqual(refusal(400, reason));
  });
});

describe("the check fails for", () => {
  const manifest = TEMPLATE["exercise.yaml"];
  const aliases = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`).join("\n");
  const nested =
    "{ elements: { elements: { elements: { uuid: true }, length: [9999, 9999] }, length: [9999, 9999] }, length: [9999, 9999] }";
  const endless = `${manifest.split("inputs:")[0]}inputs: { t: { format: inline, columns: { a: "array<array<array<string>>>" } } }
sample: { t: [] }
hidden: { big: { t: { generate: 1, columns: { a: ${nested} } } } }
tasks: { one: { variable: t } }`;

  test.for([
    ["a YAML bomb", { "exercise.yaml": `a0: &a0 x\n${aliases}` }, /alias count/],
    [
      "a billion rows",
      { "exercise.yaml": manifest.replace("generate: 200", "generate: 1000000000") },
      /^exercise.yaml:\d+: .*100000/,
    ],
    ["a recipe that never ends", { "exercise.yaml": endless }, /too much time or memory/],
    [
      "a file of the server's",
      { "exercise.yaml": `${manifest}data: ../exercises/udfs/people.yaml` },
      /there is no file/,
    ],
    [
      "more rows than a server should hold",
      {
        "exercise.yaml": manifest
          .replace("generate: 200", "generate: 100000")
          .replace("from: 0", "from: 100")
          .replace(
            "  many:",
            "  more: { orders: { generate: 99999, columns: { id: { sequence: 1 }, amount: { choose: [1] } } } }\n  many:",
          ),
      },
      /cells/,
    ],
    ["a statement nested a thousand deep", { "statement.md": `${"> ".repeat(1000)}a` }, /too deeply nested/],
  ] as const)("%s", async ([, files, problem]) => {
    const exercise = await OwnExercise.create(course);
    await exercise.write(files);
    expect(await exercise.check()).toMatchObject({ passed: false, problems: [expect.stringMatching(problem)] });
  });
});

test("another machine's worker checks and grades it, and a check outlasts that worker's death", async () => {
  await using site = new School();
  await site.open({ FAISCA_WORKERS: "0" });
  const own = await site.course(await site.instructor());
  const exercise = await OwnExercise.create(own);
  const { revision } = await own.instructor.ok("POST", `${exercise.path}/check`);
  const running = async () => (await exercise.read()).check.state === "running";
  const doomed = site.home.run(["worker"]);
  await vi.waitUntil(running, { timeout: 100_000, interval: 20 });
  await doomed.stop("SIGKILL");

  site.home.run(["worker"]);
  expect((await exercise.checked()).passed).toBe(true);
  await own.instructor.ok("POST", `${exercise.path}/publish`, { revision });
  const submission = await own.instructor.submit(TEMPLATE["reference.py"], undefined, exercise.id);
  expect((await own.instructor.report(submission)).status).toBe("passed");
});

test("an author's Markdown brings no HTML, script or picture to a page", async () => {
  const exercise = await OwnExercise.create(course);
  const statement = "<script>one()</script>\n\n[two](javascript:two()) ![three](https://example.org/3.png) <img src=4>";
  await exercise.write({ "statement.md": statement });
  const page = await instructor.page(exercise.path);
  expect(page).toContain("&lt;script&gt;one()&lt;/script&gt;");
  expect(page).toContain("three (https://example.org/3.png)");
  expect(page).not.toMatch(/<script>one|href="(javascript|https):|<img/);
});

test("a check that keeps losing its worker is given up", async () => {
  const exercise = await OwnExercise.create(course);
  await school.database.prisma.$transaction(async (transaction) => {
    await transaction.authoredExercise.update({ where: { id: exercise.id }, data: { checkState: "running" } });
    const payload = JSON.stringify({ exerciseId: exercise.id });
    await transaction.$executeRaw`SELECT graphile_worker.add_job('check', ${payload}::text::json, job_key => 'worn')`;
    await transaction.$executeRaw`UPDATE graphile_worker._private_jobs SET attempts = ${MOST_CHECK_TRIES} WHERE key = 'worn'`;
  });
  expect(await exercise.checked()).toMatchObject({
    passed: false,
    problems: [expect.stringMatching(/failed to finish/)],
  });
});
