import { heldAs } from "../../time/intervals/units.ts";
import {
  DOUBLE,
  isAnsiInterval,
  isFloating,
  isIntegral,
  isInterval,
  isNumeric,
  type IntegralKind,
} from "../../types/data-type.ts";
import { wholeOf, wrapTo } from "../../values/integers.ts";
import { asBigint, asCalendarInterval, asNumber, type Value } from "../../values/value.ts";
import { firstType, scalar, type Family, type Site } from "../definition.ts";
import { column, matching, numericOrInterval } from "../parameters.ts";
import { overflowError } from "./calculations.ts";

const signed = matching<Value>("NUMERIC or INTERVAL", (type) => isNumeric(type) || isInterval(type), DOUBLE);

function wholeNegation(kind: IntegralKind, isChecked: boolean): (value: Value) => Value {
  return (value) => {
    const negated = wrapTo(kind, -wholeOf(value));
    // The smallest value of a type wraps around to itself.
    if (isChecked && negated === value && negated < 0) throw overflowError(kind);
    return negated;
  };
}

function negation({ args: [{ type }], semantics: { ansi } }: Site): (value: Value) => Value {
  if (isFloating(type)) return (value) => -asNumber(value);
  if (type.kind === "decimal") return (value) => -asBigint(value);
  if (isIntegral(type)) return wholeNegation(type.kind, ansi);
  if (isAnsiInterval(type)) return wholeNegation(heldAs(type), true);
  const [ofInt, ofLong] = [wholeNegation("integer", ansi), wholeNegation("long", ansi)];
  return (value) => {
    const [months, days, microseconds] = asCalendarInterval(value);
    return [ofInt(months), ofInt(days), ofLong(microseconds)];
  };
}

export const signs: Family = {
  negative: scalar({
    doc: "The value with its sign flipped.",
    aliases: [{ name: "unary -", python: false }],
    params: [column("col", signed)],
    label: ({ name, args }) => (name === "unary -" ? `(- ${args[0].label})` : `negative(${args[0].label})`),
    returns: firstType,
    kernel: negation,
  }),
  positive: scalar({
    doc: "The value as it is.",
    params: [column("col", signed)],
    label: ({ args }) => `(+ ${args[0].label})`,
    returns: firstType,
    kernel: () => (value) => value,
  }),
  abs: scalar({
    doc: "The value without its sign.",
    params: [column("col", numericOrInterval)],
    returns: firstType,
    kernel(site) {
      if (isFloating(firstType(site))) return (value) => Math.abs(asNumber(value));
      const negate = negation(site);
      return (value) => (value < 0 ? negate(value) : value);
    },
  }),
};
