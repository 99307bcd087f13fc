import { notSupported } from "../../errors.ts";
import { CHARSET_NAMES, findCharset, LATIN_1, UTF_8, type Charset } from "../../text/charsets.ts";
import { illegalOption, type FormatOptions } from "../options.ts";

/** Drops a byte order mark. */
export const withoutMark = (text: string): string => (text.startsWith("\ufeff") ? text.slice(1) : text);

/** The characters of the bytes 0x80 to 0x9f, where Windows differs from ISO-8859-1. */
const WINDOWS_EXTRAS = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

const WINDOWS_1252: Charset = {
  decode: (bytes) => LATIN_1.decode(bytes).replace(/[\x80-\x9f]/g, (each) => WINDOWS_EXTRAS[each.charCodeAt(0) - 0x80]),
  encode(text) {
    const byteOf = (each: string) =>
      WINDOWS_EXTRAS.includes(each) ? String.fromCharCode(0x80 + WINDOWS_EXTRAS.indexOf(each)) : each;
    return LATIN_1.encode(text.replace(/[\u0100-\u2fff]/g, byteOf));
  },
};

/** Names that Spark 4 takes only under `spark.sql.legacy.javaCharsets`. */
function javaCharset(name: string): Charset {
  if (/^utf8$/i.test(name)) return UTF_8;
  if (/^(latin1|l1|iso_?8859[-_]1)$/i.test(name)) return LATIN_1;
  if (/^(windows-|cp)1252$/i.test(name)) return WINDOWS_1252;
  throw notSupported(`the encoding ${name}`);
}

/** Undefined if the options name none. */
export function charsetOf(options: FormatOptions): Charset | undefined {
  const name = options.text("encoding", "charset");
  if (name === undefined) return undefined;
  const standard = findCharset(name);
  if (standard) return standard;
  if (options.isOn("spark.sql.legacy.javaCharsets")) return javaCharset(name);
  throw illegalOption(
    `The encoding is one of ${CHARSET_NAMES.join(", ")}, not ${name}.`,
    "INVALID_PARAMETER_VALUE.CHARSET",
  );
}

/** How a JSON parser tells the encoding of a text from its first bytes. */
function detectedCharset([first, second]: Uint8Array): Charset {
  const named = (name: string) => findCharset(name) ?? UTF_8;
  if ((first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)) return named("UTF-16");
  if (first === 0 && second > 0) return named("UTF-16BE");
  return second === 0 ? named("UTF-16LE") : UTF_8;
}

/** Detects the encoding of each line anew, which is how Spark comes to read JSON lines in UTF-16. */
export const DETECTED: Charset = { ...UTF_8, decode: (bytes) => detectedCharset(bytes).decode(bytes) };
