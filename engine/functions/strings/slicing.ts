import { SparkError } from "../../errors.ts";
import { pointCount, slicePoints } from "../../text/code-points.ts";
import { sentencesOf } from "../../text/sentences.ts";
import { arrayType, sameType, STRING } from "../../types/data-type.ts";
import { firstType, scalar, type Family } from "../definition.ts";
import { column, int, orNull, string, value, withDefault } from "../parameters.ts";
import { asCharacters, changed, textOrBytes } from "./text-or-bytes.ts";

const TO_THE_END = 2 ** 31 - 1;

/** Positions count from 1, or from the end if negative. 0 is taken for 1. */
function substring(text: string, position: number, length = TO_THE_END): string {
  const start = position < 0 ? pointCount(text) + position : Math.max(position - 1, 0);
  return slicePoints(text, start, start + length);
}

/** Occurrences may overlap. */
function upToDelimiter(text: string, delimiter: string, count: number): string {
  if (delimiter === "" || count === 0) return "";
  let index = count > 0 ? -1 : text.length;
  for (let left = Math.abs(count); left > 0; left--) {
    if (count < 0 && index === 0) return text;
    index = count > 0 ? text.indexOf(delimiter, index + 1) : text.lastIndexOf(delimiter, index - 1);
    if (index < 0) return text;
  }
  return count > 0 ? text.slice(0, index) : text.slice(index + delimiter.length);
}

export const slicing: Family = {
  substring: scalar({
    doc: "`len` characters from a position, which counts from 1, or from the end if negative.",
    aliases: ["substr"],
    params: [column("str", textOrBytes), column("pos", int), withDefault(column("len", int), TO_THE_END)],
    returns: firstType,
    kernel: () => (input, position, length) => changed(input, (text) => substring(text, position, length)),
  }),
  left: scalar({
    doc: "The first `len` characters.",
    params: [column("str", textOrBytes), column("len", int)],
    returns: firstType,
    kernel: () => (input, length) => changed(input, (text) => slicePoints(text, 0, length)),
  }),
  right: scalar({
    doc: "The last `len` characters.",
    params: [column("str", string), column("len", int)],
    returns: STRING,
    nullable: true,
    kernel: () => (text, length) => (length > 0 ? substring(text, -length) : ""),
  }),
  overlay: scalar({
    doc: "The text with `replace` written over `len` characters from `pos`; by default over as many as it has.",
    params: [
      column("src", textOrBytes),
      column("replace", textOrBytes),
      column("pos", int),
      withDefault(column("len", int), -1),
    ],
    returns: (site) =>
      sameType(site.args[0].type, site.args[1].type)
        ? firstType(site)
        : site.mismatch("DATA_DIFF_TYPES", "text cannot be written over bytes, nor bytes over text."),
    kernel: () => (input, replacement, position, length) =>
      changed(input, (text) => {
        const patch = asCharacters(replacement);
        const after = position + (length < 0 ? pointCount(patch) : length);
        return substring(text, 1, position - 1) + patch + substring(text, after | 0);
      }),
  }),
  substring_index: scalar({
    doc: "What comes before the `count`th delimiter, or after it if `count` is negative and so counts from the end.",
    params: [column("str", string), value("delim", string), value("count", int)],
    returns: STRING,
    kernel: () => upToDelimiter,
  }),
  split_part: scalar({
    doc: "One of the parts between plain delimiters, counted from 1, or from the end if negative.",
    params: [column("src", string), column("delimiter", string), column("partNum", int)],
    returns: STRING,
    nullable: true,
    kernel: () => (text, delimiter, part) => {
      if (part === 0) {
        throw new SparkError("SparkRuntimeException", "INVALID_INDEX_OF_ZERO", "Parts count from 1, so 0 is invalid.");
      }
      return (delimiter === "" ? [text] : text.split(delimiter)).at(part > 0 ? part - 1 : part) ?? "";
    },
  }),
  sentences: scalar({
    doc: "The sentences of a text, each as an array of its words.",
    params: [
      column("string", string),
      withDefault(column("language", orNull(string)), ""),
      withDefault(column("country", orNull(string)), ""),
    ],
    returns: arrayType(arrayType(STRING, false), false),
    nullable: true,
    kernel: () => sentencesOf,
  }),
};
