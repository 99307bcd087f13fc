/** Casts among numbers and booleans. */
import { isFloating, isIntegral, type DataType, type DecimalType, type IntegralKind } from "../types/data-type.ts";
import { decimalText, decimalToNumber, fitsPrecision, powerOfTen, rescale, type Decimal } from "../values/decimal.ts";
import { BITS, fitTo, saturatedInt, saturatedLong, wholeOf, wrapInt, wrapTo } from "../values/integers.ts";
import { decimalOfDouble } from "../values/number-text.ts";
import { asBigint, asNumber, type Value } from "../values/value.ts";
import type { Conversion, Convert } from "./conversion.ts";
import { decimalRangeError, overflow } from "./failures.ts";
import type { CastMode } from "./rules.ts";

export function toDecimal({ unscaled, scale }: Decimal, to: DecimalType, mode: CastMode): bigint | null {
  const rounded = rescale(unscaled, scale, to.scale);
  if (fitsPrecision(rounded, to.precision)) return rounded;
  if (mode === "ansi") throw decimalRangeError(decimalText(unscaled, scale), to);
  return null;
}

function floatingToIntegral(kind: IntegralKind, conversion: Conversion): Convert {
  const bits = BITS[kind];
  const [least, most] = [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
  const narrow = kind === "long" ? saturatedLong : (number: number) => wrapInt(saturatedInt(number), bits);
  if (conversion.mode === "legacy") return (value) => narrow(asNumber(value));
  return (value) => {
    const whole = Math.trunc(asNumber(value));
    return whole >= least && whole <= most ? narrow(whole) : overflow(value, conversion);
  };
}

function toIntegral(kind: IntegralKind, conversion: Conversion): Convert {
  const { from, mode } = conversion;
  if (isFloating(from)) return floatingToIntegral(kind, conversion);
  if (from.kind === "boolean" || (isIntegral(from) && BITS[from.kind] < BITS[kind])) {
    return kind === "long" ? wholeOf : Number;
  }
  const unit = powerOfTen(from.kind === "decimal" ? from.scale : 0);
  if (mode === "legacy") return (value) => wrapTo(kind, wholeOf(value) / unit);
  return (value) => fitTo(kind, wholeOf(value) / unit) ?? overflow(value, conversion);
}

/** Reads any number or boolean as the nearest double. */
export function doubleReader(type: DataType): (value: Value) => number {
  return type.kind === "decimal" ? (value) => decimalToNumber(asBigint(value), type.scale) : Number;
}

export function betweenNumbers(conversion: Conversion): Convert {
  const { from, to, mode } = conversion;
  if (isIntegral(to)) return toIntegral(to.kind, conversion);
  if (to.kind === "boolean") return (value) => value !== 0 && value !== 0n;
  if (to.kind !== "decimal") {
    const read = doubleReader(from);
    return to.kind === "float" ? (value) => Math.fround(read(value)) : read;
  }
  if (isFloating(from)) {
    // NaN and the infinities give null with ANSI on too.
    return (value) => {
      const decimal = decimalOfDouble(asNumber(value));
      return decimal ? toDecimal(decimal, to, mode) : null;
    };
  }
  const scale = from.kind === "decimal" ? from.scale : 0;
  return (value) => toDecimal({ unscaled: wholeOf(value), scale }, to, mode);
}
