import { analysisError, SparkError } from "../../errors.ts";
import { isPartitioning } from "../../execution/partitions.ts";
import type { Expression } from "../../plan/expression.ts";
import type { PlanOf } from "../../plan/plan.ts";
import { above, constantOf } from "../../resolved/nodes.ts";
import type { Attribute, Relation } from "../../resolved/relation.ts";
import { isFoldable } from "../../resolved/traversal.ts";
import { containsType, STRING } from "../../types/data-type.ts";
import { quoteName } from "../../types/type-names.ts";
import { emptyScope, nameMatcher, resolve, type Analysis } from "../context.ts";
import { unwrapped } from "../expressions/column-text.ts";
import { resolveSortKey } from "../expressions/sort-keys.ts";
import { quotedType } from "../failures.ts";
import { checkRowWise } from "./placement.ts";
import { reachingScope } from "./reach.ts";

function rowCountOf(expression: Expression, clause: string, analysis: Analysis): number {
  const value = resolve(expression, emptyScope(analysis));
  const invalid = (subclass: string, problem: string): Error =>
    analysisError(`INVALID_LIMIT_LIKE_EXPRESSION.${subclass}`, `The ${clause} "${value.label}" ${problem}.`);
  if (!isFoldable(value)) throw invalid("IS_UNFOLDABLE", "must be a constant");
  if (value.type.kind !== "integer") {
    throw invalid("DATA_TYPE", `must be an integer, and has the type ${quotedType(value)}`);
  }
  const count = analysis.state.fold(value);
  if (count === null) throw invalid("IS_NULL", "cannot be null");
  if (Number(count) < 0) throw invalid("IS_NEGATIVE", "cannot be negative");
  return Number(count);
}

export function analyzeLimit(input: Relation, plan: PlanOf<"limit" | "offset" | "tail">, analysis: Analysis): Relation {
  if (plan.kind === "tail") return { kind: "limit", ...above(input), offset: -plan.count, count: plan.count };
  const count = rowCountOf(plan.count, plan.kind, analysis);
  if (plan.kind === "offset") return { kind: "limit", ...above(input), offset: count, count: Infinity };
  return { kind: "limit", ...above(input), offset: 0, count };
}

export function checkNoMaps(columns: readonly Attribute[]): void {
  const map = columns.find(({ type }) => containsType(type, ({ kind }) => kind === "map"));
  if (map) {
    throw analysisError(
      "UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE",
      `Rows cannot be compared on ${quoteName(map.name)}, which holds a map.`,
    );
  }
}

/** The columns with exactly that name, dots and all. */
export function columnsNamed(name: string, { output }: Relation, analysis: Analysis): Attribute[] {
  const columns = output.filter((column) => nameMatcher(analysis)(column.name, name));
  if (columns.length > 0) return columns;
  throw analysisError(
    "UNRESOLVED_COLUMN_AMONG_FIELD_NAMES",
    `There is no column named "${name}" among (${output.map((column) => column.name).join(", ")}).`,
  );
}

export function analyzeDistinct(input: Relation, names: readonly string[] | undefined, analysis: Analysis): Relation {
  const keys = names?.flatMap((name) => columnsNamed(name, input, analysis)) ?? input.output;
  checkNoMaps(keys);
  return { kind: "distinct", ...above(input), keys };
}

/** The bounds of `randomSplit` are sums of floats, so the last may lie just above 1. */
const ROUNDING_SLACK = 1e-6;

export function analyzeSample(
  input: Relation,
  { lower, upper, withReplacement, seed }: PlanOf<"sample">,
  analysis: Analysis,
): Relation {
  if (upper < lower || (!withReplacement && upper > 1 + ROUNDING_SLACK)) {
    throw new SparkError(
      "IllegalArgumentException",
      null,
      `The fraction of a sample must lie between 0 and 1, and is ${upper - lower}.`,
    );
  }
  return { kind: "sample", ...above(input), lower, upper, withReplacement, seed: seed ?? analysis.state.newSeed() };
}

export function analyzeHint(input: Relation, plan: PlanOf<"hint">, analysis: Analysis): Relation {
  const name = plan.name.toLowerCase();
  // Other hints name tables, which are no columns.
  const args = plan.args.map((arg) => {
    const written = unwrapped(arg);
    if (!isPartitioning(name) && written.kind === "name") {
      return constantOf(written.parts.join("."), STRING, analysis.semantics);
    }
    const isRange = name === "repartition_by_range";
    if (written.kind === "sortOrder" && !isRange) {
      throw new SparkError("IllegalArgumentException", null, "Only repartitionByRange takes a sort order.");
    }
    const scope = reachingScope(input, analysis);
    const value = isRange ? resolveSortKey(arg, scope).value : resolve(arg, scope);
    checkRowWise(value, "DISTRIBUTE BY");
    return value;
  });
  return { kind: "hint", ...above(input), name, args };
}
