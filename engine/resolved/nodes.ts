import { hexText, textOf } from "../casts/to-text.ts";
import type { DataType } from "../types/data-type.ts";
import { scientificDecimalText } from "../values/decimal.ts";
import { wholeOf } from "../values/integers.ts";
import type { Semantics } from "../values/semantics.ts";
import { asBytes, type Value } from "../values/value.ts";
import type { Attribute, Binding, Relation } from "./relation.ts";
import type { Typed } from "./typed.ts";

export function columnOf(attribute: Attribute): Typed {
  const { type, nullable, name, metadata } = attribute;
  return { kind: "column", attribute, args: [], type, nullable, name, label: name, metadata };
}

function constantLabel(value: Value, type: DataType, semantics: Semantics): string {
  if (value === null) return "NULL";
  if (type.kind === "binary") return `X'${hexText(asBytes(value))}'`;
  if (type.kind === "decimal") return scientificDecimalText(wholeOf(value), type.scale);
  const text = textOf(type, semantics, "cast")(value);
  if (type.kind === "calendarInterval") return `INTERVAL '${text}'`;
  return type.kind === "date" || type.kind === "timestamp" || type.kind === "timestamp_ntz"
    ? `${type.kind.toUpperCase()} '${text}'`
    : text;
}

export function constantOf(value: Value, type: DataType, semantics: Semantics): Typed {
  return {
    kind: "constant",
    value,
    args: [],
    type,
    nullable: value === null,
    label: constantLabel(value, type, semantics),
  };
}

/** What a step that neither adds nor drops a column shares with its input. */
export function above(input: Relation): Pick<Relation, "output" | "hidden"> & { input: Relation } {
  return { input, output: input.output, hidden: input.hidden };
}

export function projection(input: Relation, output: readonly Attribute[], computed: readonly Binding[] = []): Relation {
  return { kind: "project", input, output, computed, hidden: input.hidden };
}
