/** Putting texts, bytes and arrays end to end, and turning them round. */
import { joinBytes } from "../../values/bytes.ts";
import { implicitCast } from "../../types/coercion.ts";
import { arrayType, BINARY, STRING, type DataType } from "../../types/data-type.ts";
import { asBytes, asList, asString, type Value } from "../../values/value.ts";
import { firstType, scalar, type Family, type Site } from "../definition.ts";
import { castTo, column, many, matching, optional, string, value, type Present } from "../parameters.ts";
import { allAs, commonType, typeList } from "../requirements.ts";
import { arrayOf, firstArray } from "./shapes.ts";

const sequential = matching<Present>(
  "STRING or BINARY or ARRAY",
  ({ kind }) => kind === "array" || kind === "binary",
  STRING,
);

const arrayOfArrays = matching<readonly Value[]>(
  "ARRAY of ARRAY",
  (type) => type.kind === "array" && type.element.kind === "array",
);

function concatenatedType(site: Site): DataType {
  const { args, semantics } = site;
  if (args.length > 0 && args.every(({ type }) => type.kind === "binary")) return BINARY;
  if (args.every(({ type }) => implicitCast(type, STRING, semantics.ansi))) return STRING;
  if (args.every(({ type }) => type.kind === "array")) return commonType(site);
  return site.mismatch("DATA_DIFF_TYPES", `\`concat\` takes all texts or all arrays, and was given ${typeList(args)}.`);
}

function joinedTexts(parts: readonly Value[]): string {
  let joined = "";
  for (const part of parts) joined += asString(part);
  return joined;
}

const joinedArrays = (parts: readonly Value[]): Value[] => parts.flatMap(asList);

export const concatenation: Family = {
  concat: scalar({
    doc: "Texts, bytes or arrays put end to end; null if any is null.",
    params: [many(column("cols", sequential))],
    coerce: (site) => allAs(concatenatedType(site), site),
    returns: concatenatedType,
    kernel({ result: { kind } }) {
      if (kind === "string") return joinedTexts;
      return kind === "binary" ? (parts) => joinBytes(parts.map(asBytes)) : joinedArrays;
    },
  }),
  reverse: scalar({
    doc: "A text, bytes or an array, from the end to the start.",
    params: [column("col", sequential)],
    returns: firstType,
    kernel({ result: { kind } }) {
      if (kind === "string") return (text) => Array.from(asString(text)).reverse().join("");
      return kind === "binary" ? (bytes) => asBytes(bytes).toReversed() : (elements) => asList(elements).toReversed();
    },
  }),
  flatten: scalar({
    doc: "One array out of an array of arrays; null if any of them is null.",
    params: [column("col", arrayOfArrays)],
    returns: (site) => arrayOf(firstArray(site).element),
    nullable: (site) => site.args[0].nullable || firstArray(site).containsNull,
    kernel: () => (arrays) => (arrays.includes(null) ? null : joinedArrays(arrays)),
  }),
  array_join: scalar({
    doc: "The elements as one text, with a delimiter between them. Nulls are skipped unless they have a replacement.",
    params: [
      column("col", castTo<readonly Value[]>(arrayType(STRING))),
      value("delimiter", string),
      optional(value("null_replacement", string)),
    ],
    returns: STRING,
    kernel: () => (texts, delimiter, replacement) =>
      texts.flatMap((text) => (text === null ? (replacement ?? []) : asString(text))).join(delimiter),
  }),
};
