/** Dates and timestamps read from text and written as text, by Java's patterns. */
import { caster, castMayGiveNull, type CastMode } from "../../casts/cast.ts";
import { castModeOf } from "../../casts/rules.ts";
import { SparkError } from "../../errors.ts";
import { MICROS_PER_SECOND } from "../../time/calendar.ts";
import { isNamedMoment, namedMoment } from "../../time/named-moments.ts";
import { parserPolicy, patternFormatter, patternParser, patternReader } from "../../time/patterns.ts";
import { DATE, isNumeric, LONG, STRING, TIMESTAMP, TIMESTAMP_NTZ, type DataType } from "../../types/data-type.ts";
import { floorDivide } from "../../values/integers.ts";
import { asBigint, asString, type Value } from "../../values/value.ts";
import { anyNullable, scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { column, long, matching, optional, orNull, string, timestamp, value, withDefault } from "../parameters.ts";
import type { Parameter } from "../parameters.ts";
import { isTextOrDatetime, preparedPerText, textOrDatetime } from "./inputs.ts";

const USUAL_PATTERN = "yyyy-MM-dd HH:mm:ss";

const modeOf = ({ name, semantics }: Site): CastMode => (name.startsWith("try_") ? "try" : castModeOf(semantics));

function textParser(pattern: string, target: DataType, { semantics }: Site): (text: string) => bigint | undefined {
  const policy = parserPolicy(semantics);
  if (target.kind !== "timestamp_ntz") return patternParser(pattern, semantics.timeZone, policy);
  const read = patternReader(pattern, policy === "LEGACY" ? "CORRECTED" : policy);
  return (text) => read(text)?.wallClock;
}

function plainReader(target: DataType, site: Site): (source: Value) => Value {
  const text = site.constant(0);
  if (typeof text === "string" && isNamedMoment(text)) return () => namedMoment(text, target, site.semantics);
  return caster(site.args[0].type, target, modeOf(site), site.semantics);
}

/** Reads the first argument by the pattern in the second. A date or a timestamp is only cast. */
function patternedReader(target: DataType, site: Site): (source: Value, pattern: string | null) => Value {
  const { type } = site.args[0];
  const mode = modeOf(site);
  if (type.kind !== "string") return caster(type, target, mode, site.semantics);
  const parserOf = preparedPerText(site, 1, (pattern) => textParser(pattern, target, site));
  const finish = caster(target.kind === "date" ? TIMESTAMP : target, target, mode, site.semantics);
  return (source, pattern) => {
    const micros = pattern === null ? null : parserOf(pattern)(asString(source));
    if (micros !== undefined || mode !== "ansi") return finish(micros ?? null);
    const lenient = target.kind === "date" ? "try_to_date" : "try_to_timestamp";
    const message = `Text '${asString(source)}' could not be parsed with the pattern '${pattern}'. Use \`${lenient}\` to get NULL instead.`;
    throw new SparkError("DateTimeException", "CANNOT_PARSE_TIMESTAMP", message);
  };
}

const patternedMayGiveNull = (site: Site): boolean => modeOf(site) !== "ansi" || anyNullable(site.args);

/** A number counts seconds, as it does in a cast. */
const timestampSource = matching<Value>(
  textOrDatetime.label,
  (type) => isTextOrDatetime(type) || isNumeric(type),
  STRING,
);

function conversion(doc: string, target: DataType, source: string, pattern: Parameter<string | null>): Scalar {
  return scalar({
    doc,
    params: [column<Value>(source, target.kind === "timestamp" ? timestampSource : textOrDatetime), optional(pattern)],
    coerce: (site) =>
      site.args.length > 1 && isNumeric(site.args[0].type)
        ? site.mismatch("UNEXPECTED_INPUT_TYPE", "a pattern reads text. Cast the number to a string first.")
        : [],
    returns: target,
    nullable(site) {
      const [{ type, nullable }] = site.args;
      return site.args.length > 1
        ? patternedMayGiveNull(site)
        : nullable || castMayGiveNull(type, target, modeOf(site));
    },
    kernel(site) {
      if (site.args.length === 1) return plainReader(target, site);
      const read = patternedReader(target, site);
      return (text, format) => read(text, format ?? null);
    },
  });
}

const patternValue = value("format", orNull(string));
const patternColumn = column("format", orNull(string));

/** Nothing else is cast to text here. */
const unixSource = matching<Value>(textOrDatetime.label, (type) => isTextOrDatetime(type) || type.kind === "void");

function secondsReader(site: Site): (source: Value, pattern: string | null) => Value {
  const read = patternedReader(site.args[0].type.kind === "timestamp_ntz" ? TIMESTAMP_NTZ : TIMESTAMP, site);
  return (source, pattern) => {
    const micros = read(source, pattern);
    // Toward zero, unlike `unix_seconds`.
    return micros === null ? null : asBigint(micros) / MICROS_PER_SECOND;
  };
}

function formatterOf(site: Site): (pattern: string) => (micros: bigint) => string {
  const { semantics } = site;
  return preparedPerText(site, 1, (pattern) => patternFormatter(pattern, semantics.timeZone, parserPolicy(semantics)));
}

export const texts: Family = {
  to_date: conversion(
    'The date in a text, read by a pattern such as "dd/MM/yyyy" or else as a cast would.',
    DATE,
    "col",
    patternValue,
  ),
  try_to_date: conversion("Like `to_date`, but null for a text that does not fit.", DATE, "col", patternValue),
  to_timestamp: conversion(
    "The timestamp in a text, read by a pattern or else as a cast would.",
    TIMESTAMP,
    "col",
    patternValue,
  ),
  try_to_timestamp: conversion(
    "Like `to_timestamp`, but null for a text that does not fit.",
    TIMESTAMP,
    "col",
    patternColumn,
  ),
  to_timestamp_ltz: conversion(
    "Like `to_timestamp`, with the pattern as a column.",
    TIMESTAMP,
    "timestamp",
    patternColumn,
  ),
  to_timestamp_ntz: conversion(
    "The date and time in a text, without a zone.",
    TIMESTAMP_NTZ,
    "timestamp",
    patternColumn,
  ),
  unix_timestamp: scalar({
    doc: "The seconds since 1970-01-01 UTC of a timestamp, of a text read by a pattern, or of now.",
    params: [optional(column("timestamp", unixSource)), withDefault(patternValue, USUAL_PATTERN)],
    label: ({ args }) =>
      `unix_timestamp(${args.at(0)?.label ?? "current_timestamp()"}, ${args.at(1)?.label ?? USUAL_PATTERN})`,
    returns: LONG,
    nullable: patternedMayGiveNull,
    kernel(site) {
      if (site.args.length === 0) return () => floorDivide(site.semantics.now, MICROS_PER_SECOND);
      const read = secondsReader(site);
      return (source, pattern) => read(source ?? null, pattern);
    },
  }),
  to_unix_timestamp: scalar({
    doc: "Like `unix_timestamp`, with the pattern as a column.",
    params: [column("timestamp", unixSource), withDefault(patternColumn, USUAL_PATTERN)],
    returns: LONG,
    nullable: patternedMayGiveNull,
    kernel: secondsReader,
  }),
  date_format: scalar({
    doc: 'A date or a timestamp as text, by a pattern such as "dd/MM/yyyy HH:mm".',
    params: [column("date", timestamp), value("format", string)],
    returns: STRING,
    kernel(site) {
      const formatter = formatterOf(site);
      return (micros, pattern) => formatter(pattern)(micros);
    },
  }),
  from_unixtime: scalar({
    doc: "The time that many seconds after 1970-01-01 UTC, as text in the session's zone.",
    params: [column("timestamp", long), withDefault(value("format", string), USUAL_PATTERN)],
    returns: STRING,
    nullable: true,
    kernel(site) {
      const formatter = formatterOf(site);
      return (seconds, pattern) => formatter(pattern)(BigInt.asIntN(64, seconds * MICROS_PER_SECOND));
    },
  }),
};
