import { SparkError } from "../../errors.ts";
import { pointCount, positionOf, slicePoints } from "../../text/code-points.ts";
import { BOOLEAN, INTEGER } from "../../types/data-type.ts";
import { scalar, type Family, type Scalar } from "../definition.ts";
import { callLabel, labelsOf } from "../labels.ts";
import { column, int, optional, orNull, string, value, withDefault } from "../parameters.ts";
import { asCharacters, textIfMixed, textOrBytes } from "./text-or-bytes.ts";

function partTest(doc: string, names: [string, string], method: "includes" | "startsWith" | "endsWith"): Scalar {
  return scalar({
    doc,
    params: [column(names[0], textOrBytes), column(names[1], textOrBytes)],
    coerce: textIfMixed,
    returns: BOOLEAN,
    nullable: ({ args }) => args.some(({ nullable, type }) => nullable || type.kind === "binary"),
    kernel: () => (whole, part) => asCharacters(whole)[method](asCharacters(part)),
  });
}

/** A negative start counts from the end, and searches backwards. An empty part is always at 1. */
function findPart(text: string, part: string, start = 1, occurrence = 1): number {
  if (occurrence < 1) {
    const message = `The occurrence must be positive, and is ${occurrence}.`;
    throw new SparkError("SparkRuntimeException", "INVALID_PARAMETER_VALUE.OCCURRENCE", message);
  }
  if (part === "") return 1;
  if (start === 0) return 0;
  const skipped = start > 0 ? start - 1 : pointCount(text) + start;
  let from = skipped < 0 ? -1 : slicePoints(text, 0, skipped).length;
  let index = -1;
  for (let left = occurrence; left > 0; left--) {
    if (from < 0) return 0;
    index = start > 0 ? text.indexOf(part, from) : text.lastIndexOf(part, from);
    if (index < 0) return 0;
    from = index + Math.sign(start);
  }
  return positionOf(text, index);
}

function locate(role: typeof column, startName: string): Scalar {
  return scalar({
    doc: "The position of a part, from 1, searching from a given position on; 0 if it is not there.",
    params: [
      role("substr", orNull(string)),
      column("str", orNull(string)),
      withDefault(role(startName, orNull(int)), 1),
    ],
    returns: INTEGER,
    nullable: ({ args }) => args[0].nullable || args[1].nullable,
    kernel: () => (part, text, start) => {
      if (start === null) return 0;
      if (part === null || text === null) return null;
      return start < 1 ? 0 : findPart(text, part, start);
    },
  });
}

export const searching: Family = {
  contains: partTest("Whether `right` occurs in `left`.", ["left", "right"], "includes"),
  startswith: partTest("Whether the text starts with the prefix.", ["str", "prefix"], "startsWith"),
  endswith: partTest("Whether the text ends with the suffix.", ["str", "suffix"], "endsWith"),
  instr: scalar({
    doc: "The position of a part, from 1; 0 if it is not there. A negative `start` searches backwards.",
    params: [
      column("str", string),
      value("substr", string),
      optional(value("start", int)),
      optional(value("occurrence", int)),
    ],
    label: ({ args }) => callLabel("instr", args.length === 3 ? [...labelsOf(args), "1"] : labelsOf(args)),
    returns: INTEGER,
    kernel: () => findPart,
  }),
  locate: locate(value, "pos"),
  position: locate(column, "start"),
  find_in_set: scalar({
    doc: "The place of a text in a comma-separated list, from 1; 0 if it is not there.",
    params: [column("str", string), column("str_array", string)],
    returns: INTEGER,
    kernel: () => (item, list) => list.split(",").indexOf(item) + 1,
  }),
};
