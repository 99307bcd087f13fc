import { analysisError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Join, JoinType, Plan } from "../../plan/plan.ts";
import { columnOf } from "../../resolved/nodes.ts";
import {
  exposed,
  idsOf,
  inputsOf,
  type Attribute,
  type Binding,
  type JoinRelation,
  type Relation,
} from "../../resolved/relation.ts";
import { conjunctsOf } from "../../resolved/traversal.ts";
import type { Typed } from "../../resolved/typed.ts";
import { quoteName } from "../../types/type-names.ts";
import { analyze, nameMatcher, resolve, scopeOf, type Analysis, type Scope } from "../context.ts";
import { builder } from "../expressions/application.ts";
import { resolveCondition } from "../expressions/conditions.ts";
import { columnOfFrame } from "../expressions/frame-columns.ts";
import { findColumn } from "../expressions/names.ts";
import { correlate } from "../expressions/subqueries.ts";
import { checkRowWise } from "./placement.ts";
import { bind } from "./select-list.ts";

function framesIn(relation: Relation, frames = new Set<number>()): Set<number> {
  if (relation.frame !== undefined && frames.has(relation.frame)) return frames;
  if (relation.frame !== undefined) frames.add(relation.frame);
  for (const input of inputsOf(relation)) framesIn(input, frames);
  return frames;
}

/** In a self-join, the right side's columns get new ids. */
function apartFrom(left: Relation, right: Relation, { state }: Analysis): Relation {
  const taken = idsOf(exposed(left));
  if (!exposed(right).some(({ id }) => taken.has(id))) return right;
  const frames = framesIn(right);
  const computed: Binding[] = [];
  const renew = (column: Attribute): Attribute => {
    if (!taken.has(column.id)) return column;
    const attribute = { ...column, id: state.newId(), twins: [...(column.twins ?? []), { id: column.id, frames }] };
    computed.push({ attribute, value: columnOf(column) });
    return attribute;
  };
  return { kind: "project", input: right, output: right.output.map(renew), hidden: right.hidden?.map(renew), computed };
}

function joinOf(left: Relation, right: Relation, type: JoinType, conditions: readonly Typed[]): JoinRelation {
  const side = (columns: readonly Attribute[] = [], mayLack: boolean): readonly Attribute[] =>
    mayLack ? columns.map((column) => ({ ...column, nullable: true })) : columns;
  const both = (part: "output" | "hidden"): Attribute[] => [
    ...side(left[part], type === "right" || type === "full"),
    ...(type === "semi" || type === "anti" ? [] : side(right[part], type === "left" || type === "full")),
  ];
  return { kind: "join", left, right, type, conditions, output: both("output"), hidden: both("hidden") };
}

function keyOn(side: "left" | "right", { output }: Relation, name: string, analysis: Analysis): Attribute {
  const key = output.find((column) => nameMatcher(analysis)(column.name, name));
  if (key) return key;
  const names = output.map((column) => quoteName(column.name)).join(", ");
  throw analysisError(
    "UNRESOLVED_USING_COLUMN_FOR_JOIN",
    `The ${side} side of the join has no column ${quoteName(name)}. Its columns are [${names}].`,
  );
}

/**
 * A join by name shows each key once and first. The copies that it leaves out can still be named through their table.
 */
function joinByName(
  left: Relation,
  right: Relation,
  type: JoinType,
  names: readonly string[],
  analysis: Analysis,
): Relation {
  const build = builder(analysis);
  const pairs = names.map((name) => [keyOn("left", left, name, analysis), keyOn("right", right, name, analysis)]);
  const join = joinOf(
    left,
    right,
    type,
    pairs.map((pair) => build.call("=", ...pair.map(columnOf))),
  );
  const afterJoin = (key: Attribute): Attribute => join.output.find(({ id }) => id === key.id) ?? key;
  const computed =
    type === "full"
      ? pairs.map((pair) => bind(build.call("coalesce", ...pair.map(afterJoin).map(columnOf)), analysis, pair[0].name))
      : [];
  const keys =
    type === "full"
      ? computed.map(({ attribute }) => attribute)
      : pairs.map((pair) => afterJoin(pair[type === "right" ? 1 : 0]));
  const keyIds = idsOf(pairs.flat());
  const output = [...keys, ...join.output.filter(({ id }) => !keyIds.has(id))];
  const hidden = [...join.output.filter((column) => !output.includes(column)), ...(join.hidden ?? [])];
  return { kind: "project", input: join, output, hidden, computed };
}

/** `df.a == other.a`, where both are the same column of a self-join, compares the two sides by that name. */
function resolveSelfEquality(expression: Expression, left: Relation, right: Relation, scope: Scope): Typed | undefined {
  if (expression.kind !== "call") return undefined;
  const { analysis } = scope;
  const { name, args } = expression;
  if (name === "and" || name === "or" || name === "not") {
    const parts = args.map((arg) => resolveSelfEquality(arg, left, right, scope));
    return parts.some(Boolean)
      ? builder(analysis).call(name, ...args.map((arg, i) => parts[i] ?? resolve(arg, scope)))
      : undefined;
  }
  if (name !== "=" && name !== "<=>") return undefined;
  const [a, b] = args.map((arg) =>
    arg.kind === "frameColumn" ? columnOfFrame(arg.frame, arg.column, analysis) : undefined,
  );
  if (a?.kind !== "column" || b?.kind !== "column" || a.attribute.id !== b.attribute.id) return undefined;
  const sides = [left, right].flatMap(({ output }) => findColumn([a.attribute.name], output, analysis) ?? []);
  return sides.length === 2 ? builder(analysis).call(name, ...sides) : undefined;
}

function isUdtfCall(plan: Plan, analysis: Analysis): boolean {
  if (plan.kind === "alias" || plan.kind === "columnNames") return isUdtfCall(plan.input, analysis);
  return plan.kind === "tableFunction" && (plan.udf ?? analysis.state.findTableUdf(plan.name)) !== undefined;
}

export function analyzeJoin(plan: Join, analysis: Analysis): Relation {
  const { using, condition } = plan;
  // Even in a left join, Spark drops the rows for which a UDTF gives nothing.
  const dropsRows = plan.lateral && plan.type === "left" && !condition && isUdtfCall(plan.right, analysis);
  const type = dropsRows ? "inner" : plan.type;
  const left = analyze(plan.left, analysis);
  const lateral = plan.lateral ? correlate(plan.right, scopeOf(left, analysis)) : undefined;
  const right = apartFrom(left, lateral?.relation ?? analyze(plan.right, analysis), analysis);
  if (using) {
    const shared = (): string[] =>
      left.output
        .map(({ name }) => name)
        .filter((name) => right.output.some((column) => nameMatcher(analysis)(column.name, name)));
    return joinByName(left, right, type, using === "natural" ? shared() : using, analysis);
  }
  const scope = scopeOf(joinOf(left, right, "inner", []), analysis);
  const resolved =
    condition &&
    (resolveSelfEquality(condition, left, right, scope) ??
      resolveCondition(condition, scope, "JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE"));
  if (resolved) checkRowWise(resolved, "JOIN");
  return { ...joinOf(left, right, type, resolved ? conjunctsOf(resolved) : []), captures: lateral?.captures };
}
