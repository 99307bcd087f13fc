import { post, request, RequestFailed } from "./request.ts";

async function sessionUser(): Promise<string | undefined> {
  return (await request<{ user: { id: string } } | null>("/api/auth/get-session"))?.user.id;
}

let lastCheck: Promise<unknown> = Promise.resolve();

/** Makes a guest of someone who has no session. On an account's page, it fails unless that account is still signed in. */
export function ensureSession(accountId: string | undefined): Promise<void> {
  // One at a time, or a Run and a Submit together would make two guests.
  const check = lastCheck.then(async () => {
    const user = await sessionUser();
    if (accountId !== undefined && user !== accountId) throw new RequestFailed("signedOut");
    if (user === undefined) await post("/api/auth/sign-in/anonymous", {});
  });
  lastCheck = check.catch(() => {});
  return check;
}
