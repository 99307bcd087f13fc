import { analysisError } from "../../errors.ts";
import type { Unpivot } from "../../plan/plan.ts";
import { columnOf } from "../../resolved/nodes.ts";
import type { Relation } from "../../resolved/relation.ts";
import { referencesOf } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import { field, INTEGER, STRING, type Field } from "../../types/data-type.ts";
import { scopeOf, type Analysis } from "../context.ts";
import { builder } from "../expressions/application.ts";
import { sharedType } from "../expressions/casts.ts";
import { resolveAll } from "../expressions/stars.ts";
import { quotedType } from "../failures.ts";
import { filterBy } from "./filter.ts";
import { itemOf, projectItems } from "./select-list.ts";

/** A generator of the given rows, whose cells already have their column's type. */
export function stacked(rows: readonly (readonly Typed[])[], names: readonly string[], analysis: Analysis): Typed {
  const build = builder(analysis);
  const stack = build.call("stack", build.constant(rows.length, INTEGER), ...rows.flat());
  const columns = names.map((name, i): Field =>
    field(
      name,
      rows[0][i].type,
      rows.some((row) => row[i].nullable),
    ),
  );
  return stack.kind === "generator" ? { ...stack, columns } : stack;
}

export function analyzeUnpivot(input: Relation, plan: Unpivot, analysis: Analysis): Relation {
  const scope = scopeOf(input, analysis);
  const build = builder(analysis);
  const others = (taken: readonly Typed[]): Typed[] =>
    input.output.filter(({ id }) => !referencesOf(taken).has(id)).map(columnOf);
  const givenIds = plan.ids && resolveAll(plan.ids, scope);
  const groups: { columns: Typed[]; label?: string }[] =
    plan.values?.flatMap(({ columns, label }) => {
      const resolved = resolveAll(columns, scope);
      return plan.valueNames.length === 1
        ? resolved.map((column) => ({ columns: [column], label }))
        : [{ columns: resolved, label }];
    }) ?? others(givenIds ?? []).map((column) => ({ columns: [column] }));
  if (groups.length === 0) throw analysisError("UNPIVOT_REQUIRES_VALUE_COLUMNS", "There is no column left to unpivot.");
  if (groups.some(({ columns }) => columns.length !== plan.valueNames.length)) {
    throw analysisError(
      "UNPIVOT_VALUE_SIZE_MISMATCH",
      `Each group of columns to unpivot must have ${plan.valueNames.length}.`,
    );
  }
  const types = plan.valueNames.map((_, i) => {
    const values = groups.map(({ columns }) => columns[i]);
    const type = sharedType(values, analysis);
    if (type) return type;
    throw analysisError(
      "UNPIVOT_VALUE_DATA_TYPE_MISMATCH",
      `The columns to unpivot must share a type, and have ${values.map(quotedType).join(", ")}.`,
    );
  });
  const rows = groups.map(({ columns, label }) => [
    build.constant(label ?? columns.map((column) => itemOf(column).name).join("_"), STRING),
    ...columns.map((column, i) => build.cast(column, types[i])),
  ]);
  const ids = givenIds ?? others(groups.flatMap(({ columns }) => columns));
  const relation = projectItems(
    input,
    [...ids, stacked(rows, [plan.variableName, ...plan.valueNames], analysis)].map((value) => itemOf(value)),
    analysis,
  );
  if (!plan.excludeNulls) return relation;
  const present = relation.output.slice(-types.length).map((column) => build.call("isnotnull", columnOf(column)));
  return filterBy(
    relation,
    present.reduce((any, flag) => build.call("or", any, flag)),
  );
}
