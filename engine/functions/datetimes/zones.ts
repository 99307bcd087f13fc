/** Moving a wall clock between time zones. */
import { fromWallClock, toWallClock } from "../../time/zones.ts";
import { STRING, TIMESTAMP, TIMESTAMP_NTZ } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { asBigint, asString } from "../../values/value.ts";
import { scalar, type Family, type Site } from "../definition.ts";
import { callLabel, labelsOf } from "../labels.ts";
import { anything, castTo, column, optional, string, timestamp, value } from "../parameters.ts";

const wallClock = castTo<bigint>(TIMESTAMP_NTZ);

/** The first zone may be left out, so the timestamp is whichever argument comes last. */
function withWallClockLast(site: Site) {
  return site.args.map(({ type, label }, i) => {
    const [accepts, wanted] = i === site.args.length - 1 ? [wallClock, TIMESTAMP_NTZ] : [string, STRING];
    const detail = `argument ${i + 1} must have the type "${sqlName(wanted)}", but "${label}" has the type "${sqlName(type)}".`;
    return accepts.coerce(type, site.semantics.ansi) ?? site.mismatch("UNEXPECTED_INPUT_TYPE", detail);
  });
}

export const zones: Family = {
  from_utc_timestamp: scalar({
    doc: "What the clocks of a zone show when UTC's show this timestamp.",
    params: [column("timestamp", timestamp), value("tz", string)],
    returns: TIMESTAMP,
    kernel: () => toWallClock,
  }),
  to_utc_timestamp: scalar({
    doc: "What UTC's clocks show when those of a zone show this timestamp.",
    params: [column("timestamp", timestamp), value("tz", string)],
    returns: TIMESTAMP,
    kernel: () => fromWallClock,
  }),
  convert_timezone: scalar({
    doc: "A wall clock moved from one zone to another. Without the first zone it is the session's.",
    params: [column("sourceTz", string), column("targetTz", anything), optional(column("sourceTs", anything))],
    coerce: withWallClockLast,
    label: ({ args }) =>
      callLabel("convert_timezone", args.length < 3 ? ["current_timezone()", ...labelsOf(args)] : labelsOf(args)),
    returns: TIMESTAMP_NTZ,
    kernel:
      ({ semantics }) =>
      (first, second, third) =>
        third === undefined
          ? toWallClock(fromWallClock(asBigint(second), semantics.timeZone), first)
          : toWallClock(fromWallClock(asBigint(third), first), asString(second)),
  }),
};
