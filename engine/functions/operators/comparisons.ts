import { widerTypeOf } from "../../types/coercion.ts";
import { BOOLEAN, isFloating, isNested, type DataType } from "../../types/data-type.ts";
import { keyOf, presentComparator } from "../../values/ordering.ts";
import type { Value } from "../../values/value.ts";
import { columnar, firstType, rewrite, scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { infix, labelsOf } from "../labels.ts";
import { anything, column, many, orNull } from "../parameters.ts";
import { requireOrderable, typesDiffer } from "../requirements.ts";
import { comparisonOperands, sameShape } from "./operands.ts";

type Test = (a: Value, b: Value) => boolean;

/** For values that are not null. */
export function equality(type: DataType): Test {
  if (!isFloating(type) && !isNested(type) && type.kind !== "binary") return (a, b) => a === b;
  const compare = presentComparator(type);
  return (a, b) => compare(a, b) === 0;
}

function ordering(symbol: string, doc: string, holds: (order: number) => boolean): Scalar {
  return scalar({
    doc,
    params: [column("left", anything), column("right", anything)],
    python: false,
    coerce: (site) => comparisonOperands(site, false),
    label: infix(symbol),
    returns: BOOLEAN,
    kernel(site) {
      const compare = presentComparator(firstType(site));
      return (a, b) => holds(compare(a, b));
    },
  });
}

function membershipTypes(site: Site): DataType[] {
  const given = site.args.map(({ type }) => type);
  const common = widerTypeOf(given, site.semantics.ansi);
  if (!common && !given.every((type) => sameShape(type, given[0]))) typesDiffer(site, site.args);
  requireOrderable(common ?? given[0], site);
  return given.map((type) => common ?? type);
}

const anyValue = orNull(anything);

export const comparisons: Family = {
  "=": scalar({
    doc: "Whether the two sides are equal; null if either is null.",
    aliases: [{ name: "==", python: false }],
    params: [column("left", anything), column("right", anything)],
    python: false,
    coerce: (site) => comparisonOperands(site, true),
    label: infix("="),
    returns: BOOLEAN,
    kernel: (site) => equality(firstType(site)),
  }),
  "!=": rewrite({
    doc: "Whether the two sides differ; null if either is null.",
    params: [column("left", anything), column("right", anything)],
    python: false,
    label: (site) => `(NOT ${infix("=")(site)})`,
    expand: (args, build) => build.call("not", build.call("=", ...args)),
  }),
  "<=>": scalar({
    doc: "Whether the two sides are equal, where null equals null.",
    params: [column("left", anyValue), column("right", anyValue)],
    python: false,
    coerce: (site) => comparisonOperands(site, true),
    label: infix("<=>"),
    returns: BOOLEAN,
    nullable: false,
    kernel(site) {
      const equal = equality(firstType(site));
      return (a, b) => (a === null || b === null ? a === b : equal(a, b));
    },
  }),
  equal_null: rewrite({
    doc: "Whether two values are equal, where null equals null.",
    params: [column("col1", anything), column("col2", anything)],
    expand: (args, build) => build.call("<=>", ...args),
  }),
  "<": ordering("<", "Whether the left side is smaller.", (order) => order < 0),
  "<=": ordering("<=", "Whether the left side is smaller or equal.", (order) => order <= 0),
  ">": ordering(">", "Whether the left side is larger.", (order) => order > 0),
  ">=": ordering(">=", "Whether the left side is larger or equal.", (order) => order >= 0),
  between: rewrite({
    doc: "Whether a value lies between two bounds, both included.",
    params: [column("input", anything), column("lower", anything), column("upper", anything)],
    python: false,
    expand: ([input, lower, upper], build) =>
      build.call("and", build.call(">=", input, lower), build.call("<=", input, upper)),
  }),
  in: columnar({
    doc: "Whether a value is in a list; null if it is not and the list holds a null.",
    params: [column("col", anyValue), many(column("values", anyValue))],
    python: false,
    coerce: membershipTypes,
    label: ({ args: [value, ...list] }) => `(${value.label} IN (${labelsOf(list).join(", ")}))`,
    returns: BOOLEAN,
    kernel(site) {
      const key = keyOf(firstType(site));
      const places = site.args.map((_, i) => i).slice(1);
      const varying = places.filter((i) => site.constant(i) === undefined);
      const fixed = new Set(places.flatMap((i) => (varying.includes(i) ? [] : [key(site.constant(i) ?? null)])));
      const equal = equality(firstType(site));
      return (operands) => {
        const others = varying.map((i) => operands.values(i));
        return operands.values(0).map((value, row) => {
          if (value === null) return places.length === 0 && site.semantics.ansi ? false : null;
          if (fixed.has(key(value)) || others.some((each) => each[row] !== null && equal(value, each[row]))) {
            return true;
          }
          return fixed.has(null) || others.some((each) => each[row] === null) ? null : false;
        });
      };
    },
  }),
  isnull: scalar({
    doc: "Whether the value is null.",
    params: [column("col", anyValue)],
    label: ({ args }) => `(${args[0].label} IS NULL)`,
    returns: BOOLEAN,
    nullable: false,
    kernel: () => (value) => value === null,
  }),
  isnotnull: scalar({
    doc: "Whether the value is not null.",
    params: [column("col", anyValue)],
    label: ({ args }) => `(${args[0].label} IS NOT NULL)`,
    returns: BOOLEAN,
    nullable: false,
    kernel: () => (value) => value !== null,
  }),
};
