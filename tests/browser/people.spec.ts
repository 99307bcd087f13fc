import { expect, type Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { draftName, editsPrefix } from "../../app/_drafts/stored-names.ts";
import { Home } from "../classroom/commands.ts";
import { MockProvider } from "../classroom/mock-provider.ts";
import { button, downloadBy, expectUsable, link, MARKUP, table } from "./any-page.ts";
import { call, signUp, signUpInstructor } from "./set-up.ts";
import { test } from "./site.ts";
import { editorOf, outputOf, run, runtimeReady, submit, verdictOf } from "./workspace.ts";

async function expectUsableAtBothWidths(page: Page): Promise<void> {
  await expectUsable(page);
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  await page.setViewportSize({ width: 1440, height: 900 });
}

test("a roster is previewed and imported, its seats are taken, and a student gets a reset link", async ({
  page,
  otherDevice: student,
  site,
  home,
}) => {
  page.on("dialog", (dialog) =>
    dialog.type() === "confirm" ? dialog.accept() : expect(dialog.type()).toBe("confirm"),
  );
  await signUpInstructor(page, site, home);
  const course = await call(page, site, "POST", "/v1/courses", { name: "Dados I", timeZone: "UTC" });
  await page.goto(`/en/courses/${course.id}/people`);
  await link(page, "Import a roster").click();
  const csv = `Nome;Sobrenome;Endereço de email;Grupos\n${MARKUP};Lima;lima@example.org;A\nJoão;Sá;sa@example.org;B\nEva;Paz;eva;B`;
  await page
    .getByLabel("Roster file")
    .setInputFiles({ name: "turma.csv", mimeType: "text/csv", buffer: Buffer.from(csv, "latin1") });
  await expect(table(page, "Preview").getByRole("row")).toContainText([
    "Line",
    "Not an email address",
    MARKUP,
    "João Sá",
  ]);
  await expectUsableAtBothWidths(page);
  await button(page, "Import 2 students").click();
  await expect(table(page, "Students (2)")).toContainText(MARKUP);

  const download = await downloadBy(page, link(page, "Download the invitations"));
  await student.goto(/http\S+/.exec(readFileSync(await download.path(), "utf8"))?.[0] ?? "");
  await expect(student.getByLabel("Name")).toHaveValue(`${MARKUP} Lima`);
  await expectUsableAtBothWidths(student);
  await student.getByLabel("Password").fill("a long password");
  await button(student, "Create the account and join").click();
  await student.waitForURL(`/en/courses/${course.id}`);

  await student.context().clearCookies();
  await student.goto(await page.getByLabel("Link to join").inputValue());
  await expectUsableAtBothWidths(student);
  await signUp(student, site, "Joao Sa");
  await student.reload();
  await button(student, "Join the course").click();
  await student.waitForURL(`/en/courses/${course.id}`);
  await page.reload();
  await expectUsableAtBothWidths(page);
  await button(page, "Match: Joao Sa").click();
  await expect(table(page, "Students (2)").getByText("Joined", { exact: true })).toHaveCount(2);

  await link(page, `${MARKUP} Lima`).click();
  await button(page, "Remove from the course").click();
  await button(page, "Bring back").click();
  await button(page, "Remove from the course").waitFor();
  await button(page, "Create a reset link").click();
  await student.goto(await page.getByRole("textbox", { name: "Reset link" }).inputValue());
  await expectUsableAtBothWidths(page);
  await expectUsableAtBothWidths(student);
  await student.getByLabel("Password").fill("another password");
  await button(student, "Set the password").click();
  await expect(link(student, `${MARKUP} Lima`)).toBeVisible();
});

test("an account's holder changes its name and password, makes and revokes a token, and deletes it with all its work", async ({
  page,
  site,
}) => {
  await signUp(page, site, "Ana");
  await page.goto("/en/account");
  await expect(button(page, "Change the name")).toBeEnabled();
  await page.getByLabel("Name", { exact: true }).fill(MARKUP);
  await button(page, "Change the name").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(MARKUP);
  await page.getByLabel("Current password").fill("a long password");
  await page.getByLabel("New password").fill("another password");
  await button(page, "Change the password").click();
  await expect(page.getByText("Saved.")).toHaveCount(2);

  await page.getByLabel("What a new token is for").fill(MARKUP);
  await button(page, "Create a token").click();
  await expect(page.getByLabel("The new token")).toHaveValue(/^faisca_/);
  await expect(table(page, "API tokens")).toContainText(MARKUP);
  await expectUsableAtBothWidths(page);
  await button(page, `Revoke: ${MARKUP}`).click();
  await expect(table(page, "API tokens")).toBeHidden();

  const { id } = (await call(page, site, "GET", "/auth/get-session")).user;
  const work = [draftName(id, "python/greeting"), `${editsPrefix(id)}exercise:tab`];
  await page.evaluate((names) => names.forEach((name) => localStorage.setItem(`faisca:${name}`, "mine")), work);
  await page.getByLabel("Your password, to confirm").fill("another password");
  page.once("dialog", (dialog) => dialog.accept());
  await button(page, "Delete my account").click();
  await expect(link(page, "Sign in")).toBeVisible();
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test("without guests, Run works and Submit asks for an account, to which the provider brings the draft", async ({
  browser,
}) => {
  await using provider = new MockProvider();
  await using home = new Home();
  const [settings, args] = await provider.open();
  const { url, command } = await home.serve({ ...settings, FAISCA_GUESTS: "off", FAISCA_WORKERS: "0" }, args);
  await using context = await browser.newContext({ baseURL: url });
  const errors: string[] = [];
  context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  const page = await context.newPage();

  await page.goto(await command.printed(/http\S+\/setup\/\S+/));
  await expectUsableAtBothWidths(page);
  await page.getByLabel("Name").fill("First");
  await page.getByLabel("Email").fill("first@example.org");
  await page.getByLabel("Password").fill("a long password");
  await button(page, "Become the instructor").click();
  await expect(button(page, "Create the course")).toBeVisible();
  await context.clearCookies();

  await page.goto("/en");
  await expect(page.getByText("There is nothing to install.")).toBeVisible();

  await page.goto("/en/exercises/greeting");
  await runtimeReady(page);
  await run(page, "print(6 * 7)");
  await expect(outputOf(page)).toContainText("42");
  await submit(page, "unsent = 1");
  await expect(verdictOf(page)).toContainText("This server takes no guests");

  provider.claims = { sub: "1", name: "Ana", email: "first@example.org", email_verified: true };
  await link(page, "Sign in").click();
  await button(page, "Sign in with Campus ID").click();
  await expect(page.getByText("An account already has your address")).toBeVisible();
  await expectUsableAtBothWidths(page);
  await button(page, "It is not mine: create another account").click();
  await expect(link(page, "Ana")).toBeVisible();
  await expect(editorOf(page)).toHaveText("unsent = 1");
  expect(errors).toEqual([]);
});
