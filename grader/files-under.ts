import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";

/** Every file in a folder and below it, by its path from there with `/`. A missing folder has none. */
export function filesUnder(folder: string): [path: string, bytes: Uint8Array][] {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const files = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
  // The bytes are copied, because a Buffer may be a view of a pool that holds other files.
  return files.map((file) => [relative(folder, file).replaceAll(sep, "/"), new Uint8Array(readFileSync(file))]);
}
