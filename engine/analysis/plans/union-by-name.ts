/** `unionByName` matches columns by name, and so the fields of their structs, also inside arrays. */
import { analysisError } from "../../errors.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Relation } from "../../resolved/relation.ts";
import type { DataType, Field } from "../../types/data-type.ts";
import { quoteName } from "../../types/type-names.ts";
import { nameMatcher, type Analysis } from "../context.ts";
import { arranged, type Matching } from "./fields-by-name.ts";
import { columnsNamed } from "./rows.ts";
import { itemOf, projectItems } from "./select-list.ts";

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
  const matching: Matching = {
    inMaps: false,
    onMissing(name) {
      if (allowMissing) return;
      throw analysisError(
        "FIELD_NOT_FOUND",
        `A struct on the right side of the union has no field ${quoteName(name)}.`,
      );
    },
  };
  const align = (side: Relation): Relation => {
    const members = side.output.map((column) => itemOf(columnOf(column)));
    return projectItems(side, arranged(members, fields, matching, analysis), analysis);
  };
  return [allowMissing ? align(left) : left, align(right)];
}
