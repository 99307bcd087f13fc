import { analysisError } from "../errors.ts";
import type { FileSystem } from "../files/file-system.ts";
import { expandGlob, globMatcher, isGlob } from "../files/globs.ts";
import { baseName, childPath, resolvePath } from "../files/paths.ts";
import type { FormatOptions } from "./options.ts";

function isHidden(name: string): boolean {
  return name.startsWith(".") || (name.startsWith("_") && !name.includes("=")) || name.endsWith("._COPYING_");
}

/** The files and folders that a reader's paths name. */
export function rootsOf(paths: readonly string[], files: FileSystem): string[] {
  return paths.flatMap((written) => {
    const path = resolvePath(written, files.workingFolder());
    const found = isGlob(path) ? expandGlob(path, files) : [path].filter((each) => files.status(each));
    if (found.length === 0) throw analysisError("PATH_NOT_FOUND", `Path does not exist: file:${path}.`);
    return found;
  });
}

/** The data files at a root, and in the folders below it at any depth. */
export function filesUnder(root: string, files: FileSystem, options: FormatOptions): string[] {
  const matches = globMatcher(options.text("pathGlobFilter") ?? "*");
  const visit = (path: string): string[] => {
    if (!files.status(path)?.isFolder) return !isHidden(baseName(path)) && matches(baseName(path)) ? [path] : [];
    const names = files.list(path).filter((name) => !isHidden(name));
    return names.sort().flatMap((name) => visit(childPath(path, name)));
  };
  return visit(root);
}
