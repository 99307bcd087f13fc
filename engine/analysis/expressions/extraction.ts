import { analysisError } from "../../errors.ts";
import { arrayItem, fieldAt, mapValue, withFields } from "../../functions/syntax/extraction.ts";
import { constantOf } from "../../resolved/nodes.ts";
import type { Typed } from "../../resolved/typed.ts";
import { STRING, type Field } from "../../types/data-type.ts";
import { quoteName } from "../../types/type-names.ts";
import { nameMatcher, type Analysis } from "../context.ts";
import { quotedType, typeMismatch, unexpectedInput } from "../failures.ts";
import { applySyntax } from "./application.ts";

function positionOf(fields: readonly Field[], name: string, analysis: Analysis): number {
  const same = nameMatcher(analysis);
  const matches = fields.filter((each) => same(each.name, name));
  if (matches.length === 1) return fields.indexOf(matches[0]);
  if (matches.length > 1) {
    throw analysisError(
      "AMBIGUOUS_REFERENCE_TO_FIELDS",
      `The struct has ${matches.length} fields named ${quoteName(name)}.`,
    );
  }
  throw analysisError(
    "FIELD_NOT_FOUND",
    `There is no field ${quoteName(name)} among ${fields.map((each) => quoteName(each.name)).join(", ")}.`,
  );
}

export function fieldOf(child: Typed, position: number, name: string, analysis: Analysis): Typed {
  const call = applySyntax("getField", fieldAt(position), [child], analysis);
  return { ...call, variant: String(position), label: `${child.label}.${name}`, name };
}

/** `child[key]`: a struct's field, that field of each struct in an array, an array's element, or a map's value. */
export function extract(child: Typed, key: Typed, analysis: Analysis): Typed {
  const { type } = child;
  const name = key.kind === "constant" && typeof key.value === "string" ? key.value : undefined;
  const holder = type.kind === "array" ? type.element : type;
  if (holder.kind === "struct" && name !== undefined) {
    return fieldOf(child, positionOf(holder.fields, name, analysis), name, analysis);
  }
  if (type.kind === "array") return applySyntax("getItem", arrayItem, [child, key], analysis);
  if (type.kind === "map") return applySyntax("getItem", mapValue, [child, key], analysis);
  if (type.kind === "struct") {
    throw analysisError(
      "INVALID_EXTRACT_FIELD_TYPE",
      `A field's name must be a string literal, and "${key.label}" is not.`,
    );
  }
  throw analysisError(
    "INVALID_EXTRACT_BASE_FIELD_TYPE",
    `Nothing can be taken out of "${child.label}": its type is ${quotedType(child)}, not a struct, an array or a map.`,
  );
}

export function extractPath(child: Typed, path: readonly string[], analysis: Analysis): Typed {
  return path.reduce((holder, name) => extract(holder, constantOf(name, STRING, analysis.semantics), analysis), child);
}

/** `withField`, or without a value `dropFields`. */
export function updateField(
  child: Typed,
  [name, ...rest]: readonly string[],
  value: Typed | undefined,
  analysis: Analysis,
): Typed {
  const member = rest.length > 0 ? updateField(extractPath(child, [name], analysis), rest, value, analysis) : value;
  const label = `update_fields(${child.label}, ${member ? `WithField(${member.label})` : "dropfield()"})`;
  if (child.type.kind !== "struct") throw unexpectedInput(label, 0, "STRUCT", child);
  const same = nameMatcher(analysis);
  const added = member ? [{ field: { name, type: member.type, nullable: member.nullable } }] : [];
  const kept = child.type.fields.flatMap((field, position) => (same(field.name, name) ? added : [{ field, position }]));
  const members = child.type.fields.some((field) => same(field.name, name)) ? kept : [...kept, ...added];
  if (members.length === 0) {
    throw typeMismatch(label, "CANNOT_DROP_ALL_FIELDS", "a struct must keep at least one field.");
  }
  const call = applySyntax("update_fields", withFields(members), member ? [child, member] : [child], analysis);
  return { ...call, variant: name, label };
}
