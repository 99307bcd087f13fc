import { SparkError } from "../../errors.ts";
import { BYTE, INTEGER, isIntegral, type IntegralKind } from "../../types/data-type.ts";
import { BITS, wholeOf, wrapTo } from "../../values/integers.ts";
import { firstType, scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { callLabel, infix, labelsOf } from "../labels.ts";
import { anything, column, int, long, matching, oneOf, uncast, value } from "../parameters.ts";
import { arithmeticOperands, unified, type Domain } from "./operands.ts";

const INTEGRALS: Domain = { label: "INTEGRAL", includes: isIntegral, ofNulls: INTEGER };

/** Text is not cast to a whole number here. */
const whole = uncast<number | bigint>("INTEGRAL", isIntegral, INTEGER);
const flag = matching<boolean>("BOOLEAN", ({ kind }) => kind === "boolean");

function kindOf(site: Site): IntegralKind {
  const type = firstType(site);
  return isIntegral(type) ? type.kind : "long";
}

function bitwise(symbol: string, doc: string, operate: (a: bigint, b: bigint) => bigint): Scalar {
  return scalar({
    doc,
    params: [column("left", anything), column("right", anything)],
    python: false,
    coerce: (site) => unified(arithmeticOperands(site), INTEGRALS, site),
    label: infix(symbol),
    returns: firstType,
    kernel(site) {
      const kind = kindOf(site);
      return (a, b) => wrapTo(kind, operate(wholeOf(a), wholeOf(b)));
    },
  });
}

/** As in Java, the distance counts modulo the type's width. */
function shift(symbol: string, doc: string, move: (bits: bigint, by: bigint, width: number) => bigint): Scalar {
  return scalar({
    doc,
    aliases: [{ name: symbol, python: false }],
    params: [column("col", oneOf(int, long)), value("numBits", int)],
    label: (site) => (site.name === symbol ? infix(symbol)(site) : callLabel(site.name, labelsOf(site.args))),
    returns: firstType,
    kernel(site) {
      const kind = kindOf(site);
      return (bits, by) => wrapTo(kind, move(wholeOf(bits), BigInt(by & (BITS[kind] - 1)), BITS[kind]));
    },
  });
}

export const onesIn = (bits: bigint | number): number => bits.toString(2).replaceAll("0", "").length;

export const bits: Family = {
  "&": bitwise("&", "The bits that are set on both sides.", (a, b) => a & b),
  "|": bitwise("|", "The bits that are set on either side.", (a, b) => a | b),
  "^": bitwise("^", "The bits that are set on one side only.", (a, b) => a ^ b),
  "~": scalar({
    doc: "The number with every bit flipped.",
    params: [column("col", whole)],
    python: false,
    label: ({ args }) => `~${args[0].label}`,
    returns: firstType,
    kernel: () => (number) => ~number,
  }),
  shiftleft: shift("<<", "The number with its bits moved left.", (number, by) => number << by),
  shiftright: shift(">>", "The number with its bits moved right, keeping its sign.", (number, by) => number >> by),
  shiftrightunsigned: shift(
    ">>>",
    "The number with its bits moved right, filled with zeros.",
    (number, by, width) => BigInt.asUintN(width, number) >> by,
  ),
  bit_count: scalar({
    doc: "How many bits are set, when the number is held in 64.",
    params: [column("col", oneOf(whole, flag))],
    returns: INTEGER,
    kernel: () => (number) => onesIn(BigInt.asUintN(64, wholeOf(number))),
  }),
  bit_get: scalar({
    doc: "The bit at a position, counted from 0 at the right.",
    aliases: ["getbit"],
    params: [column("col", whole), column("pos", int)],
    returns: BYTE,
    kernel(site) {
      const width = BITS[kindOf(site)];
      return (number, position) => {
        if (position >= 0 && position < width) return Number((wholeOf(number) >> BigInt(position)) & 1n);
        const message = `The \`pos\` of \`${site.name}\` must be from 0 to ${width - 1}, and is ${position}.`;
        throw new SparkError("IllegalArgumentException", "INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE", message);
      };
    },
  }),
};
