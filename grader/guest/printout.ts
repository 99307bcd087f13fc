import { OUTPUT_BYTES, STDERR_BYTES } from "./limits.ts";

/** Two 32-bit words: the length so far, and whether more was written than fits. */
const HEADER_BYTES = 8;

/** The bytes of one stream, after a header. In shared memory, the host can read them even from a guest it killed. */
export class Printout {
  readonly #length: Uint32Array;
  readonly #overflowed: Uint32Array;
  readonly #bytes: Uint8Array;

  constructor(memory: ArrayBufferLike, offset: number, capacity: number) {
    this.#length = new Uint32Array(memory, offset, 1).fill(0);
    this.#overflowed = new Uint32Array(memory, offset + 4, 1).fill(0);
    this.#bytes = new Uint8Array(memory, offset + HEADER_BYTES, capacity);
  }

  get overflowed(): boolean {
    return this.#overflowed[0] === 1;
  }

  /** Keeps what fits. */
  write(bytes: Uint8Array): void {
    const kept = bytes.subarray(0, this.#bytes.length - this.#length[0]);
    this.#bytes.set(kept, this.#length[0]);
    this.#length[0] += kept.length;
    if (kept.length < bytes.length) this.#overflowed[0] = 1;
  }

  text(): string {
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.#bytes.slice(0, this.#length[0]));
  }
}

export interface Printouts {
  readonly stdout: Printout;
  readonly stderr: Printout;
}

export const PRINTOUTS_BYTES = 2 * HEADER_BYTES + OUTPUT_BYTES + STDERR_BYTES;

/** Empties `memory`, of `PRINTOUTS_BYTES`, for a new run. */
export function printoutsIn(memory: ArrayBufferLike): Printouts {
  return {
    stdout: new Printout(memory, 0, OUTPUT_BYTES),
    stderr: new Printout(memory, HEADER_BYTES + OUTPUT_BYTES, STDERR_BYTES),
  };
}
