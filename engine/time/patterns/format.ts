import { notSupported } from "../../errors.ts";
import * as calendar from "../calendar.ts";
import { padded, yearText } from "../text.ts";
import { offsetAt, toWallClock } from "../zones.ts";
import type { FieldToken, Token } from "./tokens.ts";
import { gmtText, offsetText, zoneIdText, zoneNamer } from "./zone-text.ts";

interface Moment {
  readonly micros: bigint;
  readonly days: number;
  readonly date: calendar.CivilDate;
  readonly time: calendar.ClockTime;
}

type Writer = (moment: Moment) => string;

const ORDINALS = ["1st", "2nd", "3rd", "4th"];

const yearOfEra = (year: number): number => (year < 1 ? 1 - year : year);

/** The legacy formatter's weeks are American: they start on Sunday and belong to the year of their Saturday. */
const saturdayAfter = (days: number): number => calendar.sundayBefore(days) + 6;

const NUMBERS: Readonly<Record<string, (moment: Moment) => number>> = {
  M: ({ date }) => date.month,
  L: ({ date }) => date.month,
  d: ({ date }) => date.day,
  D: ({ days }) => calendar.dayOfYear(days),
  Q: ({ days }) => calendar.quarterOf(days),
  q: ({ days }) => calendar.quarterOf(days),
  F: ({ date }) => ((date.day - 1) % 7) + 1,
  g: ({ days }) => days + calendar.MODIFIED_JULIAN_EPOCH,
  H: ({ time }) => time.hour,
  k: ({ time }) => time.hour || 24,
  K: ({ time }) => time.hour % 12,
  h: ({ time }) => time.hour % 12 || 12,
  m: ({ time }) => time.minute,
  s: ({ time }) => time.second,
};

const LEGACY_NUMBERS: typeof NUMBERS = {
  y: ({ date }) => yearOfEra(date.year),
  Y: ({ days }) => calendar.civilOfDays(saturdayAfter(days)).year,
  w: ({ days }) => Math.ceil(calendar.dayOfYear(saturdayAfter(days)) / 7),
  W: ({ days, date }) => (calendar.sundayBefore(days) - calendar.sundayBefore(days - date.day + 1)) / 7 + 1,
  F: ({ date }) => Math.ceil(date.day / 7),
  u: ({ days }) => calendar.weekdayOf(days) + 1,
  S: ({ time }) => Math.floor(time.micro / 1000),
};

function zoneWriter({ letter, count }: FieldToken, zone: string): Writer {
  if (letter === "V") return () => zoneIdText(zone);
  if (letter === "v") throw notSupported("the letter 'v' in a date pattern");
  if (letter === "z") {
    const nameAt = zoneNamer(zone, count >= 4);
    return ({ micros }) => nameAt(micros);
  }
  return ({ micros }) => {
    const offset = offsetAt(micros, zone);
    if (letter === "O" || (letter === "Z" && count === 4)) return gmtText(offset, count === 4);
    if (letter === "Z" && count < 4) return offsetText(offset, 2);
    return offset === 0 && letter !== "x" ? "Z" : offsetText(offset, count);
  };
}

function fieldWriter(token: FieldToken, zone: string, hasEra: boolean): Writer {
  const { letter, count } = token;
  const named = (name: string) => (count >= 4 ? name : name.slice(0, 3));
  if (count >= 3 && "ML".includes(letter)) return ({ date }) => named(calendar.MONTH_NAMES[date.month - 1]);
  if (count >= 3 && "Qq".includes(letter)) {
    return ({ days }) => {
      const quarter = calendar.quarterOf(days);
      return count === 3 ? `Q${quarter}` : `${ORDINALS[quarter - 1]} quarter`;
    };
  }
  switch (letter) {
    case "y":
      return ({ date }) => {
        const year = hasEra ? yearOfEra(date.year) : date.year;
        return count === 2 ? padded(Math.abs(year) % 100, 2) : yearText(year, count);
      };
    case "G":
      return ({ date }) => (count < 4 ? ["BC", "AD"] : ["Before Christ", "Anno Domini"])[date.year < 1 ? 0 : 1];
    case "E":
      return ({ days }) => named(calendar.WEEKDAY_NAMES[calendar.weekdayOf(days)]);
    case "a":
      return ({ time }) => (time.hour < 12 ? "AM" : "PM");
    case "S":
      return ({ time }) => `${padded(time.micro, 6)}000`.slice(0, count);
    default:
      return letter in NUMBERS ? (moment) => padded(NUMBERS[letter](moment), count) : zoneWriter(token, zone);
  }
}

function legacyWriter(token: FieldToken, zone: string): Writer {
  const { letter, count } = token;
  if (count === 2 && "yY".includes(letter)) return (moment) => padded(LEGACY_NUMBERS[letter](moment) % 100, 2);
  if (letter in LEGACY_NUMBERS) return (moment) => padded(LEGACY_NUMBERS[letter](moment), count);
  return fieldWriter("GZ".includes(letter) ? { ...token, count: 1 } : token, zone, true);
}

export function tokenFormatter(tokens: readonly Token[], zone: string, isLegacy: boolean): (micros: bigint) => string {
  const hasEra = tokens.some((token) => token.kind === "field" && token.letter === "G");
  const writers = tokens.flatMap((token): Writer[] => {
    if (token.kind === "field") return [isLegacy ? legacyWriter(token, zone) : fieldWriter(token, zone, hasEra)];
    return token.kind === "text" ? [() => token.text] : [];
  });
  return (micros) => {
    const wallClock = toWallClock(micros, zone);
    const days = calendar.daysOfMicros(wallClock);
    const moment = { micros, days, date: calendar.civilOfDays(days), time: calendar.clockOfMicros(wallClock) };
    let text = "";
    for (const write of writers) text += write(moment);
    return text;
  };
}
