import { createReadStream, readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { buffer } from "node:stream/consumers";
import { fileMessage } from "../../grader/feedback/files/messages.ts";
import { byPath, type Entry, isClutter, unreadable } from "../../grader/hand-in/entry.ts";
import { FILE_BYTES, ZIP_BYTES } from "../../grader/hand-in/limits.ts";
import { submissionsAmong } from "../../grader/hand-in/students.ts";
import { entriesOfZip, isZipName, openZip } from "../../grader/hand-in/zip.ts";
import { HAND_IN_LIST } from "../../grader/program-languages.ts";
import { onFiles } from "../file-errors.ts";
import { UsageError } from "../usage-error.ts";

const withSlashes = (path: string) => path.replaceAll(sep, "/");

/** Each named file, and the submissions at any depth of each named folder or zip, by their whole paths. */
export async function submissionsIn(paths: readonly string[]): Promise<Entry[]> {
  const submissions: Entry[] = [];
  for (const path of paths) {
    if (!onFiles(() => statSync(path)).isDirectory() && !isZipName(path)) {
      submissions.push(fileAt(path, withSlashes(path)));
      continue;
    }
    const found = submissionsAmong(await entriesIn(path)).sort(byPath);
    if (found.length === 0) throw new UsageError(`${path}: it holds no ${HAND_IN_LIST} file.`);
    submissions.push(...found.map((entry) => within(path, entry)));
  }
  return submissions;
}

/** The entry, by its path from the working folder. */
export const within = (root: string, entry: Entry): Entry => ({
  ...entry,
  path: `${withSlashes(join(root, "./"))}${entry.path}`.replace(/^\.\//, ""),
});

/** Every file of a folder or a zip. */
export async function entriesIn(root: string): Promise<Entry[]> {
  if (onFiles(() => statSync(root)).isDirectory()) {
    const entries: Entry[] = [];
    for (const file of onFiles(() => filesUnder(root, ""))) {
      entries.push(...(isZipName(file.path) ? await entriesOfZip(file) : [file]));
    }
    return entries.sort(byPath);
  }
  if (!isZipName(root)) throw new UsageError(`${root} is not a folder or a zip.`);
  const bytes = await fileAt(root, root).read();
  const entries = "code" in bytes ? bytes : await openZip(bytes);
  // The message goes on with advice for a student.
  if ("code" in entries) throw new UsageError(`${root}: ${fileMessage(entries, "en").split(". ")[0]}.`);
  return entries.sort(byPath);
}

/** Links are not followed: one in a student's folder could lead to the reference, or to any file of the instructor's. */
function filesUnder(folder: string, prefix: string): Entry[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isClutter(name))
    .flatMap((entry) => {
      const [place, path] = [join(folder, entry.name), prefix + entry.name];
      if (entry.isDirectory()) return filesUnder(place, `${path}/`);
      return entry.isFile() ? [fileAt(place, path)] : [];
    });
}

function fileAt(place: string, path: string): Entry {
  // `end` is inclusive, and that one byte more shows that a file is over its limit.
  const end = isZipName(place) ? ZIP_BYTES : FILE_BYTES;
  const read = () =>
    buffer(createReadStream(place, { end })).catch(({ code }) => unreadable(code === "EACCES" ? "denied" : "damaged"));
  return { path, read };
}
