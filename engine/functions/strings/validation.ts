import { hexText } from "../../casts/to-text.ts";
import { SparkError } from "../../errors.ts";
import { decodeStrictly, UTF_8 } from "../../text/charsets.ts";
import { BOOLEAN, STRING, type DataType } from "../../types/data-type.ts";
import type { Value } from "../../values/value.ts";
import { scalar, type Family, type Scalar } from "../definition.ts";
import { column, string } from "../parameters.ts";
import { textOrBytes } from "./text-or-bytes.ts";

/** Our texts are always valid, so only bytes can fail. */
function utf8Check(
  doc: string,
  returns: DataType,
  valid: (text: string) => Value,
  invalid: (bytes: Uint8Array) => Value,
): Scalar {
  return scalar({
    doc,
    params: [column("str", textOrBytes)],
    returns,
    nullable: true,
    kernel: () => (input) => {
      if (typeof input === "string") return valid(input);
      const text = decodeStrictly(input, UTF_8);
      return text === undefined ? invalid(input) : valid(text);
    },
  });
}

function refuse(bytes: Uint8Array): never {
  const message = `The bytes [${hexText(bytes, " ")}] are not valid UTF-8.`;
  throw new SparkError("IllegalArgumentException", "INVALID_UTF8_STRING", message);
}

/** For each digit, the sum of the digits of its double. */
const LUHN_DOUBLES = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9];

function passesLuhn(text: string): boolean {
  if (!/^\d+$/.test(text)) return false;
  const digits = Array.from(text, Number).reverse();
  return digits.reduce((sum, digit, i) => sum + (i % 2 === 0 ? digit : LUHN_DOUBLES[digit]), 0) % 10 === 0;
}

export const validation: Family = {
  is_valid_utf8: utf8Check(
    "Whether the input is valid UTF-8.",
    BOOLEAN,
    () => true,
    () => false,
  ),
  validate_utf8: utf8Check("The input as text; an error if it is not valid UTF-8.", STRING, String, refuse),
  try_validate_utf8: utf8Check("The input as text; null if it is not valid UTF-8.", STRING, String, () => null),
  make_valid_utf8: utf8Check(
    "The input as text, with U+FFFD for what is not valid UTF-8.",
    STRING,
    String,
    UTF_8.decode,
  ),
  luhn_check: scalar({
    doc: "Whether the last digit is the Luhn check digit of the others, as on a credit card.",
    params: [column("str", string)],
    python: false,
    returns: BOOLEAN,
    nullable: true,
    kernel: () => passesLuhn,
  }),
};
