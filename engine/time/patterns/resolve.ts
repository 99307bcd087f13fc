/** Turns the fields that a pattern has read into a wall clock. */
import * as calendar from "../calendar.ts";
import { ZERO, type Reading } from "../text.ts";

/** Numbers by their pattern letter: `S` is in microseconds, `a` is 1 for PM and `G` is 0 for BC. */
export type Fields = Record<string, number | undefined>;

/** A text that is being read. */
export interface Cursor {
  readonly text: string;
  at: number;
  fields: Fields;
  zone?: string;
}

/** Reads one token and says whether it was there. */
export type Step = (cursor: Cursor) => boolean;

const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  y: [-290_000, 290_000],
  g: [-1e8, 1e8],
  D: [1, 366],
  H: [0, 23],
  k: [1, 24],
  K: [0, 11],
  h: [1, 12],
  m: [0, 59],
  s: [0, 59],
  S: [0, 999_999],
};

/** A field that is read twice must say the same both times. */
export function setField({ fields }: Cursor, letter: string, value: number): boolean {
  const earlier = fields[letter];
  fields[letter] = value;
  return earlier === undefined || earlier === value;
}

/** Reads one of the names in any letter case. The field's value is its place among them, from `first`. */
export function nameStep(letter: string, names: readonly string[], first: number): Step {
  const lower = names.map((name) => name.toLowerCase());
  const longest = Math.max(...names.map(({ length }) => length));
  return (cursor) => {
    const ahead = cursor.text.slice(cursor.at, cursor.at + longest).toLowerCase();
    const index = lower.findIndex((name) => ahead.startsWith(name));
    if (index < 0) return false;
    cursor.at += lower[index].length;
    return setField(cursor, letter, index + first);
  };
}

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

export function countDigits(text: string, start: number, most: number): number {
  let count = 0;
  while (count < most && isDigit(text.charCodeAt(start + count))) count++;
  return count;
}

function daysOf({ G, y, M, d, D, g }: Fields): number | undefined {
  if (g !== undefined) return g - calendar.MODIFIED_JULIAN_EPOCH;
  if (G !== undefined && y !== undefined && y < 1) return undefined;
  const year = G === 0 && y !== undefined ? 1 - y : (y ?? 1970);
  if (D !== undefined) {
    const days = calendar.daysOfCivil(year, 1, D);
    const date = calendar.civilOfDays(days);
    return date.year === year && (M ?? date.month) === date.month && (d ?? date.day) === date.day ? days : undefined;
  }
  return calendar.isValidDate(year, M ?? 1, d ?? 1) ? calendar.daysOfCivil(year, M ?? 1, d ?? 1) : undefined;
}

function hourOf({ H, k, K, h, a }: Fields): number | undefined {
  const ofHalf = h === undefined ? K : h % 12;
  const ofDay = k === undefined ? H : k % 24;
  if (ofDay === undefined) return (ofHalf ?? 0) + 12 * (a ?? 0);
  const agrees = (H ?? ofDay) === ofDay && (ofHalf ?? ofDay % 12) === ofDay % 12;
  return agrees && (a === undefined || a === Math.floor(ofDay / 12)) ? ofDay : undefined;
}

/** What is missing is taken from 1970-01-01 00:00:00. */
export function resolve({ fields, zone }: Cursor): Reading | undefined {
  for (const letter in fields) {
    const value = fields[letter] ?? 0;
    const range = RANGES[letter];
    if (range && (value < range[0] || value > range[1])) return undefined;
  }
  const [days, hour] = [daysOf(fields), hourOf(fields)];
  if (days === undefined || hour === undefined) return undefined;
  const { m: minute = 0, s: second = 0, S: micro = 0 } = fields;
  return { wallClock: calendar.microsOfClock(days, { hour, minute, second, micro }), zone };
}
