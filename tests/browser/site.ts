import { AxeBuilder } from "@axe-core/playwright";
import { expect, test as base, type BrowserContext, type Page } from "@playwright/test";
import { Home } from "../classroom/commands.ts";

interface Options {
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

export const editorOf = (page: Page) => page.locator(".cm-content");

export const verdictOf = (page: Page) => page.getByRole("region", { name: /^(Verdict|Resultado)$/ });

/** What a screen reader is told of the verdict. */
export const announcementOf = (page: Page) => page.getByRole("status").and(page.locator(".unseen"));

export const outputOf = (page: Page) => page.getByRole("group", { name: /^(Output|Saída|Salida)$/ });

export const button = (page: Pick<Page, "getByRole">, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true });

export const openTab = (page: Page, name: string | RegExp) => page.getByRole("tab", { name }).click();

export const runtimeReady = (page: Page) => page.locator("[data-runtime=ready]").waitFor();

export async function write(page: Page, source: string): Promise<void> {
  await editorOf(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

export async function submit(page: Page, source: string): Promise<void> {
  await write(page, source);
  await button(page, /^(Submit|Enviar)$/).click();
}

export async function run(page: Page, source: string): Promise<void> {
  await write(page, source);
  await page.keyboard.press("ControlOrMeta+Enter");
}

/** axe finds nothing, and the page does not scroll sideways. */
export async function expectUsable(page: Page): Promise<void> {
  // The newer mode opens a second page for each check, and is needed only for frames that show something.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ iframes: false }).analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}
