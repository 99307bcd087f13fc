import { LimitReached, MEBIBYTE, PYTHON_MEMORY_BYTES } from "../limits.ts";
import type { Process, SystemCalls } from "./process.ts";

/** Memory grows by this much more than was asked for, so that it grows seldom. */
const GROWTH_BYTES = 4 * MEBIBYTE;

const ENVIRONMENT = [
  "PYTHONHOME=/",
  "PYTHONHASHSEED=0",
  "PYTHONUTF8=1",
  "PYTHONDONTWRITEBYTECODE=1",
  "LANG=C.UTF-8",
  "HOME=/home/student",
  "USER=student",
];

/** The interpreter stopped itself, as `os._exit` and `os.abort` do. */
export class InterpreterExit extends Error {}

/** The calls on the process itself: its memory, environment and end. */
export function processCalls(process: Process): SystemCalls {
  function exit(): never {
    throw new InterpreterExit("The program stopped Python itself.");
  }

  return {
    emscripten_resize_heap(wanted: number) {
      // Not a MemoryError, which a program could catch.
      if (wanted >>> 0 > PYTHON_MEMORY_BYTES) throw new LimitReached("memory");
      process.heap.growTo(Math.min(wanted + GROWTH_BYTES, PYTHON_MEMORY_BYTES));
      return 1;
    },
    emscripten_get_heap_max: () => PYTHON_MEMORY_BYTES,
    environ_sizes_get(count: number, size: number) {
      process.heap.setWord(count, ENVIRONMENT.length);
      process.heap.setWord(size, ENVIRONMENT.join("\0").length + 1);
      return 0;
    },
    environ_get(pointers: number, start: number) {
      let address = start;
      for (const [i, entry] of ENVIRONMENT.entries()) {
        process.heap.words(pointers, ENVIRONMENT.length)[i] = address;
        address += process.heap.setText(address, entry);
      }
      return 0;
    },
    random_get(address: number, length: number) {
      const bytes = process.heap.bytes(address, length);
      for (let i = 0; i < length; i++) bytes[i] = process.machine.random() * 256;
      return 0;
    },
    _emscripten_get_progname: (address: number) => process.heap.setText(address, "python"),
    exit,
    proc_exit: exit,
    _abort_js: exit,
    // Pyodide's hooks into a JavaScript host. Each of these results means "there is none".
    _Py_emscripten_runtime: () => 0,
    _Py_CheckEmscriptenSignals_Helper: () => 0,
    _try_fcntl64: () => 0,
    __hiwire_deduplicate_new: () => null,
    _maybe_poll_async: () => null,
    __syscall_getuid32_js: () => 0,
    __syscall_umask_js: () => 0o22,
  };
}
