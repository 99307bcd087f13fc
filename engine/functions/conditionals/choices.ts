import { widerWithoutStringsOf } from "../../types/coercion.ts";
import { BOOLEAN, DOUBLE, FLOAT, INTEGER, VOID } from "../../types/data-type.ts";
import { extremeFinder } from "../../values/ordering.ts";
import type { Value } from "../../values/value.ts";
import { fillRows, rowsPassing } from "../branching.ts";
import { columnar, firstType, rewrite, scalar } from "../definition.ts";
import type { Family, Scalar } from "../definition.ts";
import { labelsOf } from "../labels.ts";
import { anything, castTo, column, double, many, oneOf, only, orNull } from "../parameters.ts";
import { allAs, commonType, requireArguments, requireOrderable, typesDiffer } from "../requirements.ts";

function extreme(doc: string, direction: 1 | -1): Scalar {
  return scalar({
    doc,
    params: [many(column("cols", orNull(anything)))],
    coerce(site) {
      requireArguments(site, 2);
      const given = site.args.map(({ type }) => type);
      const type = widerWithoutStringsOf(given, site.semantics.ansi) ?? typesDiffer(site, site.args);
      requireOrderable(type, site);
      return allAs(type, site);
    },
    returns: (site) => commonType(site),
    nullable: ({ args }) => args.every(({ nullable }) => nullable),
    kernel: ({ result }) => extremeFinder(result, direction),
  });
}

const floating = oneOf(double, castTo<number>(FLOAT));

export const choices: Family = {
  if: columnar({
    doc: "The second argument where the condition is true, else the third.",
    params: [column("condition", only(BOOLEAN)), column("then", anything), column("otherwise", anything)],
    python: false,
    coerce(site) {
      const type = commonType(site, site.args.slice(1));
      return [BOOLEAN, type, type];
    },
    label: ({ args }) => `(IF(${labelsOf(args).join(", ")}))`,
    returns: (site) => commonType(site, site.args.slice(1)),
    nullable: ({ args }) => args[1].nullable || args[2].nullable,
    kernel: () => (operands) => {
      const conditions = operands.values(0);
      const results = new Array<Value>(operands.rowCount).fill(null);
      const met = rowsPassing(conditions, (value) => value === true);
      const unmet = rowsPassing(conditions, (value) => value !== true);
      fillRows(results, operands, 1, met);
      fillRows(results, operands, 2, unmet);
      return results;
    },
  }),
  coalesce: columnar({
    doc: "The first value that is not null.",
    params: [many(column("cols", anything))],
    coerce(site) {
      requireArguments(site, 1);
      return allAs(commonType(site), site);
    },
    returns: (site) => commonType(site),
    nullable: ({ args }) => args.every(({ nullable }) => nullable),
    kernel: (site) => (operands) => {
      const results = operands.values(0).slice();
      for (let index = 1; index < site.args.length; index++) {
        const missing = rowsPassing(results, (value) => value === null);
        fillRows(results, operands, index, missing);
      }
      return results;
    },
  }),
  nvl: rewrite({
    doc: "The first value, or the second where the first is null.",
    aliases: ["ifnull"],
    params: [column("col1", anything), column("col2", anything)],
    expand: (args, build) => build.call("coalesce", ...args),
  }),
  nvl2: rewrite({
    doc: "The second value where the first is not null, else the third.",
    params: [column("col1", anything), column("col2", anything), column("col3", anything)],
    expand: ([tested, present, missing], build) => build.call("if", build.call("isnotnull", tested), present, missing),
  }),
  nullif: rewrite({
    doc: "The first value, or null where it equals the second.",
    params: [column("col1", anything), column("col2", anything)],
    expand: ([kept, other], build) => build.call("if", build.call("=", kept, other), build.constant(null, VOID), kept),
  }),
  nullifzero: rewrite({
    doc: "The value, or null where it is zero.",
    params: [column("col", anything)],
    expand: ([number], build) => build.call("nullif", number, build.constant(0, INTEGER)),
  }),
  zeroifnull: rewrite({
    doc: "The value, or zero where it is null.",
    params: [column("col", anything)],
    expand: ([number], build) => build.call("coalesce", number, build.constant(0, INTEGER)),
  }),
  isnan: scalar({
    doc: "Whether the value is NaN. Null is not.",
    params: [column("col", orNull(floating))],
    returns: BOOLEAN,
    nullable: false,
    kernel: () => Number.isNaN,
  }),
  nanvl: columnar({
    doc: "The first value, or the second where the first is NaN.",
    params: [column("col1", floating), column("col2", floating)],
    coerce: ({ args }) => (args.every(({ type }) => type.kind === "float") ? [FLOAT, FLOAT] : [DOUBLE, DOUBLE]),
    returns: firstType,
    kernel: () => (operands) => {
      const results = operands.values(0).slice();
      fillRows(results, operands, 1, rowsPassing(results, Number.isNaN));
      return results;
    },
  }),
  greatest: extreme("The largest of the values in a row, skipping nulls.", 1),
  least: extreme("The smallest of the values in a row, skipping nulls.", -1),
};
