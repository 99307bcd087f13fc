import type { FileStatus, FileSystem } from "../../../engine/files/file-system.ts";
import { baseName, childPath, normalizePath, parentPath } from "../../../engine/files/paths.ts";
import { device, OPEN, SystemError, TreeFile } from "./open-files.ts";
import { withErrno, type Process, type SystemCalls } from "./process.ts";

const AT_WORKING_FOLDER = -100;
const AT_REMOVE_FOLDER = 0x200;
const MODE = { folder: 0o40755, file: 0o100644, device: 0o20666 };
const LONGEST_NAME = 255;
const BLOCK_BYTES = 4096;
/** Emscripten's `struct stat`: its size, and the offsets of the fields that we fill. */
const STAT = { bytes: 96, device: 0, mode: 4, links: 8, size: 24, blockSize: 32, times: [40, 56, 72], inode: 88 };
/** Its `struct dirent`, likewise. */
const DIRENT = { bytes: 280, inode: 0, next: 8, length: 16, type: 18, name: 19 };
const ENTRY_TYPE = { folder: 4, file: 8 };

const byteLength = (text: string) => new TextEncoder().encode(text).length;

function modeOf(status: FileStatus | undefined): number {
  if (status === undefined) return MODE.device;
  return status.isFolder ? MODE.folder : MODE.file;
}

function move(files: FileSystem, from: string, to: string): void {
  if (files.status(from)?.isFolder) {
    files.makeFolder(to);
    for (const name of files.list(from)) move(files, `${from}/${name}`, `${to}/${name}`);
  } else {
    files.write(to, files.read(from));
  }
  files.remove(from);
}

/** `os.path.samefile` and `shutil` tell files apart by this number. */
function inode(path: string): number {
  return Array.from(path).reduce((hash, letter) => (hash * 131 + letter.charCodeAt(0)) % 2 ** 45, 1);
}

