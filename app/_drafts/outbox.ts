// All that this browser stores is named after its owner, and a page only reads its own owner's. An account's draft is
// also marked as unsent until the server has it, so neither a lost connection nor an expired sign-in loses it.
import { newKey } from "../_requests/new-key.ts";
import { exerciseRoute, post, problemOf, type Problem } from "../_requests/request.ts";
import { readStored, storedUnder, writeStored } from "./use-stored.ts";

export const GUEST = "guest";

const PAUSE_MS = 800;
const RETRY_MS = 10_000;

/** A slot is `language/exercise`. */
export const draftName = (owner: string, slot: string) => `${owner}/draft/${slot}`;
/** Holds the sitting that the draft was typed in. */
export const unsentName = (owner: string, slot: string) => `${owner}/unsent/${slot}`;
/** Holds why the last try to send failed. */
export const problemName = (owner: string) => `${owner}/problem`;

let timer: ReturnType<typeof setTimeout> | undefined;
let sending: Promise<void> = Promise.resolve();

function sendLater(owner: string, delay: number): void {
  clearTimeout(timer);
  timer = setTimeout(() => void sendDrafts(owner), delay);
}

export function storeDraft(owner: string, slot: string, source: string, sitting: string): void {
  writeStored(draftName(owner, slot), source);
  if (owner === GUEST) return;
  writeStored(unsentName(owner, slot), sitting);
  sendLater(owner, PAUSE_MS);
}

async function send(owner: string, slot: string): Promise<void> {
  const [language, exerciseId] = slot.split("/");
  const [source, sitting] = [readStored(draftName(owner, slot)), readStored(unsentName(owner, slot))];
  if (source !== null && sitting !== null)
    await post(exerciseRoute(exerciseId, "drafts"), { owner, language, sitting, source });
  if (readStored(draftName(owner, slot)) === source) writeStored(unsentName(owner, slot), null);
}

/** One round at a time, so that an older text never arrives after a newer one. */
export function sendDrafts(owner: string): Promise<void> {
  sending = sending.then(async () => {
    let problem: Problem | null = null;
    for (const slot of storedUnder(unsentName(owner, ""))) {
      try {
        await send(owner, slot);
      } catch (error) {
        problem = problemOf(error);
      }
    }
    writeStored(problemName(owner), problem);
    if (problem === "unreachable") sendLater(owner, RETRY_MS);
  });
  return sending;
}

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
