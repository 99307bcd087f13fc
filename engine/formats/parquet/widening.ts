import { caster } from "../../casts/cast.ts";
import { isIntegral, sameType, type DataType } from "../../types/data-type.ts";
import { BITS } from "../../values/integers.ts";
import { asList, asMap, type Value } from "../../values/value.ts";
import type { FormatOptions } from "../options.ts";

type Widen = (value: Value) => Value;

/** The changes of type that Spark makes while it reads a column. */
function widens(from: DataType, to: DataType): boolean {
  const isInt32 = isIntegral(from) && BITS[from.kind] <= 32;
  if (isIntegral(to)) return isInt32;
  switch (to.kind) {
    case "double":
      return isInt32 || from.kind === "float";
    case "decimal":
      if (isIntegral(from)) return to.precision - to.scale >= (isInt32 ? 10 : 20);
      return (
        from.kind === "decimal" && to.scale >= from.scale && to.precision - to.scale >= from.precision - from.scale
      );
    case "string":
    case "binary":
      return from.kind === "string" || from.kind === "binary";
    case "timestamp_ntz":
      return from.kind === "date" || from.kind === "timestamp";
    default:
      return to.kind === "timestamp" && from.kind === "timestamp_ntz";
  }
}

function presentWidener(from: DataType, to: DataType, options: FormatOptions): Widen | undefined {
  if (from.kind === "array" && to.kind === "array") {
    const widen = widener(from.element, to.element, options);
    return widen && ((value) => asList(value).map(widen));
  }
  if (from.kind === "map" && to.kind === "map") {
    const [key, widen] = [widener(from.key, to.key, options), widener(from.value, to.value, options)];
    return key && widen && ((value) => ({ keys: asMap(value).keys.map(key), values: asMap(value).values.map(widen) }));
  }
  if (from.kind === "struct" && to.kind === "struct") {
    const members = to.fields.map(({ name, type }): Widen | undefined => {
      const position = from.fields.findIndex((each) => options.nameKey(each.name) === options.nameKey(name));
      if (position < 0) return () => null;
      const widen = widener(from.fields[position].type, type, options);
      return widen && ((value) => widen(asList(value)[position]));
    });
    return members.every((member) => member !== undefined)
      ? (value) => members.map((member) => member(value))
      : undefined;
  }
  // An interval is stored as a bare number.
  if (from.kind === "long" && to.kind === "dayTimeInterval") return (value) => value;
  if (from.kind === "integer" && to.kind === "yearMonthInterval") return (value) => value;
  return widens(from, to) ? caster(from, to, "legacy", { ...options.semantics, timeZone: "UTC" }) : undefined;
}

/** Turns a stored value into one of the wanted type. Struct fields match by name. Undefined where Spark refuses. */
export function widener(from: DataType, to: DataType, options: FormatOptions): Widen | undefined {
  if (to.kind === "void") return () => null;
  if (sameType(from, to)) return (value) => value;
  const widen = presentWidener(from, to, options);
  return widen && ((value) => (value === null ? null : widen(value)));
}
