/** Calls a lambda on the members of many rows' collections at once. */
import { INTEGER, type DataType, type Field } from "../../types/data-type.ts";
import type { Value, Vector } from "../../values/value.ts";
import { arrayOf, mapOf } from "../collections/shapes.ts";
import type { LazyOperands } from "../definition.ts";

type Variable = Omit<Field, "name">;

export function elementVariable(type: DataType): Variable {
  const { element, containsNull } = arrayOf(type);
  return { type: element, nullable: containsNull };
}

/** For `binds`: an element, and its index if the lambda asks for it. */
export const elementAndIndex = ([type]: readonly DataType[], count: number): Variable[] =>
  count === 2 ? [elementVariable(type), { type: INTEGER, nullable: false }] : [elementVariable(type)];

export function keyAndValue([type]: readonly DataType[]): Variable[] {
  const { key, value, valueContainsNull } = mapOf(type);
  return [
    { type: key, nullable: false },
    { type: value, nullable: valueContainsNull },
  ];
}

/** What one row passes to the lambda: a list for each of its parameters, all of one length. */
export type Inputs = readonly (readonly Value[])[];

/**
 * Calls the lambda at `index` once, on the inputs of all the rows, and hands each row its share of the answers.
 * A row without inputs gives null.
 */
export function mapMembers(
  operands: LazyOperands,
  index: number,
  inputs: readonly (Inputs | null)[],
  finish: (answers: readonly Value[], inputs: Inputs) => Value,
): Vector {
  const rows: number[] = [];
  const vectors: Value[][] = [];
  inputs.forEach((lists, row) => {
    lists?.[0].forEach(() => rows.push(row));
    lists?.forEach((list, parameter) => {
      const vector = (vectors[parameter] ??= []);
      for (const member of list) vector.push(member);
    });
  });
  const answers = rows.length === 0 ? [] : operands.apply(index, rows, vectors);
  let end = 0;
  return inputs.map((lists) => {
    if (!lists) return null;
    const start = end;
    end += lists[0].length;
    return finish(answers.slice(start, end), lists);
  });
}

/** How a lambda's parameter prints in a generated name. */
export const VARIABLE = "namedlambdavariable()";

export const lambdaLabel = (body: string, parameterCount: number): string =>
  `lambdafunction(${body}${`, ${VARIABLE}`.repeat(parameterCount)})`;
