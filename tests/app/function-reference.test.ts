import { expect, test } from "vitest";
import { messages } from "../../app/_i18n/messages.ts";
import { LANGUAGES } from "../../grader/feedback/language.ts";
import { functionReference, TRANSLATED_DOCS } from "../../grader/practice/function-reference.ts";

const codeIn = (doc = "") => doc.match(/`[^`]+`/g)?.sort();

test.for(LANGUAGES.filter((lang) => lang !== "en"))(
  "each doc in %s translates one that a function has, and keeps its code",
  (lang) => {
    const docs = new Set(functionReference("en").map(({ doc }) => doc));
    const translations = Object.entries(TRANSLATED_DOCS[lang]);
    expect(translations.filter(([english]) => !docs.has(english))).toEqual([]);
    for (const [english, translated] of translations) expect(codeIn(translated), english).toEqual(codeIn(english));
  },
);

test("every family of functions has a title", () => {
  const families = new Set(functionReference("en").map(({ family }) => family));
  expect(families).toEqual(new Set(Object.keys(messages.en.functions.families)));
});
