import type { Machine } from "./machine.ts";
import { channel, device, SystemError, TreeFile, type OpenFile } from "./open-files.ts";

/** The open files of one run: standard input, output and error, then the channel that `_faisca` writes to. */
export class Descriptors {
  readonly #open: (OpenFile | undefined)[];

  constructor(machine: Machine) {
    this.#open = [device(), device(machine.print), device(machine.printError), channel(machine.ask)];
  }

  get(descriptor: number): OpenFile {
    const file = this.#open[descriptor];
    if (file === undefined) throw new SystemError("badDescriptor");
    return file;
  }

  treeFiles(): TreeFile[] {
    return this.#open.filter((file) => file instanceof TreeFile);
  }

  add(file: OpenFile): number {
    const free = this.#open.indexOf(undefined);
    const descriptor = free < 0 ? this.#open.length : free;
    this.#open[descriptor] = file;
    return descriptor;
  }

  close(descriptor: number): void {
    this.get(descriptor);
    this.#open[descriptor] = undefined;
  }
}
