import { expect } from "@playwright/test";
import { test } from "./site.ts";
import { editorOf, submit, verdictOf, write } from "./workspace.ts";

test.beforeEach(({ page }) => page.goto("/en/exercises/greeting"));

test("a draft survives a reload and a change of language, and belongs to its exercise", async ({ page }) => {
  await write(page, "");
  await page.keyboard.type("rascunho = 'olá'");
  await page.reload();
  await editorOf(page).press("ControlOrMeta+z");
  await expect(editorOf(page)).toHaveText("rascunho = 'olá'");
  await page.getByRole("link", { name: "Español" }).click();
  await expect(page).toHaveURL(/\/es\//);
  await expect(editorOf(page)).toHaveText("rascunho = 'olá'");
  await page.locator("a[rel=next]").click();
  await expect(editorOf(page)).not.toContainText("rascunho");
  await page.goBack();
  await expect(editorOf(page)).toHaveText("rascunho = 'olá'");
});

test("each programming language has its own draft, and is submitted as that language", async ({ page }) => {
  await page.goto("/en/exercises/sales-reports");
  await write(page, "in_python = 1");
  await page.getByRole("button", { name: "SQL" }).click();
  await submit(page, "SELECT nope");
  await expect(verdictOf(page)).toContainText("UNRESOLVED_COLUMN");
  await page.reload();
  await expect(editorOf(page)).toContainText("SELECT nope");
  await page.getByRole("button", { name: "Python" }).click();
  await expect(editorOf(page)).toHaveText("in_python = 1");
});

test("the chosen programming language goes on to the next exercise, but hides no draft", async ({ page }) => {
  await page.goto("/en/exercises/latest-order");
  await write(page, "in_python = 1");
  await page.locator("a[rel=next]").click();
  await expect(page.getByText("Exercise 2 of")).toBeVisible();
  await page.getByRole("button", { name: "SQL" }).click();
  await page.goBack();
  await expect(editorOf(page)).toHaveText("in_python = 1");
  await page.goto("/en/exercises/purchase-gaps");
  await expect(editorOf(page)).toContainText("SELECT");
});

test("another tab follows the draft, and a closed tab leaves it behind", async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(editorOf(other)).toContainText("Barbosa");
  await write(page, "newer = 1");
  await expect(editorOf(other)).toHaveText("newer = 1");
  const address = page.url();
  await write(other, "newest = 2");
  await Promise.all([page.close(), other.close()]);
  const later = await context.newPage();
  await later.goto(address);
  await expect(editorOf(later)).toHaveText("newest = 2");
});

test("starting over can be undone, even after a reload", async ({ page }) => {
  await write(page, "mine = 1");
  await page.getByRole("button", { name: "Start over" }).click();
  await page.reload();
  await expect(editorOf(page)).toContainText("Barbosa");
  await page.getByRole("button", { name: "Bring my code back" }).click();
  await expect(editorOf(page)).toHaveText("mine = 1");
});

test("without a draft, the editor holds the last submission", async ({ page }) => {
  await submit(page, "sent = 1");
  await expect(verdictOf(page).getByRole("heading").first()).toBeVisible();
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(editorOf(page)).toHaveText("sent = 1");
});

test("a browser whose storage is full says so, and still edits", async ({ page }) => {
  await page.evaluate(() => {
    let filler = "";
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {
        // Too much: try half as much.
      }
    }
  });
  await write(page, "kept = 1");
  await expect(page.getByText("not saving your draft")).toBeVisible();
  await expect(editorOf(page)).toHaveText("kept = 1");
});
