import { expect } from "@playwright/test";
import { WRONG_GREETING } from "../classroom/answers.ts";
import { button, expectUsable, MARKUP } from "./any-page.ts";
import { call, signUp, signUpInstructor } from "./set-up.ts";
import { test } from "./site.ts";
import { editorOf, openTab, submit, verdictOf } from "./workspace.ts";

test.use({ timezoneId: "Asia/Tokyo", expectedErrors: /status of 40[034]/ });

test("an instructor sets an exam, and a student sits it within its rules", async ({
  page,
  otherDevice: student,
  site,
  home,
}) => {
  await signUpInstructor(page, site, home);
  await page.goto("/en/courses");
  await expect(page.getByLabel("Time zone")).toHaveValue("Asia/Tokyo");
  await page.getByLabel("Name", { exact: true }).fill(MARKUP);
  await page.getByLabel("Time zone").selectOption("America/Sao_Paulo");
  await expectUsable(page);
  await button(page, "Create the course").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(MARKUP);

  await page.getByRole("link", { name: "New assignment" }).click();
  await page.getByLabel("Title").fill(MARKUP);
  await page.getByLabel("A greeting with the age").check();
  await page.getByLabel(/^Points: /).fill("2.5");
  await page.getByLabel(/^Due/).fill("2020-03-08T23:59");
  await page.getByLabel("Attempts for each exercise").fill("1");
  await page.getByLabel("Exam mode").check();
  await expect(page.getByRole("note")).toContainText("These exercises are public");
  await button(page, "Create the assignment").click();
  await expect(page.getByRole("main").getByRole("alert")).toHaveText(
    "The due time must come after the opening time, which is now if left empty.",
  );
  await expectUsable(page);
  await page.getByLabel(/^Due/).fill("2099-03-08T23:59");
  await button(page, "Create the assignment").click();
  await expect(page.getByText(/Mar 9, 2099, 11:59\sAM GMT\+9/)).toBeVisible();

  const { courses } = await call(page, site, "GET", "/v1/courses");
  await signUp(student, site, MARKUP);
  await student.setViewportSize({ width: 390, height: 844 });
  await student.goto("/en/courses");
  await student.getByLabel("Code").fill("WRONG");
  await button(student, "Join").click();
  await expect(student.getByRole("main").getByRole("alert")).toContainText("No course has that code");
  await student.getByLabel("Code").fill(courses[0].joinCode);
  await button(student, "Join").click();
  await student.getByRole("link", { name: "0 of 2.5 points" }).click();
  await student.getByRole("table").getByRole("link").click();
  await editorOf(student).waitFor();
  await student.getByRole("link", { name: "Español" }).click();
  await student.getByRole("link", { name: "English" }).click();
  await expect(student.getByText("This is an exam")).toBeVisible();
  await expect(student.getByRole("heading", { name: "Hints" })).toHaveCount(0);

  await submit(student, WRONG_GREETING);
  await expect(verdictOf(student)).toContainText(/Not right yet\s*0 of 2.5 points/);
  await expect(student.getByText("1 of 1 used")).toBeVisible();
  await expectUsable(student);
  await openTab(student, "History");
  await expect(button(student, /^Submission 1/)).toContainText("0 of 2.5 points");
  await submit(student, `${WRONG_GREETING}# Again`);
  await expect(verdictOf(student)).toContainText("You have used all of your attempts");

  await page.reload();
  await page.getByRole("combobox", { name: "Student" }).selectOption({ index: 1 });
  await page.getByRole("spinbutton", { name: "Extra attempts" }).fill("1");
  await button(page, "Give the extension").click();
  await expect(page.getByRole("table", { name: "Extensions" })).toContainText(MARKUP);
  await expectUsable(page);
  await button(student, "Submit").click();
  await expect(student.getByText("2 of 2 used")).toBeVisible();

  await page.getByRole("link", { name: "Edit" }).click();
  await expect(page.getByLabel(/^Due/)).toHaveValue("2099-03-08T23:59");
  await page.getByRole("link", { name: "Settings" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Renamed");
  await button(page, "Save").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Renamed");
  await expectUsable(page);
});
