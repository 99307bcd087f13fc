import { expect, type Page } from "@playwright/test";
import { openDatabase } from "../../classroom/database/database.ts";
import { RIGHT_GREETING, UNSUPPORTED, WRONG_GREETING } from "../classroom/answers.ts";
import { button, expectUsable, link, MARKUP } from "./any-page.ts";
import { call, signUp, signUpInstructor } from "./set-up.ts";
import { test } from "./site.ts";

const NAME = `Zoé ${MARKUP}`;

async function expectUsableWithoutMarkup(page: Page): Promise<void> {
  await expect(page.locator("main img")).toHaveCount(0);
  await expectUsable(page);
}

test("the staff review, override, regrade and read insights, and users' markup stays text", async ({
  page,
  otherDevice: student,
  site,
  home,
}) => {
  await signUpInstructor(page, site, home);
  const course = await call(page, site, "POST", "/v1/courses", { name: "Data 101", timeZone: "UTC" });
  const request = { title: `Week ${MARKUP}`, exercises: [{ id: "greeting" }] };
  const { id: assignment } = await call(page, site, "POST", `/v1/courses/${course.id}/assignments`, request);
  async function join(name: string, sources: string[]): Promise<string> {
    await student.context().clearCookies();
    await signUp(student, site, name);
    await call(student, site, "POST", "/v1/join", { code: course.joinCode });
    let id = "";
    for (const source of sources) {
      ({ id } = await call(student, site, "POST", "/v1/exercises/greeting/submissions", {
        filename: "a.py",
        source,
        assignment,
      }));
      await expect.poll(async () => (await call(student, site, "GET", `/v1/submissions/${id}`)).state).toBe("done");
    }
    return id;
  }
  const notebook = JSON.stringify({ cells: [{ cell_type: "code", source: `# ${MARKUP}\n${UNSUPPORTED}` }] });
  await join(NAME, [`print("${MARKUP}")\n${WRONG_GREETING}`, notebook]);
  const right = await join("Ana", [RIGHT_GREETING]);
  const gradebook = page.getByRole("table", { name: "Gradebook" });
  const names = gradebook.locator("tbody th a");

  await test.step("the gradebook finds what needs review", async () => {
    await page.goto(`/en/courses/${course.id}/grades?assignment=${assignment}`);
    await expect(names).toHaveText(["Ana", NAME]);
    await expectUsableWithoutMarkup(page);
    await page.getByRole("searchbox").fill("zoe");
    await expect(names).toHaveText([NAME]);
    await page.getByRole("searchbox").clear();
    await page.getByRole("checkbox", { name: "Only those to review (1)" }).check();
    await expect(names).toHaveText([NAME]);
    await link(gradebook, /^Review/).click();
  });

  await test.step("each submission shows its code and report, and an override settles the review", async () => {
    await expect(page.getByRole("figure", { name: "Cell 1" })).toContainText(`# ${MARKUP}`);
    await page.getByRole("row", { name: /Wrong/ }).getByRole("link").click();
    await expect(page.getByRole("group", { name: "A small input that shows it" })).toBeVisible();
    await page.getByLabel("Points").fill("7.5");
    await page.getByLabel("Comment").fill(MARKUP);
    await button(page, "Save the override").click();
    await expect(page.getByRole("table", { name: "Audit log" })).toContainText(MARKUP);
    await expectUsableWithoutMarkup(page);
    await link(page, NAME).click();
    await expect(page.getByRole("table", { name: request.title })).toContainText(`Set by the staff: ${MARKUP}`);
    await expectUsableWithoutMarkup(page);
  });

  await test.step("a regrade is previewed and applied", async () => {
    await using database = await openDatabase({ home: home.path });
    const data = { version: "earlier", status: "failed", score: 0 } as const;
    await database.prisma.verdict.update({ where: { submissionId: right }, data });
    await link(page, "Gradebook").click();
    await link(page, `Regrade “${request.title}”`).click();
    await expect(button(page, "Preview the regrade")).toBeVisible();
    await expectUsableWithoutMarkup(page);
    await button(page, "Preview the regrade").click();
    await expect(page.getByRole("table", { name: "Grades that would change" })).toContainText(/Ana.*0.*to 10/);
    await expectUsableWithoutMarkup(page);
    await button(page, "Apply the regrade").click();
    await expect(gradebook.locator("tbody td:last-child")).toHaveText(["10", "7.5"]);
    await expect(link(page, /^Regrade “/)).toHaveCount(0);
  });

  await test.step("the log filters by cause", async () => {
    await link(page, "Audit log").click();
    await page.getByLabel("Cause").selectOption("Override");
    await button(page, "Show").click();
    await expect(page.locator("tbody tr")).toHaveText([/Zoé.*7\.5.*Override · Instructor/]);
    await expectUsableWithoutMarkup(page);
  });

  await test.step("insights lead from a mistake to its code, on a phone in the dark", async () => {
    await page.setViewportSize({ width: 390, height: 800 });
    await page.emulateMedia({ colorScheme: "dark" });
    await link(page, "Insights").click();
    await expect(page.getByText("Solved: 1")).toBeVisible();
    await expectUsableWithoutMarkup(page);
    await link(page, "A greeting with the age").click();
    const group = page.getByRole("article");
    await expect(group).toContainText("You only subtracted the years.");
    await expectUsableWithoutMarkup(page);
    await group.getByText("Students and their code").click();
    await link(group, NAME).click();
    await expect(page.locator("pre").first()).toContainText(`print("${MARKUP}")`);
    await expectUsableWithoutMarkup(page);
  });
});
