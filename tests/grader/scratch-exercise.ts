import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { templateFiles } from "../../grader/authoring/new-exercise.ts";
import { loadExercise } from "../../grader/exercises/load-exercise.ts";

const root = mkdtempSync(join(tmpdir(), "faisca-test-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** The files of `faisca new`'s exercise: orders of 100 or more go in `big_orders`. */
export const TEMPLATE = templateFiles();

/** A new folder with these files. Null leaves one out. */
export function folderWith(files: Record<string, string | Uint8Array | null>, name = "big-orders"): string {
  const folder = join(mkdtempSync(join(root, "lab-")), name);
  mkdirSync(folder);
  for (const [path, content] of Object.entries(files)) {
    if (content === null) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** An exercise from a manifest's keys after the title, and its reference. */
export function exerciseOf(manifest: string, reference: string, others: Record<string, string> = {}) {
  const files = { "statement.md": "Do it.", "starter.py": "pass", "reference.py": reference, ...others };
  return loadExercise(folderWith({ "exercise.yaml": `format: 1\ntitle: Test\n${manifest}`, ...files }));
}

/** The template, with one replacement in its manifest and with other files. */
export function templateWith(files: Record<string, string | null>, [old, replacement] = ["", ""]) {
  if (!TEMPLATE["exercise.yaml"].includes(old)) throw new Error(`The template's manifest lacks ${old}`);
  const manifest = TEMPLATE["exercise.yaml"].replace(old, replacement);
  return loadExercise(folderWith({ ...TEMPLATE, "exercise.yaml": manifest, ...files }));
}
