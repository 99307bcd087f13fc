import { analysisError } from "../../errors.ts";
import type { CommonTable, PlanOf, SetOperation } from "../../plan/plan.ts";
import type { Relation } from "../../resolved/relation.ts";
import { stepsOf } from "../../resolved/traversal.ts";
import { analyze, newAttribute, type Analysis } from "../context.ts";
import { analyzeColumnNames, qualified } from "./columns.ts";
import { castTo } from "./set-operation.ts";

function withTable(name: string, relation: Relation, analysis: Analysis): Analysis {
  return {
    ...analysis,
    commonTables: new Map([...analysis.commonTables, [name.toLowerCase(), qualified(relation, [name])]]),
  };
}

function named(relation: Relation, { columns }: CommonTable, analysis: Analysis): Relation {
  return columns ? analyzeColumnNames(relation, columns, analysis) : relation;
}

/** Undefined where the second half of the union turns out not to name the table. */
function recursion(table: CommonTable, union: SetOperation, analysis: Analysis): Relation | undefined {
  const { state } = analysis;
  const left = named(analyze(union.left, analysis), table, analysis);
  const columns = (): Relation["output"] =>
    left.output.map((column) => newAttribute({ ...column, nullable: true }, state));
  const previous = { kind: "previousRound", slot: state.newId(), output: columns() } as const;
  const step = analyze(union.right, withTable(table.name, previous, analysis));
  if (!stepsOf(step).includes(previous)) return undefined;
  if (!union.all) throw analysisError("UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE", "A recursive query must use UNION ALL.");
  if (step.output.length !== left.output.length) {
    throw analysisError(
      "NUM_COLUMNS_MISMATCH",
      `The two halves of ${table.name} have ${left.output.length} and ${step.output.length} columns.`,
    );
  }
  const right = castTo(
    step,
    left.output.map(({ type }) => type),
    analysis,
  );
  const output = columns().map((column, i) => ({
    ...column,
    nullable: left.output[i].nullable || right.output[i].nullable,
  }));
  return { kind: "recursion", left, right, slot: previous.slot, output };
}

export function analyzeWith({ tables, recursive, input }: PlanOf<"with">, outer: Analysis): Relation {
  const analysis = tables.reduce((before, table) => {
    const { plan } = table;
    const looping =
      recursive && plan.kind === "setOperation" && plan.operator === "union"
        ? recursion(table, plan, before)
        : undefined;
    return withTable(table.name, looping ?? named(analyze(plan, before), table, before), before);
  }, outer);
  return analyze(input, analysis);
}
