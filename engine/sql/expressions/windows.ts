import type { Expression, FrameBound, WindowFrame, WindowSpec } from "../../plan/expression.ts";
import type { Cursor } from "../cursor.ts";
import { isName } from "../lookahead.ts";
import { name } from "../names.ts";
import { expression } from "../recursive-rules.ts";
import { sortOrder } from "./list-items.ts";

export type NamedWindows = readonly (readonly [name: string, window: WindowSpec])[];

function isConstant(offset: Expression): boolean {
  if (offset.kind === "call") return offset.args.every(isConstant);
  return offset.kind === "cast" ? isConstant(offset.child) : offset.kind === "literal" || offset.kind === "parameter";
}

function frameBound(cursor: Cursor): FrameBound {
  if (cursor.accept("CURRENT", "ROW")) return { kind: "currentRow" };
  if (cursor.accept("UNBOUNDED", "PRECEDING")) return { kind: "unboundedPreceding" };
  if (cursor.accept("UNBOUNDED", "FOLLOWING")) return { kind: "unboundedFollowing" };
  const offset = expression(cursor);
  const kind = cursor.expectOneOf("PRECEDING", "FOLLOWING") === "PRECEDING" ? "preceding" : "following";
  if (isConstant(offset)) return { kind, offset };
  throw cursor.error("INVALID_SQL_SYNTAX.INVALID_WINDOW_FRAME_BOUND", "The bound of a frame must be a literal.");
}

function frame(cursor: Cursor): WindowFrame | undefined {
  const key = cursor.acceptOneOf("ROWS", "RANGE");
  if (!key) return undefined;
  const unit = key === "ROWS" ? "rows" : "range";
  if (!cursor.accept("BETWEEN")) return { unit, lower: frameBound(cursor), upper: { kind: "currentRow" } };
  const lower = frameBound(cursor);
  cursor.expect("AND");
  return { unit, lower, upper: frameBound(cursor) };
}

const reference = (cursor: Cursor): WindowSpec => ({ name: name(cursor), partitionBy: [], orderBy: [] });

function definition(cursor: Cursor): WindowSpec {
  if (isName(cursor.peek()) && cursor.peek(1).key === ")") return reference(cursor);
  const by = (...keys: string[]): boolean => keys.some((key) => cursor.accept(key, "BY"));
  const partitionBy = by("PARTITION", "DISTRIBUTE", "CLUSTER") ? cursor.list(expression) : [];
  const orderBy = by("ORDER", "SORT") ? cursor.list(sortOrder) : [];
  return { partitionBy, orderBy, frame: frame(cursor) };
}

export function windowSpec(cursor: Cursor): WindowSpec {
  return cursor.at("(") ? cursor.parenthesized(definition) : reference(cursor);
}

/** The `WINDOW` clause. A window that only names another is given that one's definition. */
export function windowClause(cursor: Cursor): NamedWindows | undefined {
  if (!cursor.accept("WINDOW")) return undefined;
  const windows = new Map<string, WindowSpec>();
  cursor.list(() => {
    const windowName = name(cursor);
    if (windows.has(windowName)) {
      throw cursor.error(
        "INVALID_SQL_SYNTAX.REPETITIVE_WINDOW_DEFINITION",
        `The window ${windowName} is defined twice.`,
      );
    }
    cursor.expect("AS");
    windows.set(windowName, windowSpec(cursor));
  });
  return [...windows].map(([windowName, window]) => {
    const defined = window.name === undefined ? window : windows.get(window.name);
    if (defined && defined.name === undefined) return [windowName, defined];
    const subclass = defined ? "INVALID_WINDOW_REFERENCE" : "UNRESOLVED_WINDOW_REFERENCE";
    throw cursor.error(`INVALID_SQL_SYNTAX.${subclass}`, `The WINDOW clause has no definition of ${window.name}.`);
  });
}
