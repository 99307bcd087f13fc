/** A field, by its name, of a date, a timestamp or an interval. */
import { analysisError } from "../../errors.ts";
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, microsIntoDay } from "../../time/calendar.ts";
import { unitsOf } from "../../time/intervals/units.ts";
import { zoneOf } from "../../time/shifts.ts";
import { toWallClock } from "../../time/zones.ts";
import { BYTE, decimalType, DOUBLE, INTEGER, isInterval, type DataType } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { asBigint, asCalendarInterval, asNumber, type Value } from "../../values/value.ts";
import { scalar, type Family, type Site } from "../definition.ts";
import { anything, column, date } from "../parameters.ts";
import { DATE_FIELDS } from "./fields.ts";
import { anyTimestamp } from "./inputs.ts";

const SYNONYMS = {
  year: "y years yr yrs",
  quarter: "qtr",
  month: "mon mons months",
  week: "w weeks",
  day: "d days",
  dayofweek: "dow",
  dayofweek_iso: "dow_iso",
  hour: "h hours hr hrs",
  minute: "m min mins minutes",
  second: "s sec seconds secs",
};

const MAIN_NAMES = new Map(
  Object.entries(SYNONYMS).flatMap(([main, others]) => others.split(" ").map((other) => [other, main])),
);

interface Extraction {
  /** The type that the source is cast to. */
  readonly source: DataType | undefined;
  readonly result: DataType;
  readonly read: (source: Value) => Value;
}

const SECONDS = decimalType(8, 6);

const dateFields = new Map(Object.entries(DATE_FIELDS));

const timeFields = new Map<string, (micros: bigint) => Value>([
  ["day", (micros) => Number(micros / MICROS_PER_DAY)],
  ["hour", (micros) => Number((micros % MICROS_PER_DAY) / MICROS_PER_HOUR)],
  ["minute", (micros) => Number((micros % MICROS_PER_HOUR) / MICROS_PER_MINUTE)],
  ["second", (micros) => micros % MICROS_PER_MINUTE],
]);

function ofDatetime(field: string, { args: [, { type }], semantics }: Site): Extraction | undefined {
  const ofDate = dateFields.get(field);
  if (ofDate) {
    return { source: date.coerce(type, semantics.ansi), result: INTEGER, read: (days) => ofDate(asNumber(days)) };
  }
  const ofTime = timeFields.get(field);
  const zone = zoneOf(type, semantics);
  return (
    ofTime && {
      source: anyTimestamp.coerce(type, semantics.ansi),
      result: field === "second" ? SECONDS : INTEGER,
      read: (micros) => ofTime(microsIntoDay(toWallClock(asBigint(micros), zone))),
    }
  );
}

function intervalFields(type: DataType): readonly string[] {
  if (type.kind === "dayTimeInterval") return unitsOf(type);
  return type.kind === "yearMonthInterval" ? [type.start, type.end] : ["year", "month", ...timeFields.keys()];
}

function ofInterval(field: string, source: DataType): Extraction | undefined {
  if (!intervalFields(source).includes(field)) return undefined;
  const whole = field === "year" || field === "day" ? INTEGER : BYTE;
  const result = field === "second" ? SECONDS : whole;
  const isCalendar = source.kind === "calendarInterval";
  const ofTime = timeFields.get(field);
  const read = (interval: Value): Value => {
    if (!ofTime) {
      const months = isCalendar ? asCalendarInterval(interval)[0] : asNumber(interval);
      return (field === "year" ? months / 12 : months % 12) | 0;
    }
    if (!isCalendar) return ofTime(asBigint(interval));
    const [, days, micros] = asCalendarInterval(interval);
    return field === "day" ? days + asNumber(ofTime(micros)) : ofTime(micros);
  };
  return { source, result, read };
}

function extraction(site: Site): Extraction {
  const [field, { type, label }] = site.args;
  const name = site.constant(0);
  if (name === null) return { source: type, result: DOUBLE, read: () => null };
  if (typeof name !== "string") {
    const message = `The field of \`${site.name}\` must be a constant string, such as lit("YEAR"), and "${field.label}" is not.`;
    throw analysisError("NON_FOLDABLE_ARGUMENT", message);
  }
  const main = MAIN_NAMES.get(name.toLowerCase()) ?? name.toLowerCase();
  const found = isInterval(type) ? ofInterval(main, type) : ofDatetime(main, site);
  if (found) return found;
  throw analysisError("INVALID_EXTRACT_FIELD", `Cannot extract \`${name}\` from "${label}".`);
}

export const extract: Family = {
  extract: scalar({
    doc: "A field of a date, a timestamp or an interval, by a name such as YEAR, WEEK, DOW or SECOND.",
    aliases: ["date_part", "datepart"],
    params: [column("field", anything), column("source", anything)],
    coerce(site) {
      const [field, { type, label }] = site.args;
      const detail = `"${label}" has the type "${sqlName(type)}", and is no date, timestamp or interval.`;
      return [field.type, extraction(site).source ?? site.mismatch("UNEXPECTED_INPUT_TYPE", detail)];
    },
    label: ({ name, args }) => `${name}(${args[0].label}${name === "date_part" ? "," : " FROM"} ${args[1].label})`,
    returns: (site) => extraction(site).result,
    kernel(site) {
      const { read } = extraction(site);
      return (_, source) => read(source);
    },
  }),
};
