/** Zones and offsets as date patterns write and read them. */
import { notSupported } from "../../errors.ts";
import { daysOfCivil, MICROS_PER_MILLI, microsOfDays } from "../calendar.ts";
import { padded } from "../text.ts";
import { fixedOffset, isZone, offsetAt, zoneId } from "../zones.ts";

/** Java's abbreviations for standard and summer time, the region that it reads them as, and how their long names start. */
const NAMES = [
  ["PST", "PDT", "America/Los_Angeles", "Pacific"],
  ["MST", "MDT", "America/Denver", "Mountain"],
  ["CST", "CDT", "America/Chicago", "Central"],
  ["EST", "EDT", "America/New_York", "Eastern"],
  ["AST", "ADT", "America/Halifax", "Atlantic"],
  ["AKST", "AKDT", "America/Juneau", "Alaska"],
  ["BRT", "BRST", "America/Sao_Paulo", "Brasilia"],
  ["ART", "ARST", "America/Buenos_Aires", "Argentina"],
  ["CLT", "CLST", "America/Santiago", "Chile"],
  ["COT", "COST", "America/Bogota", "Colombia"],
  ["PET", "PEST", "America/Lima", "Peru"],
  ["GMT", "GMT", "UTC", "Greenwich"],
  ["UTC", "UTC", "UTC", "Coordinated"],
  ["BST", "BST", "Europe/London", "British"],
  ["WET", "WEST", "Atlantic/Canary", "Western European"],
  ["CET", "CEST", "Europe/Paris", "Central European"],
  ["EET", "EEST", "Europe/Bucharest", "Eastern European"],
  ["MSK", "MSD", "Europe/Moscow", "Moscow"],
  ["IST", "IDT", "Asia/Kolkata", "India"],
  ["CST", "CDT", "Asia/Shanghai", "China"],
  ["SGT", "SGST", "Asia/Singapore", "Singapore"],
  ["JST", "JDT", "Asia/Tokyo", "Japan"],
  ["KST", "KDT", "Asia/Seoul", "Korean"],
  ["AEST", "AEDT", "Australia/Sydney", "Australian Eastern"],
  ["NZST", "NZDT", "Pacific/Auckland", "New Zealand"],
].map(([standard, summer, region, long]) => ({ standard, summer, region, long }));

/** The offset as 1 to 5 of the letter X write it, but never as `Z`. */
export function offsetText(offset: number, count: number): string {
  const size = Math.abs(offset);
  const [hours, minutes, seconds] = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const parts = [hours];
  if (count > 1 || minutes > 0) parts.push(minutes);
  if (count > 3 && seconds > 0) parts.push(seconds);
  return (offset < 0 ? "-" : "+") + parts.map((part) => padded(part, 2)).join(count === 3 || count === 5 ? ":" : "");
}

export function gmtText(offset: number, isLong: boolean): string {
  if (offset === 0) return "GMT";
  const text = offsetText(offset, 5);
  return `GMT${isLong ? text : text.replace(/^(.)0/, "$1").replace(/^(.\d+):00$/, "$1")}`;
}

/** The name that Java gives back for a zone, in which an offset is written in full. */
export function zoneIdText(zone: string): string {
  const id = zoneId(zone);
  const offset = fixedOffset(id);
  if (offset === undefined) return id;
  const prefix = /^[A-Z]*/.exec(id)?.[0] ?? "";
  return offset === 0 ? prefix || "Z" : prefix + offsetText(offset, 5);
}

export function zoneNamer(zone: string, isLong: boolean): (micros: bigint) => string {
  if (zone !== "UTC" && fixedOffset(zoneId(zone)) !== undefined) return () => zoneIdText(zone);
  const format = new Intl.DateTimeFormat("en-US", { timeZone: zoneId(zone), timeZoneName: "long" });
  const byOffset = new Map<number, string>();
  const nameAt = (micros: bigint) => {
    const instant = new Date(Number(micros / MICROS_PER_MILLI));
    const parts = Number.isNaN(instant.getTime()) ? [] : format.formatToParts(instant);
    const long = parts.find(({ type }) => type === "timeZoneName")?.value ?? "";
    const [, start, season] = /^(.*) (\w+) Time$/.exec(long) ?? [];
    const names = NAMES.find((each) => each.long === start);
    if (isLong && start) return long;
    if (names) return season === "Daylight" || season === "Summer" ? names.summer : names.standard;
    throw notSupported(`the name of the zone ${zone} at that time in a date pattern`);
  };
  return (micros) => {
    const offset = offsetAt(micros, zone);
    const name = byOffset.get(offset) ?? nameAt(micros);
    byOffset.set(offset, name);
    return name;
  };
}

/** The zone that starts `text`, by offset, region or (if `byName`) abbreviation, and how long it is there. */
export function readZone(text: string, byName: boolean): { zone: string; length: number } | undefined {
  const offset = /^(?:(?:UTC?|GMT)?[+-]\d\d:\d\d(?::\d\d)?|UTC|GMT|Z\b)/i.exec(text)?.[0];
  if (offset) return isZone(offset.toUpperCase()) ? { zone: offset.toUpperCase(), length: offset.length } : undefined;
  const word = /^[A-Za-z]\w*(?:\/[\w+-]+)*/.exec(text)?.[0] ?? "";
  // Several zones share these, and which one Java picks depends on its version and its parser.
  if (byName && /^(BST|IST|IDT)$/i.test(word)) throw notSupported(`reading the ambiguous zone name ${word}`);
  const named = byName ? NAMES.find((each) => [each.standard, each.summer].includes(word.toUpperCase())) : null;
  if (named) return { zone: named.region, length: word.length };
  return zoneId(word) === word && isZone(word) ? { zone: word, length: word.length } : undefined;
}

/** The legacy parser takes an abbreviation for a fixed offset, whatever the season. */
export function legacyZone(name: string, region: string): string {
  const names = NAMES.find((each) => each.region === region);
  if (!names || region === "UTC") return region;
  const [january, july] = [1, 7].map((month) => offsetAt(microsOfDays(daysOfCivil(2020, month, 15)), region));
  const isSummer = name.toUpperCase() !== names.standard;
  return offsetText(Math.min(january, july) + (isSummer ? 3600 : 0), 3);
}
