import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Files } from "../../grader/authoring/files.ts";
import { filesFromWork, templateFiles } from "../../grader/authoring/new-exercise.ts";
import { decodeText } from "../../grader/decode-text.ts";
import { ID, ID_ADVICE } from "../../grader/exercises/manifest.ts";
import { onFiles } from "../file-errors.ts";
import { UsageError } from "../usage-error.ts";
import { check } from "./check.ts";

export interface NewOptions {
  readonly reference?: string;
  readonly data?: string;
  readonly answer?: readonly string[];
}

export async function newExercise(dir: string, options: NewOptions): Promise<number> {
  const id = basename(resolve(dir));
  if (!ID.test(id)) throw new UsageError(`${dir}: the folder's name is the exercise's id, so ${ID_ADVICE}`);
  onFiles(() => {
    if (existsSync(dir) && readdirSync(dir).length > 0) throw new UsageError(`${dir} is not empty. Name a new folder.`);
    for (const [name, text] of Object.entries(filesOf(id, options))) {
      mkdirSync(dirname(join(dir, name)), { recursive: true });
      writeFileSync(join(dir, name), text, { flag: "wx" });
    }
  });
  console.log(
    `Wrote ${dir}. Edit its statement.md and exercise.yaml, then run \`faisca check\` on it, which now says:`,
  );
  return check([dir], {});
}

function filesOf(id: string, { reference, data, answer }: NewOptions): Files {
  if (reference === undefined && data === undefined && answer === undefined) return templateFiles();
  if (reference === undefined || data === undefined) {
    throw new UsageError("Give both --reference and --data, or neither.");
  }
  return filesFromWork(id, {
    reference: { file: reference, source: decodeText(readFileSync(reference)) },
    data: { file: data, bytes: readFileSync(data) },
    answers: answer,
  });
}
