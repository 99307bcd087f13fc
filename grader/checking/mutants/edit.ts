import type { SyntaxNode } from "@lezer/common";

/** Puts `text` in place of a stretch of the source. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly text: string;
  /** A function of `pyspark.sql.functions` that `text` calls by its bare name. */
  readonly imports?: string;
}

export function replacing({ from, to }: SyntaxNode, text: string): Edit {
  return { from, to, text };
}

type Swaps = ReadonlyMap<string, readonly string[]>;

/** `{ a: "b c" }` says that students write `b` or `c` for `a`. */
export function swaps(written: Record<string, string>): Swaps {
  return new Map(Object.entries(written).map(([name, others]) => [name, others.split(" ")]));
}

export const OPERATOR_SWAPS = swaps({
  "<": "<= >",
  "<=": "< >=",
  ">": ">= <",
  ">=": "> <=",
  "==": "!=",
  "!=": "==",
  "+": "-",
  "-": "+",
  "*": "+",
  "/": "*",
  and: "or",
  or: "and",
});

/** By the names that Python and SQL share. */
export const FUNCTION_SWAPS = swaps({
  rank: "dense_rank row_number",
  dense_rank: "rank row_number",
  row_number: "rank dense_rank",
  lag: "lead",
  lead: "lag",
  min: "max",
  max: "min",
  sum: "max",
  avg: "sum",
  mean: "sum",
  first: "last",
  last: "first",
  floor: "ceil round",
  ceil: "floor",
  least: "greatest",
  greatest: "least",
  lower: "upper",
  upper: "lower",
  exists: "forall",
  forall: "exists",
  explode: "explode_outer",
  explode_outer: "explode",
  collect_list: "collect_set",
  collect_set: "collect_list",
  asc: "desc",
  desc: "asc",
});

export const JOIN_SWAPS = swaps({
  inner: "left",
  left: "inner",
  right: "inner",
  full: "left",
  outer: "left",
  semi: "anti",
  anti: "semi",
});

/** The numbers next to a literal, at its own last digit: 3 gives 2 and 4, and 0.21 gives 0.20 and 0.22. */
export function neighbours(literal: string): string[] {
  const digits = literal.replaceAll("_", "");
  if (!/^\d{1,15}(\.\d{1,15})?$/.test(digits)) return [];
  const places = digits.split(".").at(1)?.length ?? 0;
  return [1, -1].map((step) => (Number(digits) + step / 10 ** places).toFixed(places));
}
