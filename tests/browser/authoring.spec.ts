import { expect, type Page } from "@playwright/test";
import { button, downloadBy, expectUsable } from "./any-page.ts";
import { call, signUp, signUpInstructor } from "./set-up.ts";
import { test } from "./site.ts";
import { editorOf, submit, verdictOf, write } from "./workspace.ts";

let course: { id: string; joinCode: string };

test.beforeEach(async ({ page, site, home }) => {
  await signUpInstructor(page, site, home);
  course = await call(page, site, "POST", "/v1/courses", { name: "Data 101", timeZone: "UTC" });
  await page.goto(`/en/courses/${course.id}/exercises`);
  await page.getByLabel("Title").fill("Large orders");
  await button(page, "Create").click();
  await expect(previewOf(page)).toContainText("Large orders");
});

const previewOf = (page: Page) => page.getByRole("region", { name: "What students see" });
const checkOf = (page: Page) => page.getByRole("region", { name: "Result of the check" });
const saved = (page: Page) => expect(page.getByText("All saved")).toBeVisible();

test("an instructor writes an exercise, closes the gap that a mutant shows, and a student solves it", async ({
  page,
  site,
  otherDevice,
}) => {
  await write(page, "Keep the orders of **500 or more** in `big_orders`.");
  await expect(previewOf(page).locator("strong")).toHaveText("500 or more");
  await expectUsable(page);

  const read =
    'from pyspark.sql import SparkSession\norders = SparkSession.builder.getOrCreate().read.csv("data/orders.csv", header=True, inferSchema=True)\n';
  await button(page, "Reference").click();
  await write(page, `${read}big_orders = orders.filter(orders.amount >= 500)\n`);
  await button(page, "Starter").click();
  await write(page, read);
  page.on("dialog", (dialog) => dialog.accept());
  await button(page, "Hints").click();
  await page.getByRole("textbox", { name: "Hint 1" }).fill("Compare `amount` with 500: that is all.");
  await expectUsable(page);
  await button(page, "Remove leaves-out-100").click();
  await button(page, "Files").click();
  await page.getByLabel("File", { exact: true }).selectOption("solutions/sql-condition.py");
  await button(page, "Remove solutions/sql-condition.py").click();
  await expectUsable(page);

  await button(page, "Check").click();
  await expect(checkOf(page).locator("ins").filter({ hasText: "orders.amount > 500" })).toBeVisible();
  await expect(button(page, "Publish")).toBeDisabled();

  await button(page, "Data").click();
  await page.getByText("threshold", { exact: true }).click();
  const rows = page.getByRole("group", { name: "threshold: orders" });
  await rows.getByLabel("amount, row 1").fill("499");
  await rows.getByLabel("amount, row 5").evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "500\r\n501\r\n");
    cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(rows.getByLabel("amount, row 6")).toHaveValue("501");
  await page.setViewportSize({ width: 390, height: 844 });
  await expectUsable(page);
  await button(page, "Check").click();
  await expect(checkOf(page)).toContainText("The check passed");
  await button(page, "Publish").click();
  await expect(checkOf(page)).toContainText("is published");

  const exercises = [{ id: page.url().split("/").at(-1) }];
  await call(page, site, "POST", `/v1/courses/${course.id}/assignments`, { title: "Week 1", exercises });
  await page.reload();
  await expect(page.getByText("It cannot be deleted while an assignment uses it.")).toBeVisible();
  await signUp(otherDevice, site, "Student");
  await call(otherDevice, site, "POST", "/v1/join", { code: course.joinCode });
  await otherDevice.goto(`${site}/en/courses/${course.id}`);
  await otherDevice.getByRole("link", { name: "Week 1" }).click();
  await otherDevice.getByRole("link", { name: "Large orders" }).click();
  await submit(otherDevice, `${read}big_orders = orders.where("amount >= 500")`);
  await expect(verdictOf(otherDevice)).toContainText("10 of 10");
});

test("a new row of data takes the focus, and a cell is as wide as its value", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await button(page, "Data").click();
  await button(page, "Add a row").first().click();
  await expect(page.getByLabel("id, row 3").first()).toBeFocused();
  const cell = page.getByLabel("amount, row 1").first();
  await cell.fill("1234567890123.25");
  await expect.poll(() => cell.evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0);
  await expectUsable(page);
});

test("an export is imported again, with the files that were added and uploaded", async ({ page }, info) => {
  await button(page, "Files").click();
  await page.getByLabel("Path of a new file").fill("../notes.md");
  await button(page, "Add the file").click();
  await expect(page.getByText("“../notes.md” is no path for a file")).toBeVisible();
  const upload = { name: "statement.pt.md", mimeType: "text/plain", buffer: Buffer.from("Olá\r\n") };
  await page.getByLabel("Upload text files").setInputFiles(upload);
  await expect(editorOf(page)).toHaveText("Olá");
  const download = await downloadBy(page, button(page, "Export"));
  const zip = info.outputPath(download.suggestedFilename());
  await download.saveAs(zip);

  await page.goto(`/pt/courses/${course.id}/exercises`);
  await button(page, "Um zip").click();
  await expectUsable(page);
  await page.getByLabel("Arquivo zip").setInputFiles(zip);
  await button(page, "Criar").click();
  await expect(page.getByRole("region", { name: "O que os estudantes veem" })).toContainText("Large ordersOlá");
});

test.describe("when requests fail", () => {
  test.use({ expectedErrors: /status of 409|ERR_FAILED/ });

  test("edits outlast a lost connection, and two tabs never overwrite each other unasked", async ({
    page,
    context,
  }) => {
    const other = await context.newPage();
    await other.goto(page.url());
    await expect(editorOf(other)).toContainText("A shop's orders");

    await page.route("**/api/v1/**", (route) => route.abort());
    await write(page, "Mine");
    await expect(page.getByText("What you typed is still here")).toBeVisible();
    await write(other, "Theirs");
    await other.getByLabel("Title").fill("Their title");
    await expect(previewOf(other)).toContainText("Their title");
    await saved(other);

    page.on("dialog", (dialog) => dialog.accept());
    await page.goto("/en");
    await page.unrouteAll();
    await page.goto(other.url());
    await expect(page.getByText("statement.md was also changed somewhere else")).toBeVisible();
    await expect(page.locator("del")).toContainText("Theirs");
    await expectUsable(page);
    await button(page, "Keep mine").click();
    await expect(previewOf(page)).toContainText("Their titleMine");

    await button(other, "Starter").click();
    await write(other, "# Start here");
    await expect(previewOf(other)).toContainText("Their titleMine");
    await saved(other);
  });
});
