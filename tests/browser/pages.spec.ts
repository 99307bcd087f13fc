import { expect } from "@playwright/test";
import { WRONG_GREETING } from "../classroom/answers.ts";
import { expectUsable } from "./any-page.ts";
import { test } from "./site.ts";
import { openTab, outputOf, run, submit, verdictOf } from "./workspace.ts";

for (const [lang, width, colorScheme, date] of [
  ["pt", 360, "dark", /\d+ de \p{Ll}+\. de \d{4}/u],
  ["es", 1440, "light", /\d+ \p{Ll}+ \d{4}/u],
] as const) {
  test(`pages in ${lang} are accessible and fit ${width} pixels in ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    for (const path of ["", "/labs/udfs", "/playground", "/account"]) {
      await page.goto(`/${lang}${path}`);
      await expect(page.locator("html")).toHaveAttribute("lang", lang);
      await expectUsable(page);
    }
    await page.goto(`/${lang}/exercises/greeting`);
    await submit(page, WRONG_GREETING);
    await expect(verdictOf(page).getByRole("table").first()).toBeVisible();
    await expect(verdictOf(page).getByRole("heading").first()).toBeInViewport();
    await page.getByRole("article").getByRole("button").click();
    await expectUsable(page);
    await run(page, `${WRONG_GREETING}\ndf.show()`);
    await expect(outputOf(page).getByRole("table")).toBeVisible();
    await expectUsable(page);
    await openTab(page, /^Hist/);
    await expect(page.getByRole("deletion").last()).toBeVisible();
    await expect(page.getByRole("tabpanel").getByRole("listitem")).toContainText(date);
    await expectUsable(page);
  });
}

test("the function reference is searched by name and by what a function does", async ({ page }) => {
  await page.goto("/en/playground");
  await page.getByRole("textbox").waitFor();
  await page.getByRole("link", { name: "Functions" }).click();
  await page.getByRole("searchbox").fill("rank");
  await expect(page.getByRole("term").first()).toHaveText("rank()");
  await expectUsable(page);
  await page.getByRole("searchbox").fill("without its sign");
  await expect(page.getByRole("term").first()).toContainText("abs(");
  await page.getByRole("link", { name: "Español" }).click();
  await expect(page.getByRole("definition").first()).toHaveText("El valor sin su signo.");
});

test("a search needs no accents", async ({ page }) => {
  await page.goto("/pt/playground");
  await page.getByRole("textbox").waitFor();
  await page.getByRole("link", { name: "Funções" }).click();
  await page.getByRole("searchbox").fill("desvio padrao populacao");
  await expect(page.getByRole("term")).toHaveText([/^stddev_pop/]);
});

for (const [locale, lang] of [
  ["pt-BR", "pt"],
  ["es-AR", "es"],
  ["ja-JP", "en"],
]) {
  test.describe(() => {
    test.use({ locale });

    test(`a browser in ${locale} is answered in ${lang}`, async ({ page }) => {
      await page.goto("/");
      await expect(page.locator("html")).toHaveAttribute("lang", lang);
    });
  });
}

test("a link's preview gets the home page's lead", async ({ page }) => {
  await page.goto("/en");
  await expect(page.locator("meta[name=description]")).toHaveAttribute(
    "content",
    /install and no account to create\.$/,
  );
});

test("the chosen theme is remembered", async ({ page }) => {
  await page.goto("/en/exercises/greeting");
  await page.getByRole("textbox").waitFor();
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test.describe(() => {
  test.use({ expectedErrors: /status of 404/ });

  test("an unknown address says so in its language", async ({ page }) => {
    await page.goto("/pt/exercises/nope");
    await expect(page.getByRole("heading")).toHaveText("Esta página não existe");
    await expectUsable(page);
  });
});
