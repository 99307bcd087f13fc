export interface FileStatus {
  readonly isFolder: boolean;
  readonly size: number;
}

/** The in-memory tree that a program sees. Paths are absolute and normalised, with `/` between their parts. */
export interface FileSystem {
  /** Where a relative path starts. */
  workingFolder(): string;
  /** Undefined where nothing is. */
  status(path: string): FileStatus | undefined;
  /** The names in a folder, in any order. */
  list(path: string): string[];
  /** A file's bytes. It throws where there is no file. */
  read(path: string): Uint8Array;
  /** Makes the folders above it too. */
  write(path: string, bytes: Uint8Array): void;
  /** Makes the folders above it too, and leaves one that exists as it is. */
  makeFolder(path: string): void;
  /** Removes a file, or a folder with all that it holds. */
  remove(path: string): void;
}
