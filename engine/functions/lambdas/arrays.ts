import { SparkError } from "../../errors.ts";
import { arrayType, BOOLEAN, type DataType } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { presentComparator } from "../../values/ordering.ts";
import { asList, asNumber, type Value } from "../../values/value.ts";
import { firstArray, withOrderedElements } from "../collections/shapes.ts";
import { columnar, firstType, type Family, type LazyOperands, type Site } from "../definition.ts";
import { anything, array, column, lambda, only, optional } from "../parameters.ts";
import { elementAndIndex, elementVariable, lambdaLabel, mapMembers, VARIABLE, type Inputs } from "./calling.ts";

const indexedElements = (operands: LazyOperands): (Inputs | null)[] =>
  operands.values(0).map((holder) => (holder === null ? null : [asList(holder), asList(holder).map((_, i) => i)]));

function pairedElements(left: Value, right: Value): Inputs | null {
  if (left === null || right === null) return null;
  const length = Math.max(asList(left).length, asList(right).length);
  return [left, right].map((side) => Array.from({ length }, (_, i) => asList(side)[i] ?? null));
}

function arrayOfAnswers({ args }: Site): DataType {
  const { type, nullable } = args[args.length - 1];
  return arrayType(type, nullable);
}

function withComparator(site: Site): DataType[] {
  const order = site.args.at(1)?.type;
  if (!order) return withOrderedElements(site);
  if (order.kind === "integer") return [];
  return site.mismatch("UNEXPECTED_RETURN_TYPE", `the comparator must give an "INT", and gives "${sqlName(order)}".`);
}

/** Spark spells out the comparator that it supplies. */
const NATURAL_ORDER = lambdaLabel(
  "(IF(((_ IS NULL) AND (_ IS NULL)), 0, (IF((_ IS NULL), 1, (IF((_ IS NULL), -1, (IF((_ < _), -1, (IF((_ > _), 1, 0))))))))))".replaceAll(
    "_",
    VARIABLE,
  ),
  2,
);

function orderOf(answer: Value): number {
  if (answer !== null) return asNumber(answer);
  const message = "The comparator gave NULL. It must give a negative number, zero or a positive number.";
  throw new SparkError("Py4JJavaError", "COMPARATOR_RETURNS_NULL", message);
}

export const arrays: Family = {
  transform: columnar({
    doc: "The array of what a function gives for each element, or for each element and its index.",
    params: [column("col", array), lambda("f", anything, elementAndIndex)],
    returns: arrayOfAnswers,
    nullable: ({ args }) => args[0].nullable,
    kernel: () => (operands) => mapMembers(operands, 1, indexedElements(operands), (answers) => answers),
  }),
  filter: columnar({
    doc: "The elements for which a function is true. It may take the index too.",
    params: [column("col", array), lambda("f", only(BOOLEAN), elementAndIndex)],
    returns: firstType,
    nullable: ({ args }) => args[0].nullable,
    kernel: () => (operands) =>
      mapMembers(operands, 1, indexedElements(operands), (kept, [elements]) => elements.filter((_, i) => kept[i])),
  }),
  zip_with: columnar({
    doc: "The array of what a function gives for each pair of elements. The shorter array is padded with nulls.",
    params: [
      column("left", array),
      column("right", array),
      lambda("f", anything, (sides) => sides.map((side) => ({ ...elementVariable(side), nullable: true }))),
    ],
    returns: arrayOfAnswers,
    nullable: ({ args }) => args[0].nullable || args[1].nullable,
    kernel: () => (operands) => {
      const [left, right] = [operands.values(0), operands.values(1)];
      const pairs = left.map((each, row) => pairedElements(each, right[row]));
      return mapMembers(operands, 2, pairs, (answers) => answers);
    },
  }),
  array_sort: columnar({
    doc: "The array in ascending order with nulls last, or in the order of a comparator that gives -1, 0 or 1.",
    params: [
      column("col", array),
      optional(lambda("comparator", anything, ([type]) => [elementVariable(type), elementVariable(type)])),
    ],
    coerce: withComparator,
    label: ({ args }) => `array_sort(${args[0].label}, ${args.at(1)?.label ?? NATURAL_ORDER})`,
    returns: firstType,
    nullable: ({ args }) => args[0].nullable,
    kernel(site) {
      const compare = presentComparator(firstArray(site).element);
      const natural = (a: Value, b: Value) =>
        a === null || b === null ? Number(a === null) - Number(b === null) : compare(a, b);
      return (operands) =>
        operands.values(0).map((holder, row) => {
          const given = (a: Value, b: Value) => orderOf(operands.apply(1, [row], [[a], [b]])[0]);
          return holder === null ? null : asList(holder).toSorted(site.args.length > 1 ? given : natural);
        });
    },
  }),
};
