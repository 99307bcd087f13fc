import { posix } from "node:path";
import { parseDocument, visit } from "yaml";
import { MANIFEST } from "../exercises/load-exercise.ts";
import type { Files } from "./files.ts";

const SHARED = "shared";

/**
 * An exercise's own files, with those of its lab that it names moved into `shared/`.
 * `fromLab` reads a file by its path from the lab's folder.
 */
export async function selfContained(
  own: Files,
  fromLab: (path: string) => Promise<string | undefined>,
): Promise<Files> {
  const files = { ...own };
  /** Tells whether the lab's file is now in `shared/`. It never replaces one of the exercise's own. */
  async function adopt(path: string): Promise<boolean> {
    const moved = posix.join(SHARED, path);
    if (Object.hasOwn(files, moved)) return !Object.hasOwn(own, moved);
    const text = path.startsWith("..") ? undefined : await fromLab(path);
    if (text === undefined) return false;
    files[moved] = text;
    // A data file names its programs from its own folder, and they move along with it.
    const named = /\.ya?ml$/.test(path) ? fileNamesIn(text) : [];
    for (const { value } of named) await adopt(posix.join(posix.dirname(path), value));
    return true;
  }

  // From the end, so that a replacement moves no place that is still to come.
  for (const { value, from, to } of fileNamesIn(own[MANIFEST]).reverse()) {
    const path = posix.normalize(value).replace(/^\.\.\//, "");
    if (!value.startsWith("../") || !(await adopt(path))) continue;
    const manifest = files[MANIFEST];
    files[MANIFEST] = manifest.slice(0, from) + manifest.slice(from, to).replace("..", SHARED) + manifest.slice(to);
  }
  return files;
}

/** The texts in a YAML file that look like file names, with their places. */
function fileNamesIn(yaml: string) {
  const found: { value: string; from: number; to: number }[] = [];
  visit(parseDocument(yaml), {
    Scalar(_, { value, range }) {
      if (typeof value === "string" && range && /\.\w+$/.test(value)) {
        found.push({ value, from: range[0], to: range[1] });
      }
    },
  });
  return found;
}
