/** The text of each file of an exercise that is kept away from a disk, by its path in the folder. */
export type Files = Readonly<Record<string, string>>;

export const MOST_FILES = 100;
export const FILE_KIBIBYTES = 256;
export const FOLDER_KIBIBYTES = 1024;
/** A zip, or a data file to start from. */
export const UPLOAD_MEBIBYTES = 4;

const LONGEST_PATH = 100;
/** Only a file's name has a dot, so no path leads up, and no file stands where another needs a folder. */
const PATH = /^(?:[\p{L}\p{N}_][\p{L}\p{N}_ -]*\/){0,3}[\p{L}\p{N}_][\p{L}\p{N}_ .-]*\.[a-z0-9]+$/iu;

/** Why some files cannot be an exercise's. `reason` and `subject` let a page say it in its reader's language. */
export interface Unfit {
  readonly reason: string;
  readonly subject?: string;
  readonly message: string;
}

function unfitPath(path: string): Unfit | undefined {
  if (path.length <= LONGEST_PATH && PATH.test(path)) return undefined;
  const subject = path.slice(0, LONGEST_PATH);
  const message = `"${subject}" is no path for a file. Write one inside the folder, such as solutions/with-sql.py.`;
  return { reason: "badPath", subject, message };
}

export function fileTooLarge(subject: string): Unfit {
  return { reason: "fileTooLarge", subject, message: `${subject} is over the limit of ${FILE_KIBIBYTES} KiB.` };
}

export function notText(subject: string): Unfit {
  return { reason: "notText", subject, message: `${subject} is not UTF-8 text.` };
}

export function twinFiles(subject: string): Unfit {
  return { reason: "twinFiles", subject, message: `Two files are named ${subject}.` };
}

export const FOLDER_TOO_LARGE: Unfit = {
  reason: "folderTooLarge",
  message: `An exercise holds at most ${MOST_FILES} files and ${FOLDER_KIBIBYTES} KiB.`,
};

export function unfitFiles(files: Files): Unfit | undefined {
  const seen = new Set<string>();
  let total = 0;
  for (const [path, text] of Object.entries(files)) {
    const bytes = new TextEncoder().encode(text).length;
    const unfit = unfitPath(path);
    if (unfit) return unfit;
    if (bytes > FILE_KIBIBYTES * 1024) return fileTooLarge(path);
    // Unpacked on macOS or Windows, one would replace the other.
    const folded = path.normalize().toLowerCase();
    if (seen.has(folded)) return twinFiles(path);
    seen.add(folded);
    total += bytes;
    if (seen.size > MOST_FILES || total > FOLDER_KIBIBYTES * 1024) return FOLDER_TOO_LARGE;
  }
  return undefined;
}

/** Undefined unless the bytes are UTF-8 text. */
export function textOf(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return text.includes("\0") ? undefined : text.replaceAll("\r\n", "\n");
  } catch {
    return undefined;
  }
}

/** A null deletes its file. */
export type Changes = Readonly<Record<string, string | null>>;

export function withChanges(files: Files, changes: Changes): Files {
  const entries = Object.entries({ ...files, ...changes });
  return Object.fromEntries(entries.flatMap(([path, text]) => (text === null ? [] : [[path, text]])));
}
