/** A cast pairs the fields of structs by position. Where Spark pairs them by name, they are put in order first. */
import { columnOf } from "../../resolved/nodes.ts";
import type { Typed } from "../../resolved/typed.ts";
import { arrayType, field, STRING, VOID, type DataType, type Field } from "../../types/data-type.ts";
import { nameMatcher, newAttribute, type Analysis } from "../context.ts";
import { builder } from "../expressions/application.ts";
import { isIdentical } from "../expressions/casts.ts";
import { caseOf } from "../expressions/conditions.ts";
import { fieldOf } from "../expressions/extraction.ts";
import { lambdaOf } from "../expressions/lambdas.ts";
import { itemOf, type Item } from "./select-list.ts";

export interface Matching {
  readonly inMaps: boolean;
  /** A missing field becomes null, unless this throws. */
  onMissing?(name: string): void;
  /** A field too many is dropped, unless this throws. */
  onExtra?(name: string): void;
}

/** The path of each field in the type, at every depth and in order. */
function fieldPaths(type: DataType): string[] {
  if (type.kind === "array") return fieldPaths(type.element);
  if (type.kind === "map") return [...fieldPaths(type.key), ...fieldPaths(type.value)];
  if (type.kind !== "struct") return [];
  return type.fields.flatMap(({ name, type }) => [name, ...fieldPaths(type).map((path) => `${name}.${path}`)]);
}

/** The value, with the fields of its structs in the order that `wanted` has them. */
function rearranged(value: Typed, wanted: DataType, matching: Matching, analysis: Analysis): Typed {
  const { type } = value;
  const build = builder(analysis);
  if (fieldPaths(type).length === 0 || isIdentical(type, wanted)) return value;
  if (type.kind === "array" && wanted.kind === "array") {
    const element = newAttribute(field("element", type.element, type.containsNull), analysis.state);
    const body = rearranged(columnOf(element), wanted.element, matching, analysis);
    return build.call("transform", value, lambdaOf([element], body));
  }
  if (type.kind === "map" && wanted.kind === "map" && matching.inMaps) {
    const keys = rearranged(build.call("map_keys", value), arrayType(wanted.key), matching, analysis);
    const values = rearranged(build.call("map_values", value), arrayType(wanted.value), matching, analysis);
    return build.call("map_from_arrays", keys, values);
  }
  if (type.kind !== "struct" || wanted.kind !== "struct") return value;
  const members = type.fields.map(({ name }, i) => itemOf(fieldOf(value, i, name, analysis), name));
  const items = arranged(members, wanted.fields, matching, analysis);
  const struct = build.call(
    "named_struct",
    ...items.flatMap((item) => [build.constant(item.name, STRING), item.value]),
  );
  return value.nullable ? caseOf([build.call("isnotnull", value), struct], analysis) : struct;
}

/** The members in the order of `fields`. */
export function arranged(
  members: readonly Item[],
  fields: readonly Field[],
  matching: Matching,
  analysis: Analysis,
): Item[] {
  const build = builder(analysis);
  const same = nameMatcher(analysis);
  const items = fields.map(({ name, type }) => {
    const member = members.find((each) => same(each.name, name));
    if (member) return itemOf(rearranged(member.value, type, matching, analysis), name);
    matching.onMissing?.(name);
    return itemOf(build.cast(build.constant(null, VOID), type), name);
  });
  const extra = members.find((member) => !fields.some(({ name }) => same(member.name, name)));
  if (extra) matching.onExtra?.(extra.name);
  return items;
}

/** The value, ready for a cast to `wanted`. One that is already in order keeps what it knows of its nulls. */
export function orderedForCast(value: Typed, wanted: DataType, matching: Matching, analysis: Analysis): Typed {
  const isInOrder = fieldPaths(value.type).join() === fieldPaths(wanted).join();
  return isInOrder ? value : rearranged(value, wanted, matching, analysis);
}
