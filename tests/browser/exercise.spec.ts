import { expect, type Route } from "@playwright/test";
import { RIGHT_GREETING, WRONG_GREETING } from "../classroom/answers.ts";
import { MARKUP } from "./any-page.ts";
import { test } from "./site.ts";
import { editorOf, openTab, submit, verdictOf, write } from "./workspace.ts";

test("a guest submits a wrong and then a right greeting, and sees both verdicts", async ({ page }) => {
  await page.goto("/");
  await page.locator('a[href="/en/labs/udfs"]').click();
  await expect(page).toHaveURL(/labs\/udfs$/);
  await page.getByRole("listitem").locator('a[href="/en/exercises/greeting"]').click();
  await expect(editorOf(page)).toContainText("Barbosa");

  const verdict = verdictOf(page);
  await submit(page, WRONG_GREETING);
  await expect(verdict.getByRole("heading")).toContainText("Not right yet");
  await expect(verdict).toContainText("You only subtracted the years");
  await verdict.getByText("Differences on the sample").click();
  await expect(verdict.getByRole("row", { name: /^Expected.*Charles/ }).locator("mark")).toContainText("30 anos");
  await expect(verdict.getByRole("row", { name: /Yours.*Charles/ }).locator("mark")).toContainText("31 anos");

  await submit(page, RIGHT_GREETING);
  await expect(verdict.getByRole("heading")).toContainText("Passed");
  await expect(verdict.getByRole("table")).toHaveCount(0);

  await page.reload();
  await expect(verdict.getByRole("heading")).toContainText("Passed");
  await page.getByRole("link", { name: "Faísca" }).click();
  await expect(page.getByRole("listitem").locator('a[href$="/greeting"]')).toContainText("Solved");
  await expect(page.getByText("1 of 4 solved")).toBeVisible();
});

test("an error is marked on its line until the code changes", async ({ page }) => {
  await page.goto("/en/exercises/greeting");
  await write(page, "x = 1\ny = x / 0\nz = 3");
  await page.keyboard.press("ControlOrMeta+Shift+Enter");
  await expect(page.locator(".cm-errorLine")).toHaveText("y = x / 0");
  await expect(page.locator(".cm-errorNote")).toHaveText("ZeroDivisionError: division by zero");

  await page.getByRole("button", { name: "Go to line 2" }).click();
  await page.keyboard.type("#");
  await expect(editorOf(page)).toContainText("#y = x / 0");
  await expect(page.locator(".cm-errorLine")).toHaveCount(0);
  await expect(verdictOf(page)).toContainText("changed the code since");
});

test("markup in code, output and errors stays text", async ({ page }) => {
  await page.goto("/en/exercises/greeting");
  await submit(page, `print("${MARKUP}")\nraise ValueError("</script>${MARKUP}")`);
  await expect(verdictOf(page)).toContainText(`</script>${MARKUP}`);
  await page.reload();
  await page.getByText("What your program printed").click();
  await expect(verdictOf(page).getByText(MARKUP, { exact: true })).toBeVisible();
  await openTab(page, "History");
  await expect(page.getByRole("tabpanel")).toContainText(`</script>${MARKUP}`);
  await expect(page.locator("img[src=x]")).toHaveCount(0);
});

test.describe("under the security policy", () => {
  test.use({ expectedErrors: /Content Security Policy/ });

  test("markup that did reach a page could run no script", async ({ page }) => {
    await page.goto("/en");
    const refused = await page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener("securitypolicyviolation", ({ effectiveDirective }) => resolve(effectiveDirective));
          addEventListener("ran", () => resolve("nothing"));
          document.body.insertAdjacentHTML(
            "beforeend",
            `<img src="/icon.svg" onload="window.dispatchEvent(new Event('ran'))">`,
          );
        }),
    );
    expect(refused).toBe("script-src-attr");
  });
});

