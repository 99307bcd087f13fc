import { hexText } from "../../casts/to-text.ts";
import { SparkError } from "../../errors.ts";
import { encodeUtf8 } from "../../values/bytes.ts";
import { BINARY, STRING } from "../../types/data-type.ts";
import { magnitude } from "../../values/decimal.ts";
import { scalar, type Family } from "../definition.ts";
import { binary, column, int, long, oneOf, string, value } from "../parameters.ts";

const UNSIGNED_MAX = 2n ** 64n - 1n;

const unsigned = (number: bigint, base: number): string => BigInt.asUintN(64, number).toString(base).toUpperCase();

/** Reads up to the first character that is no digit of the base. */
function readDigits(digits: string, base: number, ansi: boolean): bigint {
  let number = 0n;
  for (const character of digits) {
    const digit = parseInt(character, base);
    if (Number.isNaN(digit)) break;
    number = number * BigInt(base) + BigInt(digit);
    if (number <= UNSIGNED_MAX) continue;
    if (ansi) throw new SparkError("ArithmeticException", "ARITHMETIC_OVERFLOW", "Overflow in function conv().");
    return UNSIGNED_MAX;
  }
  return number;
}

/** The number is an unsigned long, unless the target base is negative. */
function convert(text: string, from: number, to: number, ansi: boolean): string | null {
  const trimmed = text.replace(/^ +|(?<! ) +$/g, "");
  const base = Math.abs(to);
  if (trimmed === "" || Math.min(from, base) < 2 || Math.max(from, base) > 36) return null;
  const negative = trimmed.startsWith("-");
  const number = BigInt.asIntN(64, readDigits(negative ? trimmed.slice(1) : trimmed, from, ansi));
  if (to < 0) return (negative || number < 0n ? "-" : "") + unsigned(magnitude(number), base);
  if (!negative) return unsigned(number, base);
  return unsigned(number < 0n ? UNSIGNED_MAX : -number, base);
}

export function bytesOfHex(text: string): Uint8Array | null {
  if (!/^[\da-f]*$/i.test(text)) return null;
  const pairs = (text.length % 2 === 0 ? text : `0${text}`).match(/../g) ?? [];
  return Uint8Array.from(pairs, (pair) => parseInt(pair, 16));
}

export const bases: Family = {
  bin: scalar({
    doc: "The binary digits of a long.",
    params: [column("col", long)],
    returns: STRING,
    kernel: () => (number) => unsigned(number, 2),
  }),
  hex: scalar({
    doc: "The hexadecimal digits of a long, of bytes or of text.",
    params: [column("col", oneOf(long, binary, string))],
    returns: STRING,
    kernel: () => (input) => {
      if (typeof input === "bigint") return unsigned(input, 16);
      return hexText(typeof input === "string" ? encodeUtf8(input) : input);
    },
  }),
  unhex: scalar({
    doc: "The bytes that hexadecimal digits stand for; null if there is another character.",
    params: [column("col", string)],
    returns: BINARY,
    nullable: true,
    kernel: () => bytesOfHex,
  }),
  conv: scalar({
    doc: "A number written in one base, rewritten in another.",
    params: [column("col", string), value("fromBase", int), value("toBase", int)],
    returns: STRING,
    nullable: true,
    kernel: (site) => (text, from, to) => convert(text, from, to, site.semantics.ansi),
  }),
};
