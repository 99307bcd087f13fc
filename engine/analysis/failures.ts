import { analysisError, type SparkError } from "../errors.ts";
import type { Attribute } from "../resolved/relation.ts";
import type { Typed } from "../resolved/typed.ts";
import { editDistance } from "../text/edit-distance.ts";
import { quoteName, sqlName } from "../types/type-names.ts";

const MAX_SUGGESTIONS = 5;

export function quotedPath(parts: readonly string[]): string {
  return parts.map(quoteName).join(".");
}

export function quotedType({ type }: Pick<Typed, "type">): string {
  return `"${sqlName(type)}"`;
}

export function typeMismatch(label: string, subclass: string, detail: string): SparkError {
  return analysisError(
    `DATATYPE_MISMATCH.${subclass}`,
    `Cannot resolve "${label}" due to data type mismatch: ${detail}`,
  );
}

export function unexpectedInput(label: string, position: number, wanted: string, argument: Typed): SparkError {
  const detail = `argument ${position + 1} must have the type "${wanted}", but "${argument.label}" has the type ${quotedType(argument)}.`;
  return typeMismatch(label, "UNEXPECTED_INPUT_TYPE", detail);
}

export function misplacedGenerator({ label }: Typed, inSelect: boolean): SparkError {
  return analysisError(
    `UNSUPPORTED_GENERATOR.${inSelect ? "NESTED_IN_EXPRESSIONS" : "OUTSIDE_SELECT"}`,
    `"${label}" makes rows, so it must stand alone in a select.`,
  );
}

export function unresolvedColumn(parts: readonly string[], columns: readonly Attribute[]): SparkError {
  const problem = `There is no column named ${quotedPath(parts)}.`;
  if (columns.length === 0) return analysisError("UNRESOLVED_COLUMN.WITHOUT_SUGGESTION", problem);
  const wanted = parts.join(".");
  const nearest = columns
    .map(({ qualifier, name }) => (parts.length > 1 ? [...qualifier.slice(-1), name] : [name]))
    .map((path) => ({ path, distance: editDistance(path.join("."), wanted) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ path }) => quotedPath(path));
  return analysisError(
    "UNRESOLVED_COLUMN.WITH_SUGGESTION",
    `${problem} Did you mean one of the following? [${nearest.join(", ")}].`,
  );
}

export function ambiguousReference(parts: readonly string[], candidates: readonly Attribute[]): SparkError {
  const choices = candidates.map(({ qualifier, name }) => quotedPath([...qualifier, name]));
  return analysisError(
    "AMBIGUOUS_REFERENCE",
    `The name ${quotedPath(parts)} is ambiguous. It could be: [${choices.join(", ")}].`,
  );
}
