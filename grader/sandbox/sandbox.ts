import { emptyEnding, type Outcome, type Program, type Scene } from "../guest/protocol.ts";
import { SandboxFault } from "./fault.ts";
import type { Allowance, IsolateName } from "./messages.ts";
import { SandboxProcess } from "./sandbox-process.ts";

export const DEFAULT_ALLOWANCE: Allowance = { cpuSeconds: 6, wallSeconds: 180, heapMegabytes: 320 };

export interface SandboxOptions extends Partial<Allowance> {
  /** How many submissions can run at once. */
  readonly processes?: number;
}

/** Where one submission runs. */
export interface Isolate {
  /** Rejects with a `SandboxFault` on our own failure. Whatever the program does is in the outcome. */
  run(program: Program, scene: Scene): Promise<Outcome>;
}

/** The place of one process. A process that dies or is killed is replaced at once. */
interface Slot {
  process: SandboxProcess;
}

/** Runs untrusted programs in child processes, which start as soon as it is made. */
export class Sandbox implements AsyncDisposable {
  readonly #allowance: Allowance;
  readonly #slots: readonly Slot[];
  readonly #free: Slot[];
  readonly #waiting: ((slot: Slot) => void)[] = [];
  #closed = false;

  constructor({ processes = 1, ...allowance }: SandboxOptions = {}) {
    this.#allowance = { ...DEFAULT_ALLOWANCE, ...allowance };
    this.#slots = Array.from({ length: processes }, () => ({ process: new SandboxProcess(this.#allowance) }));
    this.#free = [...this.#slots];
  }

  async ready(): Promise<void> {
    await Promise.all(this.#slots.map(({ process }) => process.ready));
  }

  /**
   * Gives `work` an isolate that nothing has run in, and that nothing will run in afterwards, and a second one like it,
   * which is taken only if it is used. `cpuSeconds` is for all their runs together; each run has its own limit too.
   */
  async use<Result>(
    work: (isolate: Isolate, second: Isolate) => Promise<Result>,
    cpuSeconds = Infinity,
  ): Promise<Result> {
    const slot = this.#free.shift() ?? (await new Promise<Slot>((take) => this.#waiting.push(take)));
    let lent = true;
    // Runs take turns, since a process serves one at a time.
    let turn: Promise<unknown> = Promise.resolve();
    let cpuLeft = cpuSeconds;
    const runNow = async (program: Program, scene: Scene, isolate: IsolateName): Promise<Outcome> => {
      if (cpuLeft <= 0) return { ...emptyEnding(scene), limit: "time", stdout: "", stderr: "" };
      const allowed = Math.min(cpuLeft, this.#allowance.cpuSeconds);
      const ran = await this.#processOf(slot).run({ program, scene, isolate, cpuSeconds: allowed });
      cpuLeft -= ran.cpuSeconds;
      return ran.outcome;
    };
    const lend = (name: IsolateName): Isolate => ({
      run(program, scene) {
        if (!lent) return Promise.reject(new SandboxFault("This isolate's submission is over."));
        const outcome = turn.then(() => runNow(program, scene, name));
        turn = outcome.catch(() => undefined);
        return outcome;
      },
    });
    try {
      return await work(lend("first"), lend("second"));
    } finally {
      lent = false;
      await turn;
      this.#giveBack(slot);
    }
  }

  /** Ends every process. Runs that are under way reject. */
  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all(this.#slots.map(({ process }) => process.kill()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #processOf(slot: Slot): SandboxProcess {
    if (this.#closed) throw new SandboxFault("The sandbox is closed.");
    if (!slot.process.alive) slot.process = new SandboxProcess(this.#allowance);
    return slot.process;
  }

  #giveBack(slot: Slot): void {
    try {
      if (slot.process.alive) slot.process.release();
      if (!this.#closed) this.#processOf(slot);
    } finally {
      const take = this.#waiting.shift();
      if (take) take(slot);
      else this.#free.push(slot);
    }
  }
}
