/** The character sets that Spark allows. Like Java's, they put `?` or U+FFFD where they cannot convert. */
import { decodeUtf8, encodeUtf8, viewOf } from "../values/bytes.ts";
import { codePointOf } from "./code-points.ts";

export interface Charset {
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

const REPLACEMENT = 0xfffd;
const BYTE_ORDER_MARK = 0xfeff;

/** A call takes only so many arguments. */
const CHUNK = 4096;

function textOfPoints(points: readonly number[]): string {
  let text = "";
  for (let i = 0; i < points.length; i += CHUNK) text += String.fromCodePoint(...points.slice(i, i + CHUNK));
  return text;
}

function singleByte(last: number): Charset {
  return {
    encode: (text) => Uint8Array.from(text, (each) => codePointOf(codePointOf(each) <= last ? each : "?")),
    decode: (bytes) => textOfPoints(Array.from(bytes, (byte) => (byte <= last ? byte : REPLACEMENT))),
  };
}

function wide(size: 2 | 4, littleEndian: boolean): Charset {
  const [read, write] = size === 2 ? (["getUint16", "setUint16"] as const) : (["getUint32", "setUint32"] as const);
  return {
    encode(text) {
      const units = (size === 2 ? text.split("") : Array.from(text)).map(codePointOf);
      const view = new DataView(new ArrayBuffer(units.length * size));
      units.forEach((unit, i) => view[write](i * size, unit, littleEndian));
      return new Uint8Array(view.buffer);
    },
    decode(bytes) {
      const view = viewOf(bytes);
      const units = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
        (i + 1) * size <= bytes.length ? view[read](i * size, littleEndian) : REPLACEMENT,
      );
      return textOfPoints(units.map((unit) => (unit <= 0x10ffff ? unit : REPLACEMENT))).toWellFormed();
    },
  };
}

/** Reads either byte order, as the mark at the start says, and writes the big end first. */
function marked(size: 2 | 4, mark: string): Charset {
  const orders = [wide(size, false), wide(size, true)];
  return {
    encode: (text) => orders[0].encode(text && mark + text),
    decode(bytes) {
      const order = orders.find((each) => codePointOf(each.decode(bytes.subarray(0, size))) === BYTE_ORDER_MARK);
      return order ? order.decode(bytes.subarray(size)) : orders[0].decode(bytes);
    },
  };
}

/** One character for each byte, so it also lets a function on text work on bytes. */
export const LATIN_1 = singleByte(0xff);
export const UTF_8: Charset = { encode: encodeUtf8, decode: decodeUtf8 };

const CHARSETS = new Map([
  ["ISO-8859-1", LATIN_1],
  ["US-ASCII", singleByte(0x7f)],
  ["UTF-8", UTF_8],
  ["UTF-16", marked(2, "\ufeff")],
  ["UTF-16BE", wide(2, false)],
  ["UTF-16LE", wide(2, true)],
  ["UTF-32", marked(4, "")],
]);

export const CHARSET_NAMES = [...CHARSETS.keys()];

export function findCharset(name: string): Charset | undefined {
  return CHARSETS.get(name.toUpperCase());
}

/** Undefined if the bytes are not valid in that character set. */
export function decodeStrictly(bytes: Uint8Array, charset: Charset): string | undefined {
  const text = charset.decode(bytes);
  if (!text.includes("\ufffd")) return text;
  // U+FFFD may be what the bytes really say.
  return LATIN_1.decode(charset.encode(text)).endsWith(LATIN_1.decode(bytes)) ? text : undefined;
}
