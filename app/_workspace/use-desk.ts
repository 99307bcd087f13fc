import { useEffect, useEffectEvent, useState } from "react";
import type { Program } from "../../grader/guest/protocol.ts";
import type { ProgramLanguage } from "../../grader/program-languages.ts";
import { draftName } from "../_drafts/outbox.ts";
import { useDraft, useOwner } from "../_drafts/use-draft.ts";
import { readStored, useStored } from "../_drafts/use-stored.ts";

/**
 * The chosen programming language and its draft. There is a starter for each language that may be chosen. `kept` is what
 * the server has of the student's, the newest first, and stands in where this browser has nothing.
 */
export function useDesk(exerciseId: string, starters: readonly Program[], kept: readonly Partial<Program>[]) {
  const owner = useOwner();
  const choice = useStored(`${owner}/language/${exerciseId}`);
  const habit = useStored(`${owner}/language`);
  const hasDraft = ({ language }: Program) => readStored(draftName(owner, `${language}/${exerciseId}`)) !== null;
  // An exercise opens in the language last chosen anywhere, unless it was begun in another.
  const wanted =
    choice.text ?? kept.at(0)?.language ?? (habit.text && (starters.find(hasDraft)?.language ?? habit.text));
  const starter = starters.find(({ language }) => language === wanted) ?? starters[0];
  const fallback = kept.find(({ language }) => language === starter.language)?.source ?? starter.source;
  const draft = useDraft(exerciseId, starter.language, fallback, starter.source);

  // A program in another language waits for that language's draft, which it replaces.
  const [arriving, setArriving] = useState<Program>();
  const arrive = useEffectEvent(({ source }: Program) => {
    setArriving(undefined);
    draft.replace(source);
  });
  useEffect(() => {
    if (arriving?.language === starter.language) arrive(arriving);
  }, [arriving, starter.language]);

  /** False for a language that is not taken here. */
  function load(program: Program): boolean {
    if (!starters.some(({ language }) => language === program.language)) return false;
    choice.store(program.language);
    setArriving(program);
    return true;
  }

  function choose(language: ProgramLanguage): void {
    choice.store(language);
    habit.store(language);
  }

  return { starters, starter, draft, choose, load };
}

export type Desk = ReturnType<typeof useDesk>;
