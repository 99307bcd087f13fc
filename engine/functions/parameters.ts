import { implicitCast } from "../types/coercion.ts";
import * as types from "../types/data-type.ts";
import type { DataType } from "../types/data-type.ts";
import { sqlName } from "../types/type-names.ts";
import type { MapValue, Value } from "../values/value.ts";

/** The types that an argument may have, and the `T` that a kernel then receives. */
export interface Accepts<T> {
  /** As an error message names it. */
  readonly label: string;
  /** The type to cast the argument to, or undefined if it is refused. */
  readonly coerce: (type: DataType, ansi: boolean) => DataType | undefined;
  readonly keepsNull?: boolean;
  /** Never set: it only carries `T`. */
  readonly held?: readonly [T];
}

/** That type, or whatever Spark casts to it unasked. */
export function castTo<T extends Value>(target: DataType): Accepts<T> {
  return { label: sqlName(target), coerce: (type, ansi) => (implicitCast(type, target, ansi) ? target : undefined) };
}

/** That type or a bare `NULL`, and of the others only the narrower ones that are listed. */
export function only<T extends Value>(target: DataType, ...narrower: readonly DataType[]): Accepts<T> {
  const kinds = [types.VOID, target, ...narrower].map(({ kind }) => kind);
  return { label: sqlName(target), coerce: ({ kind }) => (kinds.includes(kind) ? target : undefined) };
}

/** Any type that passes the test, as it is; others become `fallback` if Spark casts to it unasked. */
export function matching<T extends Value>(
  label: string,
  test: (type: DataType) => boolean,
  fallback?: DataType,
): Accepts<T> {
  return {
    label,
    coerce(type, ansi) {
      if (test(type)) return type;
      return fallback && implicitCast(type, fallback, ansi) ? fallback : undefined;
    },
  };
}

/** Any type that passes the test, as it is, and a bare `NULL` as `ofNull`. Nothing else is cast. */
export function uncast<T extends Value>(
  label: string,
  test: (type: DataType) => boolean,
  ofNull: DataType,
): Accepts<T> {
  return {
    label,
    coerce(type) {
      if (type.kind === "void") return ofNull;
      return test(type) ? type : undefined;
    },
  };
}

/** An exact match among the choices, else the first that takes the argument with a cast. */
export function oneOf<Choices extends readonly Accepts<Value>[]>(...choices: Choices): Accepts<Held<Choices[number]>> {
  return {
    label: `(${choices.map((choice) => choice.label).join(" or ")})`,
    coerce(type, ansi) {
      const targets = choices.flatMap((choice) => choice.coerce(type, ansi) ?? []);
      return targets.find((target) => types.sameType(target, type)) ?? targets.at(0);
    },
  };
}

/** Hands nulls to the kernel. Without it a null argument gives null, and an aggregate skips the row. */
export function orNull<T>(accepts: Accepts<T>): Accepts<T | null> {
  return { ...accepts, keepsNull: true };
}

export type Present = Exclude<Value, null>;

export const anything = matching<Present>("ANY", () => true);
export const orderable = matching<Present>("ORDERABLE", types.isOrderable);
export const boolean = castTo<boolean>(types.BOOLEAN);
export const int = castTo<number>(types.INTEGER);
export const long = castTo<bigint>(types.LONG);
export const double = castTo<number>(types.DOUBLE);
export const string = castTo<string>(types.STRING);
export const binary = castTo<Uint8Array>(types.BINARY);
export const date = castTo<number>(types.DATE);
export const timestamp = castTo<bigint>(types.TIMESTAMP);
export const numeric = matching<number | bigint>("NUMERIC", types.isNumeric, types.DOUBLE);
export const integral = matching<number | bigint>("INTEGRAL", types.isIntegral);
export const numericOrInterval = matching<number | bigint>(
  "NUMERIC or ANSI INTERVAL",
  (type) => types.isNumeric(type) || types.isAnsiInterval(type),
  types.DOUBLE,
);
export const array = matching<readonly Value[]>("ARRAY", ({ kind }) => kind === "array");
export const map = matching<MapValue>("MAP", ({ kind }) => kind === "map");
export const struct = matching<readonly Value[]>("STRUCT", ({ kind }) => kind === "struct");

export interface Parameter<T = unknown> {
  /** PySpark's keyword for it. */
  readonly name: string;
  readonly accepts: Accepts<unknown>;
  /** What Python and TypeScript mean by a bare string here. A `constant` is a value that no column may feed. */
  readonly role: "column" | "value" | "constant" | "lambda";
  readonly arity: "one" | "optional" | "many";
  /** Stands in for an omitted argument, in the generated name too. An integer is an `int`. */
  readonly default?: null | boolean | number | string;
  /** For a lambda: its parameters, given the types of the arguments before it and how many it declares. */
  readonly binds?: (before: readonly DataType[], count: number) => readonly Omit<types.Field, "name">[];
  /** Never set: it only carries `T`. */
  readonly held?: readonly [T];
}

type Held<Holder> = Holder extends { readonly held?: readonly [infer T] } ? T : never;

/** What a kernel receives for a list of parameters. */
export type Arguments<Parameters extends readonly Parameter[]> = {
  -readonly [Index in keyof Parameters]: Held<Parameters[Index]>;
};

/** A bare string is the name of a column. */
export function column<T>(name: string, accepts: Accepts<T>): Parameter<T> {
  return { name, accepts, role: "column", arity: "one" };
}

/** A bare string is a literal. */
export function value<T>(name: string, accepts: Accepts<T>): Parameter<T> {
  return { name, accepts, role: "value", arity: "one" };
}

/** A `value` that no column may feed. */
export function constant<T>(name: string, accepts: Accepts<T>): Parameter<T> {
  return { name, accepts, role: "constant", arity: "one" };
}

/** `accepts` is for the lambda's result. */
export function lambda(name: string, accepts: Accepts<unknown>, binds: Parameter["binds"]): Parameter<never> {
  return { name, accepts, role: "lambda", arity: "one", binds };
}

export function withDefault<T>(parameter: Parameter<T>, fallback: Required<Parameter>["default"]): Parameter<T> {
  return { ...parameter, arity: "optional", default: fallback };
}

/** The kernel receives undefined when it is omitted. */
export function optional<T>(parameter: Parameter<T>): Parameter<T | undefined> {
  return { ...parameter, arity: "optional" };
}

/** Any number of last arguments, which the kernel receives as one array. */
export function many<T>({ name, accepts, role }: Parameter<T>): Parameter<T[]> {
  return { name, accepts, role, arity: "many" };
}
