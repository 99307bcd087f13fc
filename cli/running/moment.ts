import { UsageError } from "../usage-error.ts";

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

/** Milliseconds since 1970-01-01 UTC. A time with no offset is in UTC. */
export function parseMoment(text: string): number {
  const [, date, time = "00:00", offset = "Z"] = ISO.exec(text) ?? [];
  const moment = date === undefined ? NaN : Date.parse(`${date}T${time}${offset}`);
  // Date.parse takes February 30 for a day in March.
  if (Number.isNaN(moment) || !new Date(date).toISOString().startsWith(date)) {
    throw new UsageError(`--now: ${text} is not a date such as 2023-10-01 or 2023-10-01T12:00:00Z.`);
  }
  return moment;
}
