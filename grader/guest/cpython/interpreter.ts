import { clockCalls } from "./clock-calls.ts";
import { Descriptors } from "./descriptors.ts";
import { Heap } from "./heap.ts";
import { snapshotOf, type Snapshot, type Span } from "./image.ts";
import type { Machine } from "./machine.ts";
import { ERRNO } from "./open-files.ts";
import { processCalls } from "./process-calls.ts";
import type { Process, SystemCalls } from "./process.ts";
import { streamCalls } from "./stream-calls.ts";
import { treeCalls } from "./tree-calls.ts";

const RUNNER = "_faisca.runner";

/** The sizes of the free blocks that a snapshot looks for. Smaller ones are not worth leaving out. */
const SMALLEST_SPAN = 2 ** 14;
const LARGEST_SPAN = 2 ** 22;
/** More than the allocator writes at either end of a free block. */
const BOOKKEEPING_BYTES = 64;
const NO_LIMIT = -1;

const C_FUNCTIONS = [
  "__wasm_call_ctors",
  "Py_InitializeEx",
  "PyGILState_Ensure",
  "PyGILState_Release",
  "PyImport_ImportModule",
  "PyObject_GetAttrString",
  "PyObject_CallOneArg",
  "PyBytes_FromStringAndSize",
  "PyBytes_AsString",
  "PyBytes_Size",
  "PyRun_SimpleString",
  "Py_DecRef",
  "malloc",
  "free",
  "sbrk",
  "malloc_footprint",
  "malloc_set_footprint_limit",
] as const;

type Exports = Record<(typeof C_FUNCTIONS)[number], (...args: number[]) => number> & {
  readonly memory: WebAssembly.Memory;
  readonly __indirect_function_table: WebAssembly.Table;
  readonly __stack_pointer: WebAssembly.Global;
  readonly __stack_low: WebAssembly.Global;
  readonly _PyRuntime: WebAssembly.Global;
  readonly _PyEM_EMSCRIPTEN_TRAMPOLINE_OFFSET: WebAssembly.Global;
};

/** The build drops the module's 8,500 other exports, which would cost time at every boot. */
export const USED_EXPORTS: readonly string[] = [
  ...C_FUNCTIONS,
  "memory",
  "__indirect_function_table",
  "__stack_pointer",
  "__stack_low",
  "_PyRuntime",
  "_PyEM_EMSCRIPTEN_TRAMPOLINE_OFFSET",
];

/** Python called an import that we do not supply, such as one that runs JavaScript or loads a C library. */
export class UnsupportedCall extends Error {}

/** The runner catches whatever a program raises, so it fails only where the program broke it. */
export class NoReply extends Error {}

function importsOf(module: WebAssembly.Module, calls: SystemCalls): WebAssembly.Imports {
  const imports: WebAssembly.Imports = {};
  // The only globals are the addresses of JavaScript functions, none of which is here.
  const noFunction = new WebAssembly.Global({ value: "i32", mutable: true }, 0);
  const refusal = (name: string) => () => {
    if (name.startsWith("__syscall_") || name === "_emscripten_system") return -ERRNO.noSuchCall;
    throw new UnsupportedCall(name);
  };
  for (const { module: group, name, kind } of WebAssembly.Module.imports(module)) {
    (imports[group] ??= {})[name] = kind === "global" ? noFunction : (calls[name] ?? refusal(name));
  }
  return imports;
}

/**
 * Pyodide's build of CPython, without Pyodide's JavaScript. All of Python's state is then in one memory, which a
 * copy resets, and Python has no bridge to JavaScript: it can call only what a `Machine` offers.
 */
export class Interpreter implements Process {
  readonly heap: Heap;
  #attached: Pick<Process, "machine" | "descriptors"> | undefined;
  /** What the C code exports. */
  readonly #c: Exports;
  readonly #stackTop: number;
  readonly #trampolineSlot: number;
  /** The address of the Python function that replies to messages, once it has been looked up. */
  #entry = 0;

