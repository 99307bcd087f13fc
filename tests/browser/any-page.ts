import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Download, type Locator, type Page } from "@playwright/test";

/** A page, or a part of one. */
type Scope = Pick<Page, "getByRole">;

/** For a user's text, which every page must show as text. */
export const MARKUP = "<img src=x onerror=alert(1)>";

export const button = (scope: Scope, name: string | RegExp) => scope.getByRole("button", { name, exact: true });

export const link = (scope: Scope, name: string | RegExp) => scope.getByRole("link", { name, exact: true });

export const table = (scope: Scope, name: string) => scope.getByRole("table", { name, exact: true });

export async function downloadBy(page: Page, control: Locator): Promise<Download> {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return download;
}

/** axe finds nothing, and the page does not scroll sideways. */
export async function expectUsable(page: Page): Promise<void> {
  // The newer mode opens a second page for each check, and is needed only for frames that show something.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ iframes: false }).analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}
