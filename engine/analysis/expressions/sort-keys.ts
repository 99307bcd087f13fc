import type { Expression } from "../../plan/expression.ts";
import type { SortKey, Typed } from "../../resolved/typed.ts";
import { isOrderable } from "../../types/data-type.ts";
import { resolve, type Scope } from "../context.ts";
import { quotedType, typeMismatch } from "../failures.ts";
import { unwrapped } from "./column-text.ts";

export function sortKeyLabel({ value, descending, nullsFirst }: SortKey): string {
  return `${value.label} ${descending ? "DESC" : "ASC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
}

export function resolveSortKey(
  expression: Expression,
  scope: Scope,
  resolveValue: (child: Expression, scope: Scope) => Typed = resolve,
): SortKey {
  const order = unwrapped(expression);
  const { child, descending, nullsFirst } =
    order.kind === "sortOrder" ? order : { child: expression, descending: false, nullsFirst: true };
  const key = { value: resolveValue(child, scope), descending, nullsFirst };
  if (isOrderable(key.value.type)) return key;
  throw typeMismatch(
    sortKeyLabel(key),
    "INVALID_ORDERING_TYPE",
    `values of the type ${quotedType(key.value)} cannot be put in order.`,
  );
}
