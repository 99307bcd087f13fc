import { analysisError, isValueError, SparkError } from "../../errors.ts";
import * as types from "../../types/data-type.ts";
import type { DataType } from "../../types/data-type.ts";
import { boundedDecimal, divideHalfUp, fitsPrecision, rescale } from "../../values/decimal.ts";
import { wholeOf } from "../../values/integers.ts";
import { asBigint, asNumber, type Value, type Vector } from "../../values/value.ts";
import {
  aggregate,
  firstType,
  mergeable,
  type Aggregate,
  type Family,
  type Mergeable,
  type Site,
  type TypedSite,
} from "../definition.ts";
import { adder } from "../operators/arithmetic.ts";
import { anything, boolean, column, double, integral, many, numericOrInterval } from "../parameters.ts";
import { counting, folding } from "./accumulators.ts";
import { addsExactly } from "./exact-sums.ts";

/** Spark adds up timestamps as their seconds. */
const summable: typeof numericOrInterval = {
  ...numericOrInterval,
  coerce: (type, ansi) => (type.kind === "timestamp" ? types.DOUBLE : numericOrInterval.coerce(type, ansi)),
};

interface Total {
  readonly returns: (type: DataType) => DataType;
  /** The type in which the values are added up. */
  readonly addedAs: (type: DataType) => DataType;
  readonly finish: (sum: Value, count: number, site: TypedSite) => Value;
}

function sumType(type: DataType): DataType {
  if (type.kind === "decimal") return boundedDecimal(type.precision + 10, type.scale);
  if (types.isIntegral(type)) return types.LONG;
  return types.isFloating(type) ? types.DOUBLE : type;
}

/** The type of a value that lies between others, such as their mean: an interval with all its fields, or a double. */
export function interpolatedType({ kind }: DataType): DataType {
  if (kind === "dayTimeInterval") return types.DAY_TIME_INTERVAL;
  return kind === "yearMonthInterval" ? types.YEAR_MONTH_INTERVAL : types.DOUBLE;
}

const SUM: Total = { returns: sumType, addedAs: sumType, finish: (sum) => sum };

const MEAN: Total = {
  returns: (type) =>
    type.kind === "decimal" ? boundedDecimal(type.precision + 4, type.scale + 4) : interpolatedType(type),
  addedAs: (type) => (types.isIntegral(type) ? types.DOUBLE : sumType(type)),
  finish(sum, count, { args: [{ type }], result }) {
    if (result.kind === "double") return asNumber(sum) / count;
    const scaled =
      type.kind === "decimal" && result.kind === "decimal" ? rescale(asBigint(sum), type.scale, result.scale) : sum;
    const mean = divideHalfUp(wholeOf(scaled), BigInt(count));
    return result.kind === "yearMonthInterval" ? Number(mean) : mean;
  },
};

/** Brings a value to the type in which it is added up. */
function widener({ kind }: DataType): (value: Value) => Value {
  if (kind === "double") return Number;
  return kind === "long" ? wholeOf : (value) => value;
}

/** Decimals are added with no limit, and only the result must fit its type. */
function fitted(value: Value, { result, semantics, overWindow }: TypedSite, tries: boolean): Value {
  if (result.kind !== "decimal" || fitsPrecision(asBigint(value), result.precision)) return value;
  if (tries || !semantics.ansi) return null;
  throw new SparkError(
    "ArithmeticException",
    overWindow ? "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION" : "ARITHMETIC_OVERFLOW",
    "The sum has more digits than a decimal holds. Use `try_sum` or `try_avg` to get NULL instead.",
  );
}

