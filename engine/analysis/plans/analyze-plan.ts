import type { Plan } from "../../plan/plan.ts";
import type { Relation } from "../../resolved/relation.ts";
import type { Analysis } from "../context.ts";
import {
  analyzeColumnNames,
  analyzeConform,
  analyzeDrop,
  analyzeLateralView,
  analyzeProject,
  analyzeRename,
  analyzeWithColumns,
  qualified,
} from "./columns.ts";
import { analyzeWith } from "./common-tables.ts";
import { analyzeFilter } from "./filter.ts";
import { analyzeAggregate, analyzeMapGroups } from "./groups.ts";
import { analyzeJoin } from "./join.ts";
import { analyzeDropNulls, analyzeFillNulls, analyzeReplace } from "./nulls.ts";
import { analyzePivot } from "./pivot.ts";
import { analyzeDistinct, analyzeHint, analyzeLimit, analyzeSample } from "./rows.ts";
import { scanOfTable } from "./scans.ts";
import { analyzeSelect } from "./select.ts";
import { analyzeSetOperation } from "./set-operation.ts";
import { analyzeSort } from "./sort.ts";
import { analyzeRows, analyzeTable, analyzeTableFunction, analyzeValues } from "./sources.ts";
import { analyzeCrosstab, analyzeSummary, analyzeTranspose } from "./statistics.ts";
import { analyzeUnpivot } from "./unpivot.ts";
import { analyzeViewColumns } from "./view-columns.ts";

function analyzeStep(
  input: Relation,
  plan: Exclude<Extract<Plan, { input: Plan }>, { kind: "with" }>,
  analysis: Analysis,
): Relation {
  switch (plan.kind) {
    case "filter":
      return analyzeFilter(input, plan.condition, analysis);
    case "sort":
      return { ...analyzeSort(input, plan.order, analysis), withinPartitions: plan.withinPartitions };
    case "limit":
    case "offset":
    case "tail":
      return analyzeLimit(input, plan, analysis);
    case "distinct":
      return analyzeDistinct(input, plan.columns, analysis);
    case "sample":
      return analyzeSample(input, plan, analysis);
    case "hint":
      return analyzeHint(input, plan, analysis);
    case "project":
      return analyzeProject(input, plan.columns, analysis);
    case "withColumns":
      return analyzeWithColumns(input, plan, analysis);
    case "rename":
      return analyzeRename(input, plan, analysis);
    case "columnNames":
      return analyzeColumnNames(input, plan.names, analysis);
    case "drop":
      return analyzeDrop(input, plan, analysis);
    case "alias":
      return qualified(input, [plan.name]);
    case "conform":
      return analyzeConform(input, plan.schema, analysis);
    case "viewColumns":
      return analyzeViewColumns(input, plan, analysis);
    case "lateralView":
      return analyzeLateralView(input, plan, analysis);
    case "dropNulls":
      return analyzeDropNulls(input, plan, analysis);
    case "fillNulls":
      return analyzeFillNulls(input, plan, analysis);
    case "replace":
      return analyzeReplace(input, plan, analysis);
    case "aggregate":
      return analyzeAggregate(input, plan, analysis);
    case "mapGroups":
      return analyzeMapGroups(input, plan, analysis);
    case "pivot":
      return analyzePivot(input, plan, analysis);
    case "unpivot":
      return analyzeUnpivot(input, plan, analysis);
    case "select":
      return analyzeSelect(input, plan, analysis);
    case "summary":
      return analyzeSummary(input, plan, analysis);
    case "crosstab":
      return analyzeCrosstab(input, plan, analysis);
    case "transpose":
      return analyzeTranspose(input, plan, analysis);
  }
}

export function analyzePlan(plan: Plan, analysis: Analysis): Relation {
  const { state } = analysis;
  switch (plan.kind) {
    case "frame":
      return state.frame(plan.id);
    case "read":
      return state.read(plan);
    case "oneRow":
      return scanOfTable("one row", { fields: [], columns: [], rowCount: 1 }, state);
    case "rows":
      return analyzeRows(plan, analysis);
    case "values":
      return analyzeValues(plan, analysis);
    case "table":
      return analyzeTable(plan, analysis);
    case "tableFunction":
      return analyzeTableFunction(plan, analysis);
    case "join":
      return analyzeJoin(plan, analysis);
    case "setOperation":
      return analyzeSetOperation(plan, analysis);
    case "with":
      return analyzeWith(plan, analysis);
    default:
      return analyzeStep(analyzePlan(plan.input, analysis), plan, analysis);
  }
}
