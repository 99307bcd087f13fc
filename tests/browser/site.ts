import { expect, test as base, type BrowserContext, type Page } from "@playwright/test";
import { Home } from "../classroom/commands.ts";

interface Options {
  /** What a page may log without failing the test. */
  expectedErrors: RegExp | undefined;
  /** Without it the browser's runtime stays loading, as on a slow connection, and Run goes to the server. */
  withRuntime: boolean;
}

export const RUNTIME_FILES = "**/api/practice/runtime/*";

/** Tests on one real server. Each fails if a page logs an error or asks another host for anything. */
export const test = base.extend<
  Options & { watch: (context: BrowserContext) => Promise<void>; otherDevice: Page },
  { home: Home; site: string }
>({
  home: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      await using home = new Home();
      await use(home);
    },
    { scope: "worker", timeout: 180_000 },
  ],
  site: [async ({ home }, use) => use((await home.serve()).url), { scope: "worker", timeout: 180_000 }],
  baseURL: ({ site }, use) => use(site),
  expectedErrors: [undefined, { option: true }],
  withRuntime: [false, { option: true }],
  watch: async ({ site, expectedErrors, withRuntime }, use) => {
    const problems: string[] = [];
    await use(async (context) => {
      context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      context.on("weberror", (error) => problems.push(error.error().message));
      context.on("request", (request) => {
        const url = request.url();
        if (!url.startsWith(`${site}/`) && !url.startsWith("blob:")) problems.push(url);
      });
      if (!withRuntime) await context.route(RUNTIME_FILES, () => {});
    });
    expect(problems.filter((problem) => !expectedErrors?.test(problem))).toEqual([]);
  },
  context: async ({ context, watch }, use) => {
    await watch(context);
    await use(context);
  },
  otherDevice: async ({ browser, watch }, use) => {
    await using context = await browser.newContext();
    await watch(context);
    await use(await context.newPage());
  },
});
