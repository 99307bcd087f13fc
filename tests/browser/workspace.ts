// The parts of an exercise's or the playground's workspace, and what a student does there.
import type { Page } from "@playwright/test";
import { button } from "./any-page.ts";

export const editorOf = (page: Page) => page.locator(".cm-content");

export const verdictOf = (page: Page) => page.getByRole("region", { name: /^(Verdict|Resultado)$/ });

/** What a screen reader is told of the verdict. */
export const announcementOf = (page: Page) => page.getByRole("status").and(page.locator(".unseen"));

export const outputOf = (page: Page) => page.getByRole("group", { name: /^(Output|Saída|Salida)$/ });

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
