import { SparkError } from "../../errors.ts";
import { implicitCast } from "../../types/coercion.ts";
import { arrayType, sameType, structType, type DataType, type Field } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { finder } from "../../values/ordering.ts";
import { asList } from "../../values/value.ts";
import { firstArray, firstMap, mayLackElement } from "../collections/shapes.ts";
import { scalar, type Scalar, type Site } from "../definition.ts";
import { anything, array, column, integral, map, optional, orNull, struct } from "../parameters.ts";

const subscript = ({ args }: Site): string => `${args[0].label}[${args[1].label}]`;

function fieldIn(type: DataType, position: number): Pick<Field, "type" | "nullable"> {
  if (type.kind === "struct") return type.fields[position];
  if (type.kind !== "array") throw new Error(`${type.kind} has no fields`);
  const inner = fieldIn(type.element, position);
  return { type: arrayType(inner.type, inner.nullable || type.containsNull), nullable: false };
}

export function fieldAt(position: number): Scalar {
  return scalar({
    doc: "A field of a struct, or of each struct in an array.",
    params: [column("holder", anything)],
    returns: ({ args }) => fieldIn(args[0].type, position).type,
    nullable: ({ args }) => args[0].nullable || fieldIn(args[0].type, position).nullable,
    kernel: ({ args }) =>
      args[0].type.kind === "struct"
        ? (holder) => asList(holder)[position]
        : (holder) => asList(holder).map((element) => (element === null ? null : asList(element)[position])),
  });
}

export const arrayItem = scalar({
  doc: "The element at an index from 0.",
  params: [column("array", array), column("index", integral)],
  label: subscript,
  returns: (site) => firstArray(site).element,
  nullable: (site) => mayLackElement(site, site.semantics.ansi),
  kernel:
    ({ semantics }) =>
    (elements, index) => {
      if (index >= 0 && index < elements.length) return elements[Number(index)];
      if (!semantics.ansi) return null;
      const message = `The index ${index} is out of bounds: the array has ${elements.length} elements. Use get() to have NULL instead.`;
      throw new SparkError("ArrayIndexOutOfBoundsException", "INVALID_ARRAY_INDEX", message);
    },
});

export const mapValue = scalar({
  doc: "The value of a key, or null.",
  params: [column("map", map), column("key", anything)],
  coerce(site) {
    const [{ type }, key] = site.args;
    const keyType = firstMap(site).key;
    if (sameType(key.type, keyType) || implicitCast(key.type, keyType, site.semantics.ansi)) return [type, keyType];
    return site.mismatch(
      "UNEXPECTED_INPUT_TYPE",
      `the keys have the type "${sqlName(keyType)}", and "${key.label}" has "${sqlName(key.type)}".`,
    );
  },
  label: subscript,
  returns: (site) => firstMap(site).value,
  nullable: true,
  kernel({ args }) {
    const find = finder(args[1].type);
    return ({ keys, values }, key) => values[find(keys, key)] ?? null;
  },
});

/** A struct rebuilt from its own fields, by position, and from the second argument where there is no position. */
export function withFields(members: readonly { readonly field: Field; readonly position?: number }[]): Scalar {
  return scalar({
    doc: "A struct with a field added, replaced or dropped.",
    params: [column("struct", struct), optional(column("value", orNull(anything)))],
    returns: structType(members.map(({ field }) => field)),
    nullable: ({ args }) => args[0].nullable,
    kernel: () => (fields, value) =>
      members.map(({ position }) => (position === undefined ? (value ?? null) : fields[position])),
  });
}
