import { analysisError } from "../../errors.ts";
import type { SetOperation } from "../../plan/plan.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Relation } from "../../resolved/relation.ts";
import { widerType } from "../../types/coercion.ts";
import { sameType, type DataType, type Field } from "../../types/data-type.ts";
import { analyze, type Analysis } from "../context.ts";
import { coerce } from "../expressions/casts.ts";
import { quotedType } from "../failures.ts";
import { checkNoMaps } from "./rows.ts";
import { itemOf, projectItems } from "./select-list.ts";
import { alignByName } from "./union-by-name.ts";

export function castTo(input: Relation, types: readonly DataType[], analysis: Analysis): Relation {
  const items = input.output.map((column, i) => itemOf(coerce(columnOf(column), types[i], analysis), column.name));
  return projectItems(input, items, analysis);
}

/** The type, with the names that `model` has for the fields at the same positions. */
function withFieldNamesOf(model: DataType, type: DataType): DataType {
  if (model.kind === "array" && type.kind === "array") {
    return { ...type, element: withFieldNamesOf(model.element, type.element) };
  }
  if (model.kind === "map" && type.kind === "map") {
    return { ...type, key: withFieldNamesOf(model.key, type.key), value: withFieldNamesOf(model.value, type.value) };
  }
  if (model.kind !== "struct" || type.kind !== "struct" || model.fields.length !== type.fields.length) return type;
  const fields = type.fields.map((field, i) => {
    const { name, type: inner } = model.fields[i];
    return { ...field, name, type: withFieldNamesOf(inner, field.type) };
  });
  return { ...type, fields };
}

function combinedType(
  operator: SetOperation["operator"],
  left: DataType,
  right: DataType,
  analysis: Analysis,
): DataType | undefined {
  const { ansi } = analysis.semantics;
  if (operator !== "union") return sameType(left, right) ? left : widerType(left, right, ansi);
  // Only a union takes structs whose fields differ in nothing but their names. They get the left side's.
  const renamed = withFieldNamesOf(left, right);
  return widerType(left, sameType(left, renamed) ? renamed : right, ansi);
}

function isNullable(operator: SetOperation["operator"], left: Field, right: Field): boolean {
  if (operator === "union") return left.nullable || right.nullable;
  return operator === "intersect" ? left.nullable && right.nullable : left.nullable;
}

export function analyzeSetOperation(plan: SetOperation, analysis: Analysis): Relation {
  const { operator, all } = plan;
  const written = [analyze(plan.left, analysis), analyze(plan.right, analysis)];
  const sides = plan.byName
    ? alignByName(written[0], written[1], plan.allowMissingColumns ?? false, analysis)
    : written;
  const [first, second] = sides.map(({ output }) => output);
  if (first.length !== second.length) {
    throw analysisError(
      "NUM_COLUMNS_MISMATCH",
      `${operator.toUpperCase()} needs the same number of columns on both sides, and has ${first.length} and ${second.length}.`,
    );
  }
  const types = first.map((column, i) => {
    const type = combinedType(operator, column.type, second[i].type, analysis);
    if (type) return type;
    throw analysisError(
      "INCOMPATIBLE_COLUMN_TYPE",
      `${operator.toUpperCase()} matches columns by position, and column ${i + 1} has the types ${quotedType(column)} and ${quotedType(second[i])}.`,
    );
  });
  const [left, right] = sides.map((side) => castTo(side, types, analysis));
  const output = left.output.map((column, i) => {
    const nullable = isNullable(operator, column, right.output[i]);
    // A column that the left side has twice may differ on the right.
    const id = left.output.findIndex((each) => each.id === column.id) === i ? column.id : analysis.state.newId();
    return { ...column, id, nullable };
  });
  if (operator !== "union" || !all) checkNoMaps(output);
  return { kind: "setOperation", operator, all, left, right, output };
}
