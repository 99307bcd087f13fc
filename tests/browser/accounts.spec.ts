import { expect, type Page } from "@playwright/test";
import { randomUUID } from "node:crypto";
import { RIGHT_GREETING } from "../classroom/answers.ts";
import { button, MARKUP } from "./any-page.ts";
import { test } from "./site.ts";
import { editorOf, openTab, submit, verdictOf, write } from "./workspace.ts";

const EXERCISE = "/en/exercises/greeting";
const newEmail = () => `${randomUUID()}@example.org`;
const saved = (page: Page) => page.getByText("Draft saved to your account").waitFor();

/** From the exercise, and back to it. With a name, it makes the account. */
async function signIn(page: Page, email: string, name?: string): Promise<void> {
  await editorOf(page).waitFor();
  await page.getByRole("link", { name: "Sign in", exact: true }).click();
  if (name) {
    await button(page, "I am new here").click();
    await page.getByLabel("Name").fill(name);
  }
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill("a long password");
  await page.keyboard.press("Enter");
  await page.waitForURL(EXERCISE);
}

test.beforeEach(({ page }) => page.goto(EXERCISE));

test("a guest's work follows them into an account and to another device, and not to the next person", async ({
  page,
  context,
  otherDevice,
}) => {
  const email = newEmail();
  const name = MARKUP;
  await submit(page, RIGHT_GREETING);
  await expect(verdictOf(page)).toContainText("Passed");
  await write(page, "as_a_guest = 1");
  await signIn(page, email, name);
  await expect(editorOf(page)).toHaveText("as_a_guest = 1");

  await otherDevice.goto(EXERCISE);
  await signIn(otherDevice, email);
  await expect(editorOf(otherDevice)).toHaveText("as_a_guest = 1");
  await expect(verdictOf(otherDevice)).toContainText("Passed");
  await write(otherDevice, "elsewhere = 2");
  await saved(otherDevice);
  await page.reload();
  await expect(editorOf(page)).toHaveText("elsewhere = 2");

  const otherTab = await context.newPage();
  await otherTab.goto(EXERCISE);
  await editorOf(otherTab).waitFor();
  await page.getByRole("link", { name }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
  await button(page, "Sign out").click();
  await expect(editorOf(otherTab)).toContainText("Barbosa");
  expect(await otherTab.evaluate(() => JSON.stringify(localStorage))).not.toMatch(/elsewhere|as_a_guest/);
});

test("a guest can erase their work from a shared computer", async ({ page }) => {
  await submit(page, "private = 1");
  await expect(verdictOf(page).getByRole("heading").first()).toBeVisible();
  await page.getByRole("link", { name: "Sign in" }).click();
  page.once("dialog", (dialog) => dialog.accept());
  await button(page, "Erase my work from this browser").click();
  await page.waitForURL("/en");
  await page.goto(EXERCISE);
  await expect(editorOf(page)).toContainText("Barbosa");
});

test.describe("when requests fail", () => {
  test.use({ expectedErrors: /ERR_INTERNET_DISCONNECTED|status of 401/ });

  test("a draft outlives a lost connection and an expired sign-in, and erases no other", async ({
    page,
    context,
    otherDevice,
  }) => {
    const email = newEmail();
    await signIn(page, email, "Ana");
    await otherDevice.goto(EXERCISE);
    await signIn(otherDevice, email);
    await editorOf(page).waitFor();
    await context.setOffline(true);
    await write(page, "offline = 1");
    await page.getByText("No connection").waitFor();
    await write(otherDevice, "meanwhile = 1");
    await saved(otherDevice);
    await context.setOffline(false);
    await saved(page);
    await otherDevice.reload();
    await expect(editorOf(otherDevice)).toHaveText("offline = 1");
    await openTab(otherDevice, "History");
    await otherDevice
      .getByRole("button", { name: /^Draft/ })
      .last()
      .click();
    await expect(otherDevice.getByRole("insertion")).toHaveText("+ meanwhile = 1");

    await context.clearCookies();
    await write(page, "expired = 1");
    await page.getByText("Your sign-in has ended").waitFor();
    await page.reload();
    await expect(editorOf(page)).toContainText("Barbosa");
    await signIn(page, email);
    await expect(editorOf(page)).toHaveText("expired = 1");
    await saved(page);
  });

  test("a wrong password says so", async ({ page }) => {
    await editorOf(page).waitFor();
    await page.getByRole("link", { name: "Sign in" }).click();
    await page.getByLabel("Email").fill(newEmail());
    await page.getByLabel("Password").fill("not the password");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("main").getByRole("alert")).toHaveText("The email or the password is wrong.");
  });
});

test.describe("before a page's scripts run", () => {
  test.use({ javaScriptEnabled: false });

  test("its form cannot be sent, which would lose what was typed", async ({ page }) => {
    await page.goto("/en/account");
    await expect(button(page, "Sign in")).toBeDisabled();
  });
});
