import { SystemError } from "./open-files.ts";
import { withErrno, type Process, type SystemCalls } from "./process.ts";

const FCNTL = { duplicate: 0, getFlags: 3, duplicateCloseOnExec: 1030 };
/** WASI's `fdstat`, whose first byte is the file's type. */
const FDSTAT_BYTES = 24;
const FILE_TYPE_REGULAR = 4;

/** The calls on an open file. */
export function streamCalls(process: Process): SystemCalls {
  const file = (descriptor: number) => process.descriptors.get(descriptor);

  /** The address and length of each buffer in a C `iovec` array. */
  function buffers(address: number, count: number): [number, number][] {
    const words = process.heap.words(address, 2 * count);
    return Array.from({ length: count }, (_, i) => [words[2 * i], words[2 * i + 1]]);
  }

  const wasi = {
    fd_read(descriptor: number, vector: number, count: number, result: number) {
      let total = 0;
      for (const [address, length] of buffers(vector, count)) {
        const bytes = file(descriptor).read(length);
        process.heap.bytes(address).set(bytes);
        total += bytes.length;
      }
      process.heap.setWord(result, total);
    },
    fd_write(descriptor: number, vector: number, count: number, result: number) {
      let total = 0;
      for (const [address, length] of buffers(vector, count)) {
        if (length > 0) file(descriptor).write(process.heap.bytes(address, length));
        total += length;
      }
      process.heap.setWord(result, total);
    },
    fd_seek(descriptor: number, offset: bigint, whence: number, result: number) {
      const open = file(descriptor);
      const origins = [0, open.position, open.status()?.size ?? 0];
      const position = origins[whence] + Number(offset);
      if (!(position >= 0)) throw new SystemError("invalid");
      open.position = position;
      process.heap.setLong(result, position);
    },
    fd_fdstat_get(descriptor: number, result: number) {
      file(descriptor);
      process.heap.bytes(result, FDSTAT_BYTES).fill(0).set([FILE_TYPE_REGULAR]);
    },
    fd_close: (descriptor: number) => process.descriptors.close(descriptor),
    fd_sync: () => 0,
  };

  const linux = {
    __syscall_dup: (descriptor: number) => process.descriptors.add(file(descriptor)),
    __syscall_fcntl64(descriptor: number, command: number) {
      const open = file(descriptor);
      if (command === FCNTL.duplicate || command === FCNTL.duplicateCloseOnExec) return process.descriptors.add(open);
      return command === FCNTL.getFlags ? open.flags : 0;
    },
    __syscall_ftruncate64: (descriptor: number, size: bigint) => file(descriptor).resize?.(Number(size)),
    __syscall_ioctl() {
      throw new SystemError("notTerminal");
    },
  };

  return { ...withErrno(1, wasi), ...withErrno(-1, linux) };
}
