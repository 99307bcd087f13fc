import { strToU8, zipSync } from "fflate";
import type { Brief } from "../../grader/practice/brief.ts";
import { download } from "../_ui/download.ts";

/** A browser does not say when it has read a download. */
const KEEP_BLOB_MS = 60_000;

function save(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  download(href, name);
  setTimeout(() => URL.revokeObjectURL(href), KEEP_BLOB_MS);
}

/** With data files it is a zip, in which they lie where the program looks for them. */
export function saveProgram(stem: string, extension: string, source: string, scene?: Brief["scene"]): void {
  const filename = stem + extension;
  if (!scene || Object.keys(scene.files).length === 0) return save(filename, source);
  const data = Object.entries(scene.files).map(([path, base64]) => [
    path.replace(`${scene.workingFolder}/`, "").replace(/^\//, ""),
    Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)),
  ]);
  save(`${stem}.zip`, Uint8Array.from(zipSync({ ...Object.fromEntries(data), [filename]: strToU8(source) })));
}

/** A folder of data that the program reads by its absolute path. A zip cannot put it in place, so the student must. */
export function absoluteFolderIn(source: string, { files, workingFolder }: Brief["scene"]): string | undefined {
  return Object.keys(files)
    .filter((path) => !path.startsWith(`${workingFolder}/`))
    .map((path) => path.slice(0, path.lastIndexOf("/") + 1))
    .find((folder) => source.includes(folder));
}
