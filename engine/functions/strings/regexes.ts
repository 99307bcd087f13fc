import { isValueError, SparkError } from "../../errors.ts";
import { positionOf } from "../../text/code-points.ts";
import { compileRegex, splitByRegex, type JavaRegex } from "../../text/regex.ts";
import { arrayType, BOOLEAN, INTEGER, mapType, STRING } from "../../types/data-type.ts";
import { mapBuilder } from "../collections/map-builder.ts";
import { scalar, type Family } from "../definition.ts";
import { inCapitals } from "../labels.ts";
import { column, constant, int, string, value, withDefault } from "../parameters.ts";

/** Spark words Java's complaint about a pattern itself, except when it splits. */
function regexOf(pattern: string): JavaRegex {
  try {
    return compileRegex(pattern);
  } catch (error) {
    if (!isValueError(error)) throw error;
    throw new SparkError("SparkRuntimeException", "INVALID_PARAMETER_VALUE.PATTERN", error.message);
  }
}

/** A group that the pattern lacks is an error only once something matches. */
function extract(text: string, pattern: string, group: number, limit?: number): string[] {
  const regex = regexOf(pattern);
  return regex.find(text, limit).map((match) => {
    if (group >= 0 && group <= regex.groupCount) return regex.group(match, group);
    const message = `The group index must be from 0 to ${regex.groupCount} for the pattern '${pattern}', and is ${group}.`;
    throw new SparkError("SparkRuntimeException", "INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX", message);
  });
}

const subject = column("str", string);
const regexp = column("regexp", string);

export const regexes: Family = {
  rlike: scalar({
    doc: "Whether a Java regular expression matches anywhere in the text.",
    aliases: ["regexp", "regexp_like"],
    params: [subject, regexp],
    label: inCapitals(),
    returns: BOOLEAN,
    kernel: () => (text, pattern) => regexOf(pattern).test(text),
  }),
  regexp_extract: scalar({
    doc: "A group of the first match, where 0 is the whole match; empty if there is none.",
    params: [subject, value("pattern", string), withDefault(value("idx", int), 1)],
    returns: STRING,
    kernel: () => (text, pattern, group) => extract(text, pattern, group, 1).at(0) ?? "",
  }),
  regexp_extract_all: scalar({
    doc: "A group of every match, where 0 is the whole match.",
    params: [subject, regexp, withDefault(value("idx", int), 1)],
    returns: arrayType(STRING),
    kernel: () => extract,
  }),
  regexp_substr: scalar({
    doc: "The first match; null if there is none or it is empty.",
    params: [subject, regexp],
    returns: STRING,
    nullable: true,
    kernel: () => (text, pattern) => extract(text, pattern, 0, 1).at(0) || null,
  }),
  regexp_count: scalar({
    doc: "The number of matches.",
    params: [subject, regexp],
    returns: INTEGER,
    kernel: () => (text, pattern) => regexOf(pattern).find(text).length,
  }),
  regexp_instr: scalar({
    doc: "The position of the first match, from 1; 0 if there is none.",
    params: [subject, regexp, withDefault(value("idx", int), 0)],
    returns: INTEGER,
    // Spark takes the group's number and does not use it.
    kernel: () => (text, pattern) => positionOf(text, regexOf(pattern).find(text, 1).at(0)?.index ?? -1),
  }),
  regexp_replace: scalar({
    doc: "The text with every match replaced. In the replacement `$1` is the first group.",
    params: [
      column("string", string),
      value("pattern", string),
      value("replacement", string),
      withDefault(constant("position", int), 1),
    ],
    returns: (site) =>
      Number(site.constant(3) ?? 1) < 1 ? site.mismatch("VALUE_OUT_OF_RANGE", "the position counts from 1.") : STRING,
    kernel: () => (text, pattern, replacement, position) => {
      const regex = regexOf(pattern);
      if (position === 1) return regex.replace(text, replacement);
      const characters = Array.from(text);
      const rest = characters.splice(position - 1).join("");
      return rest === "" ? text : characters.join("") + regex.replace(rest, replacement);
    },
  }),
  split: scalar({
    doc: "The parts between the matches of a regular expression; at most `limit` if it is positive.",
    params: [subject, value("pattern", string), withDefault(column("limit", int), -1)],
    returns: arrayType(STRING, false),
    kernel: () => splitByRegex,
  }),
  str_to_map: scalar({
    doc: "A map of the pairs in a text. Both delimiters are regular expressions.",
    params: [
      column("text", string),
      withDefault(column("pairDelim", string), ","),
      withDefault(column("keyValueDelim", string), ":"),
    ],
    returns: mapType(STRING, STRING),
    kernel(site) {
      const build = mapBuilder(site);
      return (text, betweenPairs, withinPair) => {
        const pairs = splitByRegex(text, betweenPairs, -1).map((pair) => splitByRegex(pair, withinPair, 2));
        return build(
          pairs.map(([key]) => key),
          pairs.map((pair) => pair.at(1) ?? null),
        );
      };
    },
  }),
};