test("a verdict follows a change of language, and is not shown to another visitor", async ({ page, context }) => {
  await page.goto("/en/exercises/greeting");
  await submit(page, WRONG_GREETING);
  await expect(verdictOf(page)).toContainText("On the sample");
  await page.getByRole("link", { name: "Português" }).click();
  await expect(verdictOf(page)).toContainText("Na amostra");
  await page.goto("/");
  await expect(page).toHaveURL(/\/pt$/);

  await context.clearCookies();
  await page.goto("/en/exercises/greeting");
  await editorOf(page).waitFor();
  await openTab(page, "Verdict");
  await expect(verdictOf(page)).toContainText("The verdict appears here");
});

test("other solutions come with a pass, and in no answer before it", async ({ page }) => {
  const answers: Promise<string>[] = [];
  page.on("response", (response) => {
    if (["document", "fetch"].includes(response.request().resourceType())) {
      answers.push(response.text().catch(() => ""));
    }
  });
  const solution = "age-udf-then-concat.py";
  const itsOwnWord = "idade_udf";
  await page.goto("/en/exercises/greeting");
  await submit(page, WRONG_GREETING);
  await expect(verdictOf(page).getByRole("heading")).toContainText("Not right yet");
  await page.reload();
  await editorOf(page).waitFor();
  const before = (await Promise.all(answers)).join();
  expect(before).toContain("Barbosa");
  expect(before).not.toContain(solution);
  expect(before).not.toContain(itsOwnWord);

  await submit(page, RIGHT_GREETING);
  await verdictOf(page).getByRole("link", { name: "Other solutions" }).click();
  await page.getByText(solution).click();
  await expect(page.locator("details", { hasText: solution }).locator("pre")).toContainText(itsOwnWord);
});

test("null, empty text and spaces at the end look different", async ({ page }) => {
  await page.goto("/en/exercises/greeting");
  const values = "F.expr(\"CASE nome WHEN 'Barbosa' THEN NULL WHEN 'Charles' THEN '' ELSE saudacao || '  ' END\")";
  await submit(page, `${RIGHT_GREETING}\ndf = df.withColumn("saudacao", ${values})`);
  await verdictOf(page).getByText("Differences on the sample").click();
  const differences = verdictOf(page).getByRole("table", { name: "Rows that differ" });
  await expect(differences.getByRole("row", { name: /^Yours Barbosa/ })).toContainText("null");
  await expect(differences.getByRole("row", { name: /^Yours Charles/ })).toContainText("empty text");
  await expect(differences.getByRole("img", { name: "2 spaces" }).first()).toBeVisible();
});

test("hints open one at a time", async ({ page }) => {
  await page.goto("/en/exercises/greeting");
  await editorOf(page).waitFor();
  await expect(page.getByRole("note")).toHaveCount(0);
  for (const count of [1, 2]) {
    await page.getByRole("button", { name: `Show hint ${count} of` }).click();
    await expect(page.getByRole("note")).toHaveCount(count);
  }
});

test.describe("with a failing connection", () => {
  test.use({ expectedErrors: /net::ERR_FAILED/ });

  test("a submission whose answer was lost is not stored twice", async ({ page }) => {
    await page.goto("/en/exercises/greeting");
    let stored = "";
    const loseAnswer = async (route: Route) => {
      stored = (await (await route.fetch()).json()).id;
      await route.abort();
    };
    await page.route("**/submissions", loseAnswer, { times: 1 });
    await submit(page, RIGHT_GREETING);
    await expect(verdictOf(page)).toContainText("The server did not answer");

    await page.route("**/api/v1/submissions/*", (route) => route.abort(), { times: 2 });
    const poll = page.waitForRequest("**/api/v1/submissions/*");
    await page.getByRole("button", { name: "Submit" }).click();
    expect((await poll).url()).toContain(`/${stored}?`);
    await expect(verdictOf(page)).toContainText("Passed");
  });
});
