/** How Spark brings the two sides of an operator to one type. */
import { besideString, tightestType, widerDecimal, widerWithString } from "../../types/coercion.ts";
import * as types from "../../types/data-type.ts";
import {
  DOUBLE,
  isAnsiInterval,
  isAtomic,
  isFloating,
  isIntegral,
  isNumeric,
  sameType,
  type DataType,
} from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { decimalFor, digitCount } from "../../values/decimal.ts";
import { wholeOf } from "../../values/integers.ts";
import type { Site } from "../definition.ts";
import { requireOrderable } from "../requirements.ts";

export type Pair = readonly [DataType, DataType];

/** The types that an operator works on, and the one that it gives two bare nulls. */
export interface Domain {
  readonly label: string;
  readonly includes: (type: DataType) => boolean;
  readonly ofNulls: DataType;
}

export const operandTypes = ({ args }: Site): Pair => [args[0].type, args[1].type];

function commonWithText([left, right]: Pair, ansi: boolean): Pair {
  const common = left.kind === right.kind ? undefined : widerWithString(left, right, ansi);
  return common ? [common, common] : [left, right];
}

/** Beside a decimal, a float makes both sides doubles, and an integer literal takes only the digits that it has. */
function besideDecimal(pair: Pair, site: Site): Pair {
  if (!pair.some(({ kind }) => kind === "decimal") || !pair.every(isNumeric)) return pair;
  if (pair.some(isFloating)) return [DOUBLE, DOUBLE];
  const [left, right] = pair.map((type, i) => {
    const literal = isIntegral(type) && type.kind !== "byte" && site.isLiteral(i) ? (site.constant(i) ?? null) : null;
    return literal === null ? decimalFor(type) : types.decimalType(digitCount(wholeOf(literal)), 0);
  });
  return [left, right];
}

/** Brings both sides to their tightest common type, which must be in the domain. Two decimals stay as they are. */
export function unified([left, right]: Pair, domain: Domain, site: Site): Pair {
  if (left.kind === "decimal" && right.kind === "decimal" && domain.includes(left)) return [left, right];
  const common = tightestType(left, right, site.semantics.ansi);
  if (common?.kind === "void") return [domain.ofNulls, domain.ofNulls];
  if (common && domain.includes(common)) return [common, common];
  if (sameType(left, right)) {
    site.mismatch(
      "BINARY_OP_WRONG_TYPE",
      `the operator takes the type "${domain.label}", and both sides have "${sqlName(left)}".`,
    );
  }
  return site.mismatch(
    "BINARY_OP_DIFF_TYPES",
    `the two sides of the operator have types that do not go together: "${sqlName(left)}" and "${sqlName(right)}".`,
  );
}

/** Text counts as a double with ANSI off. With it on, it follows the other side, so two texts are refused. */
export function arithmeticOperands(site: Site): Pair {
  const pair = operandTypes(site);
  if (site.semantics.ansi) return besideDecimal(commonWithText(pair, true), site);
  const [left, right] = pair.map((type) => (type.kind === "string" ? DOUBLE : type));
  return besideDecimal([left, right], site);
}

export function logicalOperands(site: Site): Pair {
  return site.semantics.ansi ? commonWithText(operandTypes(site), true) : operandTypes(site);
}

/** With ANSI off, text takes the other side's type as it is: `'1.9' = 1` is true. */
function comparedWithText(pair: Pair, ansi: boolean): Pair {
  if (ansi) return commonWithText(pair, ansi);
  const other = besideString(...pair);
  if (!other || !isAtomic(other) || isAnsiInterval(other)) return pair;
  return other.kind === "decimal" ? [DOUBLE, DOUBLE] : [other, other];
}

/** The same but for the names of fields, which a comparison ignores. */
export function sameShape(a: DataType, b: DataType): boolean {
  if (a.kind === "array" && b.kind === "array") return sameShape(a.element, b.element);
  if (a.kind !== "struct" || b.kind !== "struct") return sameType(a, b);
  return a.fields.length === b.fields.length && a.fields.every(({ type }, i) => sameShape(type, b.fields[i].type));
}

const ANY: Domain = { label: "ANY", includes: () => true, ofNulls: types.VOID };

export function comparisonOperands(site: Site, equality: boolean): Pair {
  const { ansi } = site.semantics;
  const pair = besideDecimal(comparedWithText(operandTypes(site), ansi), site);
  const [left, right] = pair;
  if (left.kind === "decimal" && right.kind === "decimal") {
    const wider = widerDecimal(left, right);
    return [wider, wider];
  }
  if (equality && !ansi && pair.some(({ kind }) => kind === "boolean")) {
    const number = pair.find(isNumeric);
    if (number) return [number, number];
  }
  const operands = sameShape(left, right) ? pair : unified(pair, ANY, site);
  requireOrderable(operands[0], site);
  return operands;
}
