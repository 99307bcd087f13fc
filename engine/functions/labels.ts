/** How a call prints in a generated column name. */
import type { Operand, Site } from "./definition.ts";

export const labelsOf = (operands: readonly Operand[]): string[] => operands.map(({ label }) => label);

export const callLabel = (name: string, labels: readonly string[]): string => `${name}(${labels.join(", ")})`;

/** For `label`: leaves out the other arguments, which are options. */
export const firstArgumentLabel = ({ name, args }: Site): string => `${name}(${args[0].label})`;

/** For `label`: the symbol between the two arguments. */
export function infix(symbol: string): (site: Site) => string {
  return ({ args }) => `(${args[0].label} ${symbol} ${args[1].label})`;
}

/** For `label`: the name in capitals, unless it is one of `asWritten`. */
export function inCapitals(...asWritten: string[]): (site: Site) => string {
  return ({ name, args }) => callLabel(asWritten.includes(name) ? name : name.toUpperCase(), labelsOf(args));
}
