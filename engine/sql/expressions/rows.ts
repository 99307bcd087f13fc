import { call, textLiteral } from "../../plan/builders.ts";
import type { Expression } from "../../plan/expression.ts";

/** `(a, b)` is a struct, except in VALUES, before IN and in grouping sets, which take it apart again. */
const members = new WeakMap<Expression, readonly Expression[]>();

function fieldName(member: Expression, position: number): string {
  if (member.kind === "alias") return member.names[0];
  return member.kind === "name" ? member.parts[member.parts.length - 1] : `col${position + 1}`;
}

export function rowOf(values: readonly Expression[]): Expression {
  const row = values.some(({ kind }) => kind === "star")
    ? call("struct", ...values)
    : call("named_struct", ...values.flatMap((each, i) => [textLiteral(fieldName(each, i)), each]));
  members.set(row, values);
  return row;
}

export const membersOf = (value: Expression): readonly Expression[] => members.get(value) ?? [value];
