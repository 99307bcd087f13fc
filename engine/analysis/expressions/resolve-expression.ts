import { analysisError } from "../../errors.ts";
import type { Expression } from "../../plan/expression.ts";
import { constantOf } from "../../resolved/nodes.ts";
import type { Typed } from "../../resolved/typed.ts";
import { quoteIfNeeded } from "../../types/type-names.ts";
import { fromWire } from "../../values/wire.ts";
import { emptyScope, type Scope } from "../context.ts";
import { misplacedGenerator } from "../failures.ts";
import { resolveCall } from "./calls.ts";
import { explicitCast } from "./casts.ts";
import { splitColumnText, unwrapped } from "./column-text.ts";
import { caseOf } from "./conditions.ts";
import { extract, updateField } from "./extraction.ts";
import { resolveFrameColumn } from "./frame-columns.ts";
import { capture, resolveName } from "./names.ts";
import { resolveSortKey, sortKeyLabel } from "./sort-keys.ts";
import { refuseStars } from "./stars.ts";
import { resolveExists, resolveInSubquery, resolveScalarSubquery } from "./subqueries.ts";
import { resolveUdf } from "./udf-calls.ts";
import { resolveWindow } from "./windows.ts";

function aliased(child: Typed, { names, metadata }: Extract<Expression, { kind: "alias" }>): Typed {
  if (child.kind === "generator") {
    if (names.length === child.columns.length) {
      return { ...child, columns: child.columns.map((column, i) => ({ ...column, name: names[i] })) };
    }
    throw analysisError(
      "UDTF_ALIAS_NUMBER_MISMATCH",
      `"${child.label}" gives ${child.columns.length} columns, and has the names ${names.join(", ")}.`,
    );
  }
  if (names.length !== 1) {
    throw analysisError(
      "MULTI_ALIAS_WITHOUT_GENERATOR",
      `"${child.label}" is one column, and cannot have the names ${names.join(", ")}.`,
    );
  }
  const [name] = names;
  return {
    ...child,
    aliased: true,
    name,
    selectName: name,
    label: `${child.label} AS ${quoteIfNeeded(name)}`,
    metadata: metadata ?? child.metadata,
  };
}

export function resolveExpression(expression: Expression, scope: Scope): Typed {
  const { analysis } = scope;
  const resolve = (child: Expression): Typed => resolveExpression(child, scope);
  switch (expression.kind) {
    case "literal":
      return constantOf(fromWire(expression.value, expression.type), expression.type, analysis.semantics);
    case "name":
      return resolveName(expression.parts, scope);
    case "column":
    case "sql":
      return resolve(unwrapped(expression));
    case "frameColumn":
      return resolveFrameColumn(expression.frame, expression.column, scope);
    case "call":
      return resolveCall(expression, scope);
    case "udf":
      refuseStars(expression.args, scope);
      return resolveUdf(expression.udf, expression.args, scope);
    case "cast": {
      const child = resolve(expression.child);
      if (child.kind === "generator") throw misplacedGenerator(child, !scope.isCondition);
      const cast = explicitCast(child, expression.type, expression.try ?? false, analysis);
      // `col("s.a").cast(...)` does not keep the name `a`, though SQL's CAST does.
      return expression.child.kind === "column" && child.kind !== "column" ? { ...cast, selectName: undefined } : cast;
    }
    case "alias":
      return aliased(resolve(expression.child), expression);
    case "case": {
      const parts = expression.branches.flatMap(({ when, then }) => [when, then]);
      return caseOf((expression.otherwise ? [...parts, expression.otherwise] : parts).map(resolve), analysis);
    }
    case "extract":
      return extract(resolve(expression.child), resolve(expression.key), analysis);
    case "updateField":
      return updateField(
        resolve(expression.child),
        splitColumnText(expression.path),
        expression.value && resolve(expression.value),
        analysis,
      );
    case "window":
      return resolveWindow(expression.child, expression.window, scope);
    case "scalarSubquery":
      return resolveScalarSubquery(expression.plan, scope);
    case "exists":
      return resolveExists(expression.plan, scope);
    case "inSubquery":
      return resolveInSubquery(expression.values, expression.plan, scope);
    case "outer":
      return capture(analysis, (outer) => resolveExpression(expression.child, outer)) ?? resolve(expression.child);
    case "parameter": {
      const value = analysis.parameters?.get(expression.key);
      if (!value) throw analysisError("UNBOUND_SQL_PARAMETER", `The parameter ${expression.key} has no value in args.`);
      return resolveExpression(value, emptyScope(analysis));
    }
    case "sortOrder": {
      const label = sortKeyLabel(resolveSortKey(expression, scope));
      throw analysisError(null, `"${label}" is a sort order, which belongs in orderBy and is not a value.`);
    }
    case "star":
    case "regexColumns":
      throw analysisError(
        "INVALID_USAGE_OF_STAR_OR_REGEX",
        "A * stands for several columns, and only one value fits here.",
      );
    case "lambda":
    case "namedArgument":
      throw analysisError(
        "INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION",
        "A lambda or a named argument can only be passed to a function.",
      );
  }
}