/** With `tries`, an overflow gives null whatever the ANSI setting. */
function totalKernel(
  { addedAs, finish }: Total,
  site: TypedSite,
  tries: boolean,
): () => Mergeable<[number | bigint], readonly [sum: Value, count: number]> {
  const { semantics } = site;
  const type = addedAs(site.args[0].type);
  const add = adder(type, tries ? { ...semantics, ansi: true } : semantics);
  const widen = widener(type);

  return () => {
    let sum: Value = widen(type.kind === "decimal" || type.kind === "dayTimeInterval" ? 0n : 0);
    let count = 0;
    function addDoubles(values: Vector, start: number, end: number): void {
      let [total, present] = [asNumber(sum), 0];
      for (let row = start; row < end; row++) {
        const value = values[row];
        if (value === null) continue;
        total += typeof value === "number" ? value : Number(value);
        present++;
      }
      sum = total;
      count += present;
    }
    return {
      add(value) {
        count++;
        try {
          if (sum !== null) sum = add(sum, widen(value));
        } catch (error) {
          if (!tries || !isValueError(error)) throw error;
          sum = null;
        }
      },
      addRange: type.kind === "double" ? addDoubles : undefined,
      result: () => (count === 0 || sum === null ? null : fitted(finish(sum, count, site), site, tries)),
      state: () => [sum, count],
      merge([laterSum, laterCount]) {
        sum = add(sum, laterSum);
        count += laterCount;
      },
    };
  };
}

function total(doc: string, rule: Total, tries: boolean, aliases?: readonly string[]): Aggregate {
  return aggregate({
    doc,
    aliases,
    params: [column("col", summable)],
    returns: ({ args }) => rule.returns(args[0].type),
    kernel: (site) => totalKernel(rule, site, tries),
    merging: (site, [values]) =>
      addsExactly(values, rule.addedAs(site.args[0].type)) ? totalKernel(rule, site, tries) : undefined,
  });
}

function bitwise(doc: string, combine: (a: bigint, b: bigint) => bigint): Aggregate {
  return mergeable({
    doc,
    params: [column("col", integral)],
    returns: firstType,
    kernel: ({ result }) =>
      folding<number | bigint>((a, b) => (result.kind === "long" ? BigInt : Number)(combine(wholeOf(a), wholeOf(b)))),
  });
}

function countType({ args }: Site): DataType {
  if (args.length > 0) return types.LONG;
  throw analysisError("WRONG_NUM_ARGS.WITH_SUGGESTION", "`count` needs a column, or * to count the rows.");
}

export const totals: Family = {
  count: mergeable({
    doc: "How many rows have no null in these columns.",
    params: [many(column("col", anything))],
    returns: countType,
    nullable: false,
    kernel: () => counting(() => true),
  }),
  count_if: mergeable({
    doc: "How many rows meet the condition.",
    params: [column("col", boolean)],
    returns: types.LONG,
    nullable: false,
    kernel: () => counting((flag: boolean) => flag),
  }),
  sum: total("The sum of the values.", SUM, false),
  try_sum: total("The sum of the values, or null if it overflows.", SUM, true),
  avg: total("The mean of the values.", MEAN, false, ["mean"]),
  try_avg: total("The mean of the values, or null if their sum overflows.", MEAN, true),
  product: aggregate({
    doc: "The product of the values.",
    params: [column("col", double)],
    returns: types.DOUBLE,
    kernel: () => folding<number>((a, b) => a * b),
  }),
  bool_and: mergeable({
    doc: "Whether every value is true.",
    aliases: ["every"],
    params: [column("col", boolean)],
    returns: types.BOOLEAN,
    kernel: () => folding<boolean>((a, b) => a && b),
  }),
  bool_or: mergeable({
    doc: "Whether any value is true.",
    aliases: ["some", { name: "any", python: false }],
    params: [column("col", boolean)],
    returns: types.BOOLEAN,
    kernel: () => folding<boolean>((a, b) => a || b),
  }),
  bit_and: bitwise("The bits that every value has set.", (a, b) => a & b),
  bit_or: bitwise("The bits that any value has set.", (a, b) => a | b),
  bit_xor: bitwise("The bits that an odd number of the values have set.", (a, b) => a ^ b),
};
