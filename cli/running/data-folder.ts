import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import type { Scene } from "../../grader/guest/protocol.ts";
import { onFiles } from "../file-errors.ts";
import { UsageError } from "../usage-error.ts";

const MOST_MEBIBYTES = 128;
const MOST_FILES = 20_000;
/** They are large, and hold no data. */
const SKIPPED = [".git", "node_modules", ".venv", "__pycache__"];

/** A copy of the folder, at the path that it has here. A program never reads the disk itself. */
export function mountFolder(dir: string): Pick<Scene, "files" | "workingFolder"> {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`--data: ${dir} is not a folder.`);
  const files: Record<string, Uint8Array> = {};
  let bytes = 0;
  let count = 0;

  /** `above` is the real paths of the folders on the way here, so that a link to one of them is not followed. */
  function add(path: string, inside: string, above: readonly string[]): void {
    const status = statSync(path, { throwIfNoEntry: false });
    if (status?.isFile()) {
      bytes += status.size;
      if (bytes > MOST_MEBIBYTES * 2 ** 20 || ++count > MOST_FILES) {
        throw new UsageError(
          `--data: ${dir} holds over ${MOST_MEBIBYTES} MiB or ${MOST_FILES} files. Name a smaller folder.`,
        );
      }
      // A small Buffer is a window on a pool, all of which would be sent.
      files[inside] = new Uint8Array(readFileSync(path));
    } else if (status?.isDirectory() && !above.includes(realpathSync(path))) {
      const names = readdirSync(path).filter((name) => !SKIPPED.includes(name));
      for (const name of names) add(join(path, name), `${inside}/${name}`, [...above, realpathSync(path)]);
    }
  }

  // Without a drive's letter, and with forward slashes.
  const prefix = ["", ...resolve(dir).split(sep).slice(1).filter(Boolean)].join("/");
  onFiles(() => add(dir, prefix, []));
  return { files, workingFolder: prefix || "/" };
}
