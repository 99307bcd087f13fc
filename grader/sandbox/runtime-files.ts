import { PAGE_BYTES } from "../guest/cpython/heap.ts";
import { PYTHON_MEMORY_BYTES } from "../guest/limits.ts";

/** Where the build leaves the runtime, from the package's root. */
export const RUNTIME_FOLDER = "dist/runtime";

export const RUNTIME_FILES = {
  /** The script of a sandbox process. */
  process: "process.cjs",
  /** The engine and the guest, as a script that defines `faisca`. */
  guest: "guest.js",
  /** V8's heap once that script has run, after `SNAPSHOT_HEADER`. */
  snapshot: "guest.snapshot",
  python: "python.wasm",
  image: "python.image",
} as const;

export const V8_FLAGS = [
  // isolated-vm needs this from Node 20 on.
  "--no-node-snapshot",
  // An isolate's memory limit does not count WebAssembly's memory.
  `--wasm-max-mem-pages=${PYTHON_MEMORY_BYTES / PAGE_BYTES}`,
  // The module is our own, so each function can wait to be checked until its first call.
  "--wasm-lazy-validation",
  // An isolate ends before TurboFan has repaid its work on JavaScript. WebAssembly, which is shared, still gets it.
  "--max-opt=2",
  // Most isolates end before they have made garbage worth a collection.
  "--initial-old-space-size=64",
  "--min-semi-space-size=4",
  "--no-parallel-scavenge",
];

/** V8 aborts on a snapshot that another build of it made. */
export const SNAPSHOT_HEADER = `${[process.version, process.platform, process.arch, ...V8_FLAGS].join(" ")}\n`;
