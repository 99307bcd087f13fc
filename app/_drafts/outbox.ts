// An account's draft is marked as unsent until the server has it, so neither a lost connection nor an expired sign-in
// loses it.
import { exerciseRoute, post, problemOf, type Problem } from "../_requests/request.ts";
import { draftName, GUEST, problemName, unsentName } from "./stored-names.ts";
import { readStored, storedUnder, writeStored } from "./use-stored.ts";

const PAUSE_MS = 800;
const RETRY_MS = 10_000;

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
  const source = readStored(draftName(owner, slot));
  const sitting = readStored(unsentName(owner, slot));
  if (source !== null && sitting !== null) {
    await post(exerciseRoute(exerciseId, "drafts"), { owner, language, sitting, source });
  }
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
