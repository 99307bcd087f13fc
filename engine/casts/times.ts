/** Casts to and from dates, timestamps and intervals, other than text. */
import { daysOfMicros, MICROS_PER_DAY, MICROS_PER_SECOND } from "../time/calendar.ts";
import { heldAs, UNIT_MICROS } from "../time/intervals/units.ts";
import { fromWallClock, toWallClock } from "../time/zones.ts";
import { DOUBLE, isFloating, isIntegral, type AnsiIntervalType, type IntegralKind } from "../types/data-type.ts";
import { powerOfTen, rescale } from "../values/decimal.ts";
import {
  exactLong,
  fitsLong,
  fitTo,
  floorDivide,
  LONG_MAX,
  LONG_MIN,
  saturatedLong,
  wholeOf,
} from "../values/integers.ts";
import { asBigint, asNumber, type Value } from "../values/value.ts";
import type { Conversion, Convert } from "./conversion.ts";
import { malformed, overflow, overflowError } from "./failures.ts";
import { betweenNumbers, toDecimal } from "./numbers.ts";

export function betweenDatetimes({ from, to, mode, semantics: { timeZone } }: Conversion): Convert {
  function wallClock(value: Value): bigint {
    if (from.kind === "date") return wholeOf(value) * MICROS_PER_DAY;
    return from.kind === "timestamp" ? toWallClock(asBigint(value), timeZone) : asBigint(value);
  }
  if (to.kind === "date") return (value) => daysOfMicros(wallClock(value));
  return (value) => {
    const micros = to.kind === "timestamp" ? fromWallClock(wallClock(value), timeZone) : wallClock(value);
    // Dates reach further than timestamps do.
    return mode === "try" && !fitsLong(micros) ? null : exactLong(micros);
  };
}

/** A number counts seconds since 1970. */
export function numberToTimestamp(conversion: Conversion): Convert {
  const { from, mode } = conversion;
  if (from.kind === "boolean") return wholeOf;
  if (from.kind === "decimal") {
    const one = powerOfTen(from.scale);
    return (value) => BigInt.asIntN(64, (asBigint(value) * MICROS_PER_SECOND) / one);
  }
  if (isFloating(from)) {
    return (value) => {
      if (!Number.isFinite(value)) return malformed(value, conversion);
      const micros = asNumber(value) * 1e6;
      return mode === "legacy" || Math.abs(micros) <= 2 ** 63 ? saturatedLong(micros) : overflow(value, conversion);
    };
  }
  return (value) => {
    const micros = wholeOf(value) * MICROS_PER_SECOND;
    if (fitsLong(micros)) return micros;
    return micros < 0n ? LONG_MIN : LONG_MAX;
  };
}

export function timestampToNumber(conversion: Conversion): Convert {
  const { to } = conversion;
  if (isIntegral(to)) {
    return (value) => fitTo(to.kind, floorDivide(asBigint(value), MICROS_PER_SECOND)) ?? overflow(value, conversion);
  }
  const convert = betweenNumbers({ ...conversion, from: DOUBLE });
  return (value) => convert(Number(value) / 1e6);
}

/** In months or in microseconds. */
const UNIT_SIZES = { year: 12n, month: 1n, ...UNIT_MICROS };

/** An overflow to or from an interval is an error with ANSI off too. */
function fitOrFail(kind: IntegralKind, whole: bigint, value: Value, conversion: Conversion): Value {
  const fitted = fitTo(kind, whole);
  if (fitted === undefined && conversion.mode !== "try") throw overflowError(value, conversion);
  return fitted ?? null;
}

/** A number counts the interval's last unit. */
export function toInterval(to: AnsiIntervalType, conversion: Conversion): Convert {
  const { from } = conversion;
  const unit = UNIT_SIZES[to.end];
  if (from.kind === to.kind) {
    const step = to.end === "second" ? 1n : unit;
    return (value) => fitTo(heldAs(to), (wholeOf(value) / step) * step) ?? null;
  }
  const scale = from.kind === "decimal" ? from.scale : 0;
  return (value) => fitOrFail(heldAs(to), rescale(wholeOf(value) * unit, scale, 0), value, conversion);
}

export function intervalToNumber(from: AnsiIntervalType, conversion: Conversion): Convert {
  const { to, mode } = conversion;
  const unit = UNIT_SIZES[from.end];
  if (isIntegral(to)) return (value) => fitOrFail(to.kind, wholeOf(value) / unit, value, conversion);
  if (to.kind !== "decimal") throw new Error(`No cast from an interval to ${to.kind}`);
  const [divisor, scale] = from.end === "second" ? [1n, 6] : [unit, 0];
  return (value) => toDecimal({ unscaled: wholeOf(value) / divisor, scale }, to, mode === "try" ? mode : "ansi");
}
