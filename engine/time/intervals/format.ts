import type { DataType, DayTimeIntervalType, YearMonthIntervalType } from "../../types/data-type.ts";
import { magnitude } from "../../values/decimal.ts";
import { asBigint, asCalendarInterval, asNumber, type CalendarInterval, type Value } from "../../values/value.ts";
import { MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from "../calendar.ts";
import { fractionText, padded } from "../text.ts";
import { qualifierOf, UNIT_MICROS, UNIT_SEPARATOR, unitsOf } from "./units.ts";

function yearMonthText(months: number, { start, end }: YearMonthIntervalType): string {
  if (start === "month") return String(months);
  const size = Math.abs(months);
  return `${months < 0 ? "-" : ""}${Math.floor(size / 12)}${end === "month" ? `-${size % 12}` : ""}`;
}

function dayTimeText(micros: bigint, type: DayTimeIntervalType): string {
  let rest = magnitude(micros);
  let text = micros < 0n ? "-" : "";
  for (const unit of unitsOf(type)) {
    if (unit !== type.start) text += UNIT_SEPARATOR[unit];
    text += padded(rest / UNIT_MICROS[unit], unit === "day" ? 1 : 2);
    rest %= UNIT_MICROS[unit];
  }
  return type.end === "second" ? text + fractionText(rest) : text;
}

function calendarText([months, days, micros]: CalendarInterval): string {
  const seconds = magnitude(micros) % MICROS_PER_MINUTE;
  const sign = micros < 0n && seconds > 0n ? "-" : "";
  const parts = [
    `${Math.trunc(months / 12)} years`,
    `${months % 12} months`,
    `${days} days`,
    `${micros / MICROS_PER_HOUR} hours`,
    `${(micros % MICROS_PER_HOUR) / MICROS_PER_MINUTE} minutes`,
    `${sign}${seconds / MICROS_PER_SECOND}${fractionText(seconds % MICROS_PER_SECOND)} seconds`,
  ];
  return parts.filter((part) => !part.startsWith("0 ")).join(" ") || "0 seconds";
}

/** An interval of any of the three kinds, as CAST writes it. */
export function intervalText(value: Value, type: DataType): string {
  switch (type.kind) {
    case "yearMonthInterval":
      return `INTERVAL '${yearMonthText(asNumber(value), type)}' ${qualifierOf(type)}`;
    case "dayTimeInterval":
      return `INTERVAL '${dayTimeText(asBigint(value), type)}' ${qualifierOf(type)}`;
    default:
      return calendarText(asCalendarInterval(value));
  }
}
