import { analysisError } from "../../errors.ts";
import type { FrameBound, WindowFrame } from "../../plan/expression.ts";
import { isFoldable } from "../../resolved/traversal.ts";
import type { Bound, SortKey, Typed, WindowCall } from "../../resolved/typed.ts";
import { INTEGER, isDatetime, isIntegral, isNumeric } from "../../types/data-type.ts";
import { resolve, type Scope } from "../context.ts";
import { quotedType, typeMismatch } from "../failures.ts";
import { builder } from "./application.ts";

interface Edge {
  readonly bound: Bound;
  readonly label: string;
  /** How far it lies after the current row, where that is a number. */
  readonly distance?: number;
}

function rangeBound(offset: Typed, follows: boolean, orderBy: readonly SortKey[], scope: Scope, label: string): Bound {
  if (orderBy.length > 1) {
    throw typeMismatch(label, "RANGE_FRAME_MULTI_ORDER", "a range frame with an offset needs exactly one sort key.");
  }
  const [{ value: key, descending }] = orderBy;
  const build = builder(scope.analysis);
  const isInterval = offset.type.kind.endsWith("Interval");
  if (!isNumeric(key.type) && !isDatetime(key.type) && !isInterval) {
    throw typeMismatch(
      label,
      "SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE",
      `a range frame cannot be measured on the type ${quotedType(key)}.`,
    );
  }
  const countsDays = key.type.kind === "date" && offset.type.kind === "integer";
  if (isNumeric(key.type) === isInterval && !countsDays) {
    throw typeMismatch(
      label,
      "RANGE_FRAME_INVALID_TYPE",
      `an offset of the type ${quotedType(offset)} does not fit a sort key of the type ${quotedType(key)}.`,
    );
  }
  const distance = isInterval ? offset : build.cast(offset, countsDays ? INTEGER : key.type);
  return { kind: "value", value: build.cast(build.call(follows === descending ? "-" : "+", key, distance), key.type) };
}

function resolveEdge(bound: FrameBound, unit: WindowFrame["unit"], orderBy: readonly SortKey[], scope: Scope): Edge {
  if (!("offset" in bound)) {
    if (bound.kind === "currentRow") return { bound: { kind: "current" }, label: "CURRENT ROW" };
    return {
      bound: { kind: "unbounded" },
      label: bound.kind === "unboundedPreceding" ? "UNBOUNDED PRECEDING" : "UNBOUNDED FOLLOWING",
    };
  }
  const offset = resolve(bound.offset, scope);
  const follows = bound.kind === "following";
  const label = `${offset.label} ${bound.kind.toUpperCase()}`;
  if (!isFoldable(offset)) {
    throw typeMismatch(label, "SPECIFIED_WINDOW_FRAME_WITHOUT_FOLDABLE", "a frame's offset must be a constant.");
  }
  const distance = isIntegral(offset.type) ? Number(scope.analysis.state.fold(offset)) * (follows ? 1 : -1) : undefined;
  if (unit === "range") return { bound: rangeBound(offset, follows, orderBy, scope, label), label, distance };
  if (distance === undefined) {
    throw typeMismatch(label, "SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE", "a rows frame's offset must be an integer.");
  }
  return { bound: { kind: "rows", offset: distance }, label, distance };
}

export function isWholePartition({ lower, upper }: WindowFrame): boolean {
  return lower.kind === "unboundedPreceding" && upper.kind === "unboundedFollowing";
}

export function resolveFrame(
  frame: WindowFrame,
  orderBy: readonly SortKey[],
  scope: Scope,
): Omit<WindowCall["frame"], "declared"> & { label: string } {
  const { unit } = frame;
  if (frame.lower.kind === "unboundedFollowing" || frame.upper.kind === "unboundedPreceding") {
    throw analysisError(
      "DATATYPE_MISMATCH.SPECIFIED_WINDOW_FRAME_INVALID_BOUND",
      "The window frame starts after it ends.",
    );
  }
  if (unit === "range" && orderBy.length === 0 && !isWholePartition(frame)) {
    throw analysisError("DATATYPE_MISMATCH.RANGE_FRAME_WITHOUT_ORDER", "A range frame needs a window with orderBy.");
  }
  const [lower, upper] = [frame.lower, frame.upper].map((bound) => resolveEdge(bound, unit, orderBy, scope));
  const label = `${unit.toUpperCase()} BETWEEN ${lower.label} AND ${upper.label}`;
  if ((lower.distance ?? -Infinity) > (upper.distance ?? Infinity)) {
    throw typeMismatch(label, "SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON", "the frame starts after it ends.");
  }
  return { unit, lower: lower.bound, upper: upper.bound, label };
}
