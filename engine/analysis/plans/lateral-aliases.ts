/** Where a select list may not use its own earlier aliases. */
import { analysisError, type SparkError } from "../../errors.ts";
import type { Attribute } from "../../resolved/relation.ts";
import { childrenOf, contains, find, isAggregate } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import { isAliasReference } from "../expressions/names.ts";
import { unresolvedColumn } from "../failures.ts";

function refusal(place: string, reference: Typed, where: string): SparkError {
  return analysisError(
    `UNSUPPORTED_FEATURE.LATERAL_COLUMN_ALIAS_IN_${place}`,
    `\`${reference.name}\` is an alias of the same select list, which ${where} cannot use. Repeat its expression, or compute it in an earlier step.`,
  );
}

/** The first use of an alias below a part that passes the test. */
function referenceUnder(value: Typed, test: (part: Typed) => boolean): Typed | undefined {
  const within = (part: Typed) =>
    childrenOf(part)
      .flatMap((child) => find(child, isAliasReference) ?? [])
      .at(0);
  const holder = find(value, (part) => test(part) && within(part) !== undefined);
  return holder && within(holder);
}

export function checkAliasUses(value: Typed, columns: readonly Attribute[]): void {
  if (!contains(value, isAliasReference)) return;
  const inWindow = referenceUnder(value, ({ kind }) => kind === "window");
  if (inWindow) throw refusal("WINDOW", inWindow, "a window");
  const inAggregate = referenceUnder(value, isAggregate);
  if (inAggregate) throw refusal("AGGREGATE_FUNC", inAggregate, "an aggregate function");
  const captured = find(
    value,
    (part) => part.kind === "subquery" && part.captures.some((each) => isAliasReference(each.value)),
  );
  if (captured) throw unresolvedColumn([find(captured, isAliasReference)?.name ?? ""], columns);
}

/** For the selected value that `GROUP BY` names by its alias or position. */
export function checkGroupedItem(value: Typed): void {
  const reference = referenceUnder(value, () => true);
  if (reference) throw refusal("GROUP_BY", reference, "a grouping key");
}

export function checkListWithHaving(values: readonly Typed[]): void {
  const reference = values.flatMap((value) => find(value, isAliasReference) ?? []).at(0);
  if (reference && values.some((value) => contains(value, ({ kind }) => kind === "window"))) {
    throw refusal("AGGREGATE_WITH_WINDOW_AND_HAVING", reference, "a query with both a window and HAVING");
  }
}
