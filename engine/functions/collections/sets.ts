/** Arrays as sets. Elements keep the order in which they first appear. */
import { tightestType } from "../../types/coercion.ts";
import { arrayType, BOOLEAN, type DataType } from "../../types/data-type.ts";
import { keyOf, withPlainZeros, type Key } from "../../values/ordering.ts";
import { asList, type Value } from "../../values/value.ts";
import { anyNullable, firstType, scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { anything, array, column } from "../parameters.ts";
import { requireOrderable, typeList } from "../requirements.ts";
import { arrayOf, firstArray, withOrderedElements } from "./shapes.ts";

type Identity = (value: Value) => Key;

function distinct(elements: readonly Value[], identity: Identity, seen = new Set<Key>()): Value[] {
  const kept: Value[] = [];
  for (const element of elements) {
    const key = identity(element);
    if (!seen.has(key)) kept.push(withPlainZeros(element));
    seen.add(key);
  }
  return kept;
}

function withCommonElements(site: Site): DataType[] {
  const [left, right] = site.args.map(({ type }) => type);
  const element =
    (left.kind === "array" && right.kind === "array" ? tightestType(left.element, right.element, false) : undefined) ??
    site.mismatch(
      "BINARY_ARRAY_DIFF_TYPES",
      `\`${site.name}\` needs two arrays with one element type, and was given ${typeList(site.args)}.`,
    );
  requireOrderable(element, site);
  return [left, right].map((type) => arrayType(element, arrayOf(type).containsNull));
}

const holdNulls = ({ args }: Site): boolean[] => args.map(({ type }) => arrayOf(type).containsNull);

function setOperation(
  doc: string,
  containsNull: (sides: readonly boolean[]) => boolean,
  combine: (left: readonly Value[], right: readonly Value[], identity: Identity) => Value[],
): Scalar {
  return scalar({
    doc,
    params: [column("col1", anything), column("col2", anything)],
    coerce: withCommonElements,
    returns: (site) => arrayType(firstArray(site).element, containsNull(holdNulls(site))),
    kernel(site) {
      const identity = keyOf(firstArray(site).element);
      return (left, right) => combine(asList(left), asList(right), identity);
    },
  });
}

export const sets: Family = {
  array_distinct: scalar({
    doc: "The array without repeated elements.",
    params: [column("col", array)],
    coerce: withOrderedElements,
    returns: firstType,
    kernel(site) {
      const identity = keyOf(firstArray(site).element);
      return (elements) => distinct(elements, identity);
    },
  }),
  array_union: setOperation(
    "The elements of either array, once each.",
    ([left, right]) => left || right,
    (left, right, identity) => distinct([...left, ...right], identity),
  ),
  array_intersect: setOperation(
    "The elements of both arrays, once each.",
    ([left, right]) => left && right,
    (left, right, identity) => {
      const wanted = new Set(right.map(identity));
      return left.filter((element) => wanted.delete(identity(element))).map(withPlainZeros);
    },
  ),
  array_except: setOperation(
    "The elements of the first array that the second lacks, once each.",
    ([left]) => left,
    (left, right, identity) => distinct(left, identity, new Set(right.map(identity))),
  ),
  arrays_overlap: scalar({
    doc: "Whether two arrays share an element; null if they don't, neither is empty and one holds a null.",
    params: [column("a1", anything), column("a2", anything)],
    coerce: withCommonElements,
    returns: BOOLEAN,
    nullable: (site) => anyNullable(site.args) || holdNulls(site).includes(true),
    kernel(site) {
      const identity = keyOf(firstArray(site).element);
      return (a, b) => {
        const left = asList(a);
        const right = new Set(asList(b).map(identity));
        if (left.some((element) => element !== null && right.has(identity(element)))) return true;
        return left.length > 0 && right.size > 0 && (right.has(null) || left.includes(null)) ? null : false;
      };
    },
  }),
};
