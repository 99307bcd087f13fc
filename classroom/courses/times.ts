import { Temporal } from "temporal-polyfill";
import { z } from "zod";

function isTimeZone(name: string): boolean {
  try {
    // An offset is a zone to `Intl`, but would miss daylight saving.
    return /^[a-z]/i.test(new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

export const timeZoneSchema = z.string().refine(isTimeZone, "must be a time zone's name, such as America/Sao_Paulo");

export const timeSchema = z.iso
  .datetime({
    local: true,
    offset: true,
    error: "must be a time such as 2030-03-01T23:59 or 2030-03-01T23:59:59-03:00",
  })
  .refine((text) => /^2[01]/.test(text), "must be between the years 2000 and 2199")
  .meta({ description: "Without an offset, it is in the course's time zone." });

export function instantOf(time: string, timeZone: string): Date {
  if (/(Z|[+-]\d\d:\d\d)$/.test(time)) return new Date(time);
  return new Date(Temporal.PlainDateTime.from(time).toZonedDateTime(timeZone).epochMilliseconds);
}

/** Work that is due at 23:59 is on time for all of that minute. */
export function deadlineOf(time: string | null, timeZone: string): Date | null {
  return time === null ? null : instantOf(/T\d\d:\d\d$/.test(time) ? `${time}:59.999` : time, timeZone);
}

/** What the course's clocks show, to the minute. */
export function localTimeOf(instant: Date, timeZone: string): string {
  const zoned = Temporal.Instant.fromEpochMilliseconds(instant.getTime()).toZonedDateTimeISO(timeZone);
  return zoned.toPlainDateTime().toString({ smallestUnit: "minute" });
}
