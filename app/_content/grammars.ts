import type { LanguageSupport } from "@codemirror/language";
import type { ProgramLanguage } from "../../grader/program-languages.ts";

interface Grammar {
  readonly name: string;
  /** A page downloads only the grammars that it uses. */
  readonly load: () => Promise<LanguageSupport>;
}

export const grammars: Readonly<Record<ProgramLanguage, Grammar>> = {
  python: { name: "Python", load: async () => (await import("@codemirror/lang-python")).python() },
  sql: { name: "SQL", load: async () => (await import("@codemirror/lang-sql")).sql() },
  typescript: {
    name: "TypeScript",
    load: async () => (await import("@codemirror/lang-javascript")).javascript({ typescript: true }),
  },
};
