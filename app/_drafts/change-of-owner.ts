// What becomes of the work in this browser when someone signs in, signs out or deletes their account.
import { newKey } from "../_requests/new-key.ts";
import { sendDrafts, storeDraft } from "./outbox.ts";
import { draftName, editsPrefix, GUEST, unsentName } from "./stored-names.ts";
import { readStored, storedUnder, writeStored } from "./use-stored.ts";

/** What was typed as a guest becomes the account's newest draft. Its earlier ones stay in its history. */
export async function adoptGuestWork(owner: string): Promise<void> {
  await sendDrafts(owner);
  for (const slot of storedUnder(draftName(GUEST, ""))) {
    const source = readStored(draftName(GUEST, slot));
    if (source === null || readStored(unsentName(owner, slot)) !== null) continue;
    storeDraft(owner, slot, source, newKey());
    writeStored(draftName(GUEST, slot), null);
  }
  for (const name of storedUnder(`${GUEST}/`).filter((each) => !each.startsWith("draft/"))) {
    writeStored(`${owner}/${name}`, readStored(`${GUEST}/${name}`));
    writeStored(`${GUEST}/${name}`, null);
  }
  await sendDrafts(owner);
}

/** Removes an owner's work from this browser, except drafts that the server does not have yet. */
export function forgetWork(owner: string): void {
  const unsent = storedUnder(unsentName(owner, "")).flatMap((slot) => [
    draftName(owner, slot),
    unsentName(owner, slot),
  ]);
  for (const name of storedUnder(`${owner}/`).map((each) => `${owner}/${each}`)) {
    if (!unsent.includes(name)) writeStored(name, null);
  }
}

/** Removes all of it, for an account that is no more. */
export function eraseWork(owner: string): void {
  for (const prefix of [`${owner}/`, editsPrefix(owner)]) {
    for (const name of storedUnder(prefix)) writeStored(prefix + name, null);
  }
}
