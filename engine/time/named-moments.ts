/** The words that stand for a date or a timestamp. Spark reads them in a constant, and never in a column. */
import type { DataType } from "../types/data-type.ts";
import type { Semantics } from "../values/semantics.ts";
import type { Value } from "../values/value.ts";
import { daysOfMicros, microsOfDays } from "./calendar.ts";
import { fromWallClock, toWallClock } from "./zones.ts";

const DAYS_FROM_TODAY = new Map([
  ["yesterday", -1],
  ["today", 0],
  ["tomorrow", 1],
]);

const wordOf = (text: string): string => text.trim().toLowerCase();

export const isNamedMoment = (text: string): boolean =>
  ["epoch", "now", ...DAYS_FROM_TODAY.keys()].includes(wordOf(text));

/** For a text that `isNamedMoment`, and a type of date or timestamp. */
export function namedMoment(text: string, { kind }: DataType, { now, timeZone }: Semantics): Value {
  if (wordOf(text) === "epoch") return kind === "date" ? 0 : 0n;
  const distance = DAYS_FROM_TODAY.get(wordOf(text));
  const wallClock = toWallClock(now, timeZone);
  const days = daysOfMicros(wallClock) + (distance ?? 0);
  if (kind === "date") return days;
  if (distance === undefined) return kind === "timestamp" ? now : wallClock;
  return kind === "timestamp" ? fromWallClock(microsOfDays(days), timeZone) : microsOfDays(days);
}
