// Cuts CPython's WebAssembly down to what a boot from an image needs.

const SECTION = { custom: 0, exports: 7, data: 11, dataCount: 12 };
const HEADER_BYTES = 8;

class Reader {
  readonly #bytes: Uint8Array;
  at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** An unsigned LEB128. */
  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.#bytes[this.at++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  /** A length, and then that many bytes. */
  sized(): Uint8Array {
    const length = this.number();
    this.at += length;
    return this.#bytes.subarray(this.at - length, this.at);
  }
}

const leb128 = (value: number): number[] => (value < 128 ? [value] : [(value & 127) | 128, ...leb128(value >>> 7)]);

function onlyExports(section: Uint8Array, names: readonly string[]): Uint8Array {
  const reader = new Reader(section);
  const kept = Array.from({ length: reader.number() }).flatMap(() => {
    const start = reader.at;
    const name = new TextDecoder().decode(reader.sized());
    // Its kind, then its index.
    reader.number();
    reader.number();
    return names.includes(name) ? [section.subarray(start, reader.at)] : [];
  });
  return Buffer.concat([Uint8Array.from(leb128(kept.length)), ...kept]);
}

/** The module without its initial data, which the image holds, and with only these exports. */
export function trimModule(module: Uint8Array, exports: readonly string[]): Uint8Array {
  const parts = [module.subarray(0, HEADER_BYTES)];
  const reader = new Reader(module);
  reader.at = HEADER_BYTES;
  while (reader.at < module.length) {
    const id = reader.number();
    const whole = reader.sized();
    if (id === SECTION.custom || id === SECTION.data || id === SECTION.dataCount) continue;
    const content = id === SECTION.exports ? onlyExports(whole, exports) : whole;
    parts.push(Uint8Array.of(id, ...leb128(content.length)), content);
  }
  return Buffer.concat(parts);
}
