/** An array with elements added, dropped or moved. */
import { SparkError } from "../../errors.ts";
import { drawBelow } from "../../random/java.ts";
import { twister } from "../../random/twister.ts";
import { arrayType, BOOLEAN, BYTE, INTEGER, SHORT, type DataType } from "../../types/data-type.ts";
import { comparator } from "../../values/ordering.ts";
import type { Value } from "../../values/value.ts";
import { firstType, scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { seed, seedOf, withConstantSeed } from "../math/random.ts";
import { anything, array, column, constant, int, only, orNull, value, withDefault } from "../parameters.ts";
import { searchable } from "./lookups.ts";
import { checkLength, firstArray, indexOfZero, withElement, withOrderedElements } from "./shapes.ts";

const withNulls = (site: Site): DataType => arrayType(firstArray(site).element);

function addition(doc: string, add: (elements: readonly Value[], element: Value) => Value[]): Scalar {
  return scalar({
    doc,
    params: [column("col", array), value("value", orNull(anything))],
    coerce: withElement,
    returns: withNulls,
    nullable: ({ args }) => args[0].nullable,
    kernel: () => add,
  });
}

function inserted(elements: readonly Value[], position: number, element: Value): Value[] {
  if (position === 0) throw indexOfZero();
  const index = position > 0 ? position - 1 : elements.length + position + 1;
  const padding = (count: number) => new Array<Value>(checkLength(count, "array_insert")).fill(null);
  if (index < 0) return [element, ...padding(-index), ...elements];
  if (index > elements.length) return [...elements, ...padding(index - elements.length), element];
  return [...elements.slice(0, index), element, ...elements.slice(index)];
}

function invalidSlice(parameter: "start" | "length", rule: string, given: number): SparkError {
  const message = `The \`${parameter}\` of \`slice\` must ${rule}, and is ${given}.`;
  return new SparkError("SparkRuntimeException", `INVALID_PARAMETER_VALUE.${parameter.toUpperCase()}`, message);
}

export const edits: Family = {
  array_append: addition("The array with the value at its end.", (elements, element) => [...elements, element]),
  array_prepend: addition("The array with the value at its start.", (elements, element) => [element, ...elements]),
  array_insert: scalar({
    doc: "The array with the value at a position from 1 (from the end if negative). A gap is filled with nulls.",
    params: [column("arr", array), column("pos", only<number>(INTEGER, SHORT, BYTE)), value("value", orNull(anything))],
    coerce(site) {
      const [holder, element] = withElement(site, 2);
      return [holder, INTEGER, element];
    },
    returns: withNulls,
    nullable: ({ args }) => args[0].nullable || args[1].nullable,
    kernel: () => inserted,
  }),
  array_remove: scalar({
    doc: "The array without the elements that equal the value.",
    params: [column("col", array), value("element", anything)],
    coerce: (site) => searchable(withElement(site), site),
    returns: firstType,
    kernel({ args }) {
      const compare = comparator(args[1].type);
      return (elements, unwanted) => elements.filter((each) => compare(each, unwanted) !== 0);
    },
  }),
  array_compact: scalar({
    doc: "The array without its nulls.",
    params: [column("col", array)],
    returns: (site) => arrayType(firstArray(site).element, false),
    kernel: () => (elements) => elements.filter((each) => each !== null),
  }),
  slice: scalar({
    doc: "`length` elements from the position `start`, which counts from 1, or from the end if negative.",
    params: [column("x", array), column("start", int), column("length", int)],
    returns: firstType,
    kernel: () => (elements, start, length) => {
      if (start === 0) throw invalidSlice("start", "be positive or negative", start);
      if (length < 0) throw invalidSlice("length", "not be negative", length);
      const from = start > 0 ? start - 1 : elements.length + start;
      return from < 0 ? [] : elements.slice(from, from + length);
    },
  }),
  sort_array: scalar({
    doc: "The array in order. Nulls come first going up, and last going down.",
    params: [column("col", array), withDefault(constant("asc", only<boolean>(BOOLEAN)), true)],
    coerce: withOrderedElements,
    returns: firstType,
    kernel(site) {
      const compare = comparator(firstArray(site).element);
      return (elements, ascending) => elements.toSorted(ascending ? compare : (a, b) => compare(b, a));
    },
  }),
  shuffle: scalar({
    doc: "The array in a random order.",
    params: [column("col", array), seed],
    coerce: (site) => (site.args.length > 1 ? withConstantSeed(site) : []),
    label: ({ args }) => `shuffle(${args[0].label})`,
    returns: firstType,
    nullable: ({ args }) => args[0].nullable,
    deterministic: false,
    kernel(site) {
      const next = twister(seedOf(site, 1));
      return (elements) => {
        const shuffled: Value[] = [];
        elements.forEach((element, i) => {
          const place = drawBelow(i + 1, next);
          shuffled[i] = shuffled[place];
          shuffled[place] = element;
        });
        return shuffled;
      };
    },
  }),
};
