import { notSupported, SparkError } from "../../errors.ts";
import { sparkRandom } from "../../random/xorshift.ts";
import { arrayType, STRING } from "../../types/data-type.ts";
import { scalar, type Family } from "../definition.ts";
import { seedOf } from "../math/random.ts";
import { castTo, column, constant, int, long, many, oneOf, optional, orNull, string, value } from "../parameters.ts";
import { requireArguments } from "../requirements.ts";
import { textIfMixed, textOrBytes } from "./text-or-bytes.ts";

const MAX_LENGTH = 2 ** 27;

export function repeated(text: string, count: number): string {
  const length = text.length * count;
  if (length >= 2 ** 31) throw new SparkError("ArithmeticException", null, "integer overflow");
  if (length > MAX_LENGTH) throw notSupported(`a text of more than ${MAX_LENGTH} characters`);
  return text.repeat(Math.max(count, 0));
}

const ALPHANUMERIC = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

const textOrTexts = oneOf(string, castTo<readonly (string | null)[]>(arrayType(STRING)));

export const joining: Family = {
  concat_ws: scalar({
    doc: "Joins texts and arrays of texts with a separator, and skips the nulls.",
    params: [value("sep", string), many(column("cols", orNull(textOrTexts)))],
    returns: STRING,
    nullable: ({ args }) => args[0].nullable,
    kernel: () => (separator, parts) =>
      parts
        .flat()
        .filter((part) => part !== null)
        .join(separator),
  }),
  elt: scalar({
    doc: "The input that the first argument numbers, from 1.",
    params: [column("n", int), many(column("inputs", orNull(textOrBytes)))],
    coerce(site) {
      requireArguments(site, 2);
      return textIfMixed(site);
    },
    returns: ({ args }) => args[1].type,
    nullable: true,
    kernel: (site) => (place, inputs) => {
      if (place >= 1 && place <= inputs.length) return inputs[place - 1];
      if (!site.semantics.ansi) return null;
      const message = `The index ${place} is out of bounds: elt was given ${inputs.length} inputs.`;
      throw new SparkError("ArrayIndexOutOfBoundsException", "INVALID_ARRAY_INDEX", message);
    },
  }),
  repeat: scalar({
    doc: "The text `n` times over.",
    params: [column("col", string), column("n", int)],
    returns: STRING,
    kernel: () => repeated,
  }),
  space: scalar({
    doc: "A text of `n` spaces.",
    params: [column("n", int)],
    python: false,
    returns: STRING,
    kernel: () => (count) => repeated(" ", count),
  }),
  randstr: scalar({
    doc: "A random text of letters and digits.",
    params: [constant("length", orNull(int)), optional(constant("seed", orNull(long)))],
    returns: (site) =>
      Number(site.constant(0)) < 0 ? site.mismatch("VALUE_OUT_OF_RANGE", "the length cannot be negative.") : STRING,
    nullable: false,
    deterministic: false,
    kernel(site) {
      const { nextWord } = sparkRandom(seedOf(site, 1));
      return (length) =>
        repeated(" ", length ?? 0).replace(/ /g, () => ALPHANUMERIC[Math.abs(nextWord() % ALPHANUMERIC.length)]);
    },
  }),
};
