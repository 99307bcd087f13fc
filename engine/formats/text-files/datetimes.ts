/** Dates and timestamps in CSV and JSON, under the options dateFormat, timestampFormat and timestampNTZFormat. */
import { isValueError, notSupported } from "../../errors.ts";
import { daysOfCivil, daysOfMicros, isValidDate, microsOfDays } from "../../time/calendar.ts";
import { parseIntervalAs } from "../../time/intervals/parse.ts";
import { parserPolicy, patternFormatter, patternParser, patternReader } from "../../time/patterns.ts";
import { dateText, parseDate, parseTimestamp, readTimestamp } from "../../time/text.ts";
import { checkZone } from "../../time/zones.ts";
import type { DataType } from "../../types/data-type.ts";
import { asBigint, asNumber, type Value } from "../../values/value.ts";
import type { FormatOptions } from "../options.ts";
import { digitsAt } from "./numbers.ts";

export type DatetimeKind = "date" | "timestamp" | "timestamp_ntz";

/** Undefined for text that does not fit. */
export type TextParser = (text: string) => Value | undefined;

const PATTERN_OPTIONS = { date: "dateFormat", timestamp: "timestampFormat", timestamp_ntz: "timestampNTZFormat" };
const WALL_CLOCK = "yyyy-MM-dd'T'HH:mm:ss.SSS";

export function zoneOf(options: FormatOptions): string {
  const zone = options.text("timeZone") ?? options.semantics.timeZone;
  checkZone(zone);
  return zone;
}

function patternOf(kind: DatetimeKind, options: FormatOptions): string | undefined {
  const pattern = options.text(PATTERN_OPTIONS[kind]);
  const locale = options.text("locale") ?? "en";
  if (/MMM|LLL|E/.test(pattern ?? "") && !/^en\b/i.test(locale)) throw notSupported(`dates in the locale ${locale}`);
  return pattern;
}

/** `parseDate`, with a short way for text that starts as `2024-01-31`. */
function parseUsualDate(text: string): number | undefined {
  const isUsual = text[4] === "-" && text[7] === "-" && (text.length === 10 || text[10] === "T" || text[10] === " ");
  const [year, month, day] = [digitsAt(text, 0, 4), digitsAt(text, 5, 7), digitsAt(text, 8, 10)];
  return isUsual && year + month + day > 0 && isValidDate(year, month, day)
    ? daysOfCivil(year, month, day)
    : parseDate(text);
}

function castParser(kind: DatetimeKind, options: FormatOptions): TextParser {
  if (kind === "date") return parseUsualDate;
  const zone = zoneOf(options);
  if (kind === "timestamp") return (text) => parseTimestamp(text, zone, options.semantics.now);
  return (text) => {
    const reading = readTimestamp(text);
    return reading?.zone === undefined ? reading?.wallClock : undefined;
  };
}

/** Follows the pattern, or reads as a cast does if there is none. */
export function strictDatetimeParser(kind: DatetimeKind, options: FormatOptions): TextParser {
  const pattern = patternOf(kind, options);
  if (pattern === undefined) return castParser(kind, options);
  const policy = parserPolicy(options.semantics);
  if (kind === "timestamp") return patternParser(pattern, zoneOf(options), policy);
  const read = patternReader(pattern, policy);
  return (text) => {
    const reading = read(text);
    if (kind === "date") return reading && daysOfMicros(reading.wallClock);
    return reading?.zone === undefined ? reading?.wallClock : undefined;
  };
}

export function datetimeParser(kind: DatetimeKind, options: FormatOptions): TextParser {
  const parse = strictDatetimeParser(kind, options);
  const fallsBack = options.flag("enableDateTimeParsingFallback", parserPolicy(options.semantics) === "LEGACY");
  if (!fallsBack || kind === "timestamp_ntz") return parse;
  const cast = castParser(kind, options);
  return (text) => parse(text) ?? cast(text);
}

export function intervalParser(type: DataType): TextParser {
  return (text) => {
    try {
      return parseIntervalAs(text, type);
    } catch (error) {
      if (isValueError(error)) return undefined;
      throw error;
    }
  };
}

export function datetimePrinter(kind: DatetimeKind, options: FormatOptions): (value: Value) => string {
  const pattern = patternOf(kind, options);
  if (kind === "date" && pattern === undefined) return (value) => dateText(asNumber(value));
  const [fallback, zone] = kind === "timestamp" ? [`${WALL_CLOCK}XXX`, zoneOf(options)] : [WALL_CLOCK, "UTC"];
  const print = patternFormatter(pattern ?? fallback, zone, parserPolicy(options.semantics));
  return (value) => print(kind === "date" ? microsOfDays(asNumber(value)) : asBigint(value));
}
