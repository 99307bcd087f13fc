// What this browser stores for someone is named after them, and a page reads only its own owner's.
// An owner is an account's id, or `GUEST`.
import type { ProgramLanguage } from "../../grader/program-languages.ts";

export const GUEST = "guest";

/** Where one draft belongs. */
export const slotOf = (language: ProgramLanguage, exerciseId: string) => `${language}/${exerciseId}`;

export const draftName = (owner: string, slot: string) => `${owner}/draft/${slot}`;

/** There while the server lacks the draft. Holds the sitting that it was typed in. */
export const unsentName = (owner: string, slot: string) => `${owner}/unsent/${slot}`;

/** Holds what the editor had before it was last replaced. */
export const replacedName = (owner: string, slot: string) => `${owner}/replaced/${slot}`;

/** Holds why the last try to send drafts failed. */
export const problemName = (owner: string) => `${owner}/problem`;

/** Holds the programming language chosen for an exercise. */
export const languageName = (owner: string, exerciseId: string) => `${owner}/language/${exerciseId}`;

/** Holds the programming language last chosen anywhere. */
export const lastLanguageName = (owner: string) => `${owner}/language`;

export const exampleName = (owner: string, lab: string, example: string) => `${owner}/example/${lab}/${example}`;

/** Starts the names of an author's unsaved edits. They lie apart from the rest, so that a sign-out keeps them. */
export const editsPrefix = (owner: string) => `authoring:${owner}:`;
