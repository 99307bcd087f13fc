/** Bytes written as text, and read back. */
import { SparkError } from "../../errors.ts";
import { fromBase32, fromBase64, fromMimeBase64, toBase32, toBase64 } from "../../text/base64.ts";
import { UTF_8 } from "../../text/charsets.ts";
import { BINARY, STRING } from "../../types/data-type.ts";
import { scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { bytesOfHex } from "../math/bases.ts";
import { binary, column, optional, string } from "../parameters.ts";

function unbase64(text: string): Uint8Array {
  const bytes = fromMimeBase64(text);
  if (bytes) return bytes;
  throw new SparkError("IllegalArgumentException", null, `The text '${text}' does not end as base 64 does.`);
}

function strictBase64(text: string): Uint8Array | undefined {
  const compact = text.replace(/[ \t-\r]/g, "");
  return fromBase64(compact.includes("=") ? compact : compact.padEnd(Math.ceil(compact.length / 4) * 4, "="));
}

const READERS = new Map<string, (text: string) => Uint8Array | null | undefined>([
  ["hex", bytesOfHex],
  ["base64", strictBase64],
  ["utf-8", UTF_8.encode],
  ["utf8", UTF_8.encode],
]);

function formatOf(site: Site): string | null {
  const format = site.args.length > 1 ? site.constant(1) : "hex";
  if (format === undefined) site.mismatch("NON_FOLDABLE_INPUT", "the format must be a constant, such as lit('hex').");
  return format === null ? null : String(format).toLowerCase();
}

function toBinary(doc: string, lenient: boolean): Scalar {
  return scalar({
    doc,
    params: [column("col", string), optional(column("format", string))],
    returns(site) {
      const format = formatOf(site);
      if (lenient || format === null || READERS.has(format)) return BINARY;
      return site.mismatch("INVALID_ARG_VALUE", "the format must be 'hex', 'utf-8', 'utf8' or 'base64'.");
    },
    nullable: (site) => lenient || site.args[0].nullable || formatOf(site) !== "base64",
    kernel:
      () =>
      (text, format = "hex") => {
        const bytes = READERS.get(format.toLowerCase())?.(text) ?? null;
        if (bytes || lenient) return bytes;
        const message = `The text '${text}' is not valid ${format}. Use try_to_binary to have NULL instead.`;
        throw new SparkError("IllegalArgumentException", "CONVERSION_INVALID_INPUT", message);
      },
  });
}

export const binaryText: Family = {
  base64: scalar({
    doc: "The bytes in base 64, with a line break after every 76 characters.",
    params: [column("col", binary)],
    returns: STRING,
    kernel: () => (bytes) => toBase64(bytes).replace(/.{76}(?!$)/g, "$&\r\n"),
  }),
  unbase64: scalar({
    doc: "The bytes that a text in base 64 stands for.",
    params: [column("col", string)],
    returns: BINARY,
    kernel: () => unbase64,
  }),
  to_base32: scalar({
    doc: "The bytes in base 32.",
    params: [column("col", binary)],
    returns: STRING,
    kernel: () => toBase32,
  }),
  from_base32: scalar({
    doc: "The bytes that a text in base 32 stands for.",
    params: [column("col", string)],
    returns: BINARY,
    kernel: () => fromBase32,
  }),
  to_binary: toBinary("The bytes that a text stands for in `hex` (the default), `base64` or `utf-8`.", false),
  try_to_binary: toBinary("`to_binary`, with null for a text that does not fit.", true),
};
