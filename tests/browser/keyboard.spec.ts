import { expect, type Locator, type Page } from "@playwright/test";
import { RIGHT_GREETING, WRONG_GREETING } from "../classroom/answers.ts";
import { button, expectUsable } from "./any-page.ts";
import { test } from "./site.ts";
import { announcementOf, editorOf, openTab, outputOf, submit, verdictOf } from "./workspace.ts";

const MOST_STOPS = 60;

/** Moves on as someone without a mouse does, until the focus is there. */
async function tabTo(page: Page, target: Locator, key = "Tab"): Promise<void> {
  for (let stops = 0; stops < MOST_STOPS; stops++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Escape");
    await page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

async function activate(page: Page, target: Locator, key?: string): Promise<void> {
  await tabTo(page, target, key);
  await page.keyboard.press("Enter");
}

async function type(page: Page, source: string, key?: string): Promise<void> {
  await tabTo(page, editorOf(page), key);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

test.beforeEach(async ({ page }) => {
  await page.goto("/en/exercises/greeting");
  await editorOf(page).waitFor();
});

test("an exercise is solved without a mouse, and each result is in a live region", async ({ page }) => {
  await activate(page, page.getByRole("link", { name: "Skip to the content" }));
  await activate(page, button(page, /^Show hint 1/));
  await expect(page.getByRole("note")).toBeFocused();

  await type(page, `${WRONG_GREETING}\ndf.show()`);
  await activate(page, button(page, "Run"));
  await expect(outputOf(page).getByRole("status")).toContainText("Not right on the sample yet");
  await activate(page, button(page, "See why"));
  await expect(outputOf(page).getByText("have a wrong value")).toBeInViewport();
  await page.keyboard.press("ControlOrMeta+Shift+Enter");
  await expect(announcementOf(page)).toContainText("Not right yet");

  await tabTo(page, page.getByRole("tab", { name: "Verdict" }), "Shift+Tab");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("tab", { name: "History", selected: true })).toBeFocused();
  await activate(page, button(page, "Restore"));

  await type(page, RIGHT_GREETING, "Shift+Tab");
  await activate(page, button(page, "Submit"));
  await expect(announcementOf(page)).toContainText("Passed");
  await activate(page, page.getByRole("link", { name: "Other solutions" }));
  await expect(page.locator("#solutions")).toBeFocused();
  await expectUsable(page);
});

test("a verdict is announced from a region that no tab hides", async ({ page }) => {
  const answered = Promise.withResolvers<undefined>();
  await page.route("**/api/v1/submissions/*", (route) => answered.promise.then(() => route.continue()));
  await submit(page, WRONG_GREETING);
  await openTab(page, "Data flow");
  await expect(verdictOf(page)).toBeHidden();
  await expect(announcementOf(page)).toHaveText("Stored, and waiting for its turn…");
  answered.resolve(undefined);
  await expect(announcementOf(page)).toHaveText("Not right yet. 0 of 10 points");
  await expect(verdictOf(page)).toBeVisible();
});

test("Escape and Tab leave the editor while a completion is open", async ({ page }) => {
  await type(page, "F.upp");
  await page.keyboard.press("Control+Space");
  await page.getByRole("listbox").waitFor();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(editorOf(page)).not.toBeFocused();
  expect(await editorOf(page).textContent()).toBe("F.upp");
});

test("the divider moves by key and by dragging, and stays where it was put", async ({ page }) => {
  const divider = page.getByRole("separator", { name: "Height of the results" });
  const top = async () => Number((await divider.boundingBox())?.y);
  const start = await top();
  await divider.press("ArrowUp");
  const moved = await top();
  expect(moved).toBeLessThan(start);

  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(1000, 400);
  await page.mouse.up();
  await page.reload();
  await editorOf(page).waitFor();
  expect(Math.abs((await top()) - 400)).toBeLessThan(10);
});
