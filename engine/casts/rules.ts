/** Which casts Spark allows, and which of them can give null. */
import {
  isAnsiInterval,
  isDatetime,
  isFloating,
  isIntegral,
  isNested,
  isNumeric,
  sameType,
  type DataType,
} from "../types/data-type.ts";
import { sqlName } from "../types/type-names.ts";
import { decimalFor } from "../values/decimal.ts";
import type { Semantics } from "../values/semantics.ts";

/** What a value that does not fit gives: an error, null or a wrapped number as with ANSI off, or null as in `try_cast`. */
export type CastMode = "ansi" | "legacy" | "try";

export const castModeOf = ({ ansi }: Semantics): CastMode => (ansi ? "ansi" : "legacy");

/** The numeric types but decimal, each wider than those before it. */
export const NUMERIC_ORDER: readonly DataType["kind"][] = ["byte", "short", "integer", "long", "float", "double"];

const isExact = (type: DataType): boolean => isIntegral(type) || type.kind === "decimal";

/** Whether `outer` is a decimal type that holds every value of the exact type `inner`. */
export function decimalHolds(outer: DataType, inner: DataType): boolean {
  if (outer.kind !== "decimal" || !isExact(inner)) return false;
  const { precision, scale } = decimalFor(inner);
  return outer.precision - outer.scale >= precision - scale && outer.scale >= scale;
}

interface Part {
  readonly from: DataType;
  readonly to: DataType;
  readonly fromNullable: boolean;
  readonly toNullable: boolean;
}

/** The matching parts of two nested types of one shape. */
export function partsOf(from: DataType, to: DataType): Part[] | undefined {
  if (from.kind === "array" && to.kind === "array") {
    return [{ from: from.element, to: to.element, fromNullable: from.containsNull, toNullable: to.containsNull }];
  }
  if (from.kind === "map" && to.kind === "map") {
    return [
      { from: from.key, to: to.key, fromNullable: false, toNullable: false },
      { from: from.value, to: to.value, fromNullable: from.valueContainsNull, toNullable: to.valueContainsNull },
    ];
  }
  if (from.kind !== "struct" || to.kind !== "struct" || from.fields.length !== to.fields.length) return undefined;
  return from.fields.map(({ type, nullable }, i) => ({
    from: type,
    to: to.fields[i].type,
    fromNullable: nullable,
    toNullable: to.fields[i].nullable,
  }));
}

const keepsNulls = (part: Part): boolean => part.toNullable || !part.fromNullable;

function allowedOnlyWithoutAnsi(from: DataType, to: DataType): boolean {
  if (to.kind === "binary") return isIntegral(from);
  if (to.kind === "boolean") return from.kind === "date" || from.kind === "timestamp";
  return to.kind === "timestamp" ? from.kind === "boolean" : from.kind === "date" && isNumeric(to);
}

export function canCast(from: DataType, to: DataType, mode: CastMode): boolean {
  if (from.kind === "void" || to.kind === "string") return true;
  if (isNested(from) || isNested(to)) {
    const allowed = (part: Part): boolean =>
      canCast(part.from, part.to, mode) &&
      keepsNulls(part) &&
      (mode === "ansi" || part.toNullable || !forcesNull(part.from, part.to));
    return partsOf(from, to)?.every(allowed) ?? false;
  }
  if (from.kind === to.kind) return true;
  if (from.kind === "string") return to.kind !== "void";
  if (mode === "legacy" && allowedOnlyWithoutAnsi(from, to)) return true;
  if (isDatetime(from) && isDatetime(to)) return true;
  if (isAnsiInterval(from) || isAnsiInterval(to)) return isExact(from) || isExact(to);
  const tradesWithNumbers = (type: DataType): boolean =>
    isNumeric(type) || type.kind === "boolean" || type.kind === "timestamp";
  return (isNumeric(from) && tradesWithNumbers(to)) || (isNumeric(to) && tradesWithNumbers(from));
}

