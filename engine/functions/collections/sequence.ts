import { SparkError } from "../../errors.ts";
import { daysOfMicros, MICROS_PER_DAY, microsOfDays } from "../../time/calendar.ts";
import { shiftCalendar, zoneOf } from "../../time/shifts.ts";
import { widerTypeOf } from "../../types/coercion.ts";
import { arrayType, isDatetime, isIntegral, isInterval, type DataType } from "../../types/data-type.ts";
import { wholeOf } from "../../values/integers.ts";
import { asBigint, asCalendarInterval, asNumber, type CalendarInterval, type Value } from "../../values/value.ts";
import { scalar, type Site, type TypedSite } from "../definition.ts";
import { anything, column, optional } from "../parameters.ts";
import { typeList } from "../requirements.ts";
import { checkLength } from "./shapes.ts";

type Stepper = (start: Value, stop: Value, step: Value | undefined) => Value[];

function withOneType(site: Site): DataType[] {
  const given = site.args.map(({ type }) => type);
  const byInterval = given.length === 3 && isInterval(given[2]);
  const common = widerTypeOf(byInterval ? given.slice(0, 2) : given, site.semantics.ansi);
  if (common && isDatetime(common) && (byInterval || given.length === 2)) return [common, common];
  if (common && isIntegral(common) && !byInterval) return given.map(() => common);
  return site.mismatch(
    "SEQUENCE_WRONG_INPUT_TYPES",
    `\`sequence\` takes whole numbers, or dates or timestamps with an interval, and was given ${typeList(site.args)}.`,
  );
}

const illegal = (message: string): SparkError => new SparkError("IllegalArgumentException", null, message);

function lengthOf(start: bigint, stop: bigint, step: bigint): number {
  if (start === stop) return 1;
  const leadsToStop = start < stop ? step > 0n : step < 0n;
  if (leadsToStop) return checkLength((stop - start) / step + 1n, "sequence");
  throw illegal(`Illegal sequence boundaries: ${start} to ${stop} by ${step}. The step must lead to the end.`);
}

function numberStepper({ kind }: DataType): Stepper {
  return (first, last, by) => {
    const [start, stop] = [wholeOf(first), wholeOf(last)];
    const step = wholeOf(by ?? (start <= stop ? 1 : -1));
    const length = lengthOf(start, stop, step);
    if (kind === "long") return Array.from({ length }, (_, i) => start + step * BigInt(i));
    return Array.from({ length }, (_, i) => asNumber(first) + Number(step) * i);
  };
}

function calendarStep(step: Value, type: DataType): CalendarInterval {
  if (type.kind === "yearMonthInterval") return [asNumber(step), 0, 0n];
  if (type.kind === "calendarInterval") return asCalendarInterval(step);
  return [0, Number(asBigint(step) / MICROS_PER_DAY), asBigint(step) % MICROS_PER_DAY];
}

/** Each element is the start plus a multiple of the step, so the 31st comes back after a short month. */
function timeStepper({ args, semantics }: TypedSite): Stepper {
  const isDate = args[0].type.kind === "date";
  const zone = isDate ? "UTC" : zoneOf(args[0].type, semantics);
  return (first, last, by) => {
    const [start, stop] = [first, last].map((end) => (isDate ? microsOfDays(asNumber(end)) : asBigint(end)));
    const [months, days, micros] = by === undefined ? [0, start <= stop ? 1 : -1, 0n] : calendarStep(by, args[2].type);
    if (isDate && months === 0 && days === 0) throw illegal("A sequence of dates needs a step of at least a day.");
    const shortestStep = microsOfDays(28 * months + days) + micros;
    if (start === stop) return [first];
    // This refuses a step that leads away, or that would give too many elements.
    lengthOf(start, stop, shortestStep);
    const elements: Value[] = [];
    for (let i = 0; ; i++) {
      const moment = shiftCalendar(start, [months * i, days * i, micros * BigInt(i)], zone);
      if (shortestStep > 0n ? moment > stop : moment < stop) return elements;
      elements.push(isDate ? daysOfMicros(moment) : moment);
    }
  };
}

export const sequence = scalar({
  doc: "The whole numbers, dates or timestamps from `start` to `stop`, both included. The usual step is 1 or a day.",
  params: [column("start", anything), column("stop", anything), optional(column("step", anything))],
  coerce: withOneType,
  returns: ({ args }) => arrayType(args[0].type, false),
  kernel: (site) => (isIntegral(site.args[0].type) ? numberStepper(site.args[0].type) : timeStepper(site)),
});
