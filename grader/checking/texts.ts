import { dirname, join } from "node:path";
import { LAB_MANIFEST } from "../exercises/curriculum.ts";
import type { Exercise } from "../exercises/exercise.ts";
import { Folder } from "../exercises/folder.ts";
import { MANIFEST } from "../exercises/load-exercise.ts";
import { exerciseSchema, labSchema } from "../exercises/manifest.ts";
import type { Spot } from "../exercises/yaml-file.ts";
import { type Language, LANGUAGES, type Texts } from "../feedback/language.ts";
import { EXTENSIONS } from "../program-languages.ts";
import type { Checked } from "./check.ts";

interface Written {
  /** Those that it was written for by name. */
  readonly named: readonly Language[];
  /** Whether there is a version for every other language. */
  readonly hasDefault: boolean;
  readonly lacking: (lang: Language) => string;
}

/** A language that any text is written for must have them all. An exercise in one language is fine. */
export function checkTexts(exercise: Exercise): Checked {
  const { source } = exercise.answerKey;
  const folder = new Folder(exercise.path, source);
  const { value, spot } = folder.yaml(MANIFEST, exerciseSchema);
  const own = [
    inFiles(folder, "statement", ".md"),
    ...Object.values(EXTENSIONS).map((extension) => inFiles(folder, "starter", extension)),
    inManifest(value.title, spot.at("title")),
    ...value.hints.map((hint, i) => inManifest(hint, spot.at("hints", i))),
    ...Object.entries(value.mistakes).map(([id, text]) => inManifest(text, spot.at("mistakes", id))),
  ];
  const languages = LANGUAGES.filter((lang) => own.some(({ named }) => named.includes(lang)));
  const problems = [...own, ...labTexts(new Folder(dirname(exercise.path), source))]
    .filter(({ named, hasDefault }) => !hasDefault && named.length > 0)
    .flatMap(({ named, lacking }) => languages.filter((lang) => !named.includes(lang)).map(lacking));
  return { problems, proved: [] };
}

function labTexts(folder: Folder): Written[] {
  const lesson = inFiles(folder, "lesson", ".md");
  if (!folder.has(LAB_MANIFEST)) return [lesson];
  const { value, spot } = folder.yaml(LAB_MANIFEST, labSchema);
  return [lesson, inManifest(value.title, spot.at("title")), inManifest(value.summary ?? "", spot.at("summary"))];
}

function inFiles(folder: Folder, stem: string, extension: string): Written {
  return {
    named: LANGUAGES.filter((lang) => folder.has(`${stem}.${lang}${extension}`)),
    hasDefault: folder.has(stem + extension),
    lacking: (lang) => `${join(folder.path, `${stem}.${lang}${extension}`)}: this translation is missing. Add it.`,
  };
}

function inManifest(text: string | Partial<Texts>, spot: Spot): Written {
  return {
    named: typeof text === "string" ? [] : LANGUAGES.filter((lang) => text[lang] !== undefined),
    hasDefault: typeof text === "string",
    lacking: (lang) => spot.error(`add the text in ${lang}.`).message,
  };
}
