/** Spark's data types as immutable plain data. A `kind` is the name that Spark's schema JSON uses. */

export type IntegralKind = "byte" | "short" | "integer" | "long";

export type SimpleKind =
  | IntegralKind
  | "void"
  | "boolean"
  | "float"
  | "double"
  | "string"
  | "binary"
  | "date"
  | "timestamp"
  | "timestamp_ntz"
  | "calendarInterval";

export type SimpleType = { [Kind in SimpleKind]: { readonly kind: Kind } }[SimpleKind];

export interface DecimalType {
  readonly kind: "decimal";
  readonly precision: number;
  readonly scale: number;
}

export type DayTimeUnit = "day" | "hour" | "minute" | "second";
export type YearMonthUnit = "year" | "month";

export interface DayTimeIntervalType {
  readonly kind: "dayTimeInterval";
  readonly start: DayTimeUnit;
  readonly end: DayTimeUnit;
}

export interface YearMonthIntervalType {
  readonly kind: "yearMonthInterval";
  readonly start: YearMonthUnit;
  readonly end: YearMonthUnit;
}

export type AnsiIntervalType = DayTimeIntervalType | YearMonthIntervalType;

export interface ArrayType {
  readonly kind: "array";
  readonly element: DataType;
  readonly containsNull: boolean;
}

export interface MapType {
  readonly kind: "map";
  readonly key: DataType;
  readonly value: DataType;
  readonly valueContainsNull: boolean;
}

export type Metadata = Readonly<Record<string, unknown>>;

/** A column, or a field of a struct. */
export interface Field {
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
  readonly metadata?: Metadata;
}

export interface StructType {
  readonly kind: "struct";
  readonly fields: readonly Field[];
}

/** One of Spark's types, which `kind` tells apart. */
export type DataType =
  SimpleType | DecimalType | DayTimeIntervalType | YearMonthIntervalType | ArrayType | MapType | StructType;

export const VOID: DataType = { kind: "void" };
export const BOOLEAN: DataType = { kind: "boolean" };
export const BYTE: DataType = { kind: "byte" };
export const SHORT: DataType = { kind: "short" };
export const INTEGER: DataType = { kind: "integer" };
export const LONG: DataType = { kind: "long" };
export const FLOAT: DataType = { kind: "float" };
export const DOUBLE: DataType = { kind: "double" };
export const STRING: DataType = { kind: "string" };
export const BINARY: DataType = { kind: "binary" };
export const DATE: DataType = { kind: "date" };
export const TIMESTAMP: DataType = { kind: "timestamp" };
export const TIMESTAMP_NTZ: DataType = { kind: "timestamp_ntz" };
export const CALENDAR_INTERVAL: DataType = { kind: "calendarInterval" };
export const DAY_TIME_INTERVAL: DayTimeIntervalType = { kind: "dayTimeInterval", start: "day", end: "second" };
export const YEAR_MONTH_INTERVAL: YearMonthIntervalType = { kind: "yearMonthInterval", start: "year", end: "month" };

export const DAY_TIME_UNITS: readonly DayTimeUnit[] = ["day", "hour", "minute", "second"];

export const MAX_PRECISION = 38;

export function decimalType(precision: number, scale: number): DecimalType {
  return { kind: "decimal", precision, scale };
}

export function arrayType(element: DataType, containsNull = true): ArrayType {
  return { kind: "array", element, containsNull };
}

export function mapType(key: DataType, value: DataType, valueContainsNull = true): MapType {
  return { kind: "map", key, value, valueContainsNull };
}

export function structType(fields: readonly Field[]): StructType {
  return { kind: "struct", fields };
}

export function field(name: string, type: DataType, nullable = true): Field {
  return { name, type, nullable };
}

export function isIntegral(type: DataType): type is Extract<DataType, { kind: IntegralKind }> {
  return type.kind === "integer" || type.kind === "long" || type.kind === "short" || type.kind === "byte";
}

export function isFloating(type: DataType): type is Extract<DataType, { kind: "float" | "double" }> {
  return type.kind === "double" || type.kind === "float";
}

export function isNumeric(type: DataType): boolean {
  return isIntegral(type) || isFloating(type) || type.kind === "decimal";
}

export function isDatetime(type: DataType): boolean {
  return type.kind === "date" || type.kind === "timestamp" || type.kind === "timestamp_ntz";
}

export function isTimestamp(type: DataType): boolean {
  return type.kind === "timestamp" || type.kind === "timestamp_ntz";
}

/** An interval with a range of fields, as the SQL standard has it. Unlike a calendar interval, it has an order. */
export function isAnsiInterval(type: DataType): type is AnsiIntervalType {
  return type.kind === "dayTimeInterval" || type.kind === "yearMonthInterval";
}

export function isInterval(type: DataType): boolean {
  return isAnsiInterval(type) || type.kind === "calendarInterval";
}

export function isAtomic(type: DataType): boolean {
  return !isNested(type) && type.kind !== "void" && type.kind !== "calendarInterval";
}

export function isNested(type: DataType): type is ArrayType | MapType | StructType {
  return type.kind === "array" || type.kind === "map" || type.kind === "struct";
}

/** Whether the type, or any type nested in it, passes the test. */
export function containsType(type: DataType, test: (type: DataType) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === "array") return containsType(type.element, test);
  if (type.kind === "map") return containsType(type.key, test) || containsType(type.value, test);
  return type.kind === "struct" && type.fields.some((each) => containsType(each.type, test));
}

export function isOrderable(type: DataType): boolean {
  return !containsType(type, ({ kind }) => kind === "map" || kind === "calendarInterval");
}

/** Equality as Spark's analyser sees it: nullability and the letter case of field names don't count. */
export function sameType(a: DataType, b: DataType): boolean {
  switch (a.kind) {
    case "decimal":
      return b.kind === a.kind && a.precision === b.precision && a.scale === b.scale;
    case "dayTimeInterval":
    case "yearMonthInterval":
      return b.kind === a.kind && a.start === b.start && a.end === b.end;
    case "array":
      return b.kind === a.kind && sameType(a.element, b.element);
    case "map":
      return b.kind === a.kind && sameType(a.key, b.key) && sameType(a.value, b.value);
    case "struct":
      return (
        b.kind === a.kind &&
        a.fields.length === b.fields.length &&
        a.fields.every(
          ({ name, type }, i) =>
            name.toLowerCase() === b.fields[i].name.toLowerCase() && sameType(type, b.fields[i].type),
        )
      );
    default:
      return a.kind === b.kind;
  }
}

/** The same type with null allowed at every depth, as a file source reports it. */
export function asNullable(type: StructType): StructType;
export function asNullable(type: DataType): DataType;
export function asNullable(type: DataType): DataType {
  switch (type.kind) {
    case "array":
      return arrayType(asNullable(type.element));
    case "map":
      return mapType(asNullable(type.key), asNullable(type.value));
    case "struct":
      return structType(type.fields.map((each) => ({ ...each, type: asNullable(each.type), nullable: true })));
    default:
      return type;
  }
}
