import { serialize } from "node:v8";
import type ivm from "isolated-vm";
import { ANSWER_BYTES, MEBIBYTE, PYTHON_MEMORY_BYTES } from "../guest/limits.ts";
import { PRINTOUTS_BYTES, printoutsIn, type Printout } from "../guest/printout.ts";
import { emptyEnding, type Limit, type Program, type Scene } from "../guest/protocol.ts";
import { programError } from "../guest/runners/runner.ts";
import { asynchronyRefusal } from "../guest/typescript/asynchrony.ts";
import type { Allowance, Notice, RunOrder } from "./messages.ts";
import { RUNTIME_FILES } from "./runtime-files.ts";
import type { Runtime } from "./runtime.ts";

const WATCH_MS = 20;
/** Room for what comes with the answers: errors, plans and column names. */
const ENDING_BYTES = ANSWER_BYTES + 4 * MEBIBYTE;

/** By the whole process. An isolate's own `cpuTime` will not do: during a run it counts the wall clock. */
function cpuSecondsUsed(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** An isolate with a guest in it. It runs on a thread of its own, while this one watches it. */
export class BootedIsolate {
  readonly #allowance: Allowance;
  readonly #isolate: ivm.Isolate;
  readonly #printed = new SharedArrayBuffer(PRINTOUTS_BYTES);
  readonly #entry: Promise<ivm.Reference>;
  readonly #sharedImage: SharedArrayBuffer;
  #ownImage: SharedArrayBuffer | undefined;
  #hasImage = true;
  #ranJavaScript = false;
  #stop: (limit: Limit) => void = () => undefined;

  constructor(runtime: Runtime) {
    const { addon, allowance, guest } = runtime;
    this.#allowance = allowance;
    this.#sharedImage = runtime.image;
    // V8 has run out of memory and its thread hangs for good. As after any overrun, the parent kills this process.
    const onCatastrophicError = () => this.#stop("memory");
    this.#isolate = new addon.Isolate({
      memoryLimit: allowance.heapMegabytes,
      snapshot: guest.snapshot,
      onCatastrophicError,
    });
    this.#entry = this.#boot(runtime);
    // Whoever needs this isolate meets the failure.
    this.#entry.catch(() => undefined);
  }

  async ready(): Promise<void> {
    await this.#entry;
  }

  async run({ program, scene, cpuSeconds }: RunOrder): Promise<Notice> {
    const entry = await this.#entry;
    const { stdout, stderr } = printoutsIn(this.#printed);
    const overrun = new Promise<Limit>((stop) => (this.#stop = stop));
    const cpuStart = cpuSecondsUsed();
    const watch = setInterval(this.#watcher(cpuStart + cpuSeconds, stdout), WATCH_MS);
    const end = await Promise.race([this.#endingOf(entry, program, scene), overrun]).finally(() =>
      clearInterval(watch),
    );
    const printed = { stdout: stdout.text(), stderr: stderr.text() };
    const used = { residentBytes: process.memoryUsage.rss(), cpuSeconds: cpuSecondsUsed() - cpuStart };
    return typeof end === "string"
      ? { kind: "overrun", limit: end, ...printed }
      : { kind: "ended", ending: end, ...used, ...printed };
  }

  dispose(): void {
    if (!this.#isolate.isDisposed) this.#isolate.dispose();
  }

  async #boot({ addon, guest, python, image }: Runtime): Promise<ivm.Reference> {
    const context = await this.#isolate.createContext();
    if (guest.script) await context.eval(guest.script, { filename: RUNTIME_FILES.guest });
    const parts = [python, new addon.ExternalCopy(image), new addon.ExternalCopy(this.#printed)].map((part) =>
      part.copyInto(),
    );
    return context.evalClosure("return faisca.boot($0, $1, $2)", parts, { result: { reference: true } });
  }

  /** The guest's ending, serialized, or the limit that left it without one. */
  async #endingOf(entry: ivm.Reference, program: Program, scene: Scene): Promise<Uint8Array | Limit> {
    const given = [program, scene, this.#imageFor(program)];
    let reply: unknown;
    try {
      reply = await entry.apply(undefined, given, { arguments: { copy: true }, result: { copy: true } });
    } catch (error) {
      // Only its memory limit disposes of an isolate that is running.
      if (this.#isolate.isDisposed) return "memory";
      if (program.language !== "typescript") throw error;
      // A promise that the program made by stealth, as through `eval`, was rejected.
      reply = { ...emptyEnding(scene), error: programError(asynchronyRefusal()) };
    }
    // A text is the stack of a fault of ours.
    if (typeof reply === "string") throw Object.assign(new Error(), { stack: reply });
    const bytes = serialize(reply);
    return bytes.length > ENDING_BYTES ? "answer" : bytes;
  }

  /**
   * Python's image, if the guest needs it and lacks it. Each sending counts toward the isolate's memory limit until V8
   * collects it, and V8 does not know its size, so one for every run could stop a program that uses little.
   */
  #imageFor({ language }: Program): SharedArrayBuffer | undefined {
    const hadImage = this.#hasImage;
    this.#hasImage = language === "python";
    this.#ranJavaScript ||= language === "typescript";
    if (hadImage || language !== "python") return undefined;
    // Every isolate of the process boots from the shared image, so it is never within reach of a program's JavaScript.
    return this.#ranJavaScript ? (this.#ownImage ??= this.#sharedImage.slice()) : this.#sharedImage;
  }

  #watcher(cpuEnd: number, stdout: Printout): () => void {
    const { heapMegabytes } = this.#allowance;
    // V8 checks its heap only when it collects, and one huge allocation can come between two collections.
    const memoryEnd = process.memoryUsage.rss() + 2 * heapMegabytes * MEBIBYTE + PYTHON_MEMORY_BYTES;
    return () => {
      if (this.#isolate.isDisposed || process.memoryUsage.rss() > memoryEnd) this.#stop("memory");
      // A TypeScript program can catch the output limit and go on.
      else if (stdout.overflowed) this.#stop("output");
      else if (cpuSecondsUsed() > cpuEnd) this.#stop("time");
    };
  }
}
