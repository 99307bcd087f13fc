import { isAnsiInterval, isDatetime, isIntegral, sameType, type DataType } from "../types/data-type.ts";
import { BITS, wholeOf } from "../values/integers.ts";
import type { Semantics } from "../values/semantics.ts";
import { asList, asMap } from "../values/value.ts";
import type { Conversion, Convert } from "./conversion.ts";
import { fromText } from "./from-text.ts";
import { betweenNumbers } from "./numbers.ts";
import { partsOf, type CastMode } from "./rules.ts";
import { betweenDatetimes, intervalToNumber, numberToTimestamp, timestampToNumber, toInterval } from "./times.ts";
import { textOf } from "./to-text.ts";

export { canCast, canStore, castMayGiveNull, castModeOf, castRefusal, type CastMode } from "./rules.ts";

function nestedConverter(kind: DataType["kind"], parts: readonly Convert[]): Convert {
  if (kind === "array") return (value) => asList(value).map((element) => parts[0](element));
  if (kind === "struct") return (value) => asList(value).map((member, i) => parts[i](member));
  return (value) => {
    const { keys, values } = asMap(value);
    return { keys: keys.map((key) => parts[0](key)), values: values.map((each) => parts[1](each)) };
  };
}

function bigEndian(size: number): Convert {
  return (value) => {
    const bytes = new Uint8Array(8);
    new DataView(bytes.buffer).setBigInt64(0, wholeOf(value));
    return bytes.slice(8 - size);
  };
}

function converter(conversion: Conversion): Convert {
  const { from, to, mode, semantics } = conversion;
  const parts = partsOf(from, to)?.map((part) => caster(part.from, part.to, mode, semantics));
  if (parts) return nestedConverter(to.kind, parts);
  if (to.kind === "string") return textOf(from, { ...semantics, ansi: mode !== "legacy" }, "cast");
  if (from.kind === "string") return fromText(conversion);
  if (to.kind === "binary" && isIntegral(from)) return bigEndian(BITS[from.kind] / 8);
  if (isAnsiInterval(to)) return toInterval(to, conversion);
  if (isAnsiInterval(from)) return intervalToNumber(from, conversion);
  if (isDatetime(from) && isDatetime(to)) return betweenDatetimes(conversion);
  // With ANSI off a date may be cast to a number or a boolean, and is always null.
  if (from.kind === "date") return () => null;
  if (from.kind === "timestamp") return timestampToNumber(conversion);
  return to.kind === "timestamp" ? numberToTimestamp(conversion) : betweenNumbers(conversion);
}

/** Converts values for a cast that `canCast` allows. Null gives null. */
export function caster(from: DataType, to: DataType, mode: CastMode, semantics: Semantics): Convert {
  if (from.kind === "void" || sameType(from, to)) return (value) => value;
  const convert = converter({ from, to, mode, semantics });
  return (value) => (value === null ? null : convert(value));
}
