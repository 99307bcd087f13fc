import { fork, type ChildProcess } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { MEBIBYTE } from "../guest/limits.ts";
import { emptyEnding, TAMPERING, type Outcome } from "../guest/protocol.ts";
import { packageRoot } from "../package-root.ts";
import { SandboxFault } from "./fault.ts";
import type { Allowance, Notice, Order, RunOrder, Setup } from "./messages.ts";
import { RUNTIME_FILES, RUNTIME_FOLDER, V8_FLAGS } from "./runtime-files.ts";

const KEPT_STDERR_LENGTH = 4000;
/** A process gives back little of the memory that it once held. One that held this much is replaced. */
const WORN_BYTES = 400 * MEBIBYTE;
/** What V8 says as it aborts a process over an allocation. */
const OUT_OF_MEMORY = /out of memory|\boom\b|invalid (array length|size|table size)/i;

const runtimeFolder = (): string => join(packageRoot(), RUNTIME_FOLDER);

function start(allowance: Allowance): ChildProcess {
  if (!existsSync(join(runtimeFolder(), RUNTIME_FILES.image))) {
    throw new SandboxFault("The runtime is not built. Run: npm run build");
  }
  const script = realpathSync(join(runtimeFolder(), RUNTIME_FILES.process));
  const addon = createRequire(script).resolve("isolated-vm");
  const loader = createRequire(addon).resolve("node-gyp-build");
  // The loader looks at the last one to tell musl from glibc.
  const readable = [dirname(script), dirname(addon), dirname(loader), "/etc/alpine-release"];
  return fork(script, [JSON.stringify({ folder: dirname(script), addon, allowance } satisfies Setup)], {
    execArgv: [
      ...V8_FLAGS,
      "--no-warnings",
      "--permission",
      "--allow-addons",
      ...readable.map((path) => `--allow-fs-read=${path}`),
    ],
    // Without a fixed threshold, glibc keeps the large buffers of past isolates for later use.
    env: { MALLOC_MMAP_THRESHOLD_: "262144", NODE_ENV: "production", TZ: "UTC", LC_ALL: "en_US.UTF-8" },
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    serialization: "advanced",
  });
}

/** One child process, as its parent sees it. */
export class SandboxProcess {
  readonly ready: Promise<void>;
  readonly #allowance: Allowance;
  readonly #child: ChildProcess;
  readonly #ended: Promise<Notice>;
  #hear: (notice: Notice) => void = () => undefined;
  #alive = true;
  #worn = false;

  constructor(allowance: Allowance) {
    this.#allowance = allowance;
    this.#child = start(allowance).on("message", (notice: Notice) => this.#hear(notice));
    this.#ended = this.#lastNotice();
    this.ready = this.#nextNotice().then((notice) => {
      if (notice.kind !== "ready") throw this.#fault(notice);
    });
    // Whoever needs this process meets the failure.
    this.ready.catch(() => undefined);
  }

  get alive(): boolean {
    return this.#alive;
  }

  /** `cpuSeconds` is what the run took. One that had to be stopped is charged all that it was allowed. */
  async run(order: RunOrder): Promise<{ outcome: Outcome; cpuSeconds: number }> {
    // The validator loads while the process starts.
    const [{ readEnding }] = await Promise.all([import("./endings.ts"), this.ready]);
    this.#send({ kind: "run", ...order });
    const notice = await this.#noticeInTime();
    if (notice.kind !== "ended" && notice.kind !== "overrun") throw this.#fault(notice);

    const printed = { stdout: notice.stdout, stderr: notice.stderr };
    const nothing = { ...emptyEnding(order.scene), ...printed };
    if (notice.kind === "overrun") {
      void this.kill();
      return { outcome: { ...nothing, limit: notice.limit }, cpuSeconds: order.cpuSeconds };
    }
    this.#worn ||= notice.residentBytes > WORN_BYTES;
    const ending = readEnding(notice.ending, order.scene);
    if (!ending) void this.kill();
    const outcome = ending ? { ...ending, ...printed } : { ...nothing, error: TAMPERING };
    return { outcome, cpuSeconds: notice.cpuSeconds };
  }

  release(): void {
    if (this.#worn) void this.kill();
    else this.#send({ kind: "release" });
  }

  async kill(): Promise<void> {
    this.#alive = false;
    this.#child.kill("SIGKILL");
    await this.#ended;
  }

  #send(order: Order): void {
    // A process that has died is reported by its end.
    this.#child.send(order, () => undefined);
  }

  #nextNotice(): Promise<Notice> {
    return new Promise((hear) => {
      this.#hear = hear;
      if (!this.#alive) void this.#ended.then(hear);
    });
  }

  #noticeInTime(): Promise<Notice> {
    const { wallSeconds } = this.#allowance;
    const detail = `The sandbox gave no reply in ${wallSeconds} s. The machine may be overloaded.`;
    const stuck = setTimeout(() => this.#hear({ kind: "fault", detail }), wallSeconds * 1000);
    return this.#nextNotice().finally(() => clearTimeout(stuck));
  }

  /** What the end of the process stands for. */
  #lastNotice(): Promise<Notice> {
    let said = "";
    this.#child.stderr?.setEncoding("utf8").on("data", (text) => (said = (said + text).slice(0, KEPT_STDERR_LENGTH)));
    return new Promise((resolve) => {
      const end = (cause: string) => {
        const notice: Notice = OUT_OF_MEMORY.test(said)
          ? { kind: "overrun", limit: "memory", stdout: "", stderr: "" }
          : { kind: "fault", detail: `The sandbox process ended (${cause}).\n${said}`.trim() };
        this.#alive = false;
        this.#hear(notice);
        resolve(notice);
      };
      this.#child.on("error", (error) => end(error.message));
      this.#child.on("close", (code, signal) => end(signal ?? `status ${code}`));
    });
  }

  #fault(notice: Notice): SandboxFault {
    void this.kill();
    if (notice.kind !== "fault") return new SandboxFault(`The sandbox process said "${notice.kind}" out of turn.`);
    return SandboxFault.fromGuest(notice.detail, runtimeFolder());
  }
}
