/** A view keeps its columns and their types, whatever has become of the tables and views that it reads. */
import { canCast, partsOf } from "../../casts/rules.ts";
import { analysisError } from "../../errors.ts";
import type { PlanOf } from "../../plan/plan.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Relation } from "../../resolved/relation.ts";
import { widerWithoutStrings } from "../../types/coercion.ts";
import { isNested, sameType, type DataType, type Field } from "../../types/data-type.ts";
import { quoteName } from "../../types/type-names.ts";
import { nameMatcher, type Analysis } from "../context.ts";
import { coerce } from "../expressions/casts.ts";
import { quotedType } from "../failures.ts";
import { itemOf, projectItems } from "./select-list.ts";

function widens(from: DataType, to: DataType, ansi: boolean): boolean {
  if (isNested(from)) return partsOf(from, to)?.every((part) => widens(part.from, part.to, ansi)) ?? false;
  const wider = widerWithoutStrings(from, to, ansi);
  return to.kind === "string" || (wider !== undefined && sameType(wider, to));
}

export function analyzeViewColumns(
  input: Relation,
  { fields, onlyWidens }: PlanOf<"viewColumns">,
  analysis: Analysis,
): Relation {
  const isUnchanged = (column: Field, i: number): boolean =>
    column.name === fields[i].name && sameType(column.type, fields[i].type);
  if (input.output.length === fields.length && input.output.every(isUnchanged)) return input;
  const items = fields.map((wanted) => {
    const { name, type } = wanted;
    const isNamesake = (column: Field): boolean => nameMatcher(analysis)(column.name, name);
    const column = input.output.filter(isNamesake).at(fields.filter(isNamesake).indexOf(wanted));
    if (!column) {
      throw analysisError(
        "INCOMPATIBLE_VIEW_SCHEMA_CHANGE",
        `The query of a view no longer gives the column ${quoteName(name)}. Create the view again.`,
      );
    }
    if (sameType(column.type, type)) return itemOf(columnOf(column), name);
    if (onlyWidens ? widens(column.type, type, analysis.semantics.ansi) : canCast(column.type, type, "ansi")) {
      return itemOf(coerce(columnOf(column), type, analysis, "ansi"), name);
    }
    throw analysisError(
      "CANNOT_UP_CAST_DATATYPE",
      `A view has the column ${quoteName(name)} as ${quotedType(wanted)}, and its query now gives ${quotedType(column)}. Create the view again.`,
    );
  });
  return projectItems(input, items, analysis);
}
