import type { Expression, Udf } from "../../plan/expression.ts";
import type { Typed } from "../../resolved/typed.ts";
import { resolve, type Scope } from "../context.ts";
import { resolveCallArguments } from "./stars.ts";
import { planLabel } from "./udf-labels.ts";

export function resolveUdf(udf: Udf, expressions: readonly Expression[], scope: Scope): Typed {
  const inner = udf.shape === "aggregate" ? (scope.aggregated ?? scope) : scope;
  const parts = expressions.flatMap((each) =>
    each.kind === "namedArgument"
      ? [{ keyword: each.name, value: resolve(each.value, inner) }]
      : resolveCallArguments([each], inner).map((value) => ({ keyword: "", value })),
  );
  const labels = parts.map(({ keyword, value }) => (keyword ? `${keyword} => ` : "") + planLabel(value));
  return {
    kind: "udf",
    udf,
    args: parts.map(({ value }) => value),
    keywords: parts.map(({ keyword }) => keyword),
    type: udf.returns,
    nullable: true,
    label: `${udf.name}(${labels.join(", ")})`,
  };
}
