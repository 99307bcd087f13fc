import { join } from "node:path";
import type { Checked } from "../checking/check.ts";
import type { Lab } from "../exercises/exercise.ts";
import { Folder } from "../exercises/folder.ts";
import type { Language } from "../feedback/language.ts";
import { describeError } from "../grading/runs.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { lessonOf, type RunExample } from "./lesson.ts";
import { folderOf } from "./scene.ts";

interface Translation {
  readonly file: string;
  readonly examples: readonly RunExample[];
}

/** Runs every example in every file of the lesson. The lab must have been loaded whole, for its data. */
export async function checkLesson(sandbox: Sandbox, lab: Lab): Promise<Checked> {
  const translations: Translation[] = [];
  const problems: string[] = [];
  for (const [file, lang] of filesOf(lab)) {
    const lesson = await lessonOf(sandbox, lab, lang);
    const examples = lesson.parts.filter((part) => part.kind === "example");
    translations.push({ file, examples });
    problems.push(...lesson.problems.map(({ line, message }) => `${file}:${line}: ${message}`));
    for (const example of examples) {
      const fault = faultOf(example);
      if (fault) problems.push(`${file}:${example.line}: the example ${example.id} ${fault}`);
    }
  }
  problems.push(...missingExamples(translations));
  const count = translations.flatMap(({ examples }) => examples).length;
  return { problems, proved: [`${count} ${count === 1 ? "example" : "examples"} run`] };
}

/** Each file of the lesson, with a language that reads it. */
function filesOf(lab: Lab): Map<string, Language> {
  const folder = new Folder(folderOf(lab));
  return new Map(folder.translationFiles("lesson", ".md").map(([lang, name]) => [join(folder.path, name), lang]));
}

function faultOf({ fails, output: { stdout, stderr, error, limit } }: RunExample): string | null {
  if (limit) return `reaches the ${limit} limit. Make it smaller.`;
  if (error) {
    if (fails !== null && [error.type, error.condition].includes(fails)) return null;
    return `ends in ${describeError(error)}\nCorrect it, or mark it \`fails=${error.type}\`.`;
  }
  if (fails !== null) return `is marked \`fails=${fails}\`, but runs to its end. Make it fail, or remove the mark.`;
  return (stdout + stderr).trim() === "" ? "prints nothing. End it with show() or print()." : null;
}

function missingExamples(translations: readonly Translation[]): string[] {
  const ids = new Set(translations.flatMap(({ examples }) => examples.map(({ id }) => id)));
  return translations.flatMap(({ file, examples }) =>
    [...ids]
      .filter((id) => !examples.some((example) => example.id === id))
      .map((id) => `${file}: another language has the example ${id}. Add it here too.`),
  );
}
