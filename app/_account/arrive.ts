import { adoptGuestWork } from "../_drafts/change-of-owner.ts";
import { announceAccountChange } from "./account-change.ts";

/** Ends a sign-in, with a full load, as the whole page changes owner. */
export async function arrive(accountId: string, page: string): Promise<void> {
  await adoptGuestWork(accountId);
  announceAccountChange();
  location.replace(page);
}
