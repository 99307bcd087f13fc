// A bare isolate has no TextEncoder or TextDecoder. Importing this file supplies what the engine and its libraries use.

const REPLACEMENT = 0xfffd;
const CHUNK = 8192;
/** The characters of the bytes 0x80 to 0x9f in windows-1252, which is what the web means by latin1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function textOfUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let i = 0; i < units.length; i += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(i, i + CHUNK));
  }
  return text;
}

/** Reused, so that a short text allocates nothing. */
const shortUnits = new Uint16Array(CHUNK);

/** How many bytes follow the first of a UTF-8 sequence, or -1 where none starts with it. */
function bytesAfter(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return -1;
  if (lead < 0xe0) return 1;
  return lead < 0xf0 ? 2 : 3;
}

function decodeSequences(bytes: Uint8Array, fatal: boolean): string {
  const units = bytes.length <= CHUNK ? shortUnits : new Uint16Array(bytes.length);
  let count = 0;
  for (let i = 0; i < bytes.length;) {
    const lead = bytes[i++];
    if (lead < 0x80) {
      units[count++] = lead;
      continue;
    }
    let needed = bytesAfter(lead);
    let point = lead & (0x3f >> needed);
    // The second byte's range rules out overlong forms, surrogates and points past U+10FFFF.
    let low = 0x80;
    let high = 0xbf;
    if (lead === 0xe0) low = 0xa0;
    else if (lead === 0xf0) low = 0x90;
    else if (lead === 0xed) high = 0x9f;
    else if (lead === 0xf4) high = 0x8f;
    for (; needed > 0 && bytes[i] >= low && bytes[i] <= high; needed--, low = 0x80, high = 0xbf) {
      point = (point << 6) | (bytes[i++] & 0x3f);
    }
    if (needed !== 0) {
      if (fatal) throw new TypeError("The encoded data was not valid UTF-8.");
      units[count++] = REPLACEMENT;
    } else if (point < 0x10000) {
      units[count++] = point;
    } else {
      units[count++] = 0xd7c0 + (point >> 10);
      units[count++] = 0xdc00 | (point & 0x3ff);
    }
  }
  return textOfUnits(units.subarray(0, count));
}

/** A regular expression skips ASCII faster than a loop that V8 has yet to compile. No sequence spans an ASCII byte. */
function decodeUtf8(bytes: Uint8Array, fatal: boolean): string {
  const decodeRun = (run: string, at: number) => decodeSequences(bytes.subarray(at, at + run.length), fatal);
  return textOfUnits(bytes).replace(/[\x80-\xff]+/g, decodeRun);
}

function decodeUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = Uint16Array.from({ length: bytes.length >> 1 }, (_, i) => view.getUint16(2 * i, littleEndian));
  return textOfUnits(units).toWellFormed();
}

function decodeWindows1252(bytes: Uint8Array): string {
  const unitOf = (byte: number) => (byte >= 0x80 && byte <= 0x9f ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte);
  return textOfUnits(Uint16Array.from(bytes, unitOf));
}

const DECODERS: [labels: RegExp, decode: (bytes: Uint8Array, fatal: boolean) => string][] = [
  [/^utf-?8$/i, decodeUtf8],
  [/^utf-16(le)?$/i, (bytes) => decodeUtf16(bytes, true)],
  [/^utf-16be$/i, (bytes) => decodeUtf16(bytes, false)],
  [/^(windows-1252|cp1252|latin1|iso-8859-1|(us-)?ascii)$/i, decodeWindows1252],
];

export class PlainTextDecoder {
  readonly #decode: (bytes: Uint8Array, fatal: boolean) => string;
  readonly #options: TextDecoderOptions;

  constructor(label = "utf-8", options: TextDecoderOptions = {}) {
    const found = DECODERS.find(([labels]) => labels.test(label));
    if (found === undefined) throw new RangeError(`The "${label}" encoding is not supported.`);
    this.#decode = found[1];
    this.#options = options;
  }

  decode(input: ArrayBuffer | ArrayBufferView = new Uint8Array()): string {
    const bytes = ArrayBuffer.isView(input)
      ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
      : new Uint8Array(input);
    const text = this.#decode(bytes, this.#options.fatal === true);
    return text.charCodeAt(0) === 0xfeff && !this.#options.ignoreBOM ? text.slice(1) : text;
  }
}

/** Reused likewise. A UTF-16 unit takes at most three bytes. */
const shortBytes = new Uint8Array(3 * CHUNK);

export class PlainTextEncoder {
  encode(text = ""): Uint8Array<ArrayBuffer> {
    const room = text.length <= CHUNK ? shortBytes : new Uint8Array(3 * text.length);
    return room.slice(0, this.encodeInto(text, room).written);
  }

  encodeInto(text: string, bytes: Uint8Array): TextEncoderEncodeIntoResult {
    let read = 0;
    let written = 0;
    while (read < text.length && written < bytes.length) {
      let point = text.charCodeAt(read);
      if (point < 0x80) {
        bytes[written++] = point;
        read++;
        continue;
      }
      point = text.codePointAt(read) ?? point;
      if (point >= 0xd800 && point < 0xe000) point = REPLACEMENT;
      const following = 1 + Number(point >= 0x800) + Number(point >= 0x10000);
      if (written + following >= bytes.length) break;
      bytes[written++] = (0xff80 >> following) | (point >> (6 * following));
      for (let i = following - 1; i >= 0; i--) bytes[written++] = 0x80 | ((point >> (6 * i)) & 0x3f);
      read += following === 3 ? 2 : 1;
    }
    return { read, written };
  }
}

if (!("TextDecoder" in globalThis)) {
  Object.assign(globalThis, { TextDecoder: PlainTextDecoder, TextEncoder: PlainTextEncoder });
}
