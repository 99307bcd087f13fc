import { MICROS_PER_MILLI } from "../../../engine/time/calendar.ts";
import { fromWallClock, offsetAt } from "../../../engine/time/zones.ts";
import type { Scene } from "../protocol.ts";

const FIELDS = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"];
const LOCALE_TEXTS = ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"] as const;
/** JavaScript reads a bare ISO date as UTC, and any other text that names no zone as local time. */
const NOT_LOCAL = /^\d{4}(-\d\d){0,2}$|(\dZ|:\d\d(\.\d+)?\s*[+-]\d\d:?\d\d|\b(Z|UTC?|GMT|[ECMP][SD]T))/i;

/** A `Date` whose clock stands at the scene's time, and whose local time is the scene's zone on any machine. */
export function sceneDate({ now, timeZone }: Scene["clock"]) {
  const micros = (time: number) => BigInt(time) * MICROS_PER_MILLI;
  const offset = (time: number) => (Number.isNaN(time) ? NaN : offsetAt(micros(time), timeZone) * 1000);
  const fromLocal = (time: number) =>
    Number.isNaN(time) ? NaN : Number(fromWallClock(micros(time), timeZone) / MICROS_PER_MILLI);
  /** A date whose UTC fields are this one's local fields. */
  const wallClock = (date: Date) => new Date(date.getTime() + offset(date.getTime()));

  function parse(text: string): number {
    if (NOT_LOCAL.test(text)) return Date.parse(text);
    return fromLocal(Date.parse(/\dT\d/.test(text) ? `${text}Z` : `${text} UTC`));
  }

  function timeOf(args: readonly unknown[]): number {
    if (args.length === 0) return now;
    if (args.length > 1) return fromLocal(Reflect.apply(Date.UTC, undefined, args));
    return typeof args[0] === "string" ? parse(args[0]) : Number(args[0]);
  }

  class SceneDate extends Date {
    static override now = () => now;
    static override parse = parse;

    constructor(...args: unknown[]) {
      super(timeOf(args));
    }

    override getTimezoneOffset(): number {
      // A plain minus would give -0 in UTC.
      return 0 - offset(this.getTime()) / 60_000;
    }

    override toDateString(): string {
      return wallClock(this)
        .toUTCString()
        .replace(/^(\w+), (\d+) (\w+) (\S+).*/, "$1 $3 $2 $4");
    }

    override toTimeString(): string {
      if (Number.isNaN(this.getTime())) return "Invalid Date";
      const time = wallClock(this).toUTCString().slice(-"00:00:00 GMT".length);
      const sign = this.getTimezoneOffset() > 0 ? "-" : "+";
      const minutes = Math.trunc(Math.abs(this.getTimezoneOffset()));
      return time + sign + String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, "0");
    }

    override toString(): string {
      return Number.isNaN(this.getTime()) ? "Invalid Date" : `${this.toDateString()} ${this.toTimeString()}`;
    }
  }

  const define = (name: string, value: (this: Date, ...args: never[]) => unknown) =>
    Object.defineProperty(SceneDate.prototype, name, { value, writable: true, configurable: true });
  for (const field of FIELDS) {
    define(`get${field}`, function () {
      return Reflect.get(Date.prototype, `getUTC${field}`).call(wallClock(this));
    });
    if (field === "Day") continue;
    define(`set${field}`, function (...args) {
      return this.setTime(fromLocal(Reflect.get(Date.prototype, `setUTC${field}`).apply(wallClock(this), args)));
    });
  }
  for (const name of LOCALE_TEXTS) {
    define(name, function (locales: string = "en-US", options?: Intl.DateTimeFormatOptions) {
      return new Date(this.getTime())[name](locales, { timeZone, ...options });
    });
  }
  return Object.defineProperty(SceneDate, "name", { value: "Date" });
}
