import { alternatives } from "./alternatives.ts";

export const PROGRAM_LANGUAGES = ["python", "sql", "typescript"] as const;
export type ProgramLanguage = (typeof PROGRAM_LANGUAGES)[number];

export const EXTENSIONS: Readonly<Record<ProgramLanguage, string>> = { python: ".py", sql: ".sql", typescript: ".ts" };

export function languageOfFile(filename: string): ProgramLanguage | undefined {
  return PROGRAM_LANGUAGES.find((language) => filename.toLowerCase().endsWith(EXTENSIONS[language]));
}

/** The extensions of the files that a student may hand in. A notebook counts as Python. */
export function handInExtensions(languages: readonly ProgramLanguage[] = PROGRAM_LANGUAGES): string[] {
  return languages.flatMap((language) =>
    language === "python" ? [EXTENSIONS.python, ".ipynb"] : EXTENSIONS[language],
  );
}

/** Matches any of those extensions, as part of a regular expression. */
export const HAND_IN_PATTERN = `\\.(?:${handInExtensions()
  .map((extension) => extension.slice(1))
  .join("|")})`;

/** Those extensions, for a message. */
export const HAND_IN_LIST = alternatives(handInExtensions());
