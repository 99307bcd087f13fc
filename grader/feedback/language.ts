/** Where a text is missing in a language, the first of these that has it stands in. */
export const LANGUAGES = ["pt", "es", "en"] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in every language. */
export type Texts = Readonly<Record<Language, string>>;

export function byLanguage<T>(valueFor: (lang: Language) => T): Record<Language, T> {
  // The type of `Object.fromEntries` forgets its keys.
  return Object.fromEntries(LANGUAGES.map((lang) => [lang, valueFor(lang)])) as Record<Language, T>;
}

export function completeTexts(written: string | Partial<Texts>): Texts {
  if (typeof written === "string") return byLanguage(() => written);
  const standIn = LANGUAGES.map((lang) => written[lang]).find((text) => text !== undefined) ?? "";
  return byLanguage((lang) => written[lang] ?? standIn);
}
