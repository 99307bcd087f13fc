/** Functions that walk an array from its start and give one value. */
import { asNullable, BOOLEAN, type DataType } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { asList, type Value, type Vector } from "../../values/value.ts";
import { rowsPassing } from "../branching.ts";
import { columnar, type Columnar, type Family, type Site } from "../definition.ts";
import { labelsOf } from "../labels.ts";
import { sameShape } from "../operators/operands.ts";
import { anything, array, column, lambda, only, optional } from "../parameters.ts";
import { elementVariable, lambdaLabel, VARIABLE } from "./calling.ts";

const presentRows = (arrays: Vector): number[] => rowsPassing(arrays, (each) => each !== null);

/** Visits every array's first element, then every second one, and so on. `visit` gives the rows that go on. */
function walk(arrays: Vector, visit: (rows: number[], elements: Vector) => number[]): void {
  let rows = presentRows(arrays);
  for (let position = 0; ; position++) {
    rows = rows.filter((row) => position < asList(arrays[row]).length);
    if (rows.length === 0) return;
    const elements = rows.map((row) => asList(arrays[row])[position]);
    rows = visit(rows, elements);
  }
}

/** The first `decisive` answer settles a row, and the elements after it cannot make the query fail. */
function quantifier(doc: string, decisive: boolean): Columnar {
  return columnar({
    doc,
    params: [column("col", array), lambda("f", only(BOOLEAN), ([type]) => [elementVariable(type)])],
    returns: BOOLEAN,
    kernel: () => (operands) => {
      const arrays = operands.values(0);
      const results = arrays.map((each): Value => (each === null ? null : !decisive));
      walk(arrays, (rows, elements) => {
        operands.apply(1, rows, [elements]).forEach((answer, i) => {
          if (answer === null || answer === decisive) results[rows[i]] = answer;
        });
        return rows.filter((row) => results[row] !== decisive);
      });
      return results;
    },
  });
}

const stateVariable = (initial: DataType) => ({ type: asNullable(initial), nullable: true });

function withSteadyState(site: Site): DataType[] {
  const [holder, initial, { type: merged }] = site.args;
  if (merged.kind === "void") return [holder.type, initial.type, initial.type];
  if (sameShape(initial.type, merged)) return [];
  const detail = `the merge function gives "${sqlName(merged)}", but the initial value has the type "${sqlName(initial.type)}". Cast the initial value.`;
  return site.mismatch("UNEXPECTED_INPUT_TYPE", detail);
}

export const folds: Family = {
  exists: quantifier("Whether a function is true for some element.", true),
  forall: quantifier("Whether a function is true for every element.", false),
  aggregate: columnar({
    doc: "Merges each element in turn into a state, and gives the last state, or what `finish` makes of it.",
    aliases: ["reduce"],
    params: [
      column("col", array),
      column("initialValue", anything),
      lambda("merge", anything, ([holder, initial]) => [stateVariable(initial), elementVariable(holder)]),
      optional(lambda("finish", anything, ([, initial]) => [stateVariable(initial)])),
    ],
    coerce: withSteadyState,
    label({ name, args }) {
      const labels = labelsOf(args);
      return `${name}(${labels.slice(0, 3).join(", ")}, ${labels.at(3) ?? lambdaLabel(VARIABLE, 1)})`;
    },
    returns: ({ args }) => args.at(3)?.type ?? asNullable(args[1].type),
    nullable: ({ args }) => args[0].nullable || (args.at(3)?.nullable ?? true),
    kernel:
      ({ args }) =>
      (operands) => {
        const arrays = operands.values(0);
        const present = presentRows(arrays);
        const states = new Array<Value>(operands.rowCount).fill(null);
        const read = (rows: readonly number[]) => rows.map((row) => states[row]);
        const write = (rows: readonly number[], values: Vector) => rows.forEach((row, i) => (states[row] = values[i]));
        write(present, operands.values(1, present));
        walk(arrays, (rows, elements) => {
          write(rows, operands.apply(2, rows, [read(rows), elements]));
          return rows;
        });
        if (args.length > 3) write(present, operands.apply(3, present, [read(present)]));
        return states;
      },
  }),
};
