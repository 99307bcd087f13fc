/** What functions of several families ask of a call's arguments, beyond what each parameter accepts. */
import { analysisError } from "../errors.ts";
import { widerTypeOf } from "../types/coercion.ts";
import { isOrderable, type DataType } from "../types/data-type.ts";
import { sqlName } from "../types/type-names.ts";
import type { Operand, Site } from "./definition.ts";

/** For a message: `["INT", "STRING"]`. */
export function typeList(operands: readonly Operand[]): string {
  return `[${operands.map(({ type }) => `"${sqlName(type)}"`).join(", ")}]`;
}

export function requireArguments({ name, args }: Site, least: number): void {
  if (args.length >= least) return;
  const message = `\`${name}\` needs ${least} or more arguments, and was given ${args.length}.`;
  throw analysisError("WRONG_NUM_ARGS.WITHOUT_SUGGESTION", message);
}

export function requireOrderable(type: DataType, site: Site): void {
  if (isOrderable(type)) return;
  site.mismatch("INVALID_ORDERING_TYPE", `\`${site.name}\` cannot compare values of the type "${sqlName(type)}".`);
}

export function typesDiffer(site: Site, operands: readonly Operand[], subclass = "DATA_DIFF_TYPES"): never {
  return site.mismatch(subclass, `\`${site.name}\` needs values of one type, and was given ${typeList(operands)}.`);
}

/** The type that all the operands can take, or the mismatch `subclass`. */
export function commonType(site: Site, operands = site.args, subclass?: string): DataType {
  const given = operands.map(({ type }) => type);
  return widerTypeOf(given, site.semantics.ansi) ?? typesDiffer(site, operands, subclass);
}

/** For `coerce`: casts every argument to that type. */
export const allAs = (type: DataType, { args }: Site): DataType[] => args.map(() => type);

/** The value of a constant argument that must be above zero. */
export function positiveConstant(site: Site, index: number): number {
  const given = Number(site.constant(index));
  return given > 0 ? given : site.mismatch("VALUE_OUT_OF_RANGE", `${site.args[index].label} must be positive.`);
}
