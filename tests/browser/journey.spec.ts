import { expect, type Page } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { templateFiles } from "../../grader/authoring/new-exercise.ts";
import { button, downloadBy, link } from "./any-page.ts";
import { call, signUpInstructor } from "./set-up.ts";
import { test } from "./site.ts";
import { submit, verdictOf } from "./workspace.ts";

const TEMPLATE = templateFiles();

/** The author's slip: the answer is looked for under another name than the statement gives. */
const SLIPPED = Object.fromEntries(
  Object.entries(TEMPLATE).map(([path, text]) => [
    path,
    /^(statement|starter)/.test(path) ? text : text.replaceAll("big_orders", "chosen"),
  ]),
);

const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString().slice(0, 16);

async function downloaded(page: Page, name: string): Promise<Record<string, string>[]> {
  const download = await downloadBy(page, link(page, name));
  return parse(readFileSync(await download.path()), { bom: true, columns: true });
}

test("a class goes from a new course to its exported grades", async ({ page, otherDevice: student, site, home }) => {
  test.slow();
  const [ana, bruno] = ["ana", "bruno"].map((name) => `${name}.${randomUUID().slice(0, 8)}@example.org`);
  const totals = page.getByRole("table", { name: "Gradebook" }).locator("tbody td:last-child");

  const course = await test.step("a new course", async () => {
    await signUpInstructor(page, site, home);
    await page.goto("/en/courses");
    await page.getByLabel("Name", { exact: true }).fill("Data 101");
    await page.getByLabel("Time zone").selectOption("UTC");
    await button(page, "Create the course").click();
    await link(page, "People").waitFor();
    return new URL(page.url()).pathname.replace("/en", "/v1");
  });

  const { id } = await call(page, site, "POST", `${course}/exercises`, { from: "template", title: "Big orders" });
  async function publish(files: object): Promise<void> {
    const path = `${course}/exercises/${id}`;
    const edit = { revision: (await call(page, site, "GET", path)).revision, files };
    const { revision } = await call(page, site, "PATCH", path, edit);
    await call(page, site, "POST", `${path}/check`);
    await expect
      .poll(async () => (await call(page, site, "GET", `${path}/check`)).state, { timeout: 180_000 })
      .toBe("done");
    await call(page, site, "POST", `${path}/publish`, { revision });
  }
  await publish(SLIPPED);

  const invitations = await test.step("the roster", async () => {
    await link(page, "People").click();
    await link(page, "Import a roster").click();
    const buffer = Buffer.from(
      `First name;Last name;Email address\r\nAna;Conceição;${ana}\r\n=Bruno;Díaz;${bruno}\r\n`,
      "latin1",
    );
    await page.getByLabel("Roster file").setInputFiles({ name: "participants.csv", mimeType: "text/csv", buffer });
    await expect(page.getByRole("table", { name: "Preview" })).toContainText("Ana Conceição");
    await button(page, "Import 2 students").click();
    return downloaded(page, "Download the invitations");
  });

  await test.step("an assignment that is already due", async () => {
    await link(page, "Assignments").click();
    await link(page, "New assignment").click();
    await page.getByLabel("Title").fill("Week 1");
    await page.getByRole("group", { name: "This course's own" }).getByRole("checkbox").check();
    await page.getByLabel(/^Opens/).fill(inHours(-48));
    await page.getByLabel(/^Due/).fill(inHours(-1));
    await page.getByLabel("Late penalty").fill("20");
    await button(page, "Create the assignment").click();
    await expect(page.getByText("Past due")).toBeVisible();
  });

  await test.step("two students take their seats and hand in right answers, which the slip fails", async () => {
    expect(invitations).toHaveLength(2);
    for (const invitation of invitations) {
      await student.context().clearCookies();
      await student.goto(invitation.link);
      await student.getByLabel("Password").fill("a long password");
      await button(student, "Create the account and join").click();
      await link(student, /^Week 1/).click();
      await student.getByRole("table").getByRole("link").click();
      await expect(student.getByText("A submission now loses 20%")).toBeVisible();
      await submit(student, TEMPLATE["reference.py"]);
      await expect(verdictOf(student)).toContainText("Not right yet");
    }
  });

  await test.step("an extension for one", async () => {
    await page.reload();
    await page.getByRole("combobox", { name: "Student" }).selectOption(`Ana Conceição (${ana})`);
    await page.getByLabel("New due time").fill(inHours(24));
    await button(page, "Give the extension").click();
    await expect(page.getByRole("table", { name: "Extensions" })).toContainText("Ana Conceição");
  });

  await test.step("the fix, and a regrade", async () => {
    await publish(TEMPLATE);
    await link(page, "Grades").click();
    await expect(totals).toHaveText(["0", "0"]);
    await link(page, "Regrade “Week 1”").click();
    await button(page, "Preview the regrade").click();
    const changes = page.getByRole("table", { name: "Grades that would change" }).locator("tbody tr");
    await expect(changes).toHaveText([/Bruno.*to 8/, /Ana.*to 10/]);
    await button(page, "Apply the regrade").click();
    await expect(totals).toHaveText(["8", "10"]);
  });

  await test.step("the export", async () => {
    expect(await downloaded(page, "For Moodle")).toMatchObject([
      { "Email address": bruno, "Full name": "'=Bruno Díaz", "Week 1": "8" },
      { "Email address": ana, "Full name": "Ana Conceição", "Week 1": "10" },
    ]);
    await student.reload();
    await expect(verdictOf(student)).toContainText("Passed");
  });
});
