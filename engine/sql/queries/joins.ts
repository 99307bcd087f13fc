import { notSupported } from "../../errors.ts";
import type { Join, JoinType, Plan } from "../../plan/plan.ts";
import type { Cursor, Rule } from "../cursor.ts";
import { nameList } from "../names.ts";
import { expression } from "../recursive-rules.ts";

/** A phrase stands before the shorter ones that it starts with. */
const JOIN_TYPES: readonly (readonly [JoinType, ...string[]])[] = [
  ["inner", "INNER"],
  ["cross", "CROSS"],
  ["semi", "LEFT", "SEMI"],
  ["semi", "SEMI"],
  ["anti", "LEFT", "ANTI"],
  ["anti", "ANTI"],
  ["left", "LEFT", "OUTER"],
  ["left", "LEFT"],
  ["right", "RIGHT", "OUTER"],
  ["right", "RIGHT"],
  ["full", "FULL", "OUTER"],
  ["full", "FULL"],
];

export type RightSide = Pick<Join, "right" | "lateral">;

function checkJoin(cursor: Cursor, { type, lateral, using }: Join): void {
  if (using === "natural" && (lateral || type === "cross")) {
    const other = lateral ? "LATERAL" : "CROSS";
    throw cursor.error("INCOMPATIBLE_JOIN_TYPES", `A join cannot be both NATURAL and ${other}.`);
  }
  if (lateral && using) {
    throw cursor.error("UNSUPPORTED_FEATURE.LATERAL_JOIN_USING", "A LATERAL join cannot have USING.");
  }
  if (lateral && !["inner", "cross", "left"].includes(type)) {
    throw cursor.error("INVALID_LATERAL_JOIN_TYPE", "A LATERAL join is INNER, CROSS or LEFT.");
  }
}

function criteria(cursor: Cursor): Pick<Join, "condition" | "using"> {
  if (cursor.accept("ON")) return { condition: expression(cursor) };
  if (cursor.at("APPROX", "NEAREST") || cursor.at("EXACT", "NEAREST")) throw notSupported("NEAREST BY joins");
  return cursor.accept("USING") ? { using: nameList(cursor) } : {};
}

/** A join of `left`, if one comes next. */
export function join(cursor: Cursor, left: Plan, rightSide: Rule<RightSide>): Plan | undefined {
  const natural = cursor.accept("NATURAL");
  const type = JOIN_TYPES.find(([, ...keys]) => cursor.accept(...keys))?.[0];
  if (cursor.at("ASOF", "JOIN")) throw notSupported("ASOF JOIN");
  if (!natural && !type && !cursor.at("JOIN")) return undefined;
  cursor.expect("JOIN");
  const sides = { kind: "join", type: type ?? "inner", left, ...rightSide(cursor) } as const;
  const plan: Join = natural ? { ...sides, using: "natural" } : { ...sides, ...criteria(cursor) };
  checkJoin(cursor, plan);
  return plan;
}
