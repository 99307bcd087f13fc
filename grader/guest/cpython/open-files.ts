import type { FileStatus, FileSystem } from "../../../engine/files/file-system.ts";
import { MemoryFiles } from "../../../engine/files/memory-files.ts";

/** Emscripten's numbers, which are WASI's. */
export const ERRNO = {
  badDescriptor: 8,
  exists: 20,
  invalid: 28,
  isFolder: 31,
  noEntry: 44,
  noSuchCall: 52,
  notFolder: 54,
  notEmpty: 55,
  notTerminal: 59,
  range: 68,
} as const;

export class SystemError extends Error {
  readonly errno: number;

  constructor(reason: keyof typeof ERRNO) {
    super(reason);
    this.errno = ERRNO[reason];
  }
}

/** The flags of `open`. */
export const OPEN = {
  readWrite: 0o2,
  /** Either of the two modes that write. */
  writes: 0o3,
  create: 0o100,
  exclusive: 0o200,
  truncate: 0o1000,
  append: 0o2000,
  folder: 0o200000,
};

/** What a file descriptor stands for. */
export interface OpenFile {
  /** Null for a device. */
  readonly path: string | null;
  readonly flags: number;
  position: number;
  /** A folder's names, kept from its first listing so that removing while listing skips none. */
  names?: string[];
  /** Undefined for a device. */
  status(): FileStatus | undefined;
  read(length: number): Uint8Array;
  write(bytes: Uint8Array): void;
  resize?(size: number): void;
}

const NOTHING = new Uint8Array();
/** A file that outgrows its room gets this many times its size, so that appending takes linear time. */
const GROWTH = 1.5;

export function device(write: (bytes: Uint8Array) => void = () => undefined): OpenFile {
  return { path: null, flags: OPEN.readWrite, position: 0, status: () => undefined, read: () => NOTHING, write };
}

/** A device where each write is a message, whose reply is there to read as soon as the write returns. */
export function channel(ask: (message: string) => string): OpenFile {
  let unread = NOTHING;
  return {
    ...device((bytes) => {
      unread = new TextEncoder().encode(ask(new TextDecoder().decode(bytes)));
    }),
    read(length) {
      const bytes = unread.subarray(0, length);
      unread = unread.subarray(bytes.length);
      return bytes;
    },
  };
}

/** Each write reaches the tree at once, so the engine reads what Python has flushed. */
export class TreeFile implements OpenFile {
  path: string;
  readonly flags: number;
  position = 0;
  #files: FileSystem;
  #isRemoved = false;
  /** Room to grow in. Bytes that others gave to the tree are copied here before they are changed. */
  #room = NOTHING;

  constructor(files: FileSystem, path: string, flags: number) {
    this.#files = files;
    this.path = path;
    this.flags = flags;
  }

  status(): FileStatus {
    return this.#files.status(this.path) ?? { isFolder: false, size: 0 };
  }

  /** An open file goes along when it, or a folder above it, is renamed. */
  noteRename(from: string, to: string): void {
    if (!this.#isRemoved && `${this.path}/`.startsWith(`${from}/`)) this.path = to + this.path.slice(from.length);
  }

  /** An open file outlives its name, so it moves to a tree of its own. Called while the name is still there. */
  noteRemoval(path: string): void {
    if (this.#isRemoved || path !== this.path || this.status().isFolder) return;
    this.#files = new MemoryFiles({ [path]: this.#contents() });
    this.#isRemoved = true;
  }

  read(length: number): Uint8Array {
    const bytes = this.#contents().subarray(this.position, this.position + length);
    this.position += bytes.length;
    return bytes;
  }

  write(bytes: Uint8Array): void {
    const { length } = this.#contents();
    const start = this.flags & OPEN.append ? length : this.position;
    this.position = start + bytes.length;
    this.#change(Math.max(length, this.position), bytes, start);
  }

  resize(size: number): void {
    this.#change(size, NOTHING, 0);
  }

  #contents(): Uint8Array {
    const isFile = this.#files.status(this.path)?.isFolder === false;
    return isFile ? this.#files.read(this.path) : NOTHING;
  }

  #change(size: number, bytes: Uint8Array, start: number): void {
    if (!(this.flags & OPEN.writes)) throw new SystemError("badDescriptor");
    const contents = this.#contents();
    if (contents.buffer !== this.#room.buffer || size > this.#room.length || size < contents.length) {
      this.#room = new Uint8Array(Math.ceil(size * GROWTH));
      this.#room.set(contents.subarray(0, size));
    }
    this.#room.set(bytes, start);
    this.#files.write(this.path, this.#room.subarray(0, size));
  }
}
