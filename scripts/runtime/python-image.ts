import { readFileSync } from "node:fs";
import { MemoryFiles } from "../../engine/files/memory-files.ts";
import { sparkRandom } from "../../engine/random/xorshift.ts";
import { decodeImage, encodeImage, librariesOf, PACKAGES_PATH, type Image } from "../../grader/guest/cpython/image.ts";
import { Interpreter } from "../../grader/guest/cpython/interpreter.ts";
import { Stopwatch } from "../../grader/guest/stopwatch.ts";

/** What programs and our own packages import. Any other module is compiled by the run that asks for it. */
const STANDARD_MODULES = `
  abc argparse ast base64 bisect calendar collections collections.abc contextlib copy csv dataclasses datetime decimal
  enum fractions functools glob gzip hashlib heapq inspect itertools json linecache locale logging math numbers operator
  os os.path pathlib pickle pkgutil platform pprint random re shutil statistics string struct tempfile textwrap time
  timeit traceback typing unicodedata unittest urllib.parse uuid warnings zoneinfo _strptime
  encodings.cp1252 encodings.latin_1 encodings.ascii encodings.utf_8_sig encodings.utf_16_le
`;

/** zipimport compiles each module twice: first only to learn its file's name. */
const COMPILE_ONCE = "import functools, zipimport as z; z._compile_source = functools.lru_cache(1)(z._compile_source)";

export const pyodideFile = (name: string) => readFileSync(new URL(import.meta.resolve(`pyodide/${name}`)));

/** Python's own error, as it printed it. */
export class PythonFailure extends Error {}

function trampoline(): Uint8Array<ArrayBuffer> {
  const hex = /getWasmTrampolineModule\(\)\{[^"]*"([\da-f]+)"/.exec(pyodideFile("pyodide.asm.mjs").toString())?.[1];
  if (hex === undefined) throw new Error("This release of Pyodide keeps its trampoline module elsewhere.");
  return Uint8Array.from(Buffer.from(hex, "hex"));
}

/** Gives the image that running `code` leaves. Without a snapshot, Python starts from nothing. */
function advance(parts: Omit<Image, "snapshot"> & Partial<Image>, code: string, signatures = "[]"): Uint8Array {
  const python = new Interpreter(new WebAssembly.Module(pyodideFile("pyodide.asm.wasm")), parts.trampoline);
  let said = "";
  const hear = (bytes: Uint8Array) => (said += new TextDecoder().decode(bytes));
  python.attach({
    files: new MemoryFiles(librariesOf(parts)),
    clock: { now: 0, stopwatch: new Stopwatch(false), toLocal: (seconds) => seconds, fromLocal: (seconds) => seconds },
    random: sparkRandom(0n).nextDouble,
    changeFolder: () => undefined,
    print: hear,
    printError: hear,
    ask(message) {
      if (message.startsWith("signatures\n")) return signatures;
      throw new PythonFailure(`There is no session while modules are imported, and one asked: ${message}`);
    },
  });
  if (parts.snapshot) python.restore(parts.snapshot);
  else python.start();
  if (!python.execute(code)) throw new PythonFailure(said.trim());
  return encodeImage({ ...parts, snapshot: python.snapshot() });
}

/** Python with its standard modules imported. It takes the longest, and changes only with Pyodide. */
export function baseImage(): Uint8Array {
  const parts = {
    trampoline: trampoline(),
    standardLibrary: pyodideFile("python_stdlib.zip"),
    packages: new Uint8Array(),
  };
  return advance(parts, `${COMPILE_ONCE}\nimport ${STANDARD_MODULES.trim().split(/\s+/).join(", ")}`);
}

/** The base image with every module of ours imported. */
export function fullImage(base: Uint8Array, packages: Uint8Array, names: string[], signatures: string): Uint8Array {
  const code = [
    `import sys; sys.path.append("${PACKAGES_PATH}")`,
    `from _faisca.warm_up import warm_up; warm_up(${JSON.stringify(names)})`,
  ].join("\n");
  return advance({ ...decodeImage(Uint8Array.from(base).buffer), packages }, code, signatures);
}
