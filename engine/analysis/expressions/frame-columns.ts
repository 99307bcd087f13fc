import { analysisError } from "../../errors.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Attribute } from "../../resolved/relation.ts";
import { replace } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import { quoteIfNeeded } from "../../types/type-names.ts";
import { nameMatcher, scopeOf, type Analysis, type Scope } from "../context.ts";
import { splitColumnText } from "./column-text.ts";
import { capture, resolveName } from "./names.ts";

/** `df[column]`, in the terms of that frame itself. */
export function columnOfFrame(frame: number, column: string | number, analysis: Analysis): Typed {
  const relation = analysis.state.frame(frame);
  if (typeof column === "number") return columnOf(relation.output[column]);
  return resolveName(splitColumnText(column), scopeOf(relation, { ...analysis, enclosing: undefined }));
}

function findById({ id, name }: Pick<Attribute, "id" | "name">, scope: Scope): Typed | undefined {
  const among = (columns: readonly Attribute[]): Attribute | undefined => columns.find((column) => column.id === id);
  const found = among(scope.columns) ?? among(scope.hidden) ?? among(scope.behind?.().flat() ?? []);
  return found ? columnOf({ ...found, name }) : capture(scope.analysis, (outer) => findById({ id, name }, outer));
}

/** The same column where it is now: a join may have made it nullable, or have left it out. */
export function locate(attribute: Attribute, frame: number, scope: Scope): Typed {
  const { id, name } = attribute;
  const checks = scope.analysis.semantics.setting("spark.sql.analyzer.failAmbiguousSelfJoin") !== "false";
  if (checks && scope.columns.some(({ twins }) => twins?.some((twin) => twin.id === id && twin.frames.has(frame)))) {
    throw analysisError(
      "_LEGACY_ERROR_TEMP_1182",
      `The column ${name} is ambiguous: both sides of a join come from the same frame. Give each side an alias, and write col("alias.${name}").`,
    );
  }
  const found = findById(attribute, scope);
  if (found) return found;
  const namesake = scope.columns.some((column) => nameMatcher(scope.analysis)(column.name, name));
  throw analysisError(
    `MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_${namesake ? "APPEAR_IN_OPERATION" : "MISSING_FROM_INPUT"}`,
    `The column "${name}" belongs to another frame, or was dropped or replaced. This one has ${scope.columns.map((column) => `"${column.name}"`).join(", ")}.`,
  );
}

export function resolveFrameColumn(frame: number, column: string | number, scope: Scope): Typed {
  const value = replace(columnOfFrame(frame, column, scope.analysis), (part) =>
    part.kind === "column" ? locate(part.attribute, frame, scope) : undefined,
  );
  if (value.kind === "column" || value.name === undefined) return value;
  // Spark gives `df["s.a"]` an alias, which shows in generated names.
  return { ...value, label: `${value.label} AS ${quoteIfNeeded(value.name)}` };
}
