import { analysisError, notSupported } from "../../errors.ts";
import type { Expression, WindowFrame, WindowSpec } from "../../plan/expression.ts";
import { contains, isAggregate } from "../../resolved/traversal.ts";
import type { Typed, WindowCall } from "../../resolved/typed.ts";
import { INTEGER, isOrderable } from "../../types/data-type.ts";
import { resolve, type Scope } from "../context.ts";
import { resolveSortKey, sortKeyLabel } from "./sort-keys.ts";
import { resolveAll } from "./stars.ts";
import { isWholePartition, resolveFrame } from "./window-frames.ts";

const RUNNING: WindowFrame = { unit: "rows", lower: { kind: "unboundedPreceding" }, upper: { kind: "currentRow" } };

const WHOLE_PARTITION_ONLY = new Set(["median", "percentile_cont", "percentile_disc"]);

function namedWindow(spec: WindowSpec, scope: Scope): WindowSpec {
  if (spec.name === undefined) return spec;
  const found = scope.windows?.get(spec.name.toLowerCase());
  if (!found) {
    throw analysisError("MISSING_WINDOW_SPECIFICATION", `The WINDOW clause defines no window named ${spec.name}.`);
  }
  return found === spec ? spec : namedWindow(found, scope);
}

function windowFunction(child: Expression, scope: Scope): WindowCall["over"] {
  const over = resolve(child, { ...scope, aggregated: undefined });
  // Spark takes an aggregate under an alias or a cast for a plain one, which wants a GROUP BY.
  if ((over.aliased || over.kind === "cast") && contains(over, isAggregate)) {
    throw analysisError(
      "MISSING_GROUP_BY",
      `"${over.label}" cannot go over a window. Put .over() before .alias() or .cast().`,
    );
  }
  if (over.kind === "aggregate" && over.distinct) {
    throw analysisError(
      "DISTINCT_WINDOW_FUNCTION_UNSUPPORTED",
      `"${over.label}" cannot be DISTINCT over a window. Take the size of collect_set instead.`,
    );
  }
  const fits =
    over.kind === "aggregate" || over.kind === "analytic" || (over.kind === "udf" && over.udf.shape === "aggregate");
  if (fits && !over.aliased) return over;
  // Spark runs it, over the frame of an aggregate instead of the function's own.
  if (over.kind === "analytic" && over.definition.frame === "running") {
    throw notSupported("an alias between a ranking function and its window: put .over() before .alias()");
  }
  if (!fits && contains(over, ({ kind }) => kind === "analytic")) {
    throw analysisError(
      "WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE",
      `"${over.label}" cannot go over a window as a whole. Put .over() right after the window function in it.`,
    );
  }
  throw analysisError(
    "UNSUPPORTED_EXPR_FOR_WINDOW",
    `"${over.label}" is neither an aggregate nor a window function, so it cannot go over a window.`,
  );
}

/** The only frame that a ranking or an offset function has. */
function requiredFrame(over: WindowCall["over"]): WindowFrame | undefined {
  if (over.kind !== "analytic" || over.definition.frame === "any") return undefined;
  if (over.definition.frame === "running") {
    return over.function === "cume_dist" ? { ...RUNNING, unit: "range" } : RUNNING;
  }
  const distance = Number(over.site.constant(1)) * (over.function === "lag" ? -1 : 1);
  // The `|| 0` turns -0 into 0, which is how the frame's label must read.
  const bound = { kind: "following", offset: { kind: "literal", type: INTEGER, value: distance || 0 } } as const;
  return { unit: "rows", lower: bound, upper: bound };
}

function checkWindowFits(over: WindowCall["over"], { orderBy, frame }: WindowSpec): void {
  if (over.kind === "analytic" && orderBy.length === 0) {
    throw analysisError(
      "WINDOW_FUNCTION_FRAME_NOT_ORDERED",
      `${over.label} needs an ordered window: add orderBy to it.`,
    );
  }
  const seesWholePartition = orderBy.length === 0 && (!frame || isWholePartition(frame));
  if (over.kind === "aggregate" && WHOLE_PARTITION_ONLY.has(over.standsFor ?? over.function) && !seesWholePartition) {
    throw analysisError(
      "INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC",
      `${over.label} takes a window with no order and no frame. For a running median, use percentile.`,
    );
  }
}

export function resolveWindow(child: Expression, written: WindowSpec, scope: Scope): Typed {
  const spec = namedWindow(written, scope);
  const over = windowFunction(child, scope);
  const partitionBy = resolveAll(spec.partitionBy, scope);
  const unordered = partitionBy.find(({ type }) => !isOrderable(type));
  if (unordered) {
    throw analysisError(
      "EXPRESSION_TYPE_IS_NOT_ORDERABLE",
      `A window cannot be partitioned by "${unordered.label}", whose values have no order.`,
    );
  }
  const orderBy = spec.orderBy.map((key) => resolveSortKey(key, scope));
  checkWindowFits(over, spec);
  const required = requiredFrame(over);
  const usual: WindowFrame =
    orderBy.length > 0 ? { ...RUNNING, unit: "range" } : { ...RUNNING, upper: { kind: "unboundedFollowing" } };
  const { label: frameLabel, ...frame } = resolveFrame(spec.frame ?? required ?? usual, orderBy, scope);
  if (required && resolveFrame(required, orderBy, scope).label !== frameLabel) {
    throw analysisError(
      null,
      `${over.label} cannot have the frame ${frameLabel}. Use a window without rowsBetween or rangeBetween for it.`,
    );
  }
  const clauses = [
    ...(partitionBy.length > 0 ? [`PARTITION BY ${partitionBy.map(({ label }) => label).join(", ")}`] : []),
    ...(orderBy.length > 0 ? [`ORDER BY ${orderBy.map(sortKeyLabel).join(", ")}`] : []),
    frameLabel,
  ];
  const { args, type, nullable } = over;
  const label = `${over.label} OVER (${clauses.join(" ")})`;
  return {
    kind: "window",
    over,
    args,
    filter: over.kind === "aggregate" ? over.filter : undefined,
    partitionBy,
    orderBy,
    frame: { ...frame, declared: spec.frame !== undefined },
    type,
    nullable,
    label,
  };
}
