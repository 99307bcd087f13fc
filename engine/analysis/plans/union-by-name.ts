/** `unionByName` matches columns by name, and so the fields of their structs, also inside arrays. */
import { analysisError } from "../../errors.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Relation } from "../../resolved/relation.ts";
import type { Typed } from "../../resolved/typed.ts";
import { field, STRING, VOID, type DataType, type Field } from "../../types/data-type.ts";
import { quoteName } from "../../types/type-names.ts";
import { nameMatcher, newAttribute, type Analysis } from "../context.ts";
import { builder } from "../expressions/application.ts";
import { isIdentical } from "../expressions/casts.ts";
import { caseOf } from "../expressions/conditions.ts";
import { fieldOf } from "../expressions/extraction.ts";
import { lambdaOf } from "../expressions/lambdas.ts";
import { columnsNamed } from "./rows.ts";
import { itemOf, projectItems, type Item } from "./select-list.ts";

function mergedType(left: DataType, right: DataType, analysis: Analysis): DataType {
  if (left.kind === "struct" && right.kind === "struct") {
    return { ...left, fields: mergedFields(left.fields, right.fields, analysis) };
  }
  if (left.kind === "array" && right.kind === "array") {
    return { ...left, element: mergedType(left.element, right.element, analysis) };
  }
  return left;
}

/** The left fields in their order, then those that only the right has. */
function mergedFields(left: readonly Field[], right: readonly Field[], analysis: Analysis): Field[] {
  const same = nameMatcher(analysis);
  const merged = left.map((own) => {
    const other = right.find(({ name }) => same(name, own.name));
    return other ? { ...own, type: mergedType(own.type, other.type, analysis) } : own;
  });
  return [...merged, ...right.filter((other) => !left.some(({ name }) => same(name, other.name)))];
}

function holdsStruct(type: DataType): boolean {
  return type.kind === "array" ? holdsStruct(type.element) : type.kind === "struct";
}

/** The value, with the fields of its structs in the order that `wanted` has them. */
function rearranged(value: Typed, wanted: DataType, allowMissing: boolean, analysis: Analysis): Typed {
  const { type } = value;
  const build = builder(analysis);
  if (!holdsStruct(type) || isIdentical(type, wanted)) return value;
  if (type.kind === "array" && wanted.kind === "array") {
    const element = newAttribute(field("element", type.element, type.containsNull), analysis.state);
    const body = rearranged(columnOf(element), wanted.element, allowMissing, analysis);
    return build.call("transform", value, lambdaOf([element], body));
  }
  if (type.kind !== "struct" || wanted.kind !== "struct") return value;
  const members = type.fields.map(({ name }, i) => itemOf(fieldOf(value, i, name, analysis), name));
  const items = arranged(members, wanted.fields, allowMissing, analysis);
  const struct = build.call(
    "named_struct",
    ...items.flatMap((item) => [build.constant(item.name, STRING), item.value]),
  );
  return value.nullable ? caseOf([build.call("isnotnull", value), struct], analysis) : struct;
}

/** The members in the order of `fields`, with null for those that are missing. */
function arranged(
  members: readonly Item[],
  fields: readonly Field[],
  allowMissing: boolean,
  analysis: Analysis,
): Item[] {
  const build = builder(analysis);
  return fields.map(({ name, type }) => {
    const member = members.find((each) => nameMatcher(analysis)(each.name, name));
    if (member) return itemOf(rearranged(member.value, type, allowMissing, analysis), name);
    if (allowMissing) return itemOf(build.cast(build.constant(null, VOID), type), name);
    throw analysisError("FIELD_NOT_FOUND", `A struct on the right side of the union has no field ${quoteName(name)}.`);
  });
}

export function alignByName(left: Relation, right: Relation, allowMissing: boolean, analysis: Analysis): Relation[] {
  for (const side of [left, right]) {
    const repeated = side.output.find(({ name }) => columnsNamed(name, side, analysis).length > 1);
    if (repeated) {
      throw analysisError(
        "COLUMN_ALREADY_EXISTS",
        `The column ${quoteName(repeated.name)} appears twice, so it cannot be matched by name.`,
      );
    }
  }
  // `columnsNamed` fails, with Spark's condition, for a column that the right side lacks.
  if (!allowMissing) for (const { name } of left.output) columnsNamed(name, right, analysis);
  const fields = mergedFields(left.output, right.output, analysis);
  const align = (side: Relation): Relation => {
    const members = side.output.map((column) => itemOf(columnOf(column)));
    return projectItems(side, arranged(members, fields, allowMissing, analysis), analysis);
  };
  return [allowMissing ? align(left) : left, align(right)];
}
