import { caster } from "../../casts/cast.ts";
import { isValueError } from "../../errors.ts";
import { datetimeOperation, type DatetimeOperation } from "../../time/arithmetic.ts";
import { heldAs } from "../../time/intervals/units.ts";
import { DOUBLE, isAnsiInterval, isIntegral, isNumeric, LONG, type DataType } from "../../types/data-type.ts";
import type { Semantics } from "../../values/semantics.ts";
import { asBigint } from "../../values/value.ts";
import { anyNullable, scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { infix } from "../labels.ts";
import { anything, column } from "../parameters.ts";
import { calculation, divides, resultType, type Calculation, type Operator } from "./calculations.ts";
import { arithmeticOperands, operandTypes, unified, type Domain, type Pair } from "./operands.ts";

/** Adds two values of one numeric or interval type, neither null. Decimals are added with no check of precision. */
export function adder(type: DataType, { ansi }: Semantics): Calculation {
  if (type.kind === "decimal") return (a, b) => asBigint(a) + asBigint(b);
  if (!isAnsiInterval(type)) return calculation("+", [type, type], ansi);
  const held = { kind: heldAs(type) };
  return calculation("+", [held, held], true);
}

const NUMBERS: Domain = { label: "NUMERIC", includes: isNumeric, ofNulls: DOUBLE };

const FRACTIONS: Domain = {
  label: "DOUBLE or DECIMAL",
  includes: ({ kind }) => kind === "double" || kind === "decimal",
  ofNulls: DOUBLE,
};

const EXACT: Domain = {
  label: "BIGINT or DECIMAL or INTERVAL",
  includes: (type) => type.kind === "long" || type.kind === "decimal" || isAnsiInterval(type),
  ofNulls: LONG,
};

function numberOperands(operator: Operator, site: Site): Pair {
  const pair = arithmeticOperands(site);
  if (operator === "div") {
    const [left, right] = pair.map((type) => (isIntegral(type) ? LONG : type));
    return unified([left, right], EXACT, site);
  }
  if (operator !== "/") return unified(pair, NUMBERS, site);
  const becomesDouble = (type: DataType): boolean =>
    type.kind === "void" || (isNumeric(type) && type.kind !== "decimal");
  return pair.every(becomesDouble) ? [DOUBLE, DOUBLE] : unified(pair, FRACTIONS, site);
}

function onDatetimes(operator: Operator, site: Site): DatetimeOperation | undefined {
  if (operator === "%" || operator === "pmod" || operator === "div") return undefined;
  return datetimeOperation(operator, ...operandTypes(site), site.semantics);
}

const operandsOf = (operator: Operator, site: Site): Pair =>
  onDatetimes(operator, site)?.operands ?? numberOperands(operator, site);

function mayGiveNull(operator: Operator, site: Site): boolean {
  if (anyNullable(site.args)) return true;
  const operation = onDatetimes(operator, site);
  if (operation) return operation.mayGiveNull ?? false;
  return divides(operator) || (site.args[0].type.kind === "decimal" && !site.semantics.ansi);
}

const SIDES = [column("left", anything), column("right", anything)] as const;

function arithmetic(operator: Operator, doc: string): Scalar {
  return scalar({
    doc,
    params: SIDES,
    python: false,
    lastFirst: divides(operator),
    coerce: (site) => operandsOf(operator, site),
    label: (site) =>
      onDatetimes(operator, site)?.label(site.args[0].label, site.args[1].label) ?? infix(operator)(site),
    returns: (site) => onDatetimes(operator, site)?.result ?? resultType(operator, operandTypes(site)),
    nullable: (site) => mayGiveNull(operator, site),
    kernel: (site) =>
      onDatetimes(operator, site)?.apply ?? calculation(operator, operandTypes(site), site.semantics.ansi),
  });
}

/** It casts its own operands, since text that is no number gives null too. */
function tryArithmetic(operator: Operator, doc: string): Scalar {
  return scalar({
    doc,
    params: SIDES,
    returns: (site) => onDatetimes(operator, site)?.result ?? resultType(operator, numberOperands(operator, site)),
    nullable: true,
    kernel(site) {
      const { args, semantics } = site;
      const operands = operandsOf(operator, site);
      const [castLeft, castRight] = operands.map((type, i) => caster(args[i].type, type, "try", semantics));
      const calculate = onDatetimes(operator, site)?.apply ?? calculation(operator, operands, true);
      return (left, right) => {
        const [a, b] = [castLeft(left), castRight(right)];
        if (a === null || b === null || (divides(operator) && (b === 0 || b === 0n))) return null;
        try {
          return calculate(a, b);
        } catch (error) {
          if (isValueError(error)) return null;
          throw error;
        }
      };
    },
  });
}

const remainder = arithmetic("%", "The remainder of a division, with the sign of the dividend.");

export const arithmeticOperators: Family = {
  "+": arithmetic("+", "The sum."),
  "-": arithmetic("-", "The difference."),
  "*": arithmetic("*", "The product."),
  "/": arithmetic("/", "The quotient, as a double or a decimal."),
  "%": remainder,
  mod: { ...remainder, label: undefined },
  div: arithmetic("div", "The whole part of the quotient, as a long."),
  pmod: {
    ...arithmetic("pmod", "The remainder of a division, never negative for a positive divisor."),
    params: [column("dividend", anything), column("divisor", anything)],
    python: undefined,
    label: undefined,
  },
  try_add: tryArithmetic("+", "The sum, or null if it overflows."),
  try_subtract: tryArithmetic("-", "The difference, or null if it overflows."),
  try_multiply: tryArithmetic("*", "The product, or null if it overflows."),
  try_divide: tryArithmetic("/", "The quotient, or null for a zero divisor."),
  try_mod: tryArithmetic("%", "The remainder, or null for a zero divisor."),
};
