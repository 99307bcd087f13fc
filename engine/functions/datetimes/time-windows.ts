/** Stretches of time to group by. Analysis turns a call of `window` or `session_window` into a step of its own. */
import { analysisError, notSupported, SparkError } from "../../errors.ts";
import { microsOfDays } from "../../time/calendar.ts";
import { parseCalendarInterval } from "../../time/intervals/parse.ts";
import { shiftCalendar, zoneOf } from "../../time/shifts.ts";
import { field, isIntegral, structType, type DataType } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { floorDivide, wholeOf } from "../../values/integers.ts";
import { asBigint, asCalendarInterval, asList, type Value } from "../../values/value.ts";
import { analytic, firstType, generator, scalar, type Family, type Generator, type Site } from "../definition.ts";
import { anything, column, constant, matching, oneOf, optional, orNull, value } from "../parameters.ts";
import { anyTimestamp } from "./inputs.ts";

type Stretch = readonly [start: bigint, end: bigint];

const isStretch = (type: DataType): boolean =>
  type.kind === "struct" && type.fields.map(({ name }) => name).join() === "start,end";

const stretch = matching<readonly Value[]>("STRUCT<start, end>", isStretch);

const timeTypeOf = (type: DataType): DataType => (type.kind === "struct" ? type.fields[1].type : type);

function stretchType({ args }: Site): DataType {
  const time = timeTypeOf(args[0].type);
  return structType([field("start", time), field("end", time)]);
}

const lastInstant = (window: Value): bigint => asBigint(asList(window)[1]) - 1n;

function durationAt(site: Site, position: number): bigint | undefined {
  const given = site.constant(position);
  if (given === undefined || given === null) return undefined;
  if (isIntegral(site.args[position].type)) return wholeOf(given);
  if (typeof given !== "string") throw analysisError(null, 'The durations of a window are texts such as "10 minutes".');
  const interval = parseCalendarInterval(given);
  if (!interval) {
    throw analysisError("CANNOT_PARSE_INTERVAL", `Unable to parse '${given}'. Write it as in "10 minutes".`);
  }
  if (interval[0] === 0) return microsOfDays(interval[1]) + interval[2];
  throw new SparkError("IllegalArgumentException", null, `A window cannot count months or years, as '${given}' does.`);
}

function layoutOf(site: Site): { length: bigint; slide: bigint; offset: bigint } {
  const [length = 0n, slide = length, offset = 0n] = [1, 2, 3].map((position) => durationAt(site, position));
  if (length <= 0n || slide <= 0n) site.mismatch("VALUE_OUT_OF_RANGE", "its duration and its slide must be positive.");
  if (slide > length || offset >= slide || -offset >= slide) {
    site.mismatch(
      "PARAMETER_CONSTRAINT_VIOLATION",
      "the slide must fit in the duration, and the start time in the slide.",
    );
  }
  return { length, slide, offset };
}

const slides = (site: Site): boolean => layoutOf(site).slide < layoutOf(site).length;

/** The windows that hold a time, the latest first. */
function windowFinder(site: Site): (time: Value) => Stretch[] {
  const { length, slide, offset } = layoutOf(site);
  return (time) => {
    const instant = typeof time === "bigint" ? time : lastInstant(time);
    const found: Stretch[] = [];
    let start = floorDivide(instant - offset, slide) * slide + offset;
    for (; instant < start + length; start -= slide) found.push([start, start + length]);
    return found;
  };
}

/** The session of one row alone; none if its gap is not positive. */
function sessionFinder({ args, semantics }: Site): (time: Value, gap: Value) => Stretch[] {
  const zone = zoneOf(args[0].type, semantics);
  return (time, gap) => {
    const interval = typeof gap === "string" ? parseCalendarInterval(gap) : asCalendarInterval(gap);
    const start = asBigint(time);
    const end = interval ? shiftCalendar(start, interval, zone) : start;
    return end > start ? [[start, end]] : [];
  };
}

function withGap({ args: [, { type }] }: Site): DataType[] {
  if (type.kind === "string" || type.kind === "calendarInterval") return [];
  throw analysisError(null, `A session's gap is a text such as "10 minutes", and not of the type "${sqlName(type)}".`);
}

const window = scalar({
  doc: 'The window of a length such as "10 minutes" that holds the time. With a slide, a row for each such window.',
  params: [
    column("timeColumn", oneOf(anyTimestamp, stretch)),
    constant("windowDuration", anything),
    optional(constant("slideDuration", orNull(anything))),
    optional(constant("startTime", anything)),
  ],
  label: () => "window",
  returns: stretchType,
  nullable: slides,
  kernel(site) {
    if (slides(site)) throw notSupported("a sliding window outside select and groupBy");
    const find = windowFinder(site);
    return (time) => find(time)[0];
  },
});

const sessionWindow = scalar({
  doc: 'The session that holds the time: rows less than a gap such as "10 minutes" apart share one.',
  params: [column("timeColumn", anyTimestamp), value("gapDuration", anything)],
  coerce: withGap,
  label: () => "session_window",
  returns: stretchType,
  nullable: false,
  kernel(site) {
    const find = sessionFinder(site);
    return (time, gap) => find(time, gap).at(0) ?? null;
  },
});

function rowsOf(
  params: Generator["params"],
  finder: (site: Site) => (time: Value, gap: Value) => Stretch[],
): Generator {
  return generator({
    doc: "A row for each stretch that holds the time.",
    params: [column("time", anything), optional(column("second", anything)), ...params.slice(2)],
    columns: (site) => [field(site.name, stretchType(site))],
    kernel(site) {
      const find = finder(site);
      return (time, second) => find(time, second ?? null).map((found) => [found]);
    },
  });
}

/** For each of the two functions: the generator that takes the same arguments. */
export const windowGenerators: ReadonlyMap<string, Generator> = new Map([
  ["window", rowsOf(window.params, windowFinder)],
  ["session_window", rowsOf(sessionWindow.params, sessionFinder)],
]);

export const mergedSessions = analytic({
  doc: "For sessions in order of their start: the longer one that each makes with those that it touches.",
  params: [column("session", stretch)],
  frame: "running",
  returns: firstType,
  kernel:
    () =>
    ({ args: [sessions] }) => {
      let open: [start: bigint, end: bigint] | undefined;
      // The rows of a session share one array, whose end moves as rows join it.
      return sessions.map((session) => {
        const [start, end] = asList(session).map(asBigint);
        if (!open || start > open[1]) open = [start, end];
        else if (end > open[1]) open[1] = end;
        return open;
      });
    },
});

export const timeWindows: Family = {
  window,
  session_window: sessionWindow,
  window_time: scalar({
    doc: "The last microsecond of a window.",
    params: [column("windowColumn", stretch)],
    returns: ({ args }) => timeTypeOf(args[0].type),
    nullable: true,
    kernel: () => lastInstant,
  }),
};
