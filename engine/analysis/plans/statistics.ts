import { analysisError, SparkError } from "../../errors.ts";
import { ascending } from "../../execution/sort.ts";
import type { PlanOf } from "../../plan/plan.ts";
import { above, columnOf } from "../../resolved/nodes.ts";
import type { Relation } from "../../resolved/relation.ts";
import type { Typed } from "../../resolved/typed.ts";
import { DOUBLE, field, INTEGER, isNumeric, STRING } from "../../types/data-type.ts";
import { tableOfRows } from "../../values/value.ts";
import { resolve, scopeOf, type Analysis } from "../context.ts";
import { builder } from "../expressions/application.ts";
import { sharedType } from "../expressions/casts.ts";
import { resolveAll } from "../expressions/stars.ts";
import { aggregateItems } from "./aggregation.ts";
import { filterBy } from "./filter.ts";
import { distinctValues, restricted, valueName } from "./pivot.ts";
import { scanOfTable } from "./scans.ts";
import { itemOf, projectItems } from "./select-list.ts";
import { stacked } from "./unpivot.ts";

function statistic(name: string, column: Typed, analysis: Analysis): Typed {
  const build = builder(analysis);
  const number = column.type.kind === "string" ? build.cast(column, DOUBLE, "try") : column;
  const percent = /^(\d+(?:\.\d+)?)%$/.exec(name);
  if (percent && Number(percent[1]) <= 100) {
    return build.call(
      "percentile_approx",
      number.type.kind === "decimal" ? build.cast(number, DOUBLE) : number,
      build.constant(Number(percent[1]) / 100, DOUBLE),
    );
  }
  const lower = name.toLowerCase();
  if (lower === "mean" || lower === "stddev") return build.call(lower, number);
  if (["count", "min", "max", "approx_count_distinct"].includes(lower)) return build.call(lower, column);
  const count = build.call("count", column);
  if (lower === "count_distinct" && count.kind === "aggregate") return { ...count, distinct: true };
  throw new SparkError(
    "IllegalArgumentException",
    "UNRECOGNIZED_STATISTIC",
    `${name} is not a statistic that summary knows.`,
  );
}

export function analyzeSummary(
  input: Relation,
  { statistics, columns }: PlanOf<"summary">,
  analysis: Analysis,
): Relation {
  const build = builder(analysis);
  const chosen = columns?.length
    ? resolveAll(
        columns.map((text) => ({ kind: "column", text })),
        scopeOf(input, analysis),
      )
    : input.output.map(columnOf);
  const described = chosen.filter(({ type }) => isNumeric(type) || type.kind === "string");
  // Spark looks each column up again by its bare name, so one with a dot in it is not found.
  for (const column of described) {
    if (column.kind === "column") resolve({ kind: "column", text: column.attribute.name }, scopeOf(input, analysis));
  }
  const rows = statistics.map((name) => [
    { ...build.constant(name, STRING), nullable: true },
    ...described.map((column) => ({ ...build.cast(statistic(name, column, analysis), STRING), nullable: true })),
  ]);
  const names = ["summary", ...described.map((column) => itemOf(column).name)];
  return aggregateItems(input, { keys: [] }, [itemOf(stacked(rows, names, analysis))], analysis);
}

export function analyzeCrosstab(input: Relation, plan: PlanOf<"crosstab">, analysis: Analysis): Relation {
  const build = builder(analysis);
  const [row, column] = [plan.rows, plan.columns].map((text): Typed => {
    const value = build.cast(resolve({ kind: "column", text }, scopeOf(input, analysis)), STRING);
    return { ...build.call("coalesce", value, build.constant("null", STRING)), nullable: value.nullable };
  });
  const counts = distinctValues(input, column, analysis).map((value) => ({
    name: valueName(value, analysis).replaceAll("`", ""),
    value: restricted(build.call("count", build.constant(1, INTEGER)), build.call("=", column, value), analysis),
  }));
  return aggregateItems(input, { keys: [row] }, [itemOf(row, `${plan.rows}_${plan.columns}`), ...counts], analysis);
}

export function analyzeTranspose(input: Relation, plan: PlanOf<"transpose">, analysis: Analysis): Relation {
  const build = builder(analysis);
  if (input.output.length === 0) return scanOfTable("transpose", tableOfRows([], []), analysis.state);
  const index = plan.index ? resolve(plan.index, scopeOf(input, analysis)) : columnOf(input.output[0]);
  const others = input.output.filter(({ id }) => index.kind !== "column" || id !== index.attribute.id);
  const type = others.length === 0 ? STRING : sharedType(others, analysis);
  if (!type) throw analysisError("TRANSPOSE_NO_LEAST_COMMON_TYPE", "The columns to transpose must share a type.");
  const sorted: Relation = {
    kind: "sort",
    ...above(filterBy(input, build.call("isnotnull", index))),
    keys: [ascending(index)],
  };
  const cells = [build.cast(index, STRING), ...others.map((column) => build.cast(columnOf(column), type))];
  const items = cells.map((cell) => itemOf(cell));
  const [names, ...columns] = analysis.state.collect(projectItems(sorted, items, analysis)).columns;
  const fields = [field("key", STRING, false), ...names.map((name) => field(String(name), type))];
  const rows = columns.map((column, i) => [others[i].name, ...column]);
  return scanOfTable("transpose", tableOfRows(fields, rows), analysis.state);
}
