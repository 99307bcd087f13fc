import { isValueError, SparkError } from "../errors.ts";
import type { FileSystem } from "../files/file-system.ts";
import { fileUri } from "../files/paths.ts";
import type { Charset } from "../text/charsets.ts";
import { decompress } from "./compression.ts";
import type { Columns } from "./format.ts";

const REMEMBERED_READS = 4;

/** A file's content at one moment. Its text is decoded once, however often it is read. */
export class DataFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** Set for the strings of an RDD, which stand for a file's lines and may hold line breaks. */
  readonly lines?: readonly string[];
  /** The latest whole reads, by their columns: which rows are malformed depends on that. */
  readonly #remembered = new Map<string, Columns>();
  #decoded?: { readonly charset: Charset; readonly text: string };

  constructor(path: string, bytes: Uint8Array, lines?: readonly string[]) {
    this.path = path;
    this.bytes = bytes;
    this.lines = lines;
  }

  remember(key: string, columns: Columns): void {
    this.#remembered.set(key, columns);
    const [oldest] = this.#remembered.keys();
    if (this.#remembered.size > REMEMBERED_READS) this.#remembered.delete(oldest);
  }

  recall(key: string): Columns | undefined {
    return this.#remembered.get(key);
  }

  uncompressed(): Uint8Array {
    return decompress(this.path, this.bytes);
  }

  text(charset: Charset): string {
    if (this.#decoded?.charset !== charset) this.#decoded = { charset, text: charset.decode(this.uncompressed()) };
    return this.#decoded.text;
  }
}

export function readFailure(path: string, subclass: string, reason: string): SparkError {
  const message = `Encountered error while reading file ${fileUri(path)}. ${reason}`;
  return new SparkError("Py4JJavaError", `FAILED_READ_FILE.${subclass}`, message);
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Spark goes back to a file for every action, so one that has changed shows its new content. */
export function fileLoader(files: FileSystem): (path: string) => DataFile {
  const loaded = new Map<string, DataFile>();
  return (path) => {
    if (files.status(path)?.isFolder !== false) {
      throw readFailure(
        path,
        "FILE_NOT_EXIST",
        "File does not exist. It was removed or overwritten after it was listed.",
      );
    }
    const [known, bytes] = [loaded.get(path), files.read(path)];
    const file = known && sameBytes(known.bytes, bytes) ? known : new DataFile(path, bytes);
    loaded.set(path, file);
    return file;
  };
}

/** Runs `read`, and blames the file for what goes wrong in it. */
export function reading<T>({ path }: DataFile, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!isValueError(error) || error.type === "SparkUpgradeException" || error.type === "AnalysisException") {
      throw error;
    }
    throw error.condition?.startsWith("FAILED_READ_FILE") ? error : readFailure(path, "NO_HINT", error.message);
  }
}
