import { useEffect, useEffectEvent, useState } from "react";
import type { Program } from "../../grader/guest/protocol.ts";
import type { ProgramLanguage } from "../../grader/program-languages.ts";
import { draftName, languageName, lastLanguageName, slotOf } from "../_drafts/stored-names.ts";
import { useDraft, useOwner } from "../_drafts/use-draft.ts";
import { readStored, useStored } from "../_drafts/use-stored.ts";

/**
 * The program in the editor: the chosen programming language and its draft. There is a starter for each language that may
 * be chosen. `onServer` is the student's work there, the newest first, and stands in where this browser has nothing.
 */
export function useEditorProgram(
  exerciseId: string,
  starters: readonly Program[],
  onServer: readonly Partial<Program>[],
) {
  const owner = useOwner();
  const chosenHere = useStored(languageName(owner, exerciseId));
  const chosenLast = useStored(lastLanguageName(owner));
  const hasDraft = ({ language }: Program) => readStored(draftName(owner, slotOf(language, exerciseId))) !== null;
  // An exercise opens in the language last chosen anywhere, unless it was begun in another.
  const usual = chosenLast.text && (starters.find(hasDraft)?.language ?? chosenLast.text);
  const wanted = chosenHere.text ?? onServer.at(0)?.language ?? usual;
  const { language, source: starter } = starters.find((each) => each.language === wanted) ?? starters[0];
  const fallback = onServer.find((each) => each.language === language)?.source ?? starter;
  const draft = useDraft(exerciseId, language, fallback, starter);

  // A program in another language waits for that language's draft, which it replaces.
  const [arriving, setArriving] = useState<Program>();
  const arrive = useEffectEvent(({ source }: Program) => {
    setArriving(undefined);
    draft.replace(source);
  });
  useEffect(() => {
    if (arriving?.language === language) arrive(arriving);
  }, [arriving, language]);

  const languages = starters.map((each) => each.language);

  /** False for a language that is not taken here. */
  function load(program: Program): boolean {
    if (!languages.includes(program.language)) return false;
    chosenHere.store(program.language);
    setArriving(program);
    return true;
  }

  function choose(chosen: ProgramLanguage): void {
    chosenHere.store(chosen);
    chosenLast.store(chosen);
  }

  return { languages, language, draft, choose, load, startOver: () => draft.replace(starter) };
}

export type EditorProgram = ReturnType<typeof useEditorProgram>;
