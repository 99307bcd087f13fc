import { hexToBytes } from "@noble/hashes/utils.js";
import { notSupported } from "../../errors.ts";
import { call, literal, textLiteral } from "../../plan/builders.ts";
import type { Expression } from "../../plan/expression.ts";
import { intervalLiteral, type IntervalPart } from "../../time/intervals/parse.ts";
import { isNamedMoment } from "../../time/named-moments.ts";
import { parseDate, parseTimestamp, parseTimestampNtz } from "../../time/text.ts";
import { BINARY, DATE, TIMESTAMP_NTZ, type DataType } from "../../types/data-type.ts";
import type { Cursor } from "../cursor.ts";
import { string } from "../strings.ts";

const UNIT = /^(YEAR|MONTH|WEEK|DAY|HOUR|MINUTE|(MILLI|MICRO|NANO)?SECOND)S?$/;

/** `DATE 'today'` and its kin. */
function namedMoment(text: string, type: DataType): Expression | undefined {
  return isNamedMoment(text) ? { kind: "cast", child: textLiteral(text), type } : undefined;
}

function valueOf(cursor: Cursor, typeName: string, text: string): Expression | undefined {
  switch (typeName) {
    case "DATE": {
      const days = parseDate(text);
      return days === undefined ? namedMoment(text, DATE) : literal(days, DATE);
    }
    case "TIMESTAMP_NTZ": {
      const micros = parseTimestampNtz(text);
      return micros === undefined ? namedMoment(text, TIMESTAMP_NTZ) : literal(micros, TIMESTAMP_NTZ);
    }
    case "TIMESTAMP":
    case "TIMESTAMP_LTZ":
      if (parseTimestamp(text, "UTC", 0n) === undefined && !isNamedMoment(text)) return undefined;
      return call("timestamp_literal", textLiteral(text));
    case "INTERVAL": {
      const { value, type } = intervalLiteral({ text });
      return literal(value, type);
    }
    case "X":
      return /^[\da-f]*$/i.test(text) ? literal(hexToBytes(text.length % 2 ? `0${text}` : text), BINARY) : undefined;
    case "TIME":
      throw notSupported("the type TIME");
    default:
      throw cursor.error(
        "UNSUPPORTED_TYPED_LITERAL",
        `There are no literals of the type "${typeName}". If it is a column, a comma or an operator is missing after it.`,
      );
  }
}

/** A word and a string: `DATE '2024-01-31'`, `X'1F'`. */
export function typedLiteral(cursor: Cursor): Expression {
  const token = cursor.next();
  const text = string(cursor);
  const value = valueOf(cursor, token.key, text);
  if (value) return value;
  throw cursor.error(
    "INVALID_TYPED_LITERAL",
    `The value of the typed literal "${token.key}" is invalid: '${text}'.`,
    token,
  );
}

/** Whether an amount and a unit start that far ahead. */
export function atIntervalPart(cursor: Cursor, ahead = 0): boolean {
  const amount = ["+", "-"].includes(cursor.peek(ahead).key) ? ahead + 1 : ahead;
  return ["number", "string"].includes(cursor.peek(amount).kind) && UNIT.test(cursor.peek(amount + 1).key);
}

function intervalPart(cursor: Cursor): IntervalPart & { readonly quoted: boolean } {
  const negative = cursor.acceptOneOf("+", "-") === "-";
  const quoted = cursor.peek().kind === "string";
  const amount = quoted ? string(cursor) : cursor.next().text;
  const negated = amount.startsWith("-") ? amount.slice(1) : `-${amount.replace(/^\+/, "")}`;
  return { value: negative ? negated : amount, unit: cursor.next().text, quoted };
}

/** `INTERVAL 1 DAY 2 HOURS`, `INTERVAL '1-6' YEAR TO MONTH` */
export function unitInterval(cursor: Cursor): Expression {
  cursor.expect("INTERVAL");
  const parts = [intervalPart(cursor)];
  while (atIntervalPart(cursor)) parts.push(intervalPart(cursor));
  const ranged = cursor.at("TO") && UNIT.test(cursor.peek(1).key) && cursor.accept("TO");
  const [{ value: text, unit: from, quoted }] = parts;
  if (ranged && (parts.length > 1 || !quoted)) {
    throw cursor.error(null, "An interval from one unit TO another takes one value, in quotes.");
  }
  const { value, type } = intervalLiteral(ranged ? { text, from, to: cursor.next().text } : parts);
  return literal(value, type);
}
