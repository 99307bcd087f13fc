import type { FileEntry } from "@zip.js/zip.js";
import type { FileFinding } from "../feedback/files/findings.ts";
import { type Entry, isClutter, unreadable } from "./entry.ts";
import {
  FILE_BYTES,
  INNER_ZIP_BYTES,
  INNER_ZIP_ENTRIES,
  tooLarge,
  ZIP_BYTES,
  ZIP_DEPTH,
  ZIP_ENTRIES,
} from "./limits.ts";

export const isZipName = (path: string): boolean => /\.zip$/i.test(path);

/**
 * The files of a zip and of the zips in it, or why it cannot be read. Nothing is written to a disk, so a name such as
 * `../x` is only a name. `depth` is how many levels of zips are opened, this one included.
 */
export async function openZip(bytes: Uint8Array, depth = ZIP_DEPTH): Promise<Entry[] | FileFinding> {
  if (bytes.length > ZIP_BYTES) return tooLarge(ZIP_BYTES);
  const files = await filesOf(bytes);
  if ("code" in files) return files;
  const entries: Entry[] = [];
  for (const file of files) {
    const path = file.filename
      .replaceAll("\\", "/")
      .replace(/^(\.?\/)+/, "")
      .normalize();
    if (path.split("/").some(isClutter)) continue;
    const entry = { path, read: () => unpack(file) };
    entries.push(...(isZipName(path) && depth > 1 ? await entriesOfZip(entry, depth - 1) : [entry]));
  }
  return entries;
}

/** A student's zip as its files, or as one file that says what is wrong with it. */
export async function entriesOfZip(zip: Entry, depth = ZIP_DEPTH): Promise<Entry[]> {
  const open = async () => {
    const bytes = await zip.read();
    return "code" in bytes ? bytes : openZip(bytes, depth);
  };
  const refused = (finding: FileFinding) => [{ path: zip.path, read: async () => finding }];
  const inside = await open();
  if ("code" in inside) return refused(inside);
  if (inside.length === 0) return refused({ code: "empty-file", params: {} });
  // A zip that lies in a folder may be a whole class's, so it is opened once and has a class's limits.
  if (depth === ZIP_DEPTH) return inside.map((entry) => ({ ...entry, path: `${zip.path}/${entry.path}` }));
  if (inside.length > INNER_ZIP_ENTRIES) return refused(unreadable("crowded"));
  // It is opened again for each file, or every student's zip would stay in memory until the end.
  return inside.map(({ path }, i) => ({
    path: `${zip.path}/${path}`,
    read: () => open().then((again) => ("code" in again ? again : again[i].read())),
  }));
}

async function filesOf(bytes: Uint8Array): Promise<FileEntry[] | FileFinding> {
  const { Uint8ArrayReader, ZipReader } = await import("@zip.js/zip.js");
  const options = { useWebWorkers: false, checkCrc32: true, filenameValidation: "tolerant" } as const;
  const files: FileEntry[] = [];
  let count = 0;
  try {
    for await (const entry of new ZipReader(new Uint8ArrayReader(bytes), options).getEntriesGenerator()) {
      if (++count > ZIP_ENTRIES) return unreadable("crowded");
      if (!entry.directory && !entry.symlink) files.push(entry);
    }
  } catch {
    return unreadable("damaged");
  }
  return files;
}

/** The library stops at the size that the zip declares, so one that lies is only damaged. */
async function unpack(file: FileEntry): Promise<Uint8Array | FileFinding> {
  if (file.encrypted) return unreadable("password");
  const limit = isZipName(file.filename) ? INNER_ZIP_BYTES : FILE_BYTES;
  if (file.uncompressedSize > limit) return tooLarge(limit);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    return unreadable("damaged");
  }
}
