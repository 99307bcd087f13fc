import { analysisError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import { columnOf, projection } from "../../resolved/nodes.ts";
import type { Relation } from "../../resolved/relation.ts";
import type { Capture, Typed } from "../../resolved/typed.ts";
import { widerType } from "../../types/coercion.ts";
import { BOOLEAN } from "../../types/data-type.ts";
import { analyze, newAttribute, resolve, type Scope } from "../context.ts";
import { quotedType, typeMismatch } from "../failures.ts";
import { coerce } from "./casts.ts";

/** Analyses a plan that may name the columns of the scope around it. */
export function correlate(plan: Plan, scope: Scope): { relation: Relation; captures: Capture[] } {
  const captures: Capture[] = [];
  // Spark looks one query outwards, and no further.
  const around = { ...scope, analysis: { ...scope.analysis, enclosing: undefined } };
  return { relation: analyze(plan, { ...scope.analysis, enclosing: { scope: around, captures } }), captures };
}

const labelsOf = (holders: readonly Capture[]): string => holders.map(({ value }) => value.label).join(", ");

export function resolveScalarSubquery(plan: Plan, scope: Scope): Typed {
  const { relation, captures } = correlate(plan, scope);
  if (relation.output.length !== 1) {
    throw analysisError(
      "INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN",
      `A subquery that is used as a value must have one column, and this has ${relation.output.length}.`,
    );
  }
  const { type } = relation.output[0];
  return {
    kind: "subquery",
    form: "scalar",
    written: plan,
    relation,
    captures,
    args: [],
    type,
    nullable: true,
    label: `scalarsubquery(${labelsOf(captures)})`,
  };
}

export function resolveExists(plan: Plan, scope: Scope): Typed {
  const { relation, captures } = correlate(plan, scope);
  return {
    kind: "subquery",
    form: "exists",
    written: plan,
    relation,
    captures,
    args: [],
    type: BOOLEAN,
    nullable: false,
    label: `exists(${labelsOf(captures)})`,
  };
}

export function resolveInSubquery(expressions: readonly Expression[], plan: Plan, scope: Scope): Typed {
  const { analysis } = scope;
  const { relation, captures } = correlate(plan, scope);
  const written = expressions.map((expression) => resolve(expression, scope));
  const [first] = written;
  const isRow =
    written.length === 1 && relation.output.length > 1 && first.kind === "call" && first.function.endsWith("struct");
  const values = isRow ? first.args : written;
  const label = `(${values.map((value) => value.label).join(", ")} IN (listquery(${labelsOf(captures)})))`;
  if (values.length !== relation.output.length) {
    throw typeMismatch(
      label,
      "IN_SUBQUERY_LENGTH_MISMATCH",
      `the left side has ${values.length} columns, and the subquery ${relation.output.length}.`,
    );
  }
  const computed = relation.output.map((column, i) => {
    const type = widerType(values[i].type, column.type, analysis.semantics.ansi);
    if (!type) {
      throw typeMismatch(
        label,
        "IN_SUBQUERY_DATA_TYPE_MISMATCH",
        `${quotedType(values[i])} cannot be compared with ${quotedType(column)}.`,
      );
    }
    return {
      attribute: newAttribute({ ...column, type }, analysis.state),
      value: coerce(columnOf(column), type, analysis),
    };
  });
  return {
    kind: "subquery",
    form: "in",
    written: plan,
    relation: projection(
      relation,
      computed.map(({ attribute }) => attribute),
      computed,
    ),
    captures,
    args: values.map((value, i) => coerce(value, computed[i].attribute.type, analysis)),
    type: BOOLEAN,
    nullable: [...values, ...relation.output].some(({ nullable }) => nullable),
    label,
  };
}
