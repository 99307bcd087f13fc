import { expect, type Page } from "@playwright/test";
import { randomUUID } from "node:crypto";
import type { Home } from "../classroom/commands.ts";

/** A request with the page's cookie, for setting up what a test is not about. */
export async function call(page: Page, site: string, method: string, path: string, data?: object) {
  const response = await page.request.fetch(`${site}/api${path}`, { method, data, headers: { Origin: site } });
  expect(response.status(), await response.text()).toBeLessThan(300);
  return response.json();
}

/** Signs the page in to a new account, and gives its email. */
export async function signUp(page: Page, site: string, name: string): Promise<string> {
  const email = `${randomUUID().slice(0, 8)}@example.org`;
  await call(page, site, "POST", "/auth/sign-up/email", { name, email, password: "a long password" });
  return email;
}

export async function signUpInstructor(page: Page, site: string, home: Home, name = "Instructor"): Promise<void> {
  const added = await home.run(["user", "add", await signUp(page, site, name), "--role", "instructor"]).ended;
  expect(added.status).toBe(0);
}