/** The subclass of `DATATYPE_MISMATCH` and the explanation for a cast that `canCast` refuses. */
export function castRefusal(from: DataType, to: DataType, mode: CastMode): { subclass: string; detail: string } {
  const refusal = `cannot cast "${sqlName(from)}" to "${sqlName(to)}"`;
  const instead = isNumeric(from) && to.kind === "date" ? "DATE_FROM_UNIX_DATE" : "UNIX_DATE";
  const hasFunction = (isNumeric(from) && to.kind === "date") || (from.kind === "date" && isNumeric(to));
  if (hasFunction && mode !== "legacy") {
    return { subclass: "CAST_WITH_FUNC_SUGGESTION", detail: `${refusal}. Use \`${instead}\` instead.` };
  }
  if (mode === "ansi" && canCast(from, to, "legacy")) {
    return { subclass: "CAST_WITH_CONF_SUGGESTION", detail: `${refusal} with ANSI mode on.` };
  }
  return { subclass: "CAST_WITHOUT_SUGGESTION", detail: `${refusal}.` };
}

function alwaysFitsDecimal(from: DataType, to: DataType): boolean {
  if (to.kind !== "decimal") return false;
  if (from.kind === "boolean") return to.precision > to.scale;
  // One spare digit takes the carry of rounding.
  return decimalHolds(to, from) || (from.kind === "decimal" && to.precision - to.scale > from.precision - from.scale);
}

/** Spark's `forceNullable`. It says the same with ANSI on, where the cast would fail instead. */
export function forcesNull(from: DataType, to: DataType): boolean {
  if (from.kind === "void" || to.kind === "string" || sameType(from, to)) return false;
  if (from.kind === "string") return to.kind !== "binary";
  if (from.kind === "timestamp" && isIntegral(to)) return to.kind !== "long";
  if (to.kind === "date") return from.kind !== "timestamp";
  if (from.kind === "date") return to.kind !== "timestamp";
  if (to.kind === "decimal") return !alwaysFitsDecimal(from, to);
  if (to.kind === "timestamp") return isFloating(from);
  return isIntegral(to) && (isFloating(from) || from.kind === "decimal");
}

/** Whether no value can fail the cast or lose its size in it. */
function widens(from: DataType, to: DataType): boolean {
  if (from.kind === "void") return true;
  const parts = partsOf(from, to);
  if (parts) return parts.every((part) => keepsNulls(part) && widens(part.from, part.to));
  if (to.kind === "string") return !isNested(from);
  if (to.kind === "decimal") return decimalHolds(to, from);
  if (from.kind === to.kind) return !isNested(from);
  if (from.kind === "decimal") return isIntegral(to) && decimalHolds(decimalFor(to), from) && !decimalHolds(from, to);
  if (isDatetime(from) && isDatetime(to)) return to.kind !== "date";
  const kinds = [from.kind, to.kind];
  if (kinds.includes("timestamp")) return kinds.includes("long");
  return NUMERIC_ORDER.includes(from.kind) && NUMERIC_ORDER.indexOf(from.kind) < NUMERIC_ORDER.indexOf(to.kind);
}

/** Whether Spark calls the cast nullable even when its input is not. */
export function castMayGiveNull(from: DataType, to: DataType, mode: CastMode): boolean {
  if (mode !== "try") return forcesNull(from, to);
  return !widens(from, to) && !(from.kind === "string" && to.kind === "binary");
}

/** ANSI store assignment: what `INSERT` converts unasked. */
export function canStore(from: DataType, to: DataType): boolean {
  if (from.kind === "void") return true;
  if (isNested(from)) {
    return partsOf(from, to)?.every((part) => keepsNulls(part) && canStore(part.from, part.to)) ?? false;
  }
  if (to.kind === "string" || sameType(from, to)) return true;
  return (isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to));
}
