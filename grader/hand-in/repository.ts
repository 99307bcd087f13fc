import type { Entry } from "./entry.ts";
import { isProgramName, isDocumentName, stemOf } from "./file-kinds.ts";

export interface Wanted {
  readonly id: string;
  /** The paths that a map gives it. Without any, it is found by its id. */
  readonly paths: readonly string[];
}

/** `Age in_Years` and `age-in-years` are one name. */
const plain = (name: string) =>
  name
    .normalize()
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N}]/gu, "");
/** Without the ` (1)` of a second download. */
const plainStem = (path: string) => plain(stemOf(path).replace(/ ?\(\d+\)$/, ""));

/**
 * The files of a student's repository that may answer an exercise, by the first rule that finds any. `alone` says that
 * no other exercise is asked for or answered, so that any name will do.
 */
export function candidatesFor({ id, paths }: Wanted, entries: readonly Entry[], alone: boolean): Entry[] {
  const names = paths.length > 0 ? paths.map(plainStem) : [plain(id)];
  const isNamed = (path: string) => names.includes(plainStem(path));
  const isInFolder = (path: string) => path.split("/").slice(0, -1).map(plain).includes(plain(id));
  const endsAsMapped = (path: string) =>
    paths.some((mapped) => `/${path}`.toLowerCase().endsWith(`/${mapped}`.toLowerCase()));
  const rules = [
    (path: string) => paths.includes(path),
    endsAsMapped,
    (path: string) => isProgramName(path) && (isNamed(path) || (paths.length === 0 && isInFolder(path))),
    (path: string) => isProgramName(path) && alone,
    (path: string) => isDocumentName(path) && (isNamed(path) || alone),
  ];
  return rules.map((rule) => entries.filter(({ path }) => rule(path))).find((found) => found.length > 0) ?? [];
}
