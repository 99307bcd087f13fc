import { expect, type Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Command } from "../classroom/commands.ts";
import { button, downloadBy } from "./any-page.ts";
import { test } from "./site.ts";
import { editorOf, openTab, submit, verdictOf, write } from "./workspace.ts";

const upload = (page: Page, name: string, text: string) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test("functions complete with their docs, and strings with the exercise's columns", async ({ page }) => {
  await page.goto("/en/exercises/greeting");
  await expect(editorOf(page)).toHaveAttribute("aria-autocomplete", "list");
  await expect(editorOf(page)).toHaveAttribute("data-language", "python");
  await write(page, "x = ");
  await page.keyboard.type("F.months_b");
  await expect(page.locator(".cm-completionInfo")).toContainText("months");
  await page.getByRole("option", { name: /^months_between/ }).click();
  await page.keyboard.type('("data_n');
  await page.getByRole("option", { name: "data_nascimento" }).click();
  await expect(editorOf(page)).toHaveText('x = F.months_between("data_nascimento")');
});

test("SQL completes in the student's language, with their own columns, and leaves a finished word alone", async ({
  page,
}) => {
  await page.goto("/pt/exercises/top-orders");
  await button(page, "SQL").click();
  await expect(editorOf(page)).toHaveAttribute("aria-autocomplete", "list");
  await expect(editorOf(page)).toHaveAttribute("data-language", "sql");
  await write(page, "SELECT 1 AS posicao, ");
  await page.keyboard.type("dense_r");
  await expect(page.locator(".cm-completionInfo")).toContainText("sem saltos");
  await write(page, "SELECT 1 AS posicao, ");
  await page.keyboard.type("posic");
  await expect(page.getByRole("option")).toHaveText(["posicao"]);
  await write(page, "SELECT ");
  await page.keyboard.type("to");
  await expect(page.getByRole("option", { name: /^to_timestamp_ltz/ })).toBeAttached();
  await page.keyboard.type("tal");
  await expect(page.getByRole("option")).toHaveCount(0);
});

test("a long line wraps, deeper than its indentation", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("/en/exercises/greeting");
  await page.getByRole("link", { name: "To the code" }).click();
  await expect(editorOf(page)).toBeInViewport();
  await write(page, `        first = [${"1, ".repeat(30)}]`);
  const [first, second] = await page.locator(".cm-line").evaluate((line) => {
    const range = new Range();
    range.selectNodeContents(line);
    const boxes = [...range.getClientRects()];
    return [boxes[0].left, boxes.find(({ top }) => top > boxes[0].bottom)?.left];
  });
  expect(second).toBeGreaterThan(Number(first) + 60);
});

test("a notebook opens as a program, and a file that holds none changes nothing", async ({ page }) => {
  await page.goto("/en/exercises/greeting");
  await write(page, "mine = 1");
  await upload(page, "broken.ipynb", '{"cells": [');
  await expect(page.getByRole("main").getByRole("alert")).toBeVisible();
  await upload(page, "query.sql", "SELECT 1");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("in SQL, which this exercise does not take");
  await expect(editorOf(page)).toHaveText("mine = 1");

  const cells = [
    { cell_type: "markdown", source: ["Prose"] },
    { cell_type: "code", source: ["from_a_cell = 1"] },
  ];
  await upload(page, "work.ipynb", JSON.stringify({ nbformat: 4, metadata: {}, cells }));
  await expect(editorOf(page)).toContainText("from_a_cell = 1");
  await upload(page, "work.py", "from_a_file = 1");
  await expect(editorOf(page)).toHaveText("from_a_file = 1");
  await button(page, "Bring my code back").click();
  await expect(editorOf(page)).toContainText("from_a_cell = 1");
});

test("a download holds the program with its data, and runs where it is unpacked", async ({ page }, info) => {
  await page.goto("/en/exercises/sales-reports");
  await editorOf(page).waitFor();
  const download = await downloadBy(page, button(page, "Download"));
  const files = unzipSync(readFileSync(await download.path()));
  expect(strFromU8(files["sales-reports.py"])).toContain("spark.read.csv");
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(info.outputPath(name)), { recursive: true });
    writeFileSync(info.outputPath(name), bytes);
  }
  const ran = await new Command(["run", info.outputPath("sales-reports.py"), "--data", info.outputPath()]).ended;
  expect(ran).toMatchObject({ status: 0, stdout: expect.stringContaining("|valor_unitario|") });
});

test("the history compares submissions and restores one", async ({ page }) => {
  await page.goto("/en/exercises/greeting");
  for (const source of ["same = 0\nfirst = 1", "same = 0\nsecond = 1 / 0"]) {
    await submit(page, source);
    await expect(verdictOf(page).getByRole("heading").first()).toBeVisible();
  }
  await expect(verdictOf(page)).toContainText("ZeroDivisionError");
  await write(page, "unsent = 3");
  await openTab(page, "History");
  await page.getByRole("button", { name: /Submission 1/ }).click();
  await expect(page.getByRole("deletion")).toHaveText("- unsent = 3");
  await page.getByLabel("Compare with").selectOption({ index: 1 });
  await expect(page.getByRole("deletion")).toHaveText("- second = 1 / 0");
  await expect(page.getByRole("insertion")).toHaveText("+ first = 1");
  await button(page, "Restore").click();
  await expect(editorOf(page)).toContainText("first = 1");
  await button(page, "Bring my code back").click();
  await expect(editorOf(page)).toHaveText("unsent = 3");
});
