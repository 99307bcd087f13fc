import { useEffect, useRef } from "react";
import type { Draft } from "../../classroom/drafts/drafts.ts";
import type { ProgramLanguage } from "../../grader/program-languages.ts";
import { useAccount } from "../_account/account.tsx";
import { newKey } from "../_requests/new-key.ts";
import { exerciseRoute, request } from "../_requests/request.ts";
import { storeDraft } from "./outbox.ts";
import { draftName, GUEST, problemName, replacedName, slotOf, unsentName } from "./stored-names.ts";
import { readStored, useStored, writeStored } from "./use-stored.ts";

/** Where the draft is kept now, and why the account does not have it yet. */
export type Keeping = "nothing" | "browser" | "account" | "sending" | "unreachable" | "signedOut" | "unsaved";

export const useOwner = () => useAccount()?.id ?? GUEST;

export async function fetchDrafts(owner: string, exerciseId: string): Promise<Draft[]> {
  const answer = await request<{ owner: string; drafts: Draft[] }>(exerciseRoute(exerciseId, "drafts"));
  return answer.owner === owner ? answer.drafts : [];
}

/** The editor's text. `fallback` stands until something is typed. */
export function useDraft(exerciseId: string, language: ProgramLanguage, fallback: string, starter: string) {
  const owner = useOwner();
  const slot = slotOf(language, exerciseId);
  const draft = useStored(draftName(owner, slot));
  const unsent = useStored(unsentName(owner, slot));
  const problem = useStored(problemName(owner));
  const replaced = useStored(replacedName(owner, slot));
  const sitting = useRef<string>(undefined);
  const source = draft.text ?? fallback;

  // Takes up what was typed on another device, unless something here is newer.
  useEffect(() => {
    if (owner === GUEST) return;
    async function catchUp() {
      const before = readStored(draftName(owner, slot));
      const isSent = () => readStored(unsentName(owner, slot)) === null;
      if (!isSent()) return;
      const newest = (await fetchDrafts(owner, exerciseId).catch(() => [])).find((each) => each.language === language);
      if (!newest || newest.source === before || !isSent() || readStored(draftName(owner, slot)) !== before) return;
      sitting.current = undefined;
      writeStored(draftName(owner, slot), newest.source);
    }
    void catchUp();
    addEventListener("focus", catchUp);
    return () => removeEventListener("focus", catchUp);
  }, [owner, slot, exerciseId, language]);

  const edit = (text: string) => storeDraft(owner, slot, text, (sitting.current ??= newKey()));

  /** Starting over, restoring and opening a file. What the editor held can be brought back, even after a reload. */
  function replace(text: string): void {
    if (text === source) return;
    // The starter is always to be had, and must not take the place of the student's own code.
    if (source !== starter) replaced.store(source);
    sitting.current = undefined;
    edit(text);
  }

  function keeping(): Keeping {
    if (typeof draft.text !== "string") return "nothing";
    if (owner !== GUEST && !unsent.text) return "account";
    if (!draft.saved) return "unsaved";
    if (owner === GUEST) return "browser";
    if (problem.text === "signedOut" || problem.text === "unreachable") return problem.text;
    return problem.text ? "browser" : "sending";
  }

  const earlier = replaced.text;
  const bringBack = (text: string) => () => {
    replaced.store(null);
    replace(text);
  };
  const undo = typeof earlier === "string" && earlier !== source ? bringBack(earlier) : null;
  return { source, loaded: draft.text !== undefined, keeping: keeping(), edit, replace, undo };
}