/** The calls on paths. They work on the same tree as the engine. */
export function treeCalls(process: Process): SystemCalls {
  const files = () => process.machine.files;

  function pathAt(folder: number, address: number): string {
    const path = process.heap.text(address);
    if (path === "") throw new SystemError("noEntry");
    if (path.startsWith("/")) return normalizePath(path);
    const base = folder === AT_WORKING_FOLDER ? files().workingFolder() : process.descriptors.get(folder).path;
    return normalizePath(`${base}/${path}`);
  }

  function existing(path: string): FileStatus {
    const status = files().status(path);
    if (status === undefined) throw new SystemError("noEntry");
    return status;
  }

  function checkFolder(path: string): void {
    if (!existing(path).isFolder) throw new SystemError("notFolder");
  }

  function checkNewName(path: string): void {
    checkFolder(parentPath(path));
    if (byteLength(baseName(path)) > LONGEST_NAME) throw new SystemError("invalid");
  }

  function writeStatus(path: string | null, status: FileStatus | undefined, address: number): void {
    const { heap, machine } = process;
    heap.bytes(address, STAT.bytes).fill(0);
    heap.setWord(address + STAT.device, 1);
    heap.setWord(address + STAT.mode, modeOf(status));
    heap.setWord(address + STAT.links, 1);
    heap.setLong(address + STAT.size, status?.size ?? 0);
    heap.setWord(address + STAT.blockSize, BLOCK_BYTES);
    for (const time of STAT.times) heap.setLong(address + time, Math.floor(machine.clock.now / 1000));
    heap.setLong(address + STAT.inode, inode(path ?? ""));
  }

  function writeEntry(path: string, next: number, address: number): void {
    const { heap } = process;
    heap.setLong(address + DIRENT.inode, inode(path));
    heap.setLong(address + DIRENT.next, next);
    new DataView(heap.memory.buffer).setUint16(address + DIRENT.length, DIRENT.bytes, true);
    heap.bytes(address + DIRENT.type).set([files().status(path)?.isFolder ? ENTRY_TYPE.folder : ENTRY_TYPE.file]);
    heap.setText(address + DIRENT.name, baseName(path).slice(0, LONGEST_NAME));
  }

  function statAt(folder: number, address: number, result: number): void {
    const path = pathAt(folder, address);
    writeStatus(path, existing(path), result);
  }

  const stat = (path: number, result: number) => statAt(AT_WORKING_FOLDER, path, result);
  const checkExists = (folder: number, path: number) => void existing(pathAt(folder, path));

  function remove(folder: number, address: number, flags: number): void {
    const path = pathAt(folder, address);
    if (flags & AT_REMOVE_FOLDER) {
      checkFolder(path);
      if (files().list(path).length > 0) throw new SystemError("notEmpty");
    } else if (existing(path).isFolder) {
      throw new SystemError("isFolder");
    }
    for (const file of process.descriptors.treeFiles()) file.noteRemoval(path);
    files().remove(path);
  }

  return withErrno(-1, {
    __syscall_openat(folder: number, address: number, flags: number) {
      const path = pathAt(folder, address);
      if (path === "/dev/null") return process.descriptors.add(device());
      const status = flags & OPEN.create ? files().status(path) : existing(path);
      if (status && flags & OPEN.create && flags & OPEN.exclusive) throw new SystemError("exists");
      if (status?.isFolder && flags & OPEN.writes) throw new SystemError("isFolder");
      if (flags & OPEN.folder) checkFolder(path);
      if (status === undefined) checkNewName(path);
      if (status === undefined || flags & OPEN.truncate) files().write(path, new Uint8Array());
      return process.descriptors.add(new TreeFile(files(), path, flags));
    },
    __syscall_stat64: stat,
    __syscall_lstat64: stat,
    __syscall_newfstatat: statAt,
    __syscall_fstat64(descriptor: number, result: number) {
      const file = process.descriptors.get(descriptor);
      writeStatus(file.path, file.status(), result);
    },
    __syscall_getdents64(descriptor: number, address: number, size: number) {
      const folder = process.descriptors.get(descriptor);
      if (folder.path === null) throw new SystemError("notFolder");
      if (folder.position === 0) folder.names = files().list(folder.path).sort();
      const names = folder.names?.slice(folder.position, folder.position + Math.floor(size / DIRENT.bytes)) ?? [];
      for (const [i, name] of names.entries()) {
        writeEntry(childPath(folder.path, name), ++folder.position, address + i * DIRENT.bytes);
      }
      return names.length * DIRENT.bytes;
    },
    __syscall_getcwd(address: number, size: number) {
      const folder = files().workingFolder();
      if (byteLength(folder) >= size) throw new SystemError("range");
      return process.heap.setText(address, folder);
    },
    __syscall_chdir(address: number) {
      const path = pathAt(AT_WORKING_FOLDER, address);
      checkFolder(path);
      process.machine.changeFolder(path);
    },
    __syscall_mkdirat(folder: number, address: number) {
      const path = pathAt(folder, address);
      if (files().status(path)) throw new SystemError("exists");
      checkNewName(path);
      files().makeFolder(path);
    },
    __syscall_unlinkat: remove,
    __syscall_rmdir: (path: number) => remove(AT_WORKING_FOLDER, path, AT_REMOVE_FOLDER),
    __syscall_renameat(fromFolder: number, fromPath: number, toFolder: number, toPath: number) {
      const [from, to] = [pathAt(fromFolder, fromPath), pathAt(toFolder, toPath)];
      const { isFolder } = existing(from);
      if (from === to) return;
      if (from === "/" || to.startsWith(`${from}/`)) throw new SystemError("invalid");
      checkNewName(to);
      if (files().status(to)) remove(toFolder, toPath, isFolder ? AT_REMOVE_FOLDER : 0);
      move(files(), from, to);
      for (const file of process.descriptors.treeFiles()) file.noteRename(from, to);
    },
    __syscall_readlinkat(folder: number, path: number) {
      checkExists(folder, path);
      throw new SystemError("invalid");
    },
    // The tree keeps no owners, modes or times.
    __syscall_faccessat: checkExists,
    __syscall_fchmodat2: checkExists,
    __syscall_chmod: (path: number) => checkExists(AT_WORKING_FOLDER, path),
    __syscall_fchmod: () => 0,
    // Path.touch makes a file only if this fails. A call on an open file has no path.
    __syscall_utimensat: (folder: number, path: number) => (path === 0 ? 0 : checkExists(folder, path)),
    __syscall_fdatasync: () => 0,
  });
}
