/** WebAssembly's unit of memory. */
export const PAGE_BYTES = 65_536;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** CPython's memory. Views are made at each use, because growth detaches them. */
export class Heap {
  readonly memory: WebAssembly.Memory;

  constructor(memory: WebAssembly.Memory) {
    this.memory = memory;
  }

  growTo(size: number): void {
    const lacking = size - this.memory.buffer.byteLength;
    if (lacking > 0) this.memory.grow(Math.ceil(lacking / PAGE_BYTES));
  }

  bytes(address = 0, length?: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, address, length);
  }

  words(address: number, count: number): Int32Array {
    return new Int32Array(this.memory.buffer, address, count);
  }

  setWord(address: number, value: number): void {
    this.words(address, 1)[0] = value;
  }

  setLong(address: number, value: number): void {
    new DataView(this.memory.buffer).setBigInt64(address, BigInt(value), true);
  }

  /** Without a length, up to the first zero byte. */
  text(address: number, length = this.bytes(address).indexOf(0)): string {
    return decoder.decode(this.bytes(address, length));
  }

  /** Writes a C string, and gives its size with the zero. */
  setText(address: number, text: string): number {
    const bytes = encoder.encode(`${text}\0`);
    this.bytes(address).set(bytes);
    return bytes.length;
  }
}