  constructor(module: WebAssembly.Module, trampoline: Uint8Array) {
    const calls = { ...processCalls(this), ...clockCalls(this), ...streamCalls(this), ...treeCalls(this) };
    this.#c = new WebAssembly.Instance(module, importsOf(module, calls)).exports as Exports;
    const { memory, __indirect_function_table: table, __stack_pointer: stack } = this.#c;
    this.heap = new Heap(memory);
    this.#stackTop = stack.value;
    const env = { memory, __indirect_function_table: table };
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(trampoline.slice()), { env });
    this.#trampolineSlot = table.grow(1, exports.trampoline_call);
  }

  /** Starts Python from nothing, which takes the module that still has its data. */
  start(): void {
    const c = this.#c;
    c.__wasm_call_ctors();
    const [offset] = this.heap.words(c._PyEM_EMSCRIPTEN_TRAMPOLINE_OFFSET.value, 1);
    this.heap.setWord(c._PyRuntime.value + offset, this.#trampolineSlot);
    c.Py_InitializeEx(0);
  }

  /** Whether the code ran without an exception. */
  execute(code: string): boolean {
    return this.#c.PyRun_SimpleString(this.#cString(code)) === 0;
  }

  /** Leaves out the stack and free memory, which are most of the memory: C writes there before it reads. */
  snapshot(): Snapshot {
    const stack: Span = [this.#c.__stack_low.value, this.#stackTop];
    const free = this.#freeSpans();
    const memory = this.heap.bytes();
    return snapshotOf(memory, [stack, ...free, [this.#c.sbrk(0), memory.length]]);
  }

  /** Puts Python back as it was at the snapshot, whatever state it was left in. */
  restore({ size, stretches }: Snapshot): void {
    this.heap.growTo(size);
    for (const { address, bytes } of stretches) this.heap.bytes(address).set(bytes);
    this.#c.__stack_pointer.value = this.#stackTop;
    this.#entry = 0;
  }

  /** Python needs a machine before it runs any code. */
  attach(machine: Machine): void {
    this.#attached = { machine, descriptors: new Descriptors(machine) };
  }

  detach(): void {
    this.#attached = undefined;
  }

  get machine(): Machine {
    return this.#process().machine;
  }

  get descriptors(): Descriptors {
    return this.#process().descriptors;
  }

  /** Sends a message to `_faisca.runner.reply`. It may be called while Python waits on its channel. */
  ask(message: string): string {
    const c = this.#c;
    const lock = c.PyGILState_Ensure();
    this.#entry ||= c.PyObject_GetAttrString(c.PyImport_ImportModule(this.#cString(RUNNER)), this.#cString("reply"));
    const argument = this.#newBytes(message);
    const reply = c.PyObject_CallOneArg(this.#entry, argument);
    const size = reply === 0 ? -1 : c.PyBytes_Size(reply);
    if (size < 0) throw new NoReply("Python gave no reply.");
    const text = this.heap.text(c.PyBytes_AsString(reply), size);
    c.Py_DecRef(argument);
    c.Py_DecRef(reply);
    c.PyGILState_Release(lock);
    return text;
  }

  /** Found by taking all that the allocator can give without growing, and giving it back. */
  #freeSpans(): Span[] {
    const c = this.#c;
    const taken: Span[] = [];
    c.malloc_set_footprint_limit(c.malloc_footprint());
    for (let size = LARGEST_SPAN; size >= SMALLEST_SPAN; size /= 2) {
      for (let start = c.malloc(size); start !== 0; start = c.malloc(size)) taken.push([start, start + size]);
    }
    for (const [start] of taken) c.free(start);
    c.malloc_set_footprint_limit(NO_LIMIT);
    return taken.map(([start, end]) => [start + BOOKKEEPING_BYTES, end - BOOKKEEPING_BYTES]);
  }

  #process(): Pick<Process, "machine" | "descriptors"> {
    if (this.#attached === undefined) throw new Error("Python has no machine.");
    return this.#attached;
  }

  #newBytes(text: string): number {
    const bytes = new TextEncoder().encode(text);
    const object = this.#c.PyBytes_FromStringAndSize(0, bytes.length);
    this.heap.bytes(this.#c.PyBytes_AsString(object)).set(bytes);
    return object;
  }

  /** Never freed: there are a few for each start or reset. */
  #cString(text: string): number {
    return this.#c.PyBytes_AsString(this.#newBytes(text));
  }
}
