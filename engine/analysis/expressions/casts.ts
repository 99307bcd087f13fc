import { canCast, castMayGiveNull, castModeOf, castRefusal, type CastMode } from "../../casts/cast.ts";
import { constantOf } from "../../resolved/nodes.ts";
import type { Typed } from "../../resolved/typed.ts";
import { isNamedMoment, namedMoment } from "../../time/named-moments.ts";
import { widerWithoutStrings } from "../../types/coercion.ts";
import { asNullable, isDatetime, isNested, type DataType } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import type { Analysis } from "../context.ts";
import { typeMismatch } from "../failures.ts";

function castNode(child: Typed, type: DataType, mode: CastMode, { semantics }: Analysis): Typed {
  const nullable = child.nullable || castMayGiveNull(child.type, type, mode);
  const text = child.kind === "constant" && isDatetime(type) ? child.value : undefined;
  const isNamed = typeof text === "string" && isNamedMoment(text);
  const source = isNamed ? constantOf(namedMoment(text, type, semantics), type, semantics) : child;
  return { kind: "cast", args: [source], type, nullable, mode, semantics, label: child.label, name: child.name };
}

/** Unlike `sameType`, it minds the names of fields and what may be null. */
export function isIdentical(a: DataType, b: DataType): boolean {
  return a === b || (a.kind === b.kind && JSON.stringify(a) === JSON.stringify(b));
}

/** A cast that the user did not write. It leaves no trace in the generated name. */
export function coerce(child: Typed, type: DataType, analysis: Analysis, mode?: CastMode): Typed {
  if (isIdentical(child.type, type)) return child;
  if (child.kind === "lambda") {
    const body = coerce(child.args[0], type, analysis, mode);
    return { ...child, args: [body], type, nullable: body.nullable };
  }
  return castNode(child, type, mode ?? castModeOf(analysis.semantics), analysis);
}

export function explicitCast(child: Typed, target: DataType, tries: boolean, analysis: Analysis): Typed {
  const mode = tries ? "try" : castModeOf(analysis.semantics);
  const label = `${tries ? "TRY_CAST" : "CAST"}(${child.label} AS ${sqlName(target)})`;
  if (!canCast(child.type, target, mode)) {
    const { subclass, detail } = castRefusal(child.type, target, mode);
    throw typeMismatch(label, subclass, detail);
  }
  const selectName = child.selectName ?? (child.kind === "column" ? child.name : undefined);
  return {
    ...castNode(child, tries ? asNullable(target) : target, mode, analysis),
    // Spark leaves a cast to a nested type out of the name.
    label: isNested(target) ? child.label : label,
    name: undefined,
    selectName,
  };
}

/** The one type that the values can all take without becoming text. */
export function sharedType(values: readonly Pick<Typed, "type">[], { semantics }: Analysis): DataType | undefined {
  return values.reduce<DataType | undefined>(
    (wide, { type }) => wide && widerWithoutStrings(wide, type, semantics.ansi),
    values[0].type,
  );
}
