/** Time zones by Java's names. A wall clock is held like a timestamp, as if its zone were UTC. */
import { SparkError } from "../errors.ts";
import { floorDivide } from "../values/integers.ts";
import { MICROS_PER_SECOND, SECONDS_PER_DAY } from "./calendar.ts";

/** A fixed offset, or the offset at an instant; all in seconds. */
type Rules = number | ((instant: number) => number);

const SHORT_IDS: Readonly<Record<string, string>> = {
  ACT: "Australia/Darwin",
  AET: "Australia/Sydney",
  AGT: "America/Argentina/Buenos_Aires",
  ART: "Africa/Cairo",
  AST: "America/Anchorage",
  BET: "America/Sao_Paulo",
  BST: "Asia/Dhaka",
  CAT: "Africa/Harare",
  CNT: "America/St_Johns",
  CST: "America/Chicago",
  CTT: "Asia/Shanghai",
  EAT: "Africa/Addis_Ababa",
  ECT: "Europe/Paris",
  EST: "-05:00",
  HST: "-10:00",
  IET: "America/Indiana/Indianapolis",
  IST: "Asia/Kolkata",
  JST: "Asia/Tokyo",
  MIT: "Pacific/Apia",
  MST: "-07:00",
  NET: "Asia/Yerevan",
  NST: "Pacific/Auckland",
  PLT: "Asia/Karachi",
  PNT: "America/Phoenix",
  PRT: "America/Puerto_Rico",
  PST: "America/Los_Angeles",
  SST: "Pacific/Guadalcanal",
  VST: "Asia/Ho_Chi_Minh",
};

/** No zone has changed its offset twice within this time. */
const STRETCH = 4 * SECONDS_PER_DAY;
/** The seconds that a `Date` can hold. */
const DATE_LIMIT = 8.6e12;
const MAX_OFFSET = 18 * 3600;

const known = new Map<string, Rules>([["UTC", 0]]);

/** The zone that a short name such as PST stands for; any other name as it is. */
export function zoneId(zone: string): string {
  return Object.hasOwn(SHORT_IDS, zone) ? SHORT_IDS[zone] : zone;
}

/** The seconds of an offset such as `+05:30`, `-3` or `GMT+2`. */
export function fixedOffset(zone: string): number | undefined {
  if (/^(Z|UTC?|GMT)$/.test(zone)) return 0;
  const match =
    /^(?:UTC?|GMT)?([+-])(\d\d?)(?::(\d\d?)(?::(\d\d))?)?$/.exec(zone) ??
    /^(?:UTC?|GMT)?([+-])(\d\d)(\d\d)(\d\d)?$/.exec(zone);
  if (!match) return undefined;
  const [, sign, hours, minutes = "0", seconds = "0"] = match;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  if (Number(minutes) > 59 || Number(seconds) > 59 || size > MAX_OFFSET) return undefined;
  // Subtracting from zero never gives -0.
  return sign === "-" ? 0 - size : size;
}

function regionFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  // Intl ignores letter case and Java does not.
  if (!/^[A-Z][\w+-]+(\/[A-Z][\w+-]*)*$/.test(timeZone)) return undefined;
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", year: "numeric" });
    const resolved = format.resolvedOptions().timeZone;
    return resolved !== timeZone && resolved.toLowerCase() === timeZone.toLowerCase() ? undefined : format;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Intl is slow, so it is asked about the ends of each stretch of time once, and within it only to find a change. */
function regionRules(format: Intl.DateTimeFormat): Rules {
  const ask = (instant: number): number => {
    const text = format.format(Math.max(-DATE_LIMIT, Math.min(DATE_LIMIT, instant)) * 1000);
    return fixedOffset(text.slice(text.indexOf("GMT")).replace("−", "-")) ?? 0;
  };
  const survey = (start: number) => {
    let [low, change] = [start, start + STRETCH];
    const [before, after] = [ask(low), ask(change)];
    while (before !== after && change - low > 1) {
      const middle = Math.floor((low + change) / 2);
      if (ask(middle) === before) low = middle;
      else change = middle;
    }
    return { before, change, after };
  };
  const stretches = new Map<number, ReturnType<typeof survey>>();
  return (instant) => {
    const index = Math.floor(instant / STRETCH);
    let stretch = stretches.get(index);
    if (!stretch) {
      stretch = survey(index * STRETCH);
      stretches.set(index, stretch);
    }
    return instant < stretch.change ? stretch.before : stretch.after;
  };
}

function findRules(zone: string): Rules | undefined {
  let rules = known.get(zone);
  if (rules !== undefined) return rules;
  rules = fixedOffset(zoneId(zone));
  if (rules === undefined) {
    const format = regionFormat(zoneId(zone));
    if (!format) return undefined;
    rules = regionRules(format);
  }
  known.set(zone, rules);
  return rules;
}

function rulesOf(zone: string): Rules {
  const rules = findRules(zone);
  if (rules !== undefined) return rules;
  throw new SparkError(
    "DateTimeException",
    "INVALID_TIMEZONE",
    `The timezone: ${zone} is invalid. Name a region, such as 'America/Sao_Paulo', or an offset, such as '-03:00'.`,
  );
}

export const isZone = (zone: string): boolean => findRules(zone) !== undefined;

export function checkZone(zone: string): void {
  rulesOf(zone);
}

const secondsOf = (micros: bigint): number => Number(floorDivide(micros, MICROS_PER_SECOND));

/** The zone's offset from UTC at an instant, in seconds. */
export function offsetAt(micros: bigint, zone: string): number {
  const rules = rulesOf(zone);
  return typeof rules === "number" ? rules : rules(secondsOf(micros));
}

export function toWallClock(micros: bigint, zone: string): bigint {
  return zone === "UTC" ? micros : micros + BigInt(offsetAt(micros, zone) * 1e6);
}

/**
 * A time that the clocks skipped moves forward by the gap. One that they showed twice is the first,
 * unless the second has the `preferred` offset.
 */
export function fromWallClock(micros: bigint, zone: string, preferred?: number): bigint {
  if (zone === "UTC") return micros;
  const rules = rulesOf(zone);
  if (typeof rules === "number") return micros - BigInt(rules * 1e6);
  const wall = secondsOf(micros);
  const [before, after] = [rules(wall - SECONDS_PER_DAY), rules(wall + SECONDS_PER_DAY)];
  const fits = (offset: number) => rules(wall - offset) === offset;
  const isLater = before !== after && fits(after) && (after === preferred || !fits(before));
  return micros - BigInt((isLater ? after : before) * 1e6);
}

/** Changes what the zone's clocks show at an instant, and keeps the offset where there is a choice. */
export function onWallClock(micros: bigint, zone: string, change: (wallClock: bigint) => bigint): bigint {
  if (zone === "UTC") return change(micros);
  return fromWallClock(change(toWallClock(micros, zone)), zone, offsetAt(micros, zone));
}
