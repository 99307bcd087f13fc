/** The casts that Spark adds unasked, and the common type of two types. */
import { canStore, decimalHolds, forcesNull, NUMERIC_ORDER } from "../casts/rules.ts";
import { decimalFor } from "../values/decimal.ts";
import * as types from "./data-type.ts";
import {
  isAnsiInterval,
  isAtomic,
  isDatetime,
  isFloating,
  isIntegral,
  isNested,
  isNumeric,
  sameType,
} from "./data-type.ts";
import type { DataType, DecimalType, Field } from "./data-type.ts";

type Widening = (a: DataType, b: DataType) => DataType | undefined;

/** Whether an argument of type `from` may stand where a function wants `to`. */
export function implicitCast(from: DataType, to: DataType, ansi: boolean): boolean {
  if (from.kind === "void" || sameType(from, to)) return true;
  if (ansi) return from.kind === "string" ? isAtomic(to) : canStore(from, to);
  if (from.kind === "array" && to.kind === "array") return implicitCast(from.element, to.element, ansi);
  if (from.kind === "map" && to.kind === "map") {
    const keysFit = implicitCast(from.key, to.key, ansi) && !forcesNull(from.key, to.key);
    return keysFit && implicitCast(from.value, to.value, ansi);
  }
  if (to.kind === "string") return isAtomic(from);
  if (from.kind === "string") return isNumeric(to) || isDatetime(to) || to.kind === "binary";
  return (isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to));
}

function widerNested(a: DataType, b: DataType, widen: Widening): DataType | undefined {
  function widerPart(x: DataType, y: DataType, nullable: boolean): Omit<Field, "name"> | undefined {
    const type = widen(x, y);
    return type && { type, nullable: nullable || forcesNull(x, type) || forcesNull(y, type) };
  }
  if (a.kind === "array" && b.kind === "array") {
    const element = widerPart(a.element, b.element, a.containsNull || b.containsNull);
    return element && types.arrayType(element.type, element.nullable);
  }
  if (a.kind === "map" && b.kind === "map") {
    const key = widerPart(a.key, b.key, false);
    const value = widerPart(a.value, b.value, a.valueContainsNull || b.valueContainsNull);
    return key && value && !key.nullable ? types.mapType(key.type, value.type, value.nullable) : undefined;
  }
  if (a.kind !== "struct" || b.kind !== "struct" || a.fields.length !== b.fields.length) return undefined;
  const fields = a.fields.flatMap((first, i) => {
    const second = b.fields[i];
    const part = widerPart(first.type, second.type, first.nullable || second.nullable);
    return part && first.name.toLowerCase() === second.name.toLowerCase() ? { ...first, ...part } : [];
  });
  return fields.length === a.fields.length ? types.structType(fields) : undefined;
}

/** The type that has the fields of both, if they are ANSI intervals of one kind. */
export function widerInterval(a: DataType, b: DataType): DataType | undefined {
  if (a.kind === "yearMonthInterval" && b.kind === a.kind) return sameType(a, b) ? a : types.YEAR_MONTH_INTERVAL;
  if (a.kind !== "dayTimeInterval" || b.kind !== a.kind) return undefined;
  const units = types.DAY_TIME_UNITS.filter((unit) => [a.start, a.end, b.start, b.end].includes(unit));
  return { kind: a.kind, start: units[0], end: units[units.length - 1] };
}

/** The common type that changes neither side's family nor any decimal's digits. */
export function tightestType(a: DataType, b: DataType, ansi: boolean): DataType | undefined {
  if (a.kind === "void") return b;
  if (b.kind === "void") return a;
  if (isNested(a)) return widerNested(a, b, (x, y) => tightestType(x, y, ansi));
  if (sameType(a, b)) return a;
  if (isIntegral(a) && decimalHolds(b, a)) return b;
  if (isIntegral(b) && decimalHolds(a, b)) return a;
  if (NUMERIC_ORDER.includes(a.kind) && NUMERIC_ORDER.includes(b.kind)) {
    const wider = NUMERIC_ORDER.indexOf(a.kind) > NUMERIC_ORDER.indexOf(b.kind) ? a : b;
    // A float would drop an integer's digits, so ANSI skips it.
    return ansi && wider.kind === "float" ? types.DOUBLE : wider;
  }
  if (isDatetime(a) && isDatetime(b)) {
    return a.kind === "timestamp" || b.kind === "timestamp" ? types.TIMESTAMP : types.TIMESTAMP_NTZ;
  }
  return widerInterval(a, b);
}

/** Past 38 digits the whole part is kept and the fraction is cut. */
export function widerDecimal(a: DecimalType, b: DecimalType): DecimalType {
  const whole = Math.max(a.precision - a.scale, b.precision - b.scale);
  const scale = Math.min(Math.max(a.scale, b.scale), types.MAX_PRECISION - whole);
  return types.decimalType(whole + scale, scale);
}

function widerNumber(a: DataType, b: DataType): DataType | undefined {
  if (!isNumeric(a) || !isNumeric(b)) return undefined;
  return isFloating(a) || isFloating(b) ? types.DOUBLE : widerDecimal(decimalFor(a), decimalFor(b));
}

/** If one of the two is a string, the other. */
export function besideString(a: DataType, b: DataType): DataType | undefined {
  if (a.kind === "string") return b;
  return b.kind === "string" ? a : undefined;
}

/** With ANSI on, text takes the other side's type; with it off, the other side becomes text. */
export function widerWithString(a: DataType, b: DataType, ansi: boolean): DataType | undefined {
  const other = besideString(a, b);
  if (!other || !isAtomic(other)) return undefined;
  if (!ansi) return other.kind === "binary" || other.kind === "boolean" ? undefined : types.STRING;
  if (isNumeric(other)) return isIntegral(other) ? types.LONG : types.DOUBLE;
  return isAnsiInterval(other) ? undefined : other;
}

export function widerWithoutStrings(a: DataType, b: DataType, ansi: boolean): DataType | undefined {
  return tightestType(a, b, ansi) ?? widerNumber(a, b) ?? widerNested(a, b, (x, y) => widerWithoutStrings(x, y, ansi));
}

/** The type of a union's column, of CASE's branches, of an array's elements. */
export function widerType(a: DataType, b: DataType, ansi: boolean): DataType | undefined {
  return (
    tightestType(a, b, ansi) ??
    widerNumber(a, b) ??
    widerWithString(a, b, ansi) ??
    widerNested(a, b, (x, y) => widerType(x, y, ansi))
  );
}

function widest(all: readonly DataType[], widen: Widening): DataType | undefined {
  return all.reduce<DataType | undefined>((wider, type) => wider && widen(wider, type), types.VOID);
}

const holdsText = (type: DataType): boolean =>
  type.kind === "array" ? holdsText(type.element) : type.kind === "string";

/** Void for no types. With ANSI off, text goes first: an int and a date meet only through it. */
export function widerTypeOf(all: readonly DataType[], ansi: boolean): DataType | undefined {
  const ordered = ansi ? all : [...all.filter(holdsText), ...all.filter((type) => !holdsText(type))];
  return widest(ordered, (a, b) => widerType(a, b, ansi));
}

export function widerWithoutStringsOf(all: readonly DataType[], ansi: boolean): DataType | undefined {
  return widest(all, (a, b) => widerWithoutStrings(a, b, ansi));
}
