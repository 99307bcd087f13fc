import { fork, type ChildProcess } from "node:child_process";
import { join } from "node:path";
import { packageRoot } from "../../grader/package-root.ts";
import { Refusal } from "../errors.ts";
import { TOO_HEAVY, type Input, type OrderKind, type Reply } from "./orders.ts";

const IDLE_MS = 60_000;
const MOST_WAITING = 32;

/**
 * Reads what authors wrote, one order at a time, in a process that ends when an order takes too much time or memory.
 * The server itself parses only what has passed a check there.
 */
export class Inspector implements Disposable {
  #child: ChildProcess | undefined;
  #idle: NodeJS.Timeout | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  async ask<Kind extends OrderKind>(kind: Kind, input: Input<Kind>): Promise<Reply<Kind>> {
    if (this.#waiting >= MOST_WAITING) throw new Refusal("rate-limited", "Too many exercises wait to be read.");
    this.#waiting++;
    const reply = this.#turn.then(() => this.#send(kind, input)).finally(() => this.#waiting--);
    this.#turn = reply.catch(() => undefined);
    return reply;
  }

  /** An order that is under way rejects. */
  [Symbol.dispose](): void {
    clearTimeout(this.#idle);
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }

  async #send<Kind extends OrderKind>(kind: Kind, input: Input<Kind>): Promise<Reply<Kind>> {
    clearTimeout(this.#idle);
    if (!this.#child?.connected) this.#child = start();
    const child = this.#child;
    const { promise, resolve, reject } = Promise.withResolvers<Reply<Kind>>();
    // V8 aborts over an allocation that it cannot make.
    const ended = (code: number | null, signal: string | null) =>
      signal === "SIGABRT" || signal === "SIGTRAP"
        ? resolve({ unfit: TOO_HEAVY })
        : reject(new Error(`The inspector's process ended (${signal ?? `status ${code}`})`));
    child.once("message", resolve).once("close", ended);
    child.send({ kind, input }, (error) => error && reject(error));
    try {
      const reply = await promise;
      if ("unfit" in reply && reply.unfit.reason === TOO_HEAVY.reason) this[Symbol.dispose]();
      return reply;
    } finally {
      child.off("message", resolve).off("close", ended);
      this.#idle = setTimeout(() => this[Symbol.dispose](), IDLE_MS).unref();
    }
  }
}

function start(): ChildProcess {
  const child = fork(join(packageRoot(), "dist/cli/inspector.js"), {
    execArgv: [],
    env: { NODE_ENV: "production", TZ: "UTC" },
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization: "advanced",
  });
  // The order that needs the process meets its failure.
  return child.on("error", () => undefined);
}
