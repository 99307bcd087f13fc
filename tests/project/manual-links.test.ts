import { existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const PAGES = globSync("docs/*.md");

/** A page without its fenced examples, whose links and paths belong to a reader's own course. */
const proseOf = (page) => readFileSync(page, "utf8").replace(/^(`{3,})[^]*?^\1$/gm, "");

const anchorsOf = (page) =>
  proseOf(page)
    .match(/(?<=^#+ ).*/gm)
    .map((heading) => heading.toLowerCase().replaceAll(" ", "-"))
    .map((anchor) => anchor.replace(/[^\p{L}\d_-]/gu, ""));

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

test.for(["README.md", ...PAGES])("the links and the source paths in %s lead somewhere", (page) => {
  const paths = proseOf(page).match(
    /(?<=`)(app|bench|bin|classroom|cli|deploy|engine|grader|prisma|scripts|tests)\/[\w./-]*(?=`)/g,
  );
  const targets = [...linksOf(page), ...(paths ?? []).map((file) => ({ file }))];
  const broken = targets.filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test("the README links to every page of the manual", () => {
  expect(linksOf("README.md").map(({ file }) => file)).toEqual(expect.arrayContaining(PAGES));
});
