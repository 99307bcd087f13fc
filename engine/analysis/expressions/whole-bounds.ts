import { constantOf } from "../../resolved/nodes.ts";
import type { Typed } from "../../resolved/typed.ts";
import { isIntegral, LONG } from "../../types/data-type.ts";
import { rescale, type Rounding } from "../../values/decimal.ts";
import { ceilingDivide, fitsLong, floorDivide, wholeOf } from "../../values/integers.ts";
import type { Analysis } from "../context.ts";

/** The rounding that keeps a comparison's meaning, for a bound on its left and for one on its right. */
const ROUNDINGS = new Map<string, readonly [left: Rounding, right: Rounding]>([
  ["<", [floorDivide, ceilingDivide]],
  [">=", [floorDivide, ceilingDivide]],
  [">", [ceilingDivide, floorDivide]],
  ["<=", [ceilingDivide, floorDivide]],
]);

/** Spark rounds a decimal literal that bounds an integer, and the column's name shows it: `n < 2.5` is `(n < 3)`. */
export function withWholeBound(name: string, args: Typed[], { semantics }: Analysis): Typed[] {
  const roundings = ROUNDINGS.get(name);
  if (!roundings || !args.some(({ type }) => isIntegral(type))) return args;
  return args.map((arg, side) => {
    if (arg.kind !== "constant" || arg.type.kind !== "decimal" || arg.value === null) return arg;
    // An alias or a variable prints otherwise, and is no literal to Spark.
    if (arg.label !== constantOf(arg.value, arg.type, semantics).label) return arg;
    const bound = rescale(wholeOf(arg.value), arg.type.scale, 0, roundings[side]);
    return fitsLong(bound) ? constantOf(bound, LONG, semantics) : arg;
  });
}
